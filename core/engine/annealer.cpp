#include "core/engine/annealer.h"

#include "core/engine/mover.h"
#include "core/engine/repacking.h"
#include "core/engine/swapper.h"

#include <cmath>

namespace retune::engine {
namespace {

/// A price that no move will pay.
constexpr float prohibitive = 1e7F;

// Temperatures, in retunes or in the measured scale of the value.
constexpr double hottestForRetunes = 0.2;
constexpr double coldestForRetunes = 0.02;
constexpr double coldestForValue = 0.1;
constexpr float clashInTemperatures = 8;

constexpr double firstSweeps = 100;
/// Of the steps taken while a rule is broken.
constexpr double repairShare = 0.5;
constexpr float keptWhenForgiving = 0.85F;
constexpr double closingFrom = 0.97;
/// A round that may end with clashes leaves the rest of the effort for getting rid of them.
constexpr double shareBeforeRescue = 0.8;

double between(double from, double to, double fraction) {
    return from * std::pow(to / from, fraction);
}

/// A price that rises while there is too much of something and falls while there is not.
struct SteeredPrice {
    double lowest = 0;
    double value = 10;
    /// How long it has been rising, or if negative, falling. The longer, the faster it moves.
    double streak = 0;

    double steer(bool tooMuch, double rate) {
        streak = tooMuch ? std::max(streak, 0.0) + rate : std::min(streak, 0.0) - rate;
        const double factor = 1 + rate * std::min(8.0, 1 + 4 * std::abs(streak));
        value = std::clamp<double>(tooMuch ? value * factor : value / factor, lowest, prohibitive);
        return value;
    }
};

/// One thread's search: rounds of cooling, each longer than the last, so that easy problems end early and
/// hard ones spend most of the effort on one slow round.
class Annealer {
public:
    Annealer(const DayProblem& problem, const AnnealOrder& order, Runner& runner)
        : problem_(problem), order_(order), runner_(runner) {}

    std::optional<Day> run() {
        if (!restart(order_.start))
            return std::nullopt;
        keepIfBest();
        if (!bestStanding_)
            return std::nullopt;
        if (order_.seek == Seek::FewestRetunes)
            seekFewestRetunes();
        else if (order_.seek == Seek::LeastValue)
            seekLeastValue();
        else
            seekFewestCellChannels();
        return std::move(best_);
    }

private:
    using Seek = AnnealOrder::Seek;

    bool restart(const Day& start) {
        mover_.reset();
        state_.emplace(problem_);
        mover_.emplace(problem_, *state_, runner_.random());
        mover_->prices = {.retune = 20, .clash = 1000};
        const bool loaded = mover_->load(start, runner_.deadline());
        carriers_ = std::max(1, mover_->movableCarriers());
        stepsPerCheck_ = std::clamp(carriers_, 8, 256);
        return loaded;
    }

    void keepIfBest() {
        if (state_->clashes().count() > 0)
            return;
        wasValid_ = true;
        const Standing standing = state_->standing();
        if (bestStanding_ && !order_.preference.prefers(standing, *bestStanding_))
            return;
        bestStanding_ = standing;
        hasNews_ = true;
        state_->copyTo(best_);
    }

    bool goesOn(int steps) {
        running_ = runner_.advance(steps);
        if (hasNews_ && order_.announce && (!running_ || runner_.steps() >= nextNews_)) {
            order_.announce(*bestStanding_);
            hasNews_ = false;
            nextNews_ = runner_.steps() + 100'000;
        }
        if (order_.seek != Seek::FewestCellChannels && bestStanding_ &&
            order_.preference.isEnough(*bestStanding_)) {
            runner_.win();
            running_ = false;
        }
        return running_;
    }

    /// One round: about `sweeps` steps for each carrier, or fewer if the effort ends first.
    /// `setPrices` is given how far the round has come.
    template <typename SetPrices>
    void cool(double sweeps, SetPrices setPrices) {
        const double startProgress = runner_.progress();
        const double length = sweeps * std::max(carriers_, 4);
        std::int64_t nextForgiving = 0;
        double fraction = 0;
        std::int64_t steps = 0;
        wasValid_ = false;
        for (int taken = 0; goesOn(taken) && fraction < 1; steps += taken = stepsPerCheck_) {
            setPrices(fraction);
            // Towards the end no rule is forgiven, so the last clashes are driven out.
            const bool closing = fraction > closingFrom;
            takeSteps();
            if (steps >= nextForgiving && !closing) {
                state_->clashes().forgive(keptWhenForgiving);
                if (order_.seek == Seek::FewestRetunes)
                    mover_->focusOnRetunes();
                nextForgiving = steps + 2 * carriers_;
            }
            fraction = std::max(steps / length, (runner_.progress() - startProgress) /
                                                    (roundShare_ * (1.000001 - startProgress)));
        }
        progressPerSweep_ = (runner_.progress() - startProgress) / sweeps;
    }

    void takeSteps() {
        for (int step = 0; step < stepsPerCheck_; ++step) {
            const bool repairs = state_->clashes().count() > 0 && runner_.random().chance(repairShare);
            const bool swaps = swapper_ && step % 3 == 0;
            if (repairs ? mover_->repair() : (swaps ? swapper_->exchange(mover_->prices) : mover_->wander()))
                keepIfBest();
        }
    }

    /// The next round's length. When no longer one could follow, it takes all the effort that is left.
    double longer(double sweeps, double growth) const {
        const double next = std::min(sweeps * growth, longestRound());
        const bool isLast =
            next < longestRound() && next * (1 + growth) * progressPerSweep_ > 1 - runner_.progress();
        return isLast ? longestRound() : next;
    }

    /// Past this many sweeps a fresh start gains more than slower cooling.
    double longestRound() const { return static_cast<double>(stepsToSaturate(carriers_)) / carriers_; }

    float valuePriceToHold() const {
        const double perCarrier = bestStanding_ ? bestStanding_->value / carriers_ : 0;
        return problem_.countsInterference ? static_cast<float>(std::min(1e3 / (perCarrier + 1e-30), 1e20))
                                           : 0;
    }

    void seekFewestRetunes() {
        const float valuePrice = valuePriceToHold();
        float clashPrice = problem_.countsInterference ? 1e25F : clashInTemperatures;
        const auto coolFrom = [&](double hottest, float price, double sweeps) {
            cool(sweeps, [&](double fraction) {
                mover_->prices = {
                    valuePrice, static_cast<float>(1 / between(hottest, coldestForRetunes, fraction)), price};
            });
        };
        // What the valid start yields without breaking a rule is safe.
        coolFrom(0.1, std::max(clashPrice, prohibitive), 8);
        // A fresh start does better, but only with time to drive out its clashes.
        if (firstSweeps / 2 * progressPerSweep_ > 1 - runner_.progress())
            coolFrom(0.1, std::max(clashPrice, prohibitive), firstSweeps);
        else if (running_ && !problem_.countsInterference &&
                 !restart(problem_.previous ? Day{problem_.model.assignmentOf(*problem_.previous)} : Day()))
            return;
        roundShare_ = shareBeforeRescue;
        for (double sweeps = firstSweeps; running_; sweeps = longer(sweeps, 3)) {
            // With effort to spare, more heat reaches plans that the usual rounds cannot.
            const double heat = sweeps >= longestRound() ? between(1, 10, runner_.random().unit()) : 1;
            coolFrom(hottestForRetunes * heat, clashPrice / static_cast<float>(heat), sweeps);
            roundShare_ = 1;
            if (wasValid_ || !running_ || problem_.countsInterference)
                continue;
            // The band is tight: the zones that clash are repacked, and kept from clashing again.
            for (const int zone : repackClashingZones(problem_, *state_, best_, runner_))
                mover_->strictness[zone] = 1e4F;
            keepIfBest();
            coolFrom(hottestForRetunes, clashPrice, sweeps);
            // The round may only have been too short, so some threads give clashes another chance, with time
            // left for this rescue.
            if (runner_.index() % 2 == 1 || problem_.zones() == 1) {
                std::ranges::fill(mover_->strictness, 1);
                roundShare_ = shareBeforeRescue;
            }
            clashPrice = std::min(prohibitive, clashPrice * 1.5F);
        }
    }

    void seekFewestCellChannels() {
        cool(20, [&](double) {
            mover_->prices = {
                .value = valuePriceToHold(), .retune = 1000, .clash = prohibitive, .extraChannel = 8};
        });
        // The standing does not show what was gained, so the last state is kept if it lost nothing.
        if (state_->clashes().count() == 0 && !order_.preference.prefers(*bestStanding_, state_->standing()))
            state_->copyTo(best_);
    }

    /// The cost of a typical decision, which sets the temperatures.
    double measureScale() const {
        if (!problem_.choosesCounts())
            return state_->standing().value / carriers_;
        double gains = 0;
        int wanting = 0;
        for (int zone = 0; zone < problem_.zones(); ++zone) {
            for (int group = 0; group < problem_.model.size(); ++group) {
                const LossCurve& curve = problem_.losses[zone][group];
                if (const int count = state_->count(zone, group); count + 1 < sizeOf(curve)) {
                    gains += curve[count] - curve[count + 1];
                    ++wanting;
                }
            }
        }
        // Carriers compete by differences of gains, which are much smaller than the gains.
        constexpr double shareOfGain = 0.02;
        return shareOfGain * gains / std::max(1, wanting);
    }

    /// Raises the price of a retune while there are too many, and lowers it while there are not.
    double steeredRetunePrice() {
        if (!order_.retuneBudget)
            return 0;
        const double rate = std::min(0.05, 0.015 * stepsPerCheck_ / carriers_);
        return retunePrice_.steer(state_->standing().retunes > *order_.retuneBudget, rate);
    }

    /// A clash lets one group take a channel before its neighbour gives it up. Where carriers can go off
    /// air that pays, as long as clashes stay few. With fixed numbers, descent does better without.
    double steeredClashPrice(double fraction) {
        if (!allowsClashes_)
            return prohibitive;
        const double tolerated = fraction > 0.95 ? 0 : 0.005 * carriers_;
        const double rate = std::min(0.05, 0.1 * stepsPerCheck_ / carriers_);
        return clashPrice_.steer(state_->clashes().count() > tolerated, rate);
    }

    void coolValue(double hottest, double sweeps) {
        cool(sweeps, [&](double fraction) {
            constexpr double quenchFrom = 0.97;
            const double coldest = std::min(hottest, coldestForValue);
            const double temperature =
                fraction < quenchFrom
                    ? between(hottest, coldest, fraction / quenchFrom)
                    : between(coldest, coldest * 1e-4, (fraction - quenchFrom) / (1 - quenchFrom));
            const auto retune = static_cast<float>(steeredRetunePrice() / temperature);
            const double clash = steeredClashPrice(fraction) / temperature;
            mover_->prices = {static_cast<float>(1 / (temperature * scale_)), retune,
                              static_cast<float>(clash)};
        });
    }

    void seekLeastValue() {
        if (Swapper::suits(problem_))
            swapper_.emplace(problem_, *state_, runner_.random());
        // Any valid plan overstates the scale, so it is measured again after each of two quick descents.
        scale_ = std::max(measureScale(), 1e-15);
        for (const double sweeps : {5.0, 15.0}) {
            coolValue(0.02, sweeps);
            scale_ = std::max(measureScale(), scale_ / 30);
        }
        allowsClashes_ = problem_.choosesCounts();
        // Networks set at different temperatures, so threads start from different ones.
        double hottest = runner_.index() % 2 == 0 ? 2.2 : 1.5;
        for (double sweeps = firstSweeps; running_; sweeps = longer(sweeps, 6)) {
            coolValue(hottest, sweeps);
            if (sweeps >= longestRound()) {
                // With effort to spare, other heats and passing clashes reach plans that these rounds cannot.
                hottest = between(2, 2000, runner_.random().unit());
                allowsClashes_ = problem_.choosesCounts() || !allowsClashes_;
            }
        }
    }

    const DayProblem& problem_;
    const AnnealOrder& order_;
    Runner& runner_;
    std::optional<DayState> state_;
    std::optional<Mover> mover_;
    std::optional<Swapper> swapper_;
    int carriers_ = 1;
    int stepsPerCheck_ = 1;

    Day best_;
    std::optional<Standing> bestStanding_;
    bool running_ = true;
    bool wasValid_ = false;
    bool hasNews_ = false;
    std::int64_t nextNews_ = 0;
    double progressPerSweep_ = 0;
    /// Of the effort that is left, the most that one round may take.
    double roundShare_ = 1;
    double scale_ = 1;
    bool allowsClashes_ = false;
    SteeredPrice clashPrice_{.lowest = 2};
    SteeredPrice retunePrice_{.lowest = 1e-3};
};

} // namespace

std::int64_t stepsToSaturate(int carriers) {
    return static_cast<std::int64_t>(std::min(1e15, 500 + 10 * std::pow(carriers, 3)));
}

std::vector<Day> anneal(const DayProblem& problem, const AnnealOrder& order, const Effort& effort) {
    if (effort.exhausted())
        return {};
    // Each thread has tables of its own.
    constexpr double bytesForAllThreads = 600e6;
    const double bytes = 12.0 * problem.zones() * problem.model.size() * problem.palette.width() + 1;
    const Effort affordable =
        effort.atMostThreads(static_cast<int>(std::min(1e3, bytesForAllThreads / bytes)));
    std::vector<std::optional<Day>> found(affordable.threads());
    std::vector<Day> days;
    for (const int index : affordable.race(
             [&](Runner& runner) { found[runner.index()] = Annealer(problem, order, runner).run(); }))
        if (found[index])
            days.push_back(std::move(*found[index]));
    return days;
}

} // namespace retune::engine
