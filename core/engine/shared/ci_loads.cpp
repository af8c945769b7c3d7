// Tabulates the loads between groups, and updates a channel's sums as users come and go.
#include "core/engine/shared/ci_loads.h"

#include <Eigen/Core>

#include <algorithm>

namespace retune::engine {

struct CiGains::Matrix {
    Eigen::MatrixXd loads;
};

CiGains::CiGains(const CarrierModel& model) : model_(model), groups_(model.size()) {
    constexpr int mostTabulated = 1500;
    if (!model.network().hasCi() || groups_ > mostTabulated)
        return;
    matrix_ = std::make_unique<Matrix>();
    matrix_->loads = Eigen::MatrixXd::NullaryExpr(groups_, groups_, [this](Eigen::Index a, Eigen::Index b) {
        return computed(static_cast<int>(a), static_cast<int>(b));
    });
    values_ = matrix_->loads.data();
}

CiGains::~CiGains() = default;

double CiGains::computed(int a, int b) const {
    // Any load past the allowance is as bad as another, and huge ones would swamp the running sums.
    return std::min(2.0, model_.network().ciLoad(model_[a].cell, model_[b].cell));
}

void CiChannel::add(const CiGains& gains, int group, bool locked) {
    User added{.group = group, .locked = locked};
    for (User& user : users_) {
        const double gain = gains.between(group, user.group);
        user.load += gain;
        added.load += gain;
    }
    users_.push_back(added);
}

void CiChannel::remove(const CiGains& gains, int group) {
    std::erase_if(users_, [group](const User& user) { return user.group == group; });
    for (User& user : users_)
        user.load -= gains.between(group, user.group);
}

bool CiChannel::admits(const CiGains& gains, int group) const {
    double own = 0;
    for (const User& user : users_) {
        const double gain = gains.between(group, user.group);
        own += gain;
        if (user.load + gain > limit || own > limit)
            return false;
    }
    return true;
}

CiChannel lockedUsersOf(const CarrierModel& model, const CiGains& gains, int channel) {
    CiChannel users;
    if (!std::ranges::binary_search(model.lockedChannels(), channel))
        return users;
    for (int group = 0; group < model.size(); ++group)
        if (std::ranges::binary_search(model[group].locked, channel))
            users.add(gains, group, true);
    return users;
}

} // namespace retune::engine
