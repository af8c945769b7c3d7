// A network of identities, posed as a problem of interference that the usual stages can solve.
#pragma once

#include "core/base/random.h"
#include "core/engine/identities/identity_choice.h"
#include "core/job/method.h"

#include <set>

namespace retune::engine {

/// What the channels of the posed problem stand for.
enum class IdentityScale { Residues, Pcis };

/// The locks, and the live PCIs too when the request keeps them.
FixedPcis fixedPcisOf(const Job& job);

/// Top clashes become gaps between residues, and clashes become interference. Rules that cannot hold are left
/// out, so that the search keeps all the others.
class PosedIdentities {
public:
    /// `best` is the best plan so far, if a pass has gone before. The job and `fixed` must outlive this.
    PosedIdentities(const Job& job, const FixedPcis& fixed, IdentityScale scale, const Plan* best,
                    Random& random);

    IdentityScale scale() const { return scale_; }
    const Job& job() const { return posed_; }
    /// The cells that change their PCI whatever residue they get. The posed problem counts no retune for
    /// them.
    int forcedChanges() const { return forcedChanges_; }
    /// Whether it was a guess which of two cells with one PCI keeps it, or which top clash stays.
    bool restsOnGuess() const { return restsOnGuess_; }
    Plan posedPlanOf(Plan plan) const;

private:
    int channelOf(int pci) const;
    void waiveUnavoidableClashes(Random& random);
    bool isWaived(int cell, const Tie& tie) const;
    Band posedBand() const;
    std::vector<int> barredChannels(int cell, const Band& band) const;
    void state(const Band& band, Constraints& constraints, PriceList& prices) const;
    Plan keepersOf(const Plan& live, const Plan* best, Random& random);

    const Network& network_;
    const std::optional<Plan>& live_;
    const FixedPcis& fixed_;
    IdentityScale scale_;
    /// The top neighbours that may clash.
    std::set<CellPair> waived_;
    int forcedChanges_ = 0;
    bool restsOnGuess_ = false;
    Job posed_;
};

} // namespace retune::engine
