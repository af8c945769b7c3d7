#include "core/model/band.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/sorting.h"

#include <algorithm>
#include <numeric>

namespace retune {
namespace {

void requireChannelRange(int first, int last) {
    if (first < 0 || last > limits::channelNumber)
        reject("channel numbers run from 0 to {}, so {} cannot be used", limits::channelNumber,
               first < 0 ? first : last);
    if (first > last)
        reject("the channel range {}-{} runs backwards", first, last);
}

} // namespace

Band Band::parse(std::string_view text) {
    // Ranges are marked by their ends, so that repeating a wide one costs nothing.
    std::vector<int> opened;
    for (std::size_t from = 0; from <= text.size();) {
        const std::size_t comma = std::min(text.find(',', from), text.size());
        const std::string_view part = text.substr(from, comma - from);
        const std::size_t dash = part.find('-');
        const auto first = parseInt(part.substr(0, dash));
        const auto last = dash == std::string_view::npos ? first : parseInt(part.substr(dash + 1));
        if (!first || !last)
            reject("\"{}\" is not a channel or a range; write a band like 1-62,75-124", trimmed(part));
        requireChannelRange(*first, *last);
        opened.resize(std::max(sizeOf(opened), *last + 2));
        ++opened[*first];
        --opened[*last + 1];
        from = comma + 1;
    }
    Band band;
    for (int channel = 0, open = 0; channel < sizeOf(opened); ++channel) {
        open += opened[channel];
        if (open > 0)
            band.channels_.push_back(channel);
    }
    return band;
}

Band Band::range(int first, int last) {
    requireChannelRange(first, last);
    Band band;
    band.channels_.resize(last - first + 1);
    std::iota(band.channels_.begin(), band.channels_.end(), first);
    return band;
}

Band Band::of(std::vector<int> channels) {
    if (channels.empty())
        reject("the band has no channels");
    sortWithoutRepeats(channels);
    requireChannelRange(channels.front(), channels.back());
    Band band;
    band.channels_ = std::move(channels);
    return band;
}

bool Band::contains(int channel) const {
    return endless() ? channel >= 1 : std::ranges::binary_search(channels_, channel);
}

std::string Band::toString() const {
    std::string text;
    for (int first = 0, last = 0; first < size(); first = ++last) {
        while (last + 1 < size() && channels_[last + 1] == channels_[last] + 1)
            ++last;
        text += fmt::format("{}{}", text.empty() ? "" : ",", channels_[first]);
        if (last > first)
            text += fmt::format("-{}", channels_[last]);
    }
    return text;
}

} // namespace retune
