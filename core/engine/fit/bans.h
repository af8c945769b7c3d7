// The memory of a tabu search: the slots that each row may not take for now.
#pragma once

#include "core/engine/shared/palette.h"
#include "core/engine/shared/rows.h"

#include <algorithm>
#include <array>

namespace retune::engine {

class Bans {
public:
    /// What a closed slot is priced at.
    static constexpr float cost = 1e30F;

    Bans(const Palette& palette, int rows)
        : width_(palette.width()), closed_(palette, rows), ends_(longest + 1) {}

    /// The slot of the least of `costs` that is open to the row, or none. The noise only breaks ties.
    Cheapest cheapestOpen(int row, const float* costs, const float* noise) const {
        const std::array<PricedRow, 3> rows = {{{costs, 1}, {closed_[row], cost}, {noise, -0.02F}}};
        const Cheapest cheapest = cheapestSlot(rows, width_);
        return cheapest.cost < cost / 2 ? cheapest : Cheapest{};
    }
    void close(int row, int slot) { ++closed_[row][slot]; }
    /// Opens a closed slot after so many more moves.
    void openAfter(int row, int slot, int moves) {
        ends_[(moves_ + std::min(moves + 2, longest)) & longest].emplace_back(row, slot);
    }
    /// Counts a move, and returns how many there have been.
    std::int64_t tick() {
        auto& ending = ends_[++moves_ & longest];
        for (const auto& [row, slot] : ending)
            --closed_[row][slot];
        ending.clear();
        return moves_;
    }

private:
    static constexpr int longest = 1023;

    int width_;
    SlotTable closed_;
    /// By the number of the move that ends them, round a ring.
    std::vector<std::vector<std::pair<int, int>>> ends_;
    std::int64_t moves_ = 0;
};

} // namespace retune::engine
