#include "core/simulation/effective_bandwidth.h"

#include "core/base/numbers.h"

#include <Eigen/Eigenvalues>

namespace retune {

MarkovSource onOffSources(int count, double turnOn, double turnOff, double offDemand, double onDemand) {
    MarkovSource sum;
    sum.moves.assign(count + 1, std::vector<double>(count + 1));
    for (int on = 0; on <= count; ++on) {
        if (on < count)
            sum.moves[on][on + 1] = (count - on) * turnOn;
        if (on > 0)
            sum.moves[on][on - 1] = on * turnOff;
        sum.demand.push_back(on * onDemand + (count - on) * offDemand);
    }
    return sum;
}

double effectiveBandwidth(const MarkovSource& source, double buffer, double overflow) {
    const int states = sizeOf(source.demand);
    const double decay = -std::log(overflow) / buffer;
    Eigen::MatrixXd matrix(states, states);
    for (int from = 0; from < states; ++from) {
        double leaving = 0;
        for (int to = 0; to < states; ++to) {
            matrix(from, to) = source.moves[from][to] / decay;
            leaving += to == from ? 0 : matrix(from, to);
        }
        matrix(from, from) = source.demand[from] - leaving;
    }
    // No entry off the diagonal is negative, so the eigenvalue with the largest real part is real. Each
    // real part stands on the diagonal of the Schur form, a complex pair's as the mean of its block.
    const Eigen::MatrixXd schur = Eigen::RealSchur<Eigen::MatrixXd>(matrix, false).matrixT();
    double largest = -std::numeric_limits<double>::infinity();
    for (int first = 0; first < states;) {
        const int last = first + 1 < states && schur(first + 1, first) != 0 ? first + 1 : first;
        largest = std::max(largest, (schur(first, first) + schur(last, last)) / 2);
        first = last + 1;
    }
    return largest;
}

} // namespace retune
