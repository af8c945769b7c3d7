#pragma once

#include "ui/document/planner.h"

namespace retune::ui {

/// How good the plans on show are: the whole day's, or the current zone's while some zones have none.
struct Verdict {
    enum class Standing { Unplanned, Stale, Broken, Valid, Optimal };

    Standing standing = Standing::Unplanned;
    Goal goal = Goal::Span;
    bool wholeDay = false;
    Figures figures;
    std::optional<double> bound;
    std::optional<Changes> changes;
    /// The latest run, if the plans on show are its own.
    const Result* result = nullptr;

    /// None while the audit lags behind the cells or zones.
    static std::optional<Verdict> of(const Document& document, const Planner& planner);

    /// One line for the status bar.
    QString line() const;
    /// The standing in words, and the label role to show it in.
    QString words() const;
    const char* role() const;
};

} // namespace retune::ui
