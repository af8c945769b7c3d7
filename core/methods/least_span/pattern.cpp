#include "core/methods/least_span/pattern.h"

namespace retune {

Pattern::Pattern(const PlanBuilder& builder, int firstChannel, int width, Wrap wrap)
    : builder_(builder), width_(width), wrap_(wrap) {
    const int cells = builder.network().cellCount();
    requireTableFits(cells, width);
    open_.resize(cells * width);
    for (int cell = 0; cell < cells; ++cell)
        for (int offset = 0; offset < width && builder.lacking(cell) > 0; ++offset)
            open_[cell * width + offset] = builder.fits(cell, firstChannel + offset);
}

std::optional<int> Pattern::firstOpen(int cell) const {
    for (int offset = 0; offset < width_; ++offset)
        if (isOpen(cell, offset))
            return offset;
    return std::nullopt;
}

void Pattern::take(int cell, int offset) {
    allocations_.push_back({cell, offset});
    std::fill_n(open_.begin() + cell * width_, width_, false);
    for (const auto& [other, gap] : builder_.network().conflicts(cell)) {
        const int reach = std::min(gap, width_) - 1;
        for (int near = offset - reach; near <= offset + reach; ++near)
            if ((near >= 0 && near < width_) || wraps(cell, other))
                open_[other * width_ + (near + width_) % width_] = false;
    }
}

} // namespace retune
