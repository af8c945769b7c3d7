// The carrier frequencies of GSM, and of the papers' networks.
#include "core/base/phrase.h"
#include "core/model/parameter.h"

#include <algorithm>

namespace retune {
namespace {

Goal defaultChannelGoal(const Problem& problem) {
    const Network& network = *problem.network;
    const bool inErlangs = !problem.zones.empty() && std::ranges::all_of(problem.zones, &Demand::inErlangs);
    if (inErlangs && !network.band().endless())
        return Goal::Blocking;
    if (network.hasInterference() && !network.band().endless())
        return Goal::Interference;
    return network.hasCi() ? Goal::Channels : Goal::Span;
}

ParameterLabels channelLabels() {
    return {.value = phrase("Channel"),
            .ofCell = phrase("Carriers"),
            .inLivePlan = phrase("Channels in the live plan"),
            .changed = phrase("Retuned"),
            .plan = phrase("Frequency plan"),
            .liveLimit = phrase("Most retunes from the live plan")};
}

std::string countOfChannels(int channels) {
    return counted(channels, "{} channel", "{} channels");
}

ParameterWords channelWords() {
    using Text = const std::string&;
    return {
        .labels = channelLabels,
        .count = countOfChannels,
        .outsideBand =
            [](Text cell, int channel) {
                return phrase("Cell {} uses channel {}, which is outside the band", cell, channel);
            },
        .blocked =
            [](Text cell, int channel) {
                return phrase("Cell {} uses channel {}, which is blocked there", cell, channel);
            },
        .lockMissing =
            [](Text cell, int channel) {
                return phrase("Cell {} lacks its locked channel {}", cell, channel);
            },
        .cellIsShort =
            [](Text cell, int has, int needs) {
                return phrase("Cell {} has {} of the {} that it needs", cell, has, countOfChannels(needs));
            },
        .leavesUnserved =
            [](int carriers) {
                return phrase("it leaves {} unserved", counted(carriers, "{} carrier", "{} carriers"));
            },
        .locksContradict =
            [](Text fault) { return phrase("The locked channels break a rule by themselves: {}.", fault); },
        .keptContradict =
            [](Text fault) {
                return phrase("The BCCHs that are to be kept break a rule by themselves, so one of them has "
                              "to move: {}.",
                              fault);
            },
        .foreignGoal =
            [](Text goal) {
                return phrase(
                    "the goal {} is about LTE and NR identities, and this project plans frequencies", goal);
            }};
}

} // namespace

Parameter channelsParameter() {
    return {.name = "channels",
            .appliesTo = [](const Project&) { return true; },
            .goals = {Goal::Span, Goal::Channels, Goal::Blocking, Goal::Outage, Goal::Interference},
            .defaultGoal = defaultChannelGoal,
            .followsDemand = true,
            .isSpectrum = true,
            .words = channelWords()};
}

} // namespace retune
