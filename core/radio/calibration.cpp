#include "core/radio/calibration.h"

#include "core/base/error.h"
#include "core/radio/profile.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>

#include <algorithm>
#include <cmath>

namespace retune {
namespace {

constexpr int folds = 5;
constexpr int fewestMeasurements = 10;

struct MeasuredPath {
    HataLoss hata;
    double km = 0;
    double diffraction = 0;
    double loss = 0;
    int fold = 0;

    double predictedBy(const PathLossModel& model) const { return hata.corrected(model, km, diffraction); }
};

/// Rows that follow each other were mostly measured side by side and are much alike, so a fold takes whole
/// stretches of them.
int foldOf(int index, int count) {
    constexpr int stretches = 10 * folds;
    return static_cast<int>(std::int64_t{index} * std::min(stretches, count) / count) % folds;
}

/// The diffraction loss of each path, or NaN where the terrain does not have both its ends.
std::vector<double> diffractionsOf(std::span<const Measurement> list, const PathLossModel& model,
                                   const Terrain& terrain) {
    std::vector<std::pair<GeoPoint, GeoPoint>> paths;
    for (const Measurement& measured : list)
        if (measured.ends && courseBetween(measured.ends->first, measured.ends->second).metres >= 1)
            paths.push_back(*measured.ends);
    const std::vector<Profile> profiles = cutProfiles(terrain, paths);
    std::vector<double> losses;
    for (std::size_t next = 0; const Measurement& measured : list) {
        const Profile* profile =
            next < paths.size() && measured.ends == paths[next] ? &profiles[next++] : nullptr;
        const bool isKnown =
            profile != nullptr && !std::isnan(profile->front().ground + profile->back().ground);
        losses.push_back(
            isKnown ? lossesAlong(*profile, {measured.megahertz, measured.txHeight, measured.rxHeight, model})
                          .diffraction
                    : NAN);
    }
    return losses;
}

/// Least squares for the change of each term. A term that hardly varies among the paths cannot be told from
/// the offset, and keeps its value.
class ModelFitter {
public:
    ModelFitter(const std::vector<MeasuredPath>& paths, const PathLossModel& start) : start_(start) {
        for (const MeasuredPath& path : paths) {
            const Eigen::Vector3d terms(1, std::log10(path.km), path.diffraction);
            const double error = path.loss - path.hata.at(path.km) - terms.dot(valuesOf(start));
            products_[path.fold] += terms * terms.transpose();
            errors_[path.fold] += terms * error;
        }
        const Eigen::Matrix3d all = sumWithout(products_, folds);
        const auto spreadOf = [&](int term) {
            return std::sqrt(
                std::max(0.0, all(term, term) / all(0, 0) - std::pow(all(0, term) / all(0, 0), 2)));
        };
        fitsSlope_ = spreadOf(1) > 0.03;
        fitsDiffraction_ = spreadOf(2) > 1;
    }

    bool fitsSlope() const { return fitsSlope_; }
    bool fitsDiffraction() const { return fitsDiffraction_; }

    /// `folds` leaves none out.
    PathLossModel fitWithout(int fold) const {
        Eigen::Matrix3d products = sumWithout(products_, fold);
        Eigen::Vector3d errors = sumWithout(errors_, fold);
        const auto fix = [&](int term, double change) {
            errors -= products.col(term) * change;
            products.row(term).setZero();
            products.col(term).setZero();
            products(term, term) = 1;
            errors(term) = change;
        };
        if (!fitsSlope_)
            fix(1, 0);
        const double share =
            start_.diffractionShare + (fitsDiffraction_ ? products.ldlt().solve(errors)(2) : 0);
        fix(2, (fitsDiffraction_ ? std::clamp(share, 0.0, 1.0) : share) - start_.diffractionShare);
        const Eigen::Vector3d values = valuesOf(start_) + products.ldlt().solve(errors);
        PathLossModel model = start_;
        model.offset = std::round(100 * values(0)) / 100;
        model.slope = std::round(100 * values(1)) / 100;
        model.diffractionShare = std::round(1000 * values(2)) / 1000;
        return model;
    }

private:
    static Eigen::Vector3d valuesOf(const PathLossModel& model) {
        return {model.offset, model.slope, model.diffractionShare};
    }

    template <typename Sum>
    static Sum sumWithout(const std::vector<Sum>& byFold, int fold) {
        Sum sum = Sum::Zero();
        for (int other = 0; other < folds; ++other)
            if (other != fold)
                sum += byFold[other];
        return sum;
    }

    PathLossModel start_;
    /// The normal equations of each fold.
    std::vector<Eigen::Matrix3d> products_{folds, Eigen::Matrix3d::Zero()};
    std::vector<Eigen::Vector3d> errors_{folds, Eigen::Vector3d::Zero()};
    bool fitsSlope_ = false;
    bool fitsDiffraction_ = false;
};

PredictionError errorOf(const std::vector<CalibratedPoint>& points, double CalibratedPoint::*predicted) {
    PredictionError error;
    for (const CalibratedPoint& point : points) {
        error.mean += (point.*predicted - point.measured) / sizeOf(points);
        error.rms += std::pow(point.*predicted - point.measured, 2) / sizeOf(points);
    }
    error.rms = std::sqrt(error.rms);
    return error;
}

} // namespace

Calibration calibrate(const Measurements& measurements, const PathLossModel& start, const Terrain& terrain,
                      const std::stop_token& stop) {
    const std::vector<Measurement>& list = measurements.list;
    if (sizeOf(list) < fewestMeasurements)
        reject("a calibration needs at least {} measurements, and the table has {}", fewestMeasurements,
               list.size());
    Calibration result{.notes = measurements.notes};
    std::vector<MeasuredPath> paths;
    int withoutTerrain = 0;
    constexpr int batchSize = 500;
    for (int first = 0; first < sizeOf(list); first += batchSize) {
        if (stop.stop_requested())
            reject("the calibration was stopped");
        const auto batch = std::span(list).subspan(first, std::min(batchSize, sizeOf(list) - first));
        for (const double loss :
             terrain.empty() ? std::vector<double>(batch.size()) : diffractionsOf(batch, start, terrain)) {
            const Measurement& measured = list[paths.size()];
            withoutTerrain += std::isnan(loss) ? 1 : 0;
            paths.push_back(
                {HataLoss(measured.megahertz, measured.txHeight, measured.rxHeight, start.environment),
                 measured.km, std::isnan(loss) ? 0 : loss, measured.loss,
                 foldOf(sizeOf(paths), sizeOf(list))});
        }
    }

    const ModelFitter fitter(paths, start);
    result.model = fitter.fitWithout(folds);
    result.fitsDiffraction = fitter.fitsDiffraction();
    std::vector<PathLossModel> fits(folds);
    for (int fold = 0; fold < folds; ++fold)
        fits[fold] = fitter.fitWithout(fold);
    for (const MeasuredPath& path : paths)
        result.points.push_back(
            {path.km, path.loss, path.predictedBy(start), path.predictedBy(fits[path.fold])});
    result.before = errorOf(result.points, &CalibratedPoint::before);
    result.after = errorOf(result.points, &CalibratedPoint::after);
    if (withoutTerrain > 0)
        result.notes.push_back(
            phrase("The terrain does not have both ends of {}, which are taken to be over flat ground.",
                   counted(withoutTerrain, "{} path", "{} paths")));
    if (!fitter.fitsSlope())
        result.notes.push_back(
            phrase("The measurements are all at about one distance, so the slope was not fitted."));
    const auto [nearest, furthest] = std::ranges::minmax_element(paths, {}, &MeasuredPath::km);
    result.notes.push_back(
        phrase("The measurements reach from {:.2f} to {:.2f} km. The fit says nothing about other distances.",
               nearest->km, furthest->km));
    return result;
}

} // namespace retune
