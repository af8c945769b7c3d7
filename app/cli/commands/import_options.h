#pragma once

#include "app/cli/command.h"
#include "core/import/choices/account.h"
#include "core/import/choices/options.h"

namespace retune::cli {

Options importFlags();
ImportOptions chosenImportOptions(const Arguments& arguments);

/// The flags that make the choice, such as "--date-order dmy or mdy". Empty for none.
std::string flagsFor(ImportSetting setting);

} // namespace retune::cli
