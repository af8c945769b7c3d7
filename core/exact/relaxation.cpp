// The large case is Pock and Chambolle's diagonally preconditioned primal-dual method.
#include "core/exact/relaxation.h"

#include "core/exact/glpk.h"

#include <algorithm>
#include <cmath>

namespace retune {
namespace {

class PrimalDual {
public:
    explicit PrimalDual(const LinearModel& model)
        : model_(model), values_(model.variableCount()), ahead_(values_), pull_(values_),
          valueSteps_(values_), prices_(model.rowCount()), priceSteps_(prices_) {
        double costs = 0;
        double ranges = 0;
        for (int index = 0; index < model.variableCount(); ++index) {
            const LinearModel::Variable& variable = model.variable(index);
            values_[index] = variable.lowest;
            if (variable.cost != 0) {
                costs += std::abs(variable.cost);
                ranges += variable.highest - variable.lowest;
            }
        }
        // Prices are of the size of costs, and values of the size of their ranges.
        const double balance = costs > 0 && ranges > 0 ? costs / ranges : 1;
        for (int row = 0; row < model.rowCount(); ++row) {
            double sum = 0;
            for (const auto& [variable, coefficient] : model.terms(row)) {
                sum += std::abs(coefficient);
                valueSteps_[variable] += std::abs(coefficient);
            }
            priceSteps_[row] = balance / std::max(sum, 1.0);
        }
        for (double& step : valueSteps_)
            step = 1 / (balance * std::max(step, 1.0));
    }

    void advance() {
        for (int index = 0; index < model_.variableCount(); ++index) {
            const LinearModel::Variable& variable = model_.variable(index);
            const double moved = values_[index] - valueSteps_[index] * (variable.cost - pull_[index]);
            const double next = std::min(std::max(moved, variable.lowest), variable.highest);
            ahead_[index] = 2 * next - values_[index];
            values_[index] = next;
        }
        for (int row = 0; row < model_.rowCount(); ++row) {
            const std::span<const Term> terms = model_.terms(row);
            double sum = 0;
            for (const auto& [variable, coefficient] : terms)
                sum += coefficient * ahead_[variable];
            const double step = priceSteps_[row];
            const LinearModel::Row& limits = model_.row(row);
            const double price = std::max(0.0, prices_[row] + step * (limits.lowest - sum)) +
                                 std::min(0.0, prices_[row] + step * (limits.highest - sum));
            if (const double change = price - prices_[row]; change != 0)
                for (const auto& [variable, coefficient] : terms)
                    pull_[variable] += coefficient * change;
            prices_[row] = price;
        }
    }

    const std::vector<double>& values() const { return values_; }
    const std::vector<double>& prices() const { return prices_; }

private:
    const LinearModel& model_;
    std::vector<double> values_;
    std::vector<double> ahead_;
    /// The prices of each variable's rows, summed.
    std::vector<double> pull_;
    std::vector<double> valueSteps_;
    std::vector<double> prices_;
    std::vector<double> priceSteps_;
};

} // namespace

Relaxation relaxByGradients(const LinearModel& model, WorkLimit& work) {
    constexpr int mostRounds = 2'000;
    constexpr int roundsBetweenBounds = 16;
    PrimalDual search(model);
    Relaxation best{model.boundAt(search.prices()), search.values(), search.prices()};
    const std::int64_t roundCost = model.termCount() + 2 * (model.variableCount() + model.rowCount());
    for (int round = 1; round <= mostRounds && work.spend(roundCost); ++round) {
        search.advance();
        if (round % roundsBetweenBounds != 0 && work.left() >= roundCost)
            continue;
        if (const double bound = model.boundAt(search.prices()); bound > best.bound)
            best = {bound, search.values(), search.prices()};
    }
    return best;
}

Relaxation relax(const LinearModel& model, WorkLimit& work) {
    // The simplex method takes about one pivot for each row.
    const bool affordable = model.rowCount() * Simplex::pivotCost(model) <= work.left();
    return affordable ? Simplex(model).solve(work) : relaxByGradients(model, work);
}

} // namespace retune
