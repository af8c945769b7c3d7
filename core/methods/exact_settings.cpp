#include "core/methods/exact_settings.h"

#include "core/base/phrase.h"
#include "core/exact/channel_model.h"

#include <algorithm>

namespace retune {

Setting solverSetting() {
    return {.key = "solver",
            .help = phrase("The solver of the exact model; GLPK serves when CBC is not installed"),
            .kind = Setting::Kind::Choice,
            .defaultValue = "cbc",
            .choices = {"cbc", "glpk"}};
}

IntegerOptions integerOptionsOf(const Job& job) {
    return {.solver = job.settings.choice("solver") == "cbc" ? SolverKind::Cbc : SolverKind::Glpk,
            .deadline = job.deadline,
            .nodes = job.request.iterations};
}

std::optional<std::string> whyModelTooLarge(const Network& network, int channels) {
    constexpr std::int64_t mostTerms = 3'000'000;
    if (ChannelModel::termsPerChannel(network) * channels <= mostTerms)
        return std::nullopt;
    return phrase("an exact model of {} cells and {} channels is too large to solve", network.cellCount(),
                  channels);
}

void addSolverNotes(const IntegerSolution& solution, Draft& draft) {
    for (const std::string& note : solution.notes)
        if (std::ranges::find(draft.notes, note) == draft.notes.end())
            draft.notes.push_back(note);
}

} // namespace retune
