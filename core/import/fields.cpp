#include "core/import/fields.h"

#include "core/base/error.h"
#include "core/io/text.h"

#include <algorithm>
#include <array>

namespace retune {
namespace {

struct FieldNames {
    std::string_view name;
    /// Plain headings, the likeliest first. `#` stands for any number, and `*` for any text.
    std::string_view headings;
};

// In the order of Field. English, German, French, Spanish, Portuguese and Italian, and vendors' terms.
constexpr std::array<FieldNames, 30> fieldNames = {{
    {"id",
     "cellid cell cellname gcell gcellname sourcecell servingcell victim source from cgi ci cid "
     "cellidentity cellcode sectorid sectorname btsname segmentname zelle zellenname zellname cellule celda "
     "celula cella id name squareid transmitter bs bts basestation station nom nombre nome featureid"},
    {"site",
     "site siteid sitename sitecode bcf bcfname standort sitio emplacement numestacao estacao estacion "
     "mast tower"},
    {"sector", "sector sectorno sectornumber sektor secteur setor settore"},
    {"latitude", "latitude lat latitud latitudine breite breitengrad latitude* latdeg latdd latdms latwgs# "
                 "*latitude sitelat celllat"},
    {"longitude",
     "longitude lon long lng longitud longitudine lange laenge langengrad longitude* londeg londd "
     "londms lonwgs# *longitude sitelon celllon"},
    {"x", "x easting east xcoord xm rechtswert"},
    {"y", "y northing north ycoord ym hochwert"},
    {"azimuth", "azimuth azimut azimute azi az bearing direction dir orientation richtung azimut* *azimuth"},
    {"carriers", "carriers demand trxcount trxs ntrx numtrx nbtrx nooftrx nooftrxs numberoftrx numberoftrxs "
                 "requiredtrx requiredtrxs numberofcarriers carriercount transceivers portadoras trx"},
    {"traffic",
     "erlangs erlang erl traffic trafficerl offeredtraffic tchtraffic load offeredload verkehr trafic "
     "trafico trafego traffico *erlang* *erl *traffic* value"},
    {"bcch", "bcch bcchno bcch* *bcch controlchannel"},
    {"tch", "tch tch# tchs tchlist tcharfcn tcharfcns tcharfcn# tchfreq* tchchannel* tchno trafficchannels "
            "dchno dchno#"},
    {"channel", "channel channels arfcn arfcns arfcn# channel# trx# freq frequency frequencies freq# "
                "currentchannels kanal kanale canal canaux"},
    {"carrier", "carrier trxno trxid trxnumber trxindex carrierno carriernumber trx"},
    {"role", "role trxtype carriertype channeltype isbcch ismainbcch ismainbcchtrx type"},
    {"bsic", "bsic bsic*"},
    {"ncc", "ncc bsicncc networkcolourcode networkcolorcode"},
    {"bcc", "bcc bsicbcc basestationcolourcode basestationcolorcode"},
    {"blocked", "blocked blockedchannels forbidden forbiddenchannels"},
    {"locked", "locked lockedchannels frozen fixed"},
    {"radio", "radio technology rat tecnologia technologie"},
    {"mcc", "mcc"},
    {"mnc", "mnc net"},
    {"lac", "lac area locationareacode"},
    {"date", "date day datum fecha data dia jour tag"},
    {"time",
     "time hour datetime timestamp starttime periodstarttime begintime resulttime period hourofday zeit "
     "uhrzeit stunde heure hora ora *time"},
    {"neighbour",
     "neighbour neighbor neighbours neighbors neighbour* neighbor* ncell ncell# ncellname target "
     "targetcell* adjacentcell* interferer interferingcell to nachbar* voisine vecina vizinha"},
    {"gap", "gap separation"},
    {"co", "co cochannel cochannel* coch interference value probability"},
    {"adjacent", "adjacent adj adjacentchannel* adjchannel adjch"},
}};

bool fitsPattern(std::string_view heading, std::string_view pattern) {
    if (pattern.ends_with('#')) {
        pattern.remove_suffix(1);
        return heading.size() > pattern.size() && heading.starts_with(pattern) &&
               heading.find_first_not_of("0123456789", pattern.size()) == std::string_view::npos;
    }
    const bool anyStart = pattern.starts_with('*');
    const bool anyEnd = pattern.ends_with('*');
    pattern = pattern.substr(anyStart ? 1 : 0, pattern.size() - (anyStart ? 1 : 0) - (anyEnd ? 1 : 0));
    if (anyStart)
        return anyEnd ? heading.find(pattern) != std::string_view::npos : heading.ends_with(pattern);
    return anyEnd ? heading.starts_with(pattern) : heading == pattern;
}

} // namespace

std::span<const Field> cellFields() {
    using enum Field;
    // Of two fields that one heading fits, the earlier takes it.
    static constexpr std::array fields = {Id,      Site,    Sector,   Latitude,      Longitude,   East,
                                          North,   Azimuth, Carriers, CarrierNumber, CarrierRole, Bcch,
                                          Tch,     Channel, Erlangs,  Ncc,           Bcc,         Bsic,
                                          Blocked, Locked,  Radio,    Country,       Operator,    Lac};
    return fields;
}

std::span<const Field> trafficFields() {
    static constexpr std::array fields = {Field::Id, Field::Date, Field::Time, Field::Erlangs};
    return fields;
}

std::string_view nameOf(Field field) {
    return fieldNames[static_cast<int>(field)].name;
}

Field fieldNamed(std::string_view name, std::span<const Field> among) {
    std::string known;
    for (const Field field : among) {
        if (nameOf(field) == lowered(name))
            return field;
        known += fmt::format("{}{}", known.empty() ? "" : ", ", nameOf(field));
    }
    for (const Field field : among)
        if (headingRank(name, field))
            return field;
    reject("there is no field \"{}\"; the fields are: {}", name, known);
}

std::string plainHeading(std::string_view heading) {
    // The base letters of U+00C0 to U+00DF, and of their lower case 32 places on.
    constexpr std::string_view baseLetters = "aaaaaaaceeeeiiiidnooooo ouuuuyts";
    std::string plain;
    for (std::size_t at = 0; at < heading.size(); ++at) {
        char letter = heading[at];
        if (letter == '\xC3' && at + 1 < heading.size())
            letter = baseLetters[heading[++at] & 31];
        if (letter >= 'A' && letter <= 'Z')
            letter += 'a' - 'A';
        if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9'))
            plain += letter;
    }
    return plain;
}

std::optional<int> headingRank(std::string_view heading, Field field) {
    static const auto patterns = [] {
        std::array<std::vector<std::string_view>, fieldNames.size()> lists;
        std::ranges::transform(fieldNames, lists.begin(),
                               [](const FieldNames& names) { return splitAt(names.headings, " "); });
        return lists;
    }();
    const std::string whole = plainHeading(heading);
    const std::string withoutUnit = plainHeading(heading.substr(0, heading.find_first_of("([")));
    for (int rank = 0; const std::string_view pattern : patterns[static_cast<int>(field)]) {
        if (fitsPattern(whole, pattern) || fitsPattern(withoutUnit, pattern))
            return rank;
        ++rank;
    }
    return std::nullopt;
}

} // namespace retune
