#include "core/exact/linear_model.h"

#include <cmath>

namespace retune {

std::vector<Term> sumOf(std::span<const int> variables) {
    std::vector<Term> terms;
    for (const int variable : variables)
        terms.push_back({variable});
    return terms;
}

int LinearModel::add(Variable variable) {
    variables_.push_back(variable);
    return variableCount() - 1;
}

void LinearModel::addRow(std::span<const Term> terms, Row row) {
    rows_.push_back(row);
    terms_.insert(terms_.end(), terms.begin(), terms.end());
    rowStarts_.push_back(termCount());
}

double LinearModel::costOf(std::span<const double> values) const {
    double cost = 0;
    for (int index = 0; index < variableCount(); ++index)
        cost += variables_[index].cost * values[index];
    return cost;
}

bool LinearModel::isSatisfiedBy(std::span<const double> values) const {
    const auto within = [](double value, const auto& limits) {
        return value >= limits.lowest - 1e-6 && value <= limits.highest + 1e-6;
    };
    for (int index = 0; index < variableCount(); ++index)
        if (!within(values[index], variables_[index]))
            return false;
    for (int index = 0; index < rowCount(); ++index) {
        double sum = 0;
        for (const auto& [variable, coefficient] : terms(index))
            sum += coefficient * values[variable];
        if (!within(sum, rows_[index]))
            return false;
    }
    return true;
}

double LinearModel::boundAt(std::span<const double> prices) const {
    std::vector<double> costs;
    costs.reserve(variables_.size());
    for (const Variable& variable : variables_)
        costs.push_back(variable.cost);
    double bound = 0;
    for (int index = 0; index < rowCount(); ++index) {
        const double price = prices[index];
        const double limit = price > 0 ? rows_[index].lowest : rows_[index].highest;
        if (price == 0 || std::isinf(limit))
            continue;
        bound += price * limit;
        for (const auto& [variable, coefficient] : terms(index))
            costs[variable] -= price * coefficient;
    }
    for (int index = 0; index < variableCount(); ++index)
        bound += costs[index] * (costs[index] > 0 ? variables_[index].lowest : variables_[index].highest);
    return bound;
}

} // namespace retune
