#include "core/exact/cbc.h"

#include "core/base/phrase.h"
#include "core/base/temporary_folder.h"
#include "core/exact/cbc_answer.h"
#include "core/exact/child_process.h"

#include <fmt/format.h>

#include <climits>
#include <cmath>
#include <fstream>

namespace retune {
namespace {

/// The CPLEX LP format; cut short when the deadline passes.
std::string lpTextOf(const LinearModel& model, const Deadline& deadline) {
    std::string text = "Minimize\n cost:";
    const auto out = std::back_inserter(text);
    for (int index = 0; index < model.variableCount(); ++index)
        fmt::format_to(out, " {:+} x{}\n", model.variable(index).cost, index);
    text += "Subject To\n";
    for (int row = 0; row < model.rowCount() && !deadline.passed(); ++row) {
        fmt::format_to(out, " r{}:{}", row, model.terms(row).empty() ? " 0 x0" : "");
        for (const auto& [variable, coefficient] : model.terms(row))
            fmt::format_to(out, " {:+} x{}\n", coefficient, variable);
        const auto& [lowest, highest] = model.row(row);
        if (std::isinf(lowest))
            fmt::format_to(out, " <= {}\n", highest);
        else
            fmt::format_to(out, " {} {}\n", lowest == highest ? "=" : ">=", lowest);
    }
    text += "Bounds\n";
    for (int index = 0; index < model.variableCount(); ++index)
        fmt::format_to(out, " {} <= x{} <= {}\n", model.variable(index).lowest, index,
                       model.variable(index).highest);
    text += "Generals\n";
    for (int index = 0; index < model.variableCount(); ++index)
        if (model.variable(index).integer)
            fmt::format_to(out, " x{}\n", index);
    return text + "End\n";
}

std::vector<std::string> cbcArguments(const LinearModel& model, const IntegerOptions& options,
                                      const TemporaryFolder& folder) {
    std::vector<std::string> arguments = {folder.write("model.lp", lpTextOf(model, options.deadline))};
    if (!options.start.empty()) {
        std::string text;
        for (int index = 0; index < model.variableCount(); ++index)
            fmt::format_to(std::back_inserter(text), "{0} x{0} {1}\n", index, options.start[index]);
        // Preprocessing may rule the start out. Without a start it stays on, or CBC 2.10 crashes on some
        // infeasible models.
        arguments.insert(arguments.end(),
                         {"-preprocess", "off", "-mipstart", folder.write("start.txt", text)});
    }
    // CBC looks at its clock rarely, and needs time to write its answer.
    if (const double seconds = options.deadline.remaining(); std::isfinite(seconds))
        arguments.insert(arguments.end(),
                         {"-timeMode", "elapsed", "-seconds", fmt::format("{:.3f}", 0.85 * seconds)});
    if (options.nodes)
        arguments.insert(arguments.end(),
                         {"-maxNodes", fmt::to_string(std::min<std::int64_t>(*options.nodes, INT_MAX))});
    arguments.insert(arguments.end(), {"-solve", "-solution", folder / "answer.txt"});
    return arguments;
}

IntegerSolution runCbc(const std::filesystem::path& program, const LinearModel& model,
                       const IntegerOptions& options) {
    const TemporaryFolder folder;
    const std::vector<std::string> arguments = cbcArguments(model, options, folder);
    if (options.deadline.passed())
        return {};
    const Deadline ownLimit = options.deadline.within(0.85 * options.deadline.remaining());
    const ProgramEnd end = runProgram(program, arguments, options.deadline);
    if (end.kind == ProgramEnd::Kind::Killed)
        throw CbcFailure(phrase("CBC was killed by signal {}, so GLPK solved the exact model. If memory ran "
                                "out, try a smaller problem or the method auto.",
                                end.code));
    std::ifstream answerFile(folder / "answer.txt");
    auto answer = readCbcAnswer(answerFile, model.variableCount());
    if (!answer && end.kind == ProgramEnd::Kind::Exited)
        throw CbcFailure(phrase("CBC ended with status {} and no answer, so GLPK solved the exact model. "
                                "Install coinor-cbc again, or set solver=glpk.",
                                end.code));
    // A search that was cut short has proved nothing, whatever it says.
    if (answer && ownLimit.passed())
        answer->proven = false;
    return answer.value_or(IntegerSolution());
}

} // namespace

IntegerSolution solveWithCbc(const LinearModel& model, const IntegerOptions& options) {
    const auto program = findProgram(options.cbcProgram);
    if (!program)
        throw CbcFailure(phrase("CBC is not installed, so GLPK solved the exact model. "
                                "Install coinor-cbc for larger problems."));
    try {
        return runCbc(*program, model, options);
    } catch (const std::system_error& error) {
        throw CbcFailure(phrase("CBC could not be run ({}), so GLPK solved the exact model. Check that the "
                                "temporary folder (TMPDIR) has room.",
                                error.code().message()));
    }
}

} // namespace retune
