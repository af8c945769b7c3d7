// The order encoding: one variable says that a carrier's channel is at least c. A gap then takes one clause
// for each channel.
#include "core/exact/span_formula.h"

#include <cadical.hpp>

#include <algorithm>

namespace retune {
namespace {

class SpanFormula final : public CaDiCaL::Terminator {
public:
    SpanFormula(const GapGraph& graph, int span, const std::function<bool()>& goesOn)
        : graph_(graph), span_(span), goesOn_(goesOn) {
        solver_.set("quiet", 1);
        solver_.connect_terminator(this);
        solver_.add(always);
        solver_.add(0);
        for (int carrier = 0; carrier < graph.carriers; ++carrier)
            for (int channel = 1; channel < span; ++channel)
                addClause({-atLeast(carrier, channel), atLeast(carrier, channel - 1)});
        for (int channel = 0; channel < span; ++channel) {
            for (const auto& [a, b, gap] : graph.gaps)
                addClause({-atLeast(a, channel), atLeast(a, channel + 1), -atLeast(b, channel - gap + 1),
                           atLeast(b, channel + gap)});
            for (const auto& [a, b, gap] : graph.orderedGaps)
                addClause({-atLeast(a, channel), atLeast(b, channel + gap)});
        }
        if (graph.wraps)
            closeRing();
        breakMirrorSymmetry();
    }

    SpanAnswer solve() {
        constexpr int satisfiable = 10;
        constexpr int unsatisfiable = 20;
        const int status = solver_.solve();
        if (status != satisfiable)
            return {status == unsatisfiable ? SpanAnswer::Kind::CannotFit : SpanAnswer::Kind::Unknown};
        std::vector<int> channels(graph_.carriers);
        for (int carrier = 0; carrier < graph_.carriers; ++carrier)
            while (channels[carrier] + 1 < span_ && solver_.val(atLeast(carrier, channels[carrier] + 1)) > 0)
                ++channels[carrier];
        return {SpanAnswer::Kind::Fits, std::move(channels)};
    }

    bool terminate() override { return !goesOn_(); }

private:
    /// A variable that is true.
    static constexpr int always = 1;

    int atLeast(int carrier, int channel) const {
        if (channel <= 0 || channel >= span_)
            return channel <= 0 ? always : -always;
        return always + carrier * (span_ - 1) + channel;
    }

    void addClause(std::initializer_list<int> literals) {
        for (const int literal : literals)
            solver_.add(literal);
        solver_.add(0);
    }

    void closeRing() {
        for (const std::vector<PairGap>* gaps : {&graph_.gaps, &graph_.orderedGaps}) {
            for (const auto& [a, b, gap] : *gaps) {
                for (int low = 0; low + 1 < gap; ++low) {
                    addClause({atLeast(a, low + 1), -atLeast(b, low + span_ - gap + 1)});
                    addClause({atLeast(b, low + 1), -atLeast(a, low + span_ - gap + 1)});
                }
            }
        }
    }

    /// A plan read from the top of the band down is valid too, so the busiest carrier may stay in the lower
    /// half. Mirroring would reverse the order of interchangeable carriers, so it must be none of them.
    void breakMirrorSymmetry() {
        std::vector<int> weights(graph_.carriers);
        for (const auto& [a, b, gap] : graph_.gaps) {
            weights[a] += gap;
            weights[b] += gap;
        }
        for (const auto& [a, b, gap] : graph_.orderedGaps)
            weights[a] = weights[b] = 0;
        if (const auto busiest = std::ranges::max_element(weights); busiest != weights.end() && *busiest > 0)
            addClause({-atLeast(static_cast<int>(busiest - weights.begin()), (span_ + 1) / 2)});
    }

    const GapGraph& graph_;
    int span_;
    const std::function<bool()>& goesOn_;
    CaDiCaL::Solver solver_;
};

} // namespace

SpanAnswer decideSpan(const GapGraph& graph, int span, const std::function<bool()>& goesOn) {
    return SpanFormula(graph, span, goesOn).solve();
}

} // namespace retune
