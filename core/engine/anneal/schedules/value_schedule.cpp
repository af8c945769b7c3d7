// The cooling schedule for the least interference or loss. It cools geometrically, and steers the prices of
// retunes and clashes towards their budgets as adaptive penalties.
#include "core/engine/anneal/annealing_rounds.h"
#include "core/engine/shared/tuning.h"

namespace retune::engine {
namespace {

/// More than any gain in the value, but not enough to pay for a broken rule.
constexpr double frozenRetunePrice = prohibitive / 100;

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

constexpr SteeredPrice firstClashPrice{.lowest = 2};

class ValueSchedule {
public:
    explicit ValueSchedule(Rounds& rounds) : rounds_(rounds), problem_(rounds.problem) {}

    void run() {
        // Any valid plan overstates the scale, so it is measured again after each of two quick descents.
        scale_ = std::max(measureScale(), 1e-15);
        for (const double sweeps : {5.0, 15.0}) {
            coolValue(0.02, sweeps);
            scale_ = std::max(measureScale(), scale_ / 30);
        }
        allowsClashes_ = problem_.choosesCounts();
        double hottest =
            rounds_.runner.index() % 2 == 0 ? tuning.hottestForValue : tuning.otherHottestForValue;
        for (double sweeps = firstSweeps; rounds_.running();
             sweeps = rounds_.longer(sweeps, tuning.valueRoundGrowth)) {
            coolValue(hottest, sweeps);
            // Two control carriers may clash for good, as neither can go off air while its cell has traffic.
            if (rounds_.running() && rounds_.state().clashes().count() > 0) {
                clashPrice_ = firstClashPrice;
                if (!rounds_.restart(Day(rounds_.best())))
                    return;
            }
            if (rounds_.isSaturated()) {
                // With effort to spare, other heats and passing clashes reach plans that these rounds cannot.
                hottest = between(2, 2000, rounds_.runner.random().unit());
                allowsClashes_ = problem_.choosesCounts() || !allowsClashes_;
            }
        }
    }

private:
    /// The cost of a typical decision, which sets the temperatures.
    double measureScale() const {
        if (!problem_.choosesCounts())
            return rounds_.state().standing().value / rounds_.carriers();
        double gains = 0;
        int wanting = 0;
        for (int zone = 0; zone < problem_.zones(); ++zone) {
            for (int group = 0; group < problem_.model.size(); ++group) {
                const LossCurve& curve = problem_.losses[zone][group];
                if (const int count = rounds_.state().count(zone, group); count + 1 < sizeOf(curve)) {
                    gains += curve[count] - curve[count + 1];
                    ++wanting;
                }
            }
        }
        return tuning.shareOfGain * gains / std::max(1, wanting);
    }

    /// Raises the prices of retunes while there are too many, and lowers them while there are not.
    void steerRetunePrices(Prices& prices, double temperature) {
        const AnnealOrder& order = rounds_.order;
        const Standing standing = rounds_.state().standing();
        const double rate = std::min(0.05, 0.015 * rounds_.stepsPerCheck() / rounds_.carriers());
        const auto steered = [&](SteeredPrice& price, int spent, std::optional<int> budget) {
            return budget ? static_cast<float>(price.steer(spent > *budget, rate) / temperature) : 0;
        };
        if (order.changes == AnnealOrder::Freedom::Frozen)
            prices.retune = static_cast<float>(frozenRetunePrice / temperature);
        else if (order.changes == AnnealOrder::Freedom::Steered)
            prices.retune = steered(retunePrice_, order.preference.burdenOf(standing),
                                    order.preference.burdenOf(*rounds_.bestStanding()));
        else
            prices.retune = steered(retunePrice_, order.preference.spentBy(standing), order.retuneBudget);
        prices.leaveLive =
            std::max(order.preference.spendsOnlyRetunes ? 0 : prices.retune,
                     steered(livePrice_, standing.liveRetunes, order.preference.maxLiveRetunes));
    }

    /// A clash lets one group take a channel before its neighbour gives it up. Where carriers can go off
    /// air that pays, as long as clashes stay few. With fixed numbers, descent does better without.
    double steeredClashPrice(double fraction) {
        if (!allowsClashes_)
            return prohibitive;
        const double tolerated = fraction > 0.95 ? 0 : tuning.toleratedClashes * rounds_.carriers();
        const double rate = std::min(0.05, 0.1 * rounds_.stepsPerCheck() / rounds_.carriers());
        return clashPrice_.steer(rounds_.state().clashes().count() > tolerated, rate);
    }

    void coolValue(double hottest, double sweeps) {
        rounds_.cool(sweeps, [&](double fraction) {
            const double coldest = std::min(hottest, tuning.coldestForValue);
            const double temperature =
                fraction < tuning.quenchFrom
                    ? between(hottest, coldest, fraction / tuning.quenchFrom)
                    : between(coldest, coldest * 1e-4,
                              (fraction - tuning.quenchFrom) / (1 - tuning.quenchFrom));
            Prices prices{.value = static_cast<float>(1 / (temperature * scale_))};
            steerRetunePrices(prices, temperature);
            prices.clash = static_cast<float>(steeredClashPrice(fraction) / temperature);
            return prices;
        });
    }

    Rounds& rounds_;
    const DayProblem& problem_;
    double scale_ = 1;
    bool allowsClashes_ = false;
    SteeredPrice clashPrice_ = firstClashPrice;
    SteeredPrice retunePrice_{.lowest = 1e-3};
    SteeredPrice livePrice_{.lowest = 1e-3};
};

} // namespace

void seekLeastValue(Rounds& rounds) {
    ValueSchedule(rounds).run();
}

} // namespace retune::engine
