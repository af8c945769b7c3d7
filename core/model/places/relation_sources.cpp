#include "core/model/places/relation_sources.h"

#include "core/model/places/estimate.h"

namespace retune {

bool hasUnrecordedSources(const Rules& rules) {
    return rules.estimated && !rules.handoverSource && !rules.interferenceSource;
}

RelationKinds importedRelationsOf(const Project& project) {
    const Rules& rules = project.rules;
    std::optional<EstimatedRelations> estimate;
    if (hasUnrecordedSources(rules))
        estimate = estimateWithinBands(project, usualPathLossExponent, {});
    const auto isImported = [](const auto& list, std::optional<RelationSource> source,
                               const auto* estimated) {
        return source ? source == RelationSource::Imported
                      : !list.empty() && (estimated == nullptr || *estimated != list);
    };
    return {isImported(rules.handovers, rules.handoverSource, estimate ? &estimate->handovers : nullptr),
            isImported(rules.interference, rules.interferenceSource,
                       estimate ? &estimate->interference : nullptr)};
}

void recordRelationSources(Project& project) {
    if (!hasUnrecordedSources(project.rules))
        return;
    const RelationKinds imported = importedRelationsOf(project);
    const auto sourceOf = [](bool isImported) {
        return isImported ? RelationSource::Imported : RelationSource::Estimated;
    };
    project.rules.handoverSource = sourceOf(imported.neighbours);
    project.rules.interferenceSource = sourceOf(imported.interference);
}

} // namespace retune
