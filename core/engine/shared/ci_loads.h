// The running sums of the cumulative C/I rule: who uses a channel, and how much of its allowance each has
// spent.
#pragma once

#include "core/engine/shared/carrier_model.h"

namespace retune::engine {

/// `Network::ciLoad` between groups, from a matrix when the network is small enough for one.
class CiGains {
public:
    explicit CiGains(const CarrierModel& model);
    ~CiGains();

    double between(int a, int b) const { return matrix_ ? values_[a * groups_ + b] : computed(a, b); }

private:
    struct Matrix;
    double computed(int a, int b) const;

    const CarrierModel& model_;
    int groups_;
    std::unique_ptr<Matrix> matrix_;
    const double* values_ = nullptr;
};

/// The users of one channel, and how much of its C/I allowance each has spent.
class CiChannel {
public:
    struct User {
        int group = 0;
        double load = 0;
        bool locked = false;
    };

    /// Just under the evaluator's limit, so that rounding in running sums cannot cross it.
    static constexpr double limit = 1 + 1e-10;

    const std::vector<User>& users() const { return users_; }
    void add(const CiGains& gains, int group, bool locked = false);
    void remove(const CiGains& gains, int group);
    bool admits(const CiGains& gains, int group) const;

private:
    std::vector<User> users_;
};

/// The channel with the groups that are locked to it.
CiChannel lockedUsersOf(const CarrierModel& model, const CiGains& gains, int channel);

} // namespace retune::engine
