// Scores offered plans with the evaluator, and drops those that another plan dominates.
#include "core/engine/shared/archive.h"

#include <algorithm>

namespace retune::engine {

bool Archive::isAsGood(const Entry& one, const Entry& other) const {
    const Standing& a = one.standing;
    const Standing& b = other.standing;
    if (preference_.shortfallOf(a) != preference_.shortfallOf(b))
        return preference_.shortfallOf(a) < preference_.shortfallOf(b);
    const auto matches = [this](const Standing& ours, const Standing& theirs) {
        return atMost(ours.value, theirs.value) && ours.retunes <= theirs.retunes &&
               ours.liveRetunes <= theirs.liveRetunes &&
               preference_.changesOf(ours) <= preference_.changesOf(theirs) &&
               preference_.burdenOf(ours) <= preference_.burdenOf(theirs);
    };
    return matches(a, b) && (!matches(b, a) || one.cellChannels <= other.cellChannels);
}

void Archive::sortOntoFront(std::vector<Entry> entries) {
    const auto liveExcess = [this](const Entry& entry) {
        const int retunes = entry.standing.liveRetunes;
        return std::max(0, retunes - preference_.maxLiveRetunes.value_or(retunes));
    };
    std::ranges::sort(entries, {}, [&](const Entry& entry) {
        return std::tuple(liveExcess(entry), preference_.spentBy(entry.standing), entry.standing.value,
                          preference_.changesOf(entry.standing));
    });
    entries_.clear();
    others_.clear();
    for (Entry& entry : entries) {
        const bool isOnFront =
            entries_.empty() || (liveExcess(entry) == liveExcess(entries_.back()) &&
                                 !atMost(entries_.back().standing.value, entry.standing.value));
        (isOnFront ? entries_ : others_).push_back(std::move(entry));
    }
}

std::optional<Standing> Archive::offer(std::vector<Plan> plans) {
    const Request& request = job_.request;
    const DayScore score = request.live ? evaluateFromLive(job_.problem, plans, request.live)
                                        : evaluate(job_.problem, plans, request.previous);
    if (score.violations > 0 && !toleratesViolations(job_.goal))
        return std::nullopt;
    Entry entry{std::move(plans), Standing::of(score, job_.goal), score.cellChannels};
    const Standing standing = entry.standing;
    if (std::ranges::any_of(all(), [&](const Entry* kept) { return isAsGood(*kept, entry); }))
        return standing;
    std::vector<Entry> kept = std::move(entries_);
    std::ranges::move(others_, std::back_inserter(kept));
    std::erase_if(kept, [&](const Entry& old) { return isAsGood(entry, old); });
    kept.push_back(std::move(entry));
    sortOntoFront(std::move(kept));
    announce(standing);
    return standing;
}

void Archive::announce(const Standing& standing) {
    const std::scoped_lock lock(announcing_);
    if ((standing.unserved > 0 && !toleratesViolations(job_.goal)) ||
        (announced_ && !preference_.prefers(standing, *announced_)))
        return;
    announced_ = standing;
    job_.report(standing.value, standing.retunes);
}

std::vector<const Archive::Entry*> Archive::all() const {
    std::vector<const Entry*> all;
    for (const std::vector<Entry>* entries : {&entries_, &others_})
        for (const Entry& entry : *entries)
            all.push_back(&entry);
    return all;
}

const Archive::Entry& Archive::best(Prefer prefer) const {
    const std::vector<const Entry*> entries = all();
    std::vector<Standing> standings(entries.size());
    std::ranges::transform(entries, standings.begin(), &Entry::standing);
    Preference preference = preference_;
    preference.prefer = prefer;
    return *entries[preference.choose(standings)];
}

const Archive::Entry& Archive::bestWithin(int retunes) const {
    const auto beyond = std::ranges::find_if(
        entries_, [&](const Entry& entry) { return preference_.spentBy(entry.standing) > retunes; });
    return beyond == entries_.begin() ? *beyond : *std::prev(beyond);
}

} // namespace retune::engine
