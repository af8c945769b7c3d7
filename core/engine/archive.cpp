#include "core/engine/archive.h"

#include <algorithm>

namespace retune::engine {
namespace {

bool isAsGood(const Archive::Entry& one, const Archive::Entry& other) {
    const Standing& a = one.standing;
    const Standing& b = other.standing;
    if (a.unserved != b.unserved)
        return a.unserved < b.unserved;
    if (a.retunes == b.retunes && atMost(a.value, b.value) && atMost(b.value, a.value))
        return one.cellChannels <= other.cellChannels;
    return a.retunes <= b.retunes && atMost(a.value, b.value);
}

} // namespace

std::optional<Standing> Archive::offer(std::vector<Plan> plans) {
    const DayScore score = evaluate(job_.problem, plans, job_.request.previous);
    if (score.violations > 0)
        return std::nullopt;
    Entry entry{std::move(plans), Standing::of(score, job_.goal), score.cellChannels};
    const Standing standing = entry.standing;
    if (std::ranges::none_of(entries_, [&](const Entry& kept) { return isAsGood(kept, entry); })) {
        std::erase_if(entries_, [&](const Entry& kept) { return isAsGood(entry, kept); });
        entries_.push_back(std::move(entry));
        std::ranges::sort(entries_, {}, [](const Entry& kept) { return kept.standing.retunes; });
        announce(standing);
    }
    return standing;
}

void Archive::announce(const Standing& standing) {
    const std::scoped_lock lock(announcing_);
    if (standing.unserved > 0 || (announced_ && !preference_.prefers(standing, *announced_)))
        return;
    announced_ = standing;
    job_.report(standing.value, standing.retunes);
}

const Archive::Entry& Archive::best() const {
    return *std::ranges::min_element(entries_, [this](const Entry& one, const Entry& other) {
        return preference_.prefers(one.standing, other.standing);
    });
}

const Archive::Entry& Archive::bestWithin(int retunes) const {
    const auto beyond =
        std::ranges::find_if(entries_, [&](const Entry& entry) { return entry.standing.retunes > retunes; });
    return beyond == entries_.begin() ? *beyond : *std::prev(beyond);
}

} // namespace retune::engine
