#include "core/io/osmo_bsc_config.h"

#include "core/base/limits.h"
#include "core/io/bytes/disk.h"
#include "core/io/bytes/text.h"
#include "core/io/syntax/json_node.h"
#include "core/model/gsm.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace retune::osmo {
namespace {

constexpr int highestBtsNumber = 255;
constexpr int highestArfcn = 1023;
constexpr int mostNeighbours = 1'000;

using Words = std::vector<std::string_view>;

/// Calls `visit` with each line until it returns false.
template <typename Visit>
void forEachLine(std::string_view text, Visit visit) {
    const char lineEnd = text.find('\n') == std::string_view::npos ? '\r' : '\n';
    for (std::size_t from = 0; from < text.size();) {
        const std::size_t end = std::min(text.find(lineEnd, from), text.size());
        if (!visit(text.substr(from, end - from)))
            return;
        from = end + 1;
    }
}

Words wordsOf(std::string_view line) {
    return splitAt(stripped(line), " \t");
}

/// A word that starts another section, with settings such as a `description` of its own.
bool startsOtherSection(std::string_view word) {
    constexpr std::array<std::string_view, 13> sections = {"network", "msc",  "bsc",      "cs7",   "log",
                                                           "line",    "ctrl", "e1_input", "stats", "cbc",
                                                           "smlc",    "nitb", "end"};
    return std::ranges::count(sections, word) > 0;
}

class ConfigurationReader {
public:
    explicit ConfigurationReader(const std::string& origin) : origin_(origin) {}

    void readLine(std::string_view line) {
        ++line_;
        words_ = wordsOf(line);
        if (words_.empty())
            return;
        const std::size_t depth = line.find_first_not_of(" \t");
        if (words_[0].starts_with('!') || words_[0].starts_with('#'))
            readComment(stripped(line));
        else if (words_[0] == "bts" && words_.size() == 2)
            openBts(depth);
        else if (startsOtherSection(words_[0]) || (isIndented_ && depth <= btsDepth_ && !isOurs()))
            bts_ = nullptr;
        else if (bts_)
            readInBts(depth);
        else if (words_[0] == "trx" || words_[0] == "arfcn")
            fail(phrase("\"{}\" stands outside any \"bts\" section", words_[0]));
    }

    Configuration finish() {
        if (result_.stations.empty())
            reject("{}: this OsmoBSC configuration has no \"bts\" section", origin_);
        for (const Bts& bts : result_.stations)
            requireChannels(bts);
        result_.partsRead = sizeOf(partsSeen_);
        return std::move(result_);
    }

private:
    [[noreturn]] void fail(std::string_view cause) const { failAtLine(origin_, line_, cause); }

    std::string_view word(int index) const { return index < sizeOf(words_) ? words_[index] : ""; }

    /// Older files may be indented carelessly, so these belong to the BTS wherever they stand.
    bool isOurs() const {
        constexpr std::array<std::string_view, 6> keys = {"trx",      "arfcn",   "rf_locked",
                                                          "timeslot", "hopping", "neighbor"};
        return std::ranges::count(keys, words_[0]) > 0;
    }

    /// OsmoBSC writes some numbers in hexadecimal.
    int number(int index, int highest) const {
        const bool isHex = word(index).starts_with("0x") || word(index).starts_with("0X");
        const std::string_view digits = word(index).substr(isHex ? 2 : 0);
        const char* const end = digits.data() + digits.size();
        int value = -1;
        if (std::from_chars(digits.data(), digits.data() + digits.size(), value, isHex ? 16 : 10).ptr !=
                end ||
            value < 0 || value > highest)
            fail(phrase("\"{}\" needs a whole number from 0 to {}, not \"{}\"", excerpt(words_[0]), highest,
                        excerpt(word(index))));
        return value;
    }

    std::string quotedIn(std::string_view text) const {
        try {
            return JsonNode::parse(text).text();
        } catch (const InputError&) {
            fail(phrase("the name in this comment must be in double quotes"));
        }
    }

    void readComment(std::string_view comment) {
        if (comment.starts_with(partComment)) {
            words_.erase(words_.begin(), words_.begin() + 2);
            part_ = number(1, limits::cells);
            result_.partsWritten = number(3, limits::cells);
            if (!partsSeen_.insert(part_).second)
                fail(phrase("part {} of the network comes twice", part_));
            bts_ = nullptr;
        } else if (bts_ && comment.starts_with(nameComment)) {
            bts_->exactName = quotedIn(comment.substr(nameComment.size()));
        } else if (bts_ && comment.starts_with(siteComment)) {
            bts_->site = quotedIn(comment.substr(siteComment.size()));
        }
    }

    void openBts(std::size_t depth) {
        const int btsNumber = number(1, highestBtsNumber);
        if (!opened_.emplace(part_, btsNumber).second)
            fail(phrase("BTS {} comes twice; import each BSC's configuration on its own", btsNumber));
        if (sizeOf(result_.stations) == limits::cells)
            fail(phrase("a network may have at most {} cells", limits::cells));
        bts_ = &result_.stations.emplace_back(Bts{.line = line_, .part = part_, .number = btsNumber});
        btsDepth_ = depth;
        isIndented_ = false;
    }

    void readInBts(std::size_t depth) {
        isIndented_ = isIndented_ || depth > btsDepth_;
        const std::string_view key = words_[0];
        if (key == "description")
            bts_->description = fmt::to_string(fmt::join(words_.begin() + 1, words_.end(), " "));
        else if (key == "band")
            readBand();
        else if (key == "cell_identity")
            bts_->ci = number(1, 65'535);
        else if (key == "location_area_code")
            bts_->lac = number(1, 65'535);
        else if (key == "base_station_id_code")
            bts_->bsic = number(1, 63);
        else if ((key == "ipa" && word(1) == "unit-id") || (key == "ip.access" && word(1) == "unit_id"))
            bts_->siteNumber = number(2, 65'535);
        else if (key == "trx")
            openTrx();
        else if (key == "arfcn" || key == "rf_locked" || key == "hopping")
            readInTrx();
        else
            readNeighbours();
    }

    void readBand() {
        const std::string_view name = word(1);
        const auto digits = parseInt(name.substr(std::min(name.find_first_of("0123456789"), name.size())));
        if (digits != 850 && digits != 900 && digits != 1800 && digits != 1900)
            fail(phrase("the band must be GSM850, GSM900, DCS1800 or PCS1900, not \"{}\"", excerpt(name)));
        bts_->megahertz = digits;
    }

    void openTrx() {
        if (number(1, highestBtsNumber) != sizeOf(bts_->trxs))
            fail(phrase("the TRXs of a BTS must be numbered in order, so TRX {} must come next",
                        bts_->trxs.size()));
        bts_->trxs.push_back({.line = line_});
    }

    void readInTrx() {
        if (bts_->trxs.empty())
            fail(phrase("\"{}\" stands outside any \"trx\" section", words_[0]));
        Trx& trx = bts_->trxs.back();
        if (words_[0] == "arfcn")
            trx.arfcn = number(1, highestArfcn);
        else if (words_[0] == "rf_locked")
            trx.locked = number(1, 1) == 1;
        else if (word(1) == "enabled")
            trx.hops = number(2, 1) == 1 || trx.hops;
    }

    NeighbourName neighbourAt(int first) const {
        const std::string_view form = word(first);
        if (form == "bts")
            return {.bts = number(first + 1, highestBtsNumber)};
        if (form == "lac")
            return {.lac = number(first + 1, 65'535)};
        if (form == "lac-ci")
            return {.lac = number(first + 1, 65'535), .ci = number(first + 2, 65'535)};
        if (form != "cgi" && form != "cgi-ps")
            fail(phrase("a neighbour is named by bts, lac, lac-ci, cgi or cgi-ps, not by \"{}\"",
                        excerpt(form)));
        return {.lac = number(first + 3, 65'535), .ci = number(first + (form == "cgi" ? 4 : 5), 65'535)};
    }

    /// Adds what the line says after "arfcn" and "bsic".
    NeighbourName withChannel(NeighbourName name) const {
        for (int index = 1; index < sizeOf(words_); ++index) {
            if (word(index) == "arfcn")
                name.arfcn = number(index + 1, highestArfcn);
            else if (word(index) == "bsic" && word(index + 1) != "any")
                name.bsic = number(index + 1, 63);
        }
        return name;
    }

    void removeNeighbour() {
        const bool isByChannel = word(2) == "arfcn";
        const NeighbourName gone = isByChannel ? withChannel({}) : neighbourAt(2);
        std::erase_if(bts_->neighbours, [&](const NeighbourName& name) {
            return isByChannel ? name.arfcn == gone.arfcn && name.bsic == gone.bsic
                               : name.namesSameCellAs(gone);
        });
    }

    void readNeighbours() {
        if (words_[0] == "neighbor") {
            if (sizeOf(bts_->neighbours) == mostNeighbours)
                fail(phrase("a BTS may have at most {} neighbours", mostNeighbours));
            bts_->neighbours.push_back(withChannel(neighbourAt(1)));
        } else if (words_[0] == "no" && word(1) == "neighbor") {
            removeNeighbour();
        } else if (words_[0] == "no" && word(1) == "neighbors") {
            bts_->neighbours.clear();
        } else if (words_[0] == "neighbor-list" || (words_[0] == "si5" && word(1) == "neighbor-list")) {
            readChannelList(words_[0] == "si5" ? 2 : 1);
        }
    }

    void readChannelList(int first) {
        if (word(first) == "mode")
            bts_->listsChannels = word(first + 1) != "automatic";
        else if (word(first) == "add")
            bts_->listedChannels.insert(number(first + 2, highestArfcn));
        else if (word(first) == "del")
            bts_->listedChannels.erase(number(first + 2, highestArfcn));
    }

    void requireChannels(const Bts& bts) const {
        if (bts.trxs.empty())
            failAtLine(origin_, bts.line, phrase("BTS {} has no \"trx\" section", bts.number));
        for (int index = 0; index < sizeOf(bts.trxs); ++index) {
            const Trx& trx = bts.trxs[index];
            if (trx.locked || (trx.hops && !trx.arfcn && index > 0))
                continue;
            if (!trx.arfcn)
                failAtLine(origin_, trx.line, phrase("TRX {} of BTS {} has no \"arfcn\"", index, bts.number));
            const auto found = gsmBandMegahertzOf(*trx.arfcn);
            const bool isPcs = bts.megahertz == 1900 && found == 1800 && *trx.arfcn <= 810;
            if (!found || (index == 0 && !isPcs && bts.megahertz.value_or(*found) != *found))
                failAtLine(origin_, trx.line,
                           phrase("ARFCN {} is not in the band of BTS {}", *trx.arfcn, bts.number));
        }
    }

    const std::string& origin_;
    int line_ = 0;
    Words words_;
    Configuration result_;
    Bts* bts_ = nullptr;
    std::size_t btsDepth_ = 0;
    bool isIndented_ = false;
    int part_ = 0;
    std::set<int> partsSeen_;
    std::set<std::pair<int, int>> opened_;
};

} // namespace

bool looksLikeConfiguration(std::string_view text) {
    bool hasBts = false;
    bool isRecognised = false;
    forEachLine(text, [&](std::string_view line) {
        line = trimmed(line);
        if (line.starts_with("bts") || line.starts_with("trx") || line.starts_with("network")) {
            const Words words = wordsOf(line);
            const bool isNumbered = words.size() == 2 && parseInt(words[1]);
            hasBts = hasBts || (isNumbered && words[0] == "bts");
            isRecognised =
                (hasBts && isNumbered && words[0] == "trx") || line.starts_with("network country code ");
        }
        return !isRecognised;
    });
    return isRecognised;
}

Configuration parseConfiguration(std::string_view text, const std::string& origin) {
    ConfigurationReader reader(origin);
    forEachLine(text, [&](std::string_view line) {
        reader.readLine(line);
        return true;
    });
    return reader.finish();
}

std::string descriptionOf(std::string_view name) {
    std::string text = excerpt(name);
    std::ranges::replace_if(
        text, [](char letter) { return letter == '?' || letter == '\x7F'; }, '_');
    text = fmt::to_string(fmt::join(wordsOf(text), " "));
    return text.empty() || text[0] == '!' || text[0] == '#' ? '_' + text : text;
}

} // namespace retune::osmo
