#include "ui/jobs/failure.h"

#include "core/base/error.h"

#include <QCoreApplication>

#include <system_error>

namespace retune::ui {
namespace {

struct Failure {
    Q_DECLARE_TR_FUNCTIONS(retune::ui::Failure)
};

/// The core ends a message on a file with the system's reason, which gives no advice and is in the system's
/// language.
QString withRemedy(const QString& message) {
    using enum std::errc;
    const std::initializer_list<std::pair<std::errc, QString>> remedies = {
        {no_space_on_device, Failure::tr("the disk is full. Free some space, or use another disk.")},
        {std::errc(EDQUOT), Failure::tr("your disk quota is used up. Free some space, or use another disk.")},
        {file_too_large, Failure::tr("the file is larger than the system allows. Use another disk.")},
        {read_only_file_system, Failure::tr("the disk is read-only. Use another disk.")},
        {permission_denied,
         Failure::tr("permission is denied. Change the permissions, or use another folder.")},
        {no_such_file_or_directory, Failure::tr("the file or its folder does not exist. Check the path.")},
        {is_a_directory, Failure::tr("it is a folder. Choose a file.")}};
    for (const auto& [code, remedy] : remedies) {
        const QString reason = QString::fromStdString(std::make_error_code(code).message());
        if (message.endsWith(": " + reason))
            return message.chopped(reason.size()) + remedy;
    }
    return message;
}

} // namespace

QString failureText() {
    try {
        throw;
    } catch (const InputError& error) {
        return withRemedy(error.what());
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
