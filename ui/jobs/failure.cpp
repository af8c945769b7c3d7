#include "ui/jobs/failure.h"

#include "core/base/error.h"

#include <QCoreApplication>

namespace retune::ui {
namespace {

struct Failure {
    Q_DECLARE_TR_FUNCTIONS(retune::ui::Failure)
};

} // namespace

QString failureText() {
    try {
        throw;
    } catch (const InputError& error) {
        return error.what();
    } catch (const std::bad_alloc&) {
        return Failure::tr(
            "There is not enough memory. Close other programs, or try fewer cells, zones or channels.");
    } catch (const std::exception& error) {
        return Failure::tr("This failed unexpectedly (%1). Your project is unchanged.").arg(error.what());
    } catch (...) {
        return Failure::tr("This failed unexpectedly. Your project is unchanged.");
    }
}

} // namespace retune::ui
