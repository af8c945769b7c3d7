#include "core/io/msi_pattern.h"

#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/io/bytes/disk.h"
#include "core/io/bytes/text.h"
#include "core/model/ground_values.h"

#include <cmath>

namespace retune {
namespace {

class MsiReader {
public:
    explicit MsiReader(const std::string& origin) : origin_(origin) {}

    void readLine(std::string_view line) {
        ++line_;
        const std::vector<std::string_view> words = splitAt(stripped(line), " \t");
        if (words.empty())
            return;
        const std::string keyword = lowered(words[0]);
        const std::string_view rest = stripped(stripped(line).substr(words[0].size()));
        if (anglesLeft_ > 0)
            readAngle(words);
        else if (keyword == "horizontal" || keyword == "vertical")
            startCut(keyword == "horizontal" ? horizontal_ : vertical_, rest);
        else if (keyword == "gain")
            readGain(rest);
        else if (cut_ != nullptr && parseDecimal(words[0]))
            fail(phrase("there are more angles than the line HORIZONTAL or VERTICAL announced"));
    }

    AntennaPattern finish() const {
        if (anglesLeft_ > 0)
            fail(phrase("the file ends before its last {} angles; it may be cut short", anglesLeft_));
        if (horizontal_.empty() || vertical_.empty() || !gain_)
            reject("{}: an antenna pattern needs the lines GAIN, HORIZONTAL and VERTICAL, and one is missing",
                   origin_);
        return {*gain_, atWholeDegrees(horizontal_), atWholeDegrees(vertical_)};
    }

private:
    using LossByAngle = std::map<double, double>;

    [[noreturn]] void fail(std::string_view cause) const { failAtLine(origin_, line_, cause); }

    /// The format's own unit is dBd.
    void readGain(std::string_view text) {
        const std::string lower = lowered(text);
        const std::size_t unitAt = std::min(lower.find("db"), lower.size());
        const auto number = parseDecimal(stripped(std::string_view(lower).substr(0, unitAt)));
        const std::string_view unit = std::string_view(lower).substr(unitAt);
        if (!number || (!unit.empty() && unit != "dbi" && unit != "dbd"))
            fail(phrase("\"{}\" is not a gain such as 15.5 dBi or 13.35 dBd", excerpt(text)));
        gain_ = std::round(100 * (*number + (unit == "dbi" ? 0 : dipoleGain))) / 100;
        if (!antennaGain.allows(*gain_))
            fail(phrase("{} is not between {} and {}", *gain_, antennaGain.least, antennaGain.most));
    }

    void startCut(LossByAngle& cut, std::string_view count) {
        if (!cut.empty())
            fail(phrase("the file has a second pattern for the same plane"));
        anglesLeft_ = parseInt(count).value_or(0);
        if (anglesLeft_ < 4 || anglesLeft_ > 10 * AntennaPattern::angles + 1)
            fail(phrase("the number of angles must follow, as in HORIZONTAL 360, but the line has \"{}\"",
                        excerpt(count)));
        cut_ = &cut;
    }

    void readAngle(const std::vector<std::string_view>& words) {
        const auto angle = parseDecimal(words[0]);
        const auto loss = words.size() == 2 ? parseDecimal(words[1]) : std::nullopt;
        if (!angle || !loss || std::abs(*angle) > 360 || *loss > limits::patternLoss)
            fail(phrase("an angle and its loss in dB must come here, but the line begins with \"{}\"",
                        excerpt(words[0])));
        // Rounding leaves tiny negative losses. Larger ones mean that the file lists gains.
        if (*loss < -1)
            fail(phrase("the loss is {} dB, but a pattern lists losses as positive numbers", *loss));
        if (!cut_->emplace(std::fmod(*angle + 360, 360), *loss).second && std::abs(*angle) != 360 &&
            std::abs(*angle) != 180)
            fail(phrase("the angle {} comes a second time", *angle));
        --anglesLeft_;
    }

    static std::vector<double> atWholeDegrees(LossByAngle cut) {
        const auto [firstAngle, firstLoss] = *cut.begin();
        cut.emplace(cut.rbegin()->first - 360, cut.rbegin()->second);
        cut.emplace(firstAngle + 360, firstLoss);
        std::vector<double> losses;
        for (int angle = 0; angle < AntennaPattern::angles; ++angle) {
            const auto above = cut.upper_bound(angle);
            const auto below = std::prev(above);
            const double share = (angle - below->first) / (above->first - below->first);
            losses.push_back(std::round(100 * std::lerp(below->second, above->second, share)) / 100);
        }
        return losses;
    }

    const std::string& origin_;
    int line_ = 0;
    std::optional<double> gain_;
    LossByAngle horizontal_;
    LossByAngle vertical_;
    LossByAngle* cut_ = nullptr;
    int anglesLeft_ = 0;
};

} // namespace

AntennaPattern parseMsiPattern(std::string_view text, const std::string& origin) {
    if (std::ssize(text) > limits::patternFileBytes)
        reject("{} has {} bytes, which is too large for an antenna pattern", origin, text.size());
    MsiReader reader(origin);
    forEachLine(text, [&](std::string_view line) { reader.readLine(line); });
    return reader.finish();
}

AntennaPattern loadMsiPattern(const std::filesystem::path& path) {
    return parseMsiPattern(readText(path), path.string());
}

} // namespace retune
