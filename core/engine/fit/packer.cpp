// The packer's steps: choose the cheapest channel for a group that is short, evict, place, and update the
// weights.
#include "core/engine/fit/packer.h"

#include "core/engine/shared/tuning.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace retune::engine {
namespace {

constexpr float heldCost = 1e30F;

} // namespace

Packer::Habits Packer::habitsOf(Temper temper) {
    if (temper == Temper::Insistent)
        return {.dearestPrice = 256 * tuning.evictionPrice,
                .mostEvicted = 1e9F,
                .temperature = 0.05F,
                .keptWhenForgetting = 0.9F};
    return {.dearestPrice = 8 * tuning.evictionPrice,
            .mostEvicted = 1.5F,
            .temperature = 0.01F,
            .keptWhenForgetting = 0.7F,
            .wanderShare = 0.2};
}

Packer::Packer(const CarrierModel& model, const CiGains& gains, const Palette& palette, const Needs& needs,
               const Assignment& start, Temper temper, Random& random)
    : model_(model), gains_(gains), palette_(palette), needs_(needs), habits_(habitsOf(temper)),
      random_(random), noise_(random, palette.width()), slots_(model.size()), held_(palette, model.size()),
      evictionCost_(palette, model.size()), weight_(model.size(), tuning.evictionPrice), price_(weight_),
      lastEvictedFrom_(model.size(), -1), placeInShort_(model.size(), -1), best_(model.size()),
      isChanged_(model.size()) {
    if (model.network().hasCi()) {
        ciCost_.resize(palette.width());
        for (int slot = 0; slot < palette.width(); ++slot)
            ci_.push_back(lockedUsersOf(model, gains, palette.channelAt(slot)));
    }
    for (int group = 0; group < model.size(); ++group) {
        std::copy_n(palette.barrier(group), palette.width(), evictionCost_[group]);
        unserved_ += needs[group];
        touch(group);
    }
    carriers_ = unserved_;
    for (int group = 0; group < model.size(); ++group) {
        for (const int channel : start[group]) {
            const int slot = palette.slotOf(channel);
            if (slot >= 0 && sizeOf(slots_[group]) < needs[group] && evictionCost_[group][slot] == 0 &&
                (ci_.empty() || ci_[slot].admits(gains, group)))
                place(group, slot);
        }
    }
    keepIfBest();
}

int Packer::run(int steps, int enough) {
    int taken = 0;
    for (; taken < steps && fewestUnserved_ > enough && !short_.empty(); ++taken) {
        if (random_.chance(habits_.wanderShare))
            wander();
        else
            step();
        keepIfBest();
        if (++steps_ % (tuning.sweepsBetweenDecays * carriers_) == 0)
            forget();
    }
    return taken;
}

void Packer::wander() {
    const int group = random_.below(model_.size());
    if (slots_[group].empty() || !ci_.empty())
        return;
    const std::array<PricedRow, 3> terms = {
        {{evictionCost_[group], 1}, {held_[group], heldCost}, {noise_.row(random_), -1}}};
    const Cheapest cheapest = cheapestSlot(terms, palette_.width());
    if (cheapest.slot >= 0 && evictionCost_[group][cheapest.slot] == 0) {
        lift(group, random_.pick(slots_[group]));
        place(group, cheapest.slot);
    }
}

void Packer::step() {
    const int group = random_.pick(short_);
    weight_[group] = std::min(habits_.dearestPrice, weight_[group] + tuning.evictionPriceRise);
    if (weight_[group] > price_[group] * tuning.repricingStep)
        setPrice(group, weight_[group]);
    const int slot = chooseSlot(group);
    if (slot < 0 || evictionCost_[group][slot] > habits_.mostEvicted * weight_[group])
        return;
    evictFor(group, slot);
    place(group, slot);
}

int Packer::chooseSlot(int group) {
    // Going straight back would only undo the last step.
    float* held = held_[group];
    const int tabu = std::exchange(lastEvictedFrom_[group], -1);
    const bool barTabu = tabu >= 0 && held[tabu] == 0;
    if (barTabu)
        held[tabu] = 1;
    rows_.clear();
    rows_.add(evictionCost_[group], 1);
    rows_.add(held, heldCost);
    rows_.add(noise_.row(random_), -habits_.temperature * weight_[group]);
    if (!ci_.empty())
        rows_.add(ciCost_.data(), 1);
    for (int slot = 0; slot < sizeOf(ci_); ++slot)
        ciCost_[slot] = held[slot] > 0 || std::isinf(evictionCost_[group][slot])
                            ? 0
                            : ciEvictions(group, slot, ciEvicted_);
    if (favourites_)
        for (const float* row : favourites_(group))
            if (row)
                rows_.add(row, -tuning.favouriteBonus * weight_[group]);
    const Cheapest cheapest = cheapestSlot(rows_.all(), palette_.width());
    if (barTabu)
        held[tabu] = 0;
    return cheapest.cost < heldCost / 2 ? cheapest.slot : -1;
}

float Packer::ciEvictions(int group, int slot, std::vector<int>& evicted) {
    evicted.clear();
    ciUsers_ = ci_[slot].users();
    double own = 0;
    for (CiChannel::User& user : ciUsers_) {
        const double gain = gains_.between(group, user.group);
        user.load += gain;
        own += gain;
    }
    float price = 0;
    while (true) {
        // The user nearest to the newcomer relieves it most. Once it is content, the overloaded leave.
        const auto urgency = [&](const CiChannel::User& user) {
            return user.locked ? -1
                               : (own > CiChannel::limit ? gains_.between(group, user.group) : user.load);
        };
        const auto overloaded = [](const CiChannel::User& user) { return user.load > CiChannel::limit; };
        if (own <= CiChannel::limit && std::ranges::none_of(ciUsers_, overloaded))
            return price;
        const auto leaving = std::ranges::max_element(ciUsers_, {}, urgency);
        if (leaving->locked)
            return std::numeric_limits<float>::infinity();
        const int left = leaving->group;
        ciUsers_.erase(leaving);
        for (CiChannel::User& user : ciUsers_)
            user.load -= gains_.between(left, user.group);
        const double relief = gains_.between(left, group);
        own -= relief;
        evicted.push_back(left);
        // A load past the allowance is a gap, which the table has priced already.
        price += relief > Network::ciLimit ? 0 : price_[left];
    }
}

void Packer::evictFor(int group, int slot) {
    const auto evict = [this](int other, int from) {
        lift(other, from);
        lastEvictedFrom_[other] = from;
    };
    if (!ci_.empty()) {
        ciEvictions(group, slot, ciEvicted_);
        for (const int other : ciEvicted_)
            evict(other, slot);
    }
    const float& inTheWay = evictionCost_[group][slot];
    const auto clear = [&](int other, int gap) {
        for (int near = slot - gap + 1; near < slot + gap; ++near)
            if (held_[other][near] > 0)
                evict(other, near);
    };
    clear(group, model_[group].ownGap);
    for (const auto& [other, gap] : model_[group].neighbours) {
        if (inTheWay == 0)
            break;
        clear(other, gap);
    }
    for (const auto& [other, modulus] : model_[group].residueRivals)
        for (int same = slot % modulus; same < palette_.width(); same += modulus)
            if (held_[other][same] > 0)
                evict(other, same);
}

void Packer::place(int group, int slot) {
    slots_[group].push_back(slot);
    held_[group][slot] = 1;
    spread(group, slot, price_[group]);
    if (!ci_.empty())
        ci_[slot].add(gains_, group);
    --unserved_;
    touch(group);
}

void Packer::lift(int group, int slot) {
    *std::ranges::find(slots_[group], slot) = slots_[group].back();
    slots_[group].pop_back();
    held_[group][slot] = 0;
    spread(group, slot, -price_[group]);
    if (!ci_.empty())
        ci_[slot].remove(gains_, group);
    ++unserved_;
    touch(group);
}

void Packer::spread(int group, int slot, float price) {
    addAround(evictionCost_[group], slot, model_[group].ownGap, price);
    for (const auto& [other, gap] : model_[group].neighbours)
        addAround(evictionCost_[other], slot, gap, price);
    for (const auto& [other, modulus] : model_[group].residueRivals)
        addToResidue(evictionCost_[other], palette_.width(), slot, modulus, price);
}

void Packer::setPrice(int group, float price) {
    const float change = std::round(price) - price_[group];
    price_[group] += change;
    for (const int slot : slots_[group])
        spread(group, slot, change);
}

void Packer::forget() {
    for (int group = 0; group < model_.size(); ++group) {
        weight_[group] =
            tuning.evictionPrice + (weight_[group] - tuning.evictionPrice) * habits_.keptWhenForgetting;
        if (weight_[group] * tuning.repricingStep < price_[group])
            setPrice(group, weight_[group]);
    }
}

void Packer::touch(int group) {
    if (!std::exchange(isChanged_[group], 1))
        changed_.push_back(group);
    const bool isShort = sizeOf(slots_[group]) < needs_[group];
    int& place = placeInShort_[group];
    if (isShort && place < 0) {
        place = sizeOf(short_);
        short_.push_back(group);
    } else if (!isShort && place >= 0) {
        short_[place] = short_.back();
        placeInShort_[short_.back()] = place;
        short_.pop_back();
        place = -1;
    }
}

void Packer::keepIfBest() {
    if (unserved_ >= fewestUnserved_)
        return;
    fewestUnserved_ = unserved_;
    for (const int group : changed_) {
        best_[group].clear();
        for (const int slot : slots_[group])
            best_[group].push_back(palette_.channelAt(slot));
        isChanged_[group] = 0;
    }
    changed_.clear();
}

} // namespace retune::engine
