#pragma once

#include "core/base/random.h"
#include "core/methods/plan_builder.h"

namespace retune {

/// The paper's allocation pattern: a few neighbouring channels, of which each waiting cell may take one.
class Pattern {
public:
    struct Allocation {
        int cell = 0;
        /// From the pattern's first channel.
        int offset = 0;
    };

    /// A pattern that repeats must also keep its gaps from its last channels round to its first.
    /// The last of a series need not, except towards the cell that is to open the next series.
    struct Wrap {
        bool forAll = true;
        std::optional<int> forCell;
    };

    Pattern(const PlanBuilder& builder, int firstChannel, int width, Wrap wrap);

    const PlanBuilder& builder() const { return builder_; }
    int width() const { return width_; }
    const std::vector<Allocation>& allocations() const { return allocations_; }
    bool wraps(int a, int b) const { return wrap_.forAll || wrap_.forCell == a || wrap_.forCell == b; }

    bool isOpen(int cell, int offset) const { return open_[cell * width_ + offset]; }
    std::optional<int> firstOpen(int cell) const;
    void take(int cell, int offset);

private:
    const PlanBuilder& builder_;
    int width_;
    Wrap wrap_;
    std::vector<bool> open_;
    std::vector<Allocation> allocations_;
};

} // namespace retune
