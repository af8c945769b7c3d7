#pragma once

#include "core/model/project.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <stop_token>

namespace retune::test {

struct CliRun {
    int status = 0;
    std::string out;
    std::string err;

    /// Throws unless standard output is exactly one JSON value.
    nlohmann::json json() const { return nlohmann::json::parse(out); }
};

/// Runs retune-cli in this process.
CliRun runCommand(const std::vector<std::string>& args, const std::stop_token& stop = {});

/// Runs another program, with standard error mixed into standard output.
CliRun runProgram(const std::vector<std::string>& args);

/// Runs a line of bash, in which `retune-cli` is the built program.
CliRun runInShell(const std::string& line);

/// The path of the built retune-cli.
std::string cliProgram();

/// Works in a fresh folder, so that commands can be written as a user would type them.
class CliTest : public testing::Test {
public:
    CliTest();
    ~CliTest() override;

protected:
    /// The words of `line` are split at spaces.
    static CliRun run(const std::string& line, const std::stop_token& stop = {});
    /// With --json added. The test fails unless the command exits with `status`.
    static nlohmann::json json(const std::string& line, int status = 0);
    /// The test fails unless the command exits with 2 and its message holds `words`.
    static void expectRefusal(const std::string& line, const std::string& words);

    /// Writes town.retune: three cells in a row, each in conflict with the next, in channels 1-6. Its zones
    /// "night", "noon" and "evening" demand 1-1-1, 4-2-1 and 1-2-4 channels.
    static Project writeTown();

    ScratchFolder folder;

private:
    std::filesystem::path home_ = std::filesystem::current_path();
};

} // namespace retune::test
