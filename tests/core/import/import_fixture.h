#pragma once

#include "core/import/import.h"
#include "tests/support/paths.h"
#include "tests/support/refusal.h"

#include <gmock/gmock.h>

namespace retune::test {

class ImportTest : public testing::Test {
protected:
    Project cellsFrom(const std::string& text, const std::string& name = "cells.csv") {
        options.cells.path = folder.write(name, text);
        importNetwork(options, result);
        return result.project;
    }

    /// The project's warnings about how its tables were read. Most tables of these tests have no neighbours.
    std::vector<std::string> doubts() const {
        std::vector<std::string> warnings = result.project.warnings;
        std::erase_if(warnings,
                      [](const std::string& warning) { return warning.starts_with("no neighbours"); });
        return warnings;
    }

    /// The account, a remark to a line, each starting with its kind.
    std::string account() const {
        std::string text;
        for (const Remark& remark : result.account)
            text += fmt::format("{}: {}\n", nameOf(remark.kind), remark.text);
        return text;
    }

    /// The test fails unless the import asks for that setting in those words.
    void expectQuestion(const std::string& cells, ImportSetting setting, const std::string& words) {
        try {
            cellsFrom(cells);
            ADD_FAILURE() << "accepted: " << cells;
        } catch (const ImportQuestion& question) {
            EXPECT_EQ(question.setting, setting) << question.what();
            EXPECT_THAT(question.what(), testing::HasSubstr(words));
        }
    }

    ScratchFolder folder;
    ImportOptions options;
    Import result;
};

} // namespace retune::test
