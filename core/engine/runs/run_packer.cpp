// The run packer's steps, and their division between threads: each works inside its own region, and the runs
// on the borders are served in between.
#include "core/engine/runs/run_packer.h"

#include "core/base/parallel.h"
#include "core/engine/runs/regions.h"
#include "core/engine/shared/tuning.h"

#include <algorithm>
#include <numeric>

namespace retune::engine {

RunPacker::RunPacker(const Workbench& bench, const Palette& palette, CarrierRuns& runs, bool areValid,
                     int regions, Random& random)
    : bench_(bench), model_(bench.model), palette_(palette), zones_(bench.zones()), runs_(runs),
      table_(model_, palette, zones_), slots_(runs.size(), -1), firstRun_(model_.size() + 1),
      regionOf_(regions > 1 ? innerRegionsOf(model_, regions) : std::vector<int>(model_.size())) {
    for (int queue = 0; queue < (regions > 1 ? regions + 1 : 1); ++queue)
        queues_.push_back({Random(random.next())});
    for (const CarrierRun& run : runs)
        ++firstRun_[run.group + 1];
    std::partial_sum(firstRun_.begin(), firstRun_.end(), firstRun_.begin());
    for (int index = 0; model_.network().hasCi() && index < zones_ * palette.width(); ++index)
        ci_.push_back(lockedUsersOf(model_, bench.gains, palette.channelAt(index % palette.width())));

    std::vector<int> slotOf(palette.channels().back() + 1, -1);
    for (const int channel : palette.channels())
        slotOf[channel] = palette.slotOf(channel);
    RunTable::SlotCosts priced;
    std::vector<RunTable::Weight>& costs = priced.costs;
    for (int index = 0; index < sizeOf(runs); ++index) {
        const int channel = std::exchange(runs[index].channel, CarrierRun::unplaced);
        const int slot = channel >= 0 && channel < sizeOf(slotOf) ? slotOf[channel] : -1;
        if (slot >= 0 && !areValid)
            price(runs[index], priced);
        if (slot >= 0 && (areValid || costs[slot] == 0))
            place(index, slot);
        else
            queueOf(index).waiting.push_back(index);
    }
}

int RunPacker::waiting() const {
    return std::accumulate(queues_.begin(), queues_.end(), 0,
                           [](int sum, const Queue& queue) { return sum + sizeOf(queue.waiting); });
}

void RunPacker::placeGreedily(const Deadline& deadline) {
    std::vector<std::vector<int>> byLength(zones_ + 1);
    for (int index = 0; index < sizeOf(runs_); ++index)
        if (runs_[index].channel == CarrierRun::unplaced)
            byLength[zones_ - runs_[index].zones.length].push_back(index);
    RunTable::SlotCosts priced;
    std::vector<RunTable::Weight>& costs = priced.costs;
    for (const std::vector<int>& ofLength : byLength) {
        const CarrierRun* last = nullptr;
        for (const int index : ofLength) {
            const CarrierRun& run = runs_[index];
            // Runs of one group through the same zones follow each other, and can share one pricing.
            if (!last || last->group != run.group || last->zones.first != run.zones.first) {
                if (deadline.passed())
                    break;
                price(*(last = &run), priced);
            }
            const auto free = std::ranges::find(costs, 0);
            if (free == costs.end())
                continue;
            place(index, static_cast<int>(free - costs.begin()));
            std::fill_n(free, std::min<std::ptrdiff_t>(model_[run.group].ownGap, costs.end() - free), 1);
        }
    }
    for (Queue& queue : queues_)
        std::erase_if(queue.waiting,
                      [this](int index) { return runs_[index].channel != CarrierRun::unplaced; });
}

int RunPacker::advance(int steps) {
    const int regions = std::max(1, sizeOf(queues_) - 1);
    parallelFor(regions, regions, [&](int region) { work(queues_[region], steps); });
    int most = 0;
    for (int region = 0; region < regions; ++region) {
        most = std::max(most, queues_[region].steps);
        stepsSinceDecay_ += queues_[region].steps;
    }
    if (regions > 1) {
        sortIntoQueues();
        // The borders get their share of the steps, by the runs that wait there.
        Queue& borders = queues_.back();
        work(borders,
             static_cast<int>(std::int64_t{steps} * sizeOf(borders.waiting) / std::max(1, waiting())) + 1);
        most += borders.steps;
        sortIntoQueues();
    }
    if (stepsSinceDecay_ > static_cast<std::int64_t>(tuning.runStepsBetweenDecays * sizeOf(runs_)))
        decayWeights();
    return most;
}

void RunPacker::sortIntoQueues() {
    for (Queue& queue : queues_)
        for (const int index : std::exchange(queue.leaving, {}))
            queueOf(index).waiting.push_back(index);
}

void RunPacker::decayWeights() {
    stepsSinceDecay_ = 0;
    for (int index = 0; index < sizeOf(runs_); ++index) {
        CarrierRun& run = runs_[index];
        const int base = firstWeightOf(run.zones);
        if (run.weight <= base)
            continue;
        run.weight = base + static_cast<int>((run.weight - base) * tuning.runWeightKept);
        if (run.channel != CarrierRun::unplaced)
            table_.write(run.group, run.zones, slots_[index], run.weight);
    }
}

void RunPacker::work(Queue& queue, int steps) {
    for (queue.steps = 0; queue.steps < steps && !queue.waiting.empty(); ++queue.steps)
        step(queue);
}

void RunPacker::step(Queue& queue) {
    // The run that was evicted last lies among rows that are still in the processor's cache.
    const int place = queue.random.chance(tuning.followEvictedShare)
                          ? sizeOf(queue.waiting) - 1
                          : queue.random.below(sizeOf(queue.waiting));
    const int index = queue.waiting[place];
    CarrierRun& run = runs_[index];
    if (queue.random.chance(tuning.resliceShare))
        exchangeEnds(queue, index);
    run.weight = std::min(tuning.heaviestRun, run.weight + tuning.runWeightRise);
    price(run, queue.priced);
    // Going straight back would only undo the last step.
    if (const int lost = std::exchange(slots_[index], -1); lost >= 0 && queue.priced.costs[lost] > 0)
        queue.priced.costs[lost] = RunTable::barred;
    const int slot = cheapestFrom(queue.priced.costs, queue.random.below(palette_.width()));
    if (slot < 0)
        return;
    queue.waiting[place] = queue.waiting.back();
    queue.waiting.pop_back();
    if (queue.priced.costs[slot] > 0)
        evictFor(queue, run, slot);
    this->place(index, slot);
}

void RunPacker::exchangeEnds(Queue& queue, int index) {
    CarrierRun& ours = runs_[index];
    const int otherIndex = queue.random.between(firstRun_[ours.group], firstRun_[ours.group + 1] - 1);
    CarrierRun& theirs = runs_[otherIndex];
    const int offset = (theirs.zones.first - ours.zones.first + zones_) % zones_;
    // How much later theirs starts, counted the way round in which the two overlap.
    const int later = offset < ours.zones.length ? offset : offset - zones_;
    const Run newOurs = {ours.zones.first, later + theirs.zones.length};
    const Run newTheirs = {theirs.zones.first, ours.zones.length - later};
    if (newOurs.length <= 0 || newOurs.length == ours.zones.length ||
        std::max({newOurs.length, newTheirs.length, ours.zones.length, theirs.zones.length}) >= zones_)
        return;
    const int slot = theirs.channel == CarrierRun::unplaced ? -1 : slots_[otherIndex];
    if (slot >= 0)
        lift(otherIndex);
    ours.zones = newOurs;
    theirs.zones = newTheirs;
    if (slot < 0)
        return;
    price(theirs, queue.priced);
    if (queue.priced.costs[slot] == 0)
        place(otherIndex, slot);
    else
        queue.waiting.push_back(otherIndex);
}

void RunPacker::price(const CarrierRun& run, RunTable::SlotCosts& priced) const {
    table_.price(run.group, run.zones, priced);
    std::vector<RunTable::Weight>& costs = priced.costs;
    for (int slot = 0; !ci_.empty() && slot < palette_.width(); ++slot) {
        for (int step = 0; step < run.zones.length && costs[slot] < RunTable::barred; ++step) {
            const CiChannel& users = ci_[(run.zones.first + step) % zones_ * palette_.width() + slot];
            if (users.admits(bench_.gains, run.group))
                continue;
            const bool locksAdmit =
                lockedUsersOf(model_, bench_.gains, palette_.channelAt(slot)).admits(bench_.gains, run.group);
            costs[slot] = locksAdmit ? std::min(RunTable::barred - 1, costs[slot] + tuning.runWeightPerZone)
                                     : RunTable::barred;
        }
    }
}

void RunPacker::evictFor(Queue& queue, const CarrierRun& run, int slot) {
    const auto clear = [&](int group, int gap) {
        for (int near = std::max(0, slot - gap + 1); near < std::min(slot + gap, palette_.width()); ++near)
            evictFrom(queue, group, run.zones, near);
    };
    clear(run.group, model_[run.group].ownGap);
    for (const auto& [other, gap] : model_[run.group].neighbours)
        clear(other, gap);
    for (const auto& [other, modulus] : model_[run.group].residueRivals)
        for (int same = slot % modulus; same < palette_.width(); same += modulus)
            evictFrom(queue, other, run.zones, same);
    for (int step = 0; step < run.zones.length && !ci_.empty(); ++step)
        evictOverload(queue, run, (run.zones.first + step) % zones_, slot);
}

void RunPacker::evictFrom(Queue& queue, int group, Run zones, int slot) {
    if (!table_.holds(group, zones, slot))
        return;
    for (int index = firstRun_[group]; index < firstRun_[group + 1]; ++index) {
        if (slots_[index] != slot || runs_[index].channel == CarrierRun::unplaced ||
            !overlap(runs_[index].zones, zones, zones_))
            continue;
        lift(index);
        (&queueOf(index) == &queue ? queue.waiting : queue.leaving).push_back(index);
    }
}

void RunPacker::evictOverload(Queue& queue, const CarrierRun& run, int zone, int slot) {
    const CiChannel& channel = ci_[zone * palette_.width() + slot];
    // The nearest user relieves the newcomer most. Pricing has made sure that the locked ones alone admit it.
    const auto nearness = [&](const CiChannel::User& user) {
        return user.locked ? -1 : bench_.gains.between(run.group, user.group);
    };
    while (!channel.admits(bench_.gains, run.group)) {
        const CiChannel::User nearest = std::ranges::max(channel.users(), {}, nearness);
        if (nearest.locked)
            return;
        evictFrom(queue, nearest.group, {zone, 1}, slot);
    }
}

void RunPacker::place(int index, int slot) {
    CarrierRun& run = runs_[index];
    run.channel = palette_.channelAt(slot);
    slots_[index] = slot;
    table_.write(run.group, run.zones, slot, run.weight);
    for (int step = 0; step < run.zones.length && !ci_.empty(); ++step)
        ci_[(run.zones.first + step) % zones_ * palette_.width() + slot].add(bench_.gains, run.group);
}

void RunPacker::lift(int index) {
    CarrierRun& run = runs_[index];
    run.channel = CarrierRun::unplaced;
    table_.write(run.group, run.zones, slots_[index], 0);
    for (int step = 0; step < run.zones.length && !ci_.empty(); ++step)
        ci_[(run.zones.first + step) % zones_ * palette_.width() + slots_[index]].remove(bench_.gains,
                                                                                         run.group);
}

} // namespace retune::engine
