#pragma once

#include "core/base/numbers.h"

#include <limits>
#include <span>
#include <vector>

namespace retune {

struct Term {
    int variable = 0;
    double coefficient = 1;
};

/// The variables, each with the coefficient 1.
std::vector<Term> sumOf(std::span<const int> variables);

/// A linear or integer programme to minimise, written once for every solver.
class LinearModel {
public:
    static constexpr double unlimited = std::numeric_limits<double>::infinity();

    /// Both limits are finite, so that any prices on the rows give a bound.
    struct Variable {
        double cost = 0;
        double lowest = 0;
        double highest = 1;
        bool integer = false;
    };

    struct Row {
        double lowest = -unlimited;
        double highest = unlimited;
    };

    int add(Variable variable);
    // A row names each variable once at most.
    void atMost(std::span<const Term> terms, double limit) { addRow(terms, {-unlimited, limit}); }
    void atLeast(std::span<const Term> terms, double limit) { addRow(terms, {limit, unlimited}); }
    void exactly(std::span<const Term> terms, double value) { addRow(terms, {value, value}); }

    int variableCount() const { return sizeOf(variables_); }
    int rowCount() const { return sizeOf(rows_); }
    int termCount() const { return sizeOf(terms_); }
    Variable& variable(int index) { return variables_[index]; }
    const Variable& variable(int index) const { return variables_[index]; }
    const Row& row(int index) const { return rows_[index]; }
    std::span<const Term> terms(int row) const {
        return std::span(terms_).subspan(rowStarts_[row], rowStarts_[row + 1] - rowStarts_[row]);
    }

    double costOf(std::span<const double> values) const;
    bool isSatisfiedBy(std::span<const double> values) const;
    /// The Lagrangian bound of a price on each row. It holds whatever the prices are, so no solver's
    /// rounding or early end can make it wrong.
    double boundAt(std::span<const double> prices) const;

private:
    void addRow(std::span<const Term> terms, Row row);

    std::vector<Variable> variables_;
    std::vector<Row> rows_;
    std::vector<Term> terms_;
    std::vector<int> rowStarts_ = {0};
};

} // namespace retune
