// Rosen's gradient projection, as the paper modifies it: a constraint that becomes active stays so. The
// objective is convex, so each step goes as far as it can, and takes one dimension away.
#include "core/methods/least_span/gradient_projection.h"

#include <Eigen/Cholesky>

namespace retune {
namespace {

class Climb {
public:
    Climb(const RelaxedPattern& problem, int total)
        : rows_(problem.rows), size_(sizeOf(problem.benefits)),
          benefits_(Eigen::Map<const Eigen::VectorXd>(problem.benefits.data(), size_)),
          point_(Eigen::VectorXd::Constant(size_, 1.0 * total / size_)),
          moving_(Eigen::VectorXd::Ones(size_)), normals_(moving_),
          gram_(Eigen::MatrixXd::Constant(1, 1, size_)) {}

    const Eigen::VectorXd& point() const { return point_; }

    void step(Random& random) {
        const Eigen::LDLT<Eigen::MatrixXd> factors(gram_);
        const auto project = [&](Eigen::VectorXd& vector) {
            vector -= normals_.lazyProduct(factors.solve(normals_.transpose().lazyProduct(vector).eval()));
        };
        Eigen::VectorXd direction = (2 * point_ + benefits_).cwiseProduct(moving_);
        project(direction);
        // At the bottom of a face, every direction leads up.
        if (direction.norm() < 1e-10)
            for (int index = 0; index < size_; ++index)
                direction[index] = moving_[index] * (random.unit() - 0.5);
        // The projection is tiny beside the gradient, so a second one removes the rounding errors of the
        // first.
        direction.normalize();
        project(direction);
        goToNextConstraint(direction);
    }

private:
    void goToNextConstraint(const Eigen::VectorXd& direction) {
        constexpr double slight = 1e-9;
        double length = std::numeric_limits<double>::infinity();
        int emptied = -1;
        const std::vector<int>* filled = nullptr;
        for (int index = 0; index < size_; ++index)
            if (direction[index] < -slight && point_[index] < -direction[index] * length) {
                length = point_[index] / -direction[index];
                emptied = index;
            }
        for (const std::vector<int>& row : rows_) {
            double rise = 0;
            double room = 1;
            for (const int index : row) {
                rise += direction.coeff(index);
                room -= point_.coeff(index);
            }
            if (rise > slight && room < rise * length) {
                length = room / rise;
                filled = &row;
            }
        }
        if (std::isinf(length))
            return;
        point_ += std::max(0.0, length) * direction;
        if (filled != nullptr)
            holdRow(*filled);
        else
            holdAtZero(emptied);
    }

    void holdAtZero(int index) {
        point_[index] = moving_[index] = 0;
        gram_ -= normals_.row(index).transpose().lazyProduct(normals_.row(index));
        normals_.row(index).setZero();
    }

    void holdRow(const std::vector<int>& row) {
        normals_.conservativeResize(Eigen::NoChange, normals_.cols() + 1);
        normals_.rightCols<1>().setZero();
        for (const int index : row)
            normals_(index, normals_.cols() - 1) = moving_[index];
        gram_ = normals_.transpose().lazyProduct(normals_);
    }

    const std::vector<std::vector<int>>& rows_;
    int size_;
    Eigen::VectorXd benefits_;
    Eigen::VectorXd point_;
    /// 0 for a variable held at zero, else 1.
    Eigen::VectorXd moving_;
    /// A column for the total and for each active row, over the moving variables; and their inner products.
    Eigen::MatrixXd normals_;
    Eigen::MatrixXd gram_;
};

} // namespace

std::optional<std::vector<int>> climbToWholeVertex(const RelaxedPattern& problem, int total, Random& random,
                                                   const Deadline& deadline) {
    const int size = sizeOf(problem.benefits);
    for (const std::vector<int>& row : problem.rows)
        if (sizeOf(row) * total > size)
            return std::nullopt;
    Climb climb(problem, total);
    for (int dimensions = size - 1; dimensions > 0; --dimensions) {
        if (deadline.passed())
            return std::nullopt;
        climb.step(random);
    }
    std::vector<int> ones;
    for (int index = 0; index < size; ++index)
        if (climb.point()[index] > 1 - 1e-6)
            ones.push_back(index);
    return sizeOf(ones) == total ? std::optional(ones) : std::nullopt;
}

} // namespace retune
