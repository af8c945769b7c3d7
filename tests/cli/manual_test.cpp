#include "app/cli/commands.h"
#include "tests/cli/cli_run.h"

#include <sstream>

namespace retune::test {
namespace {

class Manual : public CliTest, public testing::WithParamInterface<const char*> {};

TEST_P(Manual, EveryCommandThatThePageShowsRuns) {
    const std::string program = "retune-cli ";
    std::istringstream page(contentOf(sourceFile(GetParam())));
    int commands = 0;
    for (std::string line; std::getline(page, line);) {
        if (!line.starts_with(program))
            continue;
        const CliRun result = run(line.substr(program.size()));
        EXPECT_EQ(result.status, 0) << line << '\n' << result.out << result.err;
        ++commands;
    }
    EXPECT_GT(commands, 0);
}

INSTANTIATE_TEST_SUITE_P(Pages, Manual, testing::Values("docs/command-line.md", "docs/traffic-studies.md"));

TEST(ManualIndex, NamesEveryCommand) {
    const std::string page = contentOf(sourceFile("docs/command-line.md"));
    for (const cli::Command& command : cli::allCommands())
        EXPECT_THAT(page, testing::HasSubstr("`" + command.name));
}

} // namespace
} // namespace retune::test
