// Updates, for each group and slot, the weight of the rules that a carrier there would break.
#include "core/engine/shared/broken_rules.h"

#include "core/engine/shared/tuning.h"

#include <algorithm>
#include <cmath>

namespace retune::engine {
namespace {

float heavier(float weight) {
    return std::min(tuning.heaviestClash, weight + std::ceil(weight * tuning.clashWeightRise));
}

float lighter(float weight, float kept) {
    return BrokenRules::baseWeight + std::floor((weight - BrokenRules::baseWeight) * kept);
}

int overloadedUsers(const CiChannel& channel) {
    return static_cast<int>(std::ranges::count_if(
        channel.users(), [](const CiChannel::User& user) { return user.load > CiChannel::limit; }));
}

/// Any overload counts, and a larger one counts more.
float overloadPenalty(double load) {
    return load > CiChannel::limit ? static_cast<float>(load) / 4 : 0;
}

} // namespace

BrokenRules::BrokenRules(const DayProblem& problem)
    : problem_(problem), groups_(problem.model.size()), width_(problem.palette.width()),
      slots_(problem.zones() * groups_), held_(problem.palette, sizeOf(slots_)),
      pressure_(problem.palette, sizeOf(slots_)), isSuspect_(slots_.size() * width_) {
    linkGroups();
    weights_.assign(problem.zones() * links_.size(), baseWeight);
    for (int row = 0; row < sizeOf(slots_); ++row)
        std::copy_n(problem.palette.barrier(row % groups_), width_, pressure_[row]);
    if (!problem.model.network().hasCi())
        return;
    ciWeights_.assign(slots_.size(), baseWeight);
    for (int index = 0; index < problem.zones() * width_; ++index)
        ci_.push_back(lockedUsersOf(problem.model, problem.gains, problem.palette.channelAt(index % width_)));
}

void BrokenRules::linkGroups() {
    for (int group = 0; group < groups_; ++group) {
        const Group& rules = problem_.model[group];
        firstLink_.push_back(sizeOf(links_));
        for (const auto& [other, gap] : rules.neighbours)
            links_.push_back({other, gap});
        for (const auto& [other, modulus] : rules.residueRivals)
            links_.push_back({.group = other, .modulus = modulus});
        std::stable_sort(links_.begin() + firstLink_.back(), links_.end(),
                         [](const Link& one, const Link& other) { return one.group < other.group; });
        const bool needsOwnLink = rules.ownGap > 1 && !problem_.model.isControl(group);
        ownLink_.push_back(needsOwnLink ? sizeOf(links_) : -1);
        if (needsOwnLink)
            links_.push_back({group, rules.ownGap, sizeOf(links_)});
    }
    firstLink_.push_back(sizeOf(links_));
    // Links are ascending, so each group meets its links back in the order in which it lists them.
    std::vector<int> nextBack = firstLink_;
    for (int group = 0; group < groups_; ++group)
        for (int link = firstLink_[group]; link < firstLink_[group + 1]; ++link)
            if (links_[link].group != group)
                links_[link].reverse = nextBack[links_[link].group]++;
}

template <typename Visit>
void BrokenRules::forEachClash(const Carrier& carrier, Visit visit) const {
    const auto [zone, group, slot] = carrier;
    for (int link = firstLink_[group]; link < firstLink_[group + 1]; ++link) {
        const int other = links_[link].group;
        const float* theirs = held(zone, other);
        for (int near = slot - links_[link].gap + 1; near < slot + links_[link].gap; ++near)
            if (theirs[near] > 0 && (other != group || near != slot))
                visit(link, Carrier{zone, other, near});
        if (const int modulus = links_[link].modulus; modulus > 0)
            for (const int same : slots(zone, other))
                if ((same - slot) % modulus == 0)
                    visit(link, Carrier{zone, other, same});
    }
}

void BrokenRules::spread(const Carrier& carrier, float sign) {
    const float* weights = weightsOf(carrier.zone);
    const int firstRow = rowOf(carrier.zone, 0);
    const int end = firstLink_[carrier.group + 1];
    for (int link = firstLink_[carrier.group]; link < end; ++link)
        press(pressure_[firstRow + links_[link].group], carrier.slot, links_[link], sign * weights[link]);
}

void BrokenRules::place(const Carrier& carrier) {
    const int row = rowOf(carrier.zone, carrier.group);
    if (pressure_[row][carrier.slot] > 0) {
        suspect(carrier);
        forEachClash(carrier, [this](int, const Carrier& other) {
            ++count_;
            suspect(other);
        });
    }
    slots_[row].push_back(carrier.slot);
    held_[row][carrier.slot] = 1;
    spread(carrier, 1);
    if (ci_.empty())
        return;
    CiChannel& channel = ciChannel(carrier);
    const int before = overloadedUsers(channel);
    channel.add(problem_.gains, carrier.group);
    const int after = overloadedUsers(channel);
    count_ += after - before;
    for (const CiChannel::User& user : channel.users())
        if (after > 0 && !user.locked)
            suspect({carrier.zone, user.group, carrier.slot});
}

void BrokenRules::lift(const Carrier& carrier) {
    const int row = rowOf(carrier.zone, carrier.group);
    *std::ranges::find(slots_[row], carrier.slot) = slots_[row].back();
    slots_[row].pop_back();
    held_[row][carrier.slot] = 0;
    spread(carrier, -1);
    if (pressure_[row][carrier.slot] > 0)
        forEachClash(carrier, [this](int, const Carrier&) { --count_; });
    if (ci_.empty())
        return;
    CiChannel& channel = ciChannel(carrier);
    count_ -= overloadedUsers(channel);
    channel.remove(problem_.gains, carrier.group);
    count_ += overloadedUsers(channel);
}

void BrokenRules::shade(const Carrier& carrier, float sign) {
    const int row = rowOf(carrier.zone, carrier.group);
    if (slots_[row].size() > 1)
        held_[row][carrier.slot] += sign;
    if (const int link = ownLink_[carrier.group]; link >= 0)
        addAround(pressure_[row], carrier.slot, links_[link].gap, sign * weightsOf(carrier.zone)[link]);
}

void BrokenRules::addCiPressure(int zone, int group, std::vector<float>& row) const {
    const float* weights = &ciWeights_[rowOf(zone, 0)];
    const auto& ownSlots = slots(zone, group);
    for (int slot = 0; slot < width_; ++slot) {
        const bool isUser = std::ranges::find(ownSlots, slot) != ownSlots.end();
        double own = 0;
        for (const CiChannel::User& user : ci_[zone * width_ + slot].users()) {
            const double gain = problem_.gains.between(group, user.group);
            const double without = isUser ? user.load - gain : user.load;
            own += gain;
            row[slot] += weights[user.group] * (overloadPenalty(without + gain) - overloadPenalty(without));
        }
        row[slot] += weights[group] * overloadPenalty(own);
    }
}

bool BrokenRules::isClashing(const Carrier& carrier) const {
    const auto [zone, group, slot] = carrier;
    if (held(zone, group)[slot] == 0)
        return false;
    const int link = ownLink_[group];
    const float ownShare = link < 0 ? 0 : weights_[zone * links_.size() + link];
    return pressure(zone, group)[slot] > ownShare ||
           (!ci_.empty() && overloadedUsers(ci_[zone * width_ + slot]) > 0);
}

void BrokenRules::suspect(const Carrier& carrier) {
    auto listed =
        isSuspect_[static_cast<std::size_t>(rowOf(carrier.zone, carrier.group)) * width_ + carrier.slot];
    if (!listed)
        suspects_.push_back(carrier);
    listed = true;
}

std::optional<Carrier> BrokenRules::pick(Random& random) {
    while (!suspects_.empty()) {
        Carrier& carrier = suspects_[random.below(sizeOf(suspects_))];
        if (isClashing(carrier))
            return carrier;
        isSuspect_[static_cast<std::size_t>(rowOf(carrier.zone, carrier.group)) * width_ + carrier.slot] =
            false;
        carrier = suspects_.back();
        suspects_.pop_back();
    }
    return std::nullopt;
}

const std::vector<Carrier>& BrokenRules::clashing() {
    std::erase_if(suspects_, [this](const Carrier& carrier) {
        const bool isClear = !isClashing(carrier);
        if (isClear)
            isSuspect_[static_cast<std::size_t>(rowOf(carrier.zone, carrier.group)) * width_ + carrier.slot] =
                false;
        return isClear;
    });
    return suspects_;
}

void BrokenRules::reweigh(int zone, int link, float weight) {
    float* weights = weightsOf(zone);
    const int to = links_[link].group;
    const int reverse = links_[link].reverse;
    const int from = links_[reverse].group;
    const float change = weight - weights[link];
    weights[link] = weights[reverse] = weight;
    for (const int slot : slots(zone, from))
        press(pressure_[rowOf(zone, to)], slot, links_[link], change);
    if (from != to)
        for (const int slot : slots(zone, to))
            press(pressure_[rowOf(zone, from)], slot, links_[link], change);
}

void BrokenRules::blame(const Carrier& carrier) {
    if (!isClashing(carrier))
        return;
    const int zone = carrier.zone;
    forEachClash(carrier, [&](int link, const Carrier&) {
        const float weight = weightsOf(zone)[link];
        if (weight == baseWeight)
            raised_.emplace_back(zone, link);
        reweigh(zone, link, heavier(weight));
    });
    if (ci_.empty())
        return;
    for (const CiChannel::User& user : ciChannel(carrier).users()) {
        float& weight = ciWeights_[rowOf(zone, user.group)];
        if (user.load > CiChannel::limit)
            weight = heavier(weight);
    }
}

void BrokenRules::forgive(float kept) {
    std::erase_if(raised_, [&](const std::pair<int, int>& raised) {
        const auto [zone, link] = raised;
        const float weight = lighter(weightsOf(zone)[link], kept);
        reweigh(zone, link, weight);
        return weight == baseWeight;
    });
    for (float& weight : ciWeights_)
        weight = lighter(weight, kept);
}

Assignment BrokenRules::assignmentOf(int zone) const {
    Assignment assignment(problem_.model.size());
    for (int group = 0; group < problem_.model.size(); ++group)
        for (const int slot : slots(zone, group))
            assignment[group].push_back(problem_.palette.channelAt(slot));
    return assignment;
}

} // namespace retune::engine
