#include "core/engine/partition/transcription.h"

#include "core/engine/shared/tuning.h"

#include <algorithm>
#include <numeric>

namespace retune::engine {

bool Transcriber::Gain::isPositive() const {
    constexpr double rounding = 1e-9;
    return interference > rounding || (interference > -rounding && retunes > 0);
}

Transcriber::Transcriber(const Network& network, const Plan* previous)
    : network_(network), previous_(coloursOf(previous != nullptr ? *previous : Plan(network.cellCount()))),
      allowed_(network.cellCount()) {
    for (int cell = 0; cell < network.cellCount(); ++cell)
        for (int colour = 0; const int channel : network.band().channels()) {
            const auto lock = network.locked(cell);
            const bool isAllowed = lock.empty() ? network.allows(cell, channel) : lock.front() == channel;
            allowed_[cell] |= (isAllowed ? 1U : 0U) << colour++;
        }
}

Transcriber::Colours Transcriber::coloursOf(const Plan& plan) const {
    const std::vector<int>& band = network_.band().channels();
    Colours colours;
    for (const Channels& channels : plan) {
        const auto found = channels.empty() ? band.end() : std::ranges::find(band, channels.front());
        colours.push_back(found == band.end() ? -1 : static_cast<int>(found - band.begin()));
    }
    return colours;
}

/// Over a plan without interference that keeps no channel.
Transcriber::Gain Transcriber::totalOf(const Colours& colours) const {
    Gain total;
    for (int cell = 0; cell < sizeOf(colours); ++cell) {
        if (colours[cell] < 0)
            continue;
        total.retunes += colours[cell] == previous_[cell] ? 1 : 0;
        for (const Interferer& other : network_.interferers(cell))
            total.interference -=
                other.cell < cell && colours[other.cell] == colours[cell] ? other.coChannel : 0;
    }
    return total;
}

bool Transcriber::improve(Plan& best, const Plan& other, Random& random) {
    Colours ours = coloursOf(best);
    Colours theirs = coloursOf(other);
    const Gain before = totalOf(ours);
    const auto gainOver = [](const Gain& one, const Gain& base) {
        return Gain{one.interference - base.interference, one.retunes - base.retunes};
    };
    if (gainOver(totalOf(theirs), before).isPositive())
        std::swap(ours, theirs);
    takeUnderEachRenaming(ours, theirs, random);
    const bool isBetter = gainOver(totalOf(ours), before).isPositive();
    // A plan that is renamed in a whole part has the same interference, and perhaps fewer retunes.
    if (isBetter)
        takeUnderEachRenaming(ours, Colours(ours), random);
    for (int cell = 0; cell < sizeOf(ours); ++cell)
        if (ours[cell] >= 0)
            best[cell] = {network_.band().channels()[ours[cell]]};
    return isBetter;
}

void Transcriber::takeUnderEachRenaming(Colours& ours, const Colours& theirs, Random& random) {
    std::vector<int> names(network_.band().size());
    std::iota(names.begin(), names.end(), 0);
    const bool triesAll = sizeOf(names) <= tuning.mostChannelsToRenameFully;
    Colours renamed(theirs.size());
    for (int tried = 0; triesAll || tried < tuning.renamingsOfManyChannels; ++tried) {
        std::ranges::transform(theirs, renamed.begin(),
                               [&](int colour) { return colour < 0 ? colour : names[colour]; });
        takeBetterParts(ours, renamed);
        if (triesAll) {
            if (!std::ranges::next_permutation(names).found)
                return;
        } else {
            std::iota(names.begin(), names.end(), 0);
            const int one = random.below(sizeOf(names));
            std::swap(names[one], names[random.below(sizeOf(names))]);
        }
    }
}

/// A part that is no worse is taken too, which lets the best plan drift across a plateau.
void Transcriber::takeBetterParts(Colours& ours, const Colours& theirs) {
    isSeen_.assign(ours.size(), 0);
    for (int first = 0; first < sizeOf(ours); ++first) {
        if (isSeen_[first] || ours[first] == theirs[first])
            continue;
        if (const auto gain = gainOfPart(first, ours, theirs); gain && !gain->isNegative())
            for (const int cell : part_)
                ours[cell] = theirs[cell];
    }
}

/// Two cells belong to one part only if taking one without the other could put them on one channel, or part
/// them where both plans have them on one.
std::optional<Transcriber::Gain> Transcriber::gainOfPart(int first, const Colours& ours,
                                                         const Colours& theirs) {
    Gain gain;
    bool isAllowed = true;
    part_.assign(1, first);
    isSeen_[first] = 1;
    for (std::size_t next = 0; next < part_.size(); ++next) {
        const int cell = part_[next];
        const int from = ours[cell];
        const int to = theirs[cell];
        isAllowed = isAllowed && from >= 0 && to >= 0 && (allowed_[cell] >> to & 1U) != 0;
        gain.retunes += (to == previous_[cell] ? 1 : 0) - (from == previous_[cell] ? 1 : 0);
        const auto joins = [&](int other) {
            const bool isLinked =
                ours[other] != theirs[other] &&
                (ours[other] == from || ours[other] == to || theirs[other] == from || theirs[other] == to);
            if (isLinked && !std::exchange(isSeen_[other], 1))
                part_.push_back(other);
            return isLinked;
        };
        for (const Neighbour& other : network_.conflicts(cell))
            joins(other.cell);
        for (const Interferer& other : network_.interferers(cell))
            gain.interference += (joins(other.cell) ? 0.5 : 1) * other.coChannel *
                                 ((ours[other.cell] == from ? 1 : 0) - (theirs[other.cell] == to ? 1 : 0));
    }
    return isAllowed ? std::optional(gain) : std::nullopt;
}

} // namespace retune::engine
