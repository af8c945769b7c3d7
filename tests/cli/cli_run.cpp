#include "tests/cli/cli_run.h"

#include "app/cli/cli.h"
#include "core/io/files.h"
#include "core/model/layouts.h"

#include <fcntl.h>
#include <iterator>
#include <spawn.h>
#include <sstream>
#include <sys/wait.h>
#include <unistd.h>

namespace retune::test {

CliRun runCommand(const std::vector<std::string>& args, const std::stop_token& stop) {
    std::ostringstream out;
    std::ostringstream err;
    const int status = cli::runCli(args, out, err, stop);
    return {status, out.str(), err.str()};
}

CliRun runProgram(const std::vector<std::string>& args) {
    const ScratchFolder scratch;
    const std::filesystem::path log = scratch / "output";
    std::vector<std::string> words = args;
    std::vector<char*> argv(words.size() + 1);
    std::ranges::transform(words, argv.begin(), [](std::string& word) { return word.data(); });

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, log.c_str(), O_WRONLY | O_CREAT, 0600);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    pid_t child = 0;
    const int failure = posix_spawnp(&child, argv.front(), &actions, nullptr, argv.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (failure != 0)
        throw std::system_error(failure, std::generic_category(), args.front());
    int status = 0;
    waitpid(child, &status, 0);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, contentOf(log)};
}

CliRun runInShell(const std::string& line) {
    return runProgram({"bash", "-o", "pipefail", "-c", "PATH=${0%/*}:$PATH; " + line, cliProgram()});
}

std::string cliProgram() {
    return RETUNE_CLI;
}

CliTest::CliTest() {
    std::filesystem::current_path(folder.path());
}

CliTest::~CliTest() {
    std::error_code ignored;
    std::filesystem::current_path(home_, ignored);
}

CliRun CliTest::run(const std::string& line, const std::stop_token& stop) {
    std::istringstream words(line);
    return runCommand({std::istream_iterator<std::string>(words), {}}, stop);
}

nlohmann::json CliTest::json(const std::string& line, int status) {
    const CliRun result = run(line + " --json");
    EXPECT_EQ(result.status, status) << line << '\n' << result.out << result.err;
    return result.json();
}

void CliTest::expectRefusal(const std::string& line, const std::string& words) {
    const CliRun result = run(line);
    EXPECT_EQ(result.status, 2) << line;
    EXPECT_THAT(result.err, testing::HasSubstr(words)) << line;
    EXPECT_EQ(result.out, "") << line;
}

Project CliTest::writeTown() {
    Project town = layouts::squareGrid(3, 1);
    town.rules.reuseSteps = 2;
    town.spectrum.band = Band::range(1, 6);
    addZone(town, "night").demand = {1, 1, 1};
    addZone(town, "noon").demand = {4, 2, 1};
    addZone(town, "evening").demand = {1, 2, 4};
    saveProject("town.retune", town);
    return town;
}

} // namespace retune::test
