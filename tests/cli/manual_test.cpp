#include "app/cli/commands.h"
#include "tests/cli/cli_run.h"

#include <sstream>

namespace retune::test {
namespace {

std::vector<std::string> manualPages() {
    std::vector<std::string> pages = {"CONTRIBUTING.md", "README.md"};
    for (const auto& file : std::filesystem::directory_iterator(sourceFile("docs")))
        if (file.path().extension() == ".md")
            pages.push_back("docs/" + file.path().filename().string());
    std::ranges::sort(pages);
    return pages;
}

/// What stands between each `opening` in the text and the next of the `closing` characters.
std::vector<std::string> piecesAfter(const std::string& text, const std::string& opening,
                                     const std::string& closing) {
    std::vector<std::string> pieces;
    for (std::size_t at = text.find(opening); at != std::string::npos; at = text.find(opening, at)) {
        at += opening.size();
        pieces.push_back(text.substr(at, text.find_first_of(closing, at) - at));
    }
    return pieces;
}

std::string withoutCodeBlocks(const std::string& page) {
    std::string prose;
    bool isCode = false;
    std::istringstream lines(page);
    for (std::string line; std::getline(lines, line);) {
        isCode = isCode != line.starts_with("```");
        if (!isCode)
            prose += line + '\n';
    }
    return prose;
}

class Manual : public CliTest, public testing::WithParamInterface<std::string> {
protected:
    const std::string page = contentOf(sourceFile(GetParam()));
};

/// A page's `sh` blocks run in order, in a folder that has the checkout's resources.
TEST_P(Manual, EveryCommandThatThePageShowsRuns) {
    std::filesystem::create_directory_symlink(sourceFile("resources"), "resources");
    EXPECT_THAT(page, testing::Not(testing::HasSubstr("\n    retune-cli "))) << "only `sh` blocks are run";
    for (const std::string& block : piecesAfter(page, "```sh\n", "`")) {
        std::istringstream lines(block);
        for (std::string command; std::getline(lines, command);) {
            for (std::string more; command.ends_with('\\') && std::getline(lines, more);)
                command += '\n' + more;
            const CliRun result = runInShell(command);
            const int expected = command.find("exits with 1") == std::string::npos ? 0 : 1;
            EXPECT_EQ(result.status, expected) << command << '\n' << result.out;
        }
    }
}

TEST_P(Manual, LinksPathsAndDevCommandsExist) {
    const std::filesystem::path here = sourceFile(GetParam()).parent_path();
    for (const std::string& link : piecesAfter(withoutCodeBlocks(page), "](", "#)"))
        EXPECT_TRUE(link.starts_with("http") || exists(here / link)) << link;
    for (const std::string top : {"app/", "core/", "docs/", "packaging/", "tests/", "translations/", "ui/"})
        for (const std::string& path : piecesAfter(page, "`" + top, "` "))
            EXPECT_TRUE(exists(sourceFile(top + path))) << top << path;
    const std::string usage = runProgram({sourceFile("dev"), "help"}).out;
    for (const std::string& command : piecesAfter(page, "./dev ", "` \n"))
        EXPECT_THAT(usage, testing::HasSubstr("\n  " + command + " "));
}

INSTANTIATE_TEST_SUITE_P(Pages, Manual, testing::ValuesIn(manualPages()), [](const auto& test) {
    std::string name = std::filesystem::path(test.param).stem();
    std::ranges::replace(name, '-', '_');
    return name;
});

TEST(ManualIndex, NamesEveryCommandAndEveryPage) {
    const std::string page = contentOf(sourceFile("docs/command-line.md"));
    for (const cli::Command& command : cli::allCommands())
        EXPECT_THAT(page, testing::HasSubstr("`" + command.name));
    for (const std::string& name : manualPages())
        EXPECT_THAT("README.md" + contentOf(sourceFile("README.md")), testing::HasSubstr(name));
}

} // namespace
} // namespace retune::test
