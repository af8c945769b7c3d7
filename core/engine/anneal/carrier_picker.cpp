// Draws carriers at random. Favouring those that cost something now is what the literature calls focused
// search.
#include "core/engine/anneal/carrier_picker.h"

#include "core/engine/shared/tuning.h"

#include <algorithm>

namespace retune::engine {

void CarrierPicker::listCarriers() {
    for (int group = 0; group < problem_.model.size(); ++group) {
        for (int zone = 0; zone < state_.zones(); ++zone) {
            const bool mayGrow = problem_.choosesCounts() && problem_.losses[zone][group].size() > 1;
            movable_.insert(movable_.end(), state_.count(zone, group) + (mayGrow ? 1 : 0), {zone, group});
        }
    }
}

void CarrierPicker::focusOnRetunes() {
    inFocus_.clear();
    for (int zone = 0; zone < state_.zones(); ++zone) {
        for (int group = 0; group < problem_.model.size(); ++group) {
            if (std::ranges::none_of(state_.terms(),
                                     [&](const auto& term) { return term->chargesForChange(zone, group); }))
                continue;
            const auto& neighbours = problem_.model[group].neighbours;
            for (const int side : {zone, state_.before(zone)}) {
                inFocus_.push_back({side, group});
                for (int drawn = 0; drawn < 3 && !neighbours.empty(); ++drawn)
                    inFocus_.push_back({side, random_.pick(neighbours).cell});
            }
        }
    }
}

Run CarrierPicker::partOf(Run run, int zone) {
    const int zones = state_.zones();
    if (run.length == 1 || random_.chance(tuning.wholeRunShare))
        return run;
    if (run.length == zones) {
        const int length = random_.between(1, zones - 1);
        return {(zone + zones - random_.below(length)) % zones, length};
    }
    // Cutting at one end costs one retune, and at both ends two, so that is rarer.
    const int offset = (zone + zones - run.first) % zones;
    const int ends = random_.below(5);
    const int from = ends % 2 == 0 ? random_.between(0, offset) : 0;
    const int to = ends % 2 == 1 || ends == 4 ? random_.between(offset, run.length - 1) : run.length - 1;
    return {(run.first + from) % zones, to - from + 1};
}

Run CarrierPicker::runInDayFor(const Carrier& carrier) {
    const auto holds = [&](int zone) { return state_.clashes().held(zone, carrier.group)[carrier.slot] > 0; };
    const Run run = runAround(carrier.zone, holds);
    const bool staysWhole = problem_.isBcch(carrier.group) && problem_.bcch != BcchRule::Costly;
    return staysWhole ? run : partOf(run, carrier.zone);
}

} // namespace retune::engine
