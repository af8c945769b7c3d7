// Residues alone decide the clashes, and nearly any residue leaves a cell a PCI that is free. The search
// therefore works on the few residues, and PCIs are chosen afterwards. This is a decomposition heuristic.
// Only where PCIs are scarce does the search work on them directly.
#include "core/engine/stages/identity_stages.h"

#include "core/engine/identities/identity_enumeration.h"
#include "core/engine/identities/identity_repair.h"
#include "core/engine/identities/posed_identities.h"
#include "core/engine/shared/tuning.h"

namespace retune::engine {
namespace {

class IdentityStages {
public:
    explicit IdentityStages(SearchContext& search)
        : search_(search), job_(search.job), fixed_(fixedPcisOf(search.job)) {}

    void run(const Effort& effort) {
        const Plan onAir = job_.request.previous.value_or(Plan(fixed_.size()));
        offerIdentitiesFor(onAir, IdentityScale::Residues);
        if (solveExactly(onAir))
            return;
        searchInPasses(effort);
        if (search_.archive.best().standing.unserved > job_.leastUnserved)
            search_.archive.offer({repairIdentities(job_.network(), fixed_, bestPlan(), onAir, effort)});
    }

private:
    /// Returns whether that has found the best plans.
    bool solveExactly(const Plan& onAir) {
        if (job_.network().cellCount() > tuning.mostEnumeratedCells)
            return false;
        const EnumeratedIdentities found = enumerateIdentities(job_.network(), fixed_, onAir);
        for (const Plan& plan : found.front)
            search_.archive.offer({plan});
        return found.isComplete && !found.front.empty();
    }

    void searchInPasses(const Effort& effort) {
        const Network& network = job_.network();
        const bool hasBlocks = network.blockSize() > 1;
        IdentityScale scale = network.band().size() <= tuning.scarcePcis && !hasBlocks
                                  ? IdentityScale::Pcis
                                  : IdentityScale::Residues;
        Random random = effort.newRandom();
        for (int pass = 0, passes = 1; pass < passes && !search_.archive.hasEnough(); ++pass) {
            const PosedIdentities posed(job_, fixed_, scale, pass == 0 ? nullptr : &bestPlan(), random);
            if (pass == 0 && (posed.restsOnGuess() || hasBlocks))
                passes = passesFor(network.cellCount());
            const bool mayRunShort = scale == IdentityScale::Residues && !hasBlocks && mayLackPcis(network) &&
                                     network.cellCount() <= tuning.mostCellsOnPcis;
            passes = std::max(passes, mayRunShort ? 2 : 1);
            const bool isFirstOfTwo = pass == 0 && passes == 2;
            const bool wasServed = solve(
                posed, effort.share(isFirstOfTwo ? tuning.firstIdentityPassShare : 1.0 / (passes - pass)));
            if (!wasServed && mayRunShort)
                scale = IdentityScale::Pcis;
            if (effort.exhausted())
                return;
        }
    }

    static int passesFor(int cells) {
        if (cells <= tuning.fewCells)
            return tuning.identityPassesOnFewCells;
        return cells <= tuning.mostCellsOnPcis ? 2 : 1;
    }

    /// Whether some cell is tied to more cells than it has PCIs of one residue to choose from.
    static bool mayLackPcis(const Network& network) {
        for (int cell = 0; cell < network.cellCount(); ++cell)
            if (network.band().size() - sizeOf(network.blocked(cell)) <
                sizeOf(network.ties(cell)) + network.modulus())
                return true;
        return false;
    }

    const Plan& bestPlan() const { return search_.archive.best().plans.front(); }

    /// Returns whether every plan that was found could be given its PCIs.
    bool solve(const PosedIdentities& posed, const Effort& effort) {
        Job inner = posed.job();
        inner.report = [&](double value, std::optional<int> retunes) {
            search_.archive.announce({.unserved = job_.leastUnserved,
                                      .value = value,
                                      .retunes = retunes.value_or(0) + posed.forcedChanges()});
        };
        SearchContext search(inner, effort);
        for (const Archive::Entry* known : search_.archive.all())
            search.archive.offer({posed.posedPlanOf(known->plans.front())});
        planQuality(search, effort);
        bool wasServed = true;
        for (const Archive::Entry* found : worthKeeping(search.archive, effort))
            wasServed = offerIdentitiesFor(found->plans.front(), posed.scale()) && wasServed;
        return wasServed;
    }

    /// After Stop, the planner is waiting for the answer alone.
    static std::vector<const Archive::Entry*> worthKeeping(const Archive& archive, const Effort& effort) {
        if (archive.empty() || !effort.deadline().stopRequested())
            return archive.all();
        return {&archive.best()};
    }

    /// Returns whether every cell got a free PCI with the residue that it was meant to have.
    bool offerIdentitiesFor(const Plan& found, IdentityScale scale) {
        const Plan nothing(found.size());
        const Plan& onAir = job_.request.previous ? *job_.request.previous : nothing;
        const IdentityWishes wishes{
            .fixed = fixed_, .residues = found, .kept = scale == IdentityScale::Pcis ? found : onAir};
        for (const Eviction eviction : {Eviction::Never, Eviction::Allowed}) {
            ChosenIdentities chosen = chooseIdentities(job_.network(), wishes, eviction);
            search_.archive.offer({std::move(chosen.plan)});
            if (chosen.meetsWishes)
                return true;
        }
        return false;
    }

    SearchContext& search_;
    const Job& job_;
    FixedPcis fixed_;
};

} // namespace

void planIdentities(SearchContext& search, const Effort& effort) {
    IdentityStages(search).run(effort);
}

} // namespace retune::engine
