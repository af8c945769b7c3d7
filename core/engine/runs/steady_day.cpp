// Runs the run packer on each size in turn: as a race of threads on a small network, and as one shared search
// on a large one.
#include "core/engine/runs/steady_day.h"

#include "core/engine/runs/run_packer.h"
#include "core/engine/shared/tuning.h"

#include <algorithm>

namespace retune::engine {

SteadyDay::SteadyDay(const Workbench& bench, const std::optional<Plan>& onAir)
    : bench_(bench), attempt_(runsOf(bench.needs)) {
    if (!onAir)
        return;
    seedRuns(attempt_, bench.model.assignmentOf(*onAir));
    for (CarrierRun& run : attempt_)
        run.weight *= run.channel == CarrierRun::unplaced ? 1 : 2;
}

void SteadyDay::adoptIfSmaller(Goal goal, const Plan& staticPlan) {
    const std::vector<int> channels = channelsIn(staticPlan);
    if (!std::ranges::includes(bench_.band, channels) ||
        (found_ && sizeFor(goal, channelsUsed(bench_, {{usage()}})) <= sizeFor(goal, channels)))
        return;
    CarrierRuns runs = runsOf(bench_.needs);
    seedRuns(runs, bench_.model.assignmentOf(staticPlan));
    if (std::ranges::count(runs, CarrierRun::unplaced, &CarrierRun::channel) == 0)
        found_ = attempt_ = std::move(runs);
}

bool SteadyDay::isLarge(const Workbench& bench) {
    std::int64_t carriers = 0;
    for (const Needs& needs : bench.needs)
        carriers += carriersIn(needs);
    return carriers > tuning.carriersOfLargeDay;
}

std::int64_t SteadyDay::briefly() const {
    return 1'000 + std::min<std::int64_t>(tuning.runPatience * std::ssize(attempt_), tuning.mostRunPatience);
}

bool SteadyDay::fit(const std::vector<int>& channels, std::int64_t patience, const Effort& effort) {
    if (channels.empty())
        return false;
    const Palette palette(bench_.model, channels);
    // C/I ties every cell to every other, so it has no regions.
    const bool sharesWork = isLarge(bench_) && !bench_.model.network().hasCi();
    const Effort racing = sharesWork ? effort.atMostThreads(1) : effort;
    std::vector<CarrierRuns> attempts(racing.threads() - 1, attempt_);
    attempts.push_back(std::move(attempt_));
    std::vector<int> waiting(attempts.size());
    const int stepsPerCheck = sharesWork ? 4096 : (bench_.model.network().hasCi() ? 16 : 256);
    const auto search = [&](Runner& runner) {
        RunPacker packer(bench_, palette, attempts[runner.index()], !isFirstAttempt_,
                         sharesWork ? effort.threads() : 1, runner.random());
        if (isFirstAttempt_)
            packer.placeGreedily(Deadline(runner.deadline().stopToken()));
        int fewest = packer.waiting();
        for (std::int64_t lastGain = 0; fewest > 0 && runner.steps() - lastGain < patience;) {
            const bool goesOn =
                runner.advance(std::int64_t{tuning.stepsPerRunStep} * packer.advance(stepsPerCheck));
            lastGain = packer.waiting() < fewest ? runner.steps() : lastGain;
            fewest = std::min(fewest, packer.waiting());
            if (!goesOn)
                break;
        }
        waiting[runner.index()] = packer.waiting();
        if (packer.waiting() == 0)
            runner.win();
    };
    const int best = std::ranges::min(racing.race(search), {}, [&](int index) { return waiting[index]; });
    attempt_ = std::move(attempts[best]);
    isFirstAttempt_ = false;
    if (waiting[best] == 0)
        found_ = attempt_;
    return waiting[best] == 0;
}

std::vector<int> SteadyDay::usage() const {
    std::vector<int> channels(found_->size());
    std::ranges::transform(*found_, channels.begin(), &CarrierRun::channel);
    return channels;
}

void SteadyDay::narrow(Goal goal, ChannelChooser& chooser, int enough, const Effort& effort,
                       const std::function<void(int size)>& announce) {
    // The chooser looks only at how often each channel is used, so one list stands for the whole day.
    Day used = {{usage()}};
    int size = sizeFor(goal, channelsUsed(bench_, used));
    announce(size);
    enough = std::max({enough, sizeFor(goal, bench_.model.lockedChannels()), attempt_.empty() ? 0 : 1});
    std::int64_t patience = briefly();
    for (int stride = (size - enough + 1) / 2, failures = 0; size > enough && !effort.exhausted();) {
        stride = std::clamp(stride, 1, size - enough);
        if (fit(chooser.narrowed(size - stride, used, failures), patience, effort)) {
            used = {{usage()}};
            announce(size = sizeFor(goal, channelsUsed(bench_, used)));
            stride = std::min(stride, (size - enough + 1) / 2);
            failures = 0;
        } else if (stride > 1) {
            stride /= 2;
        } else {
            ++failures;
            patience += std::min<std::int64_t>(patience, 1'000'000'000);
        }
    }
}

Day SteadyDay::day() const {
    return dayOfRuns(found_ ? *found_ : attempt_, bench_.zones(), bench_.model.size());
}

} // namespace retune::engine
