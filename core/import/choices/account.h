#pragma once

#include "core/base/error.h"
#include "core/io/examples.h"

#include <vector>

namespace retune {

/// The choice that settles a doubt. The command line names its flag, and the window its control.
enum class ImportSetting {
    None,
    Columns,
    TrafficColumns,
    Filter,
    MergeRepeats,
    SkipBadRows,
    Encoding,
    Sheet,
    DecimalMark,
    BsicFormat,
    DateOrder,
    Band,
    Carriers,
    Scale,
    KeepErlangs,
    Id,
    Radio,
    Patterns,
    TopNeighbours,
    Channels,
    Expand,
};

/// The files can be read in more than one way, or not as they are, until the user makes a choice.
class ImportQuestion : public InputError {
public:
    ImportQuestion(const std::string& cause, ImportSetting choice) : InputError(cause), setting(choice) {}

    ImportSetting setting;
};

struct Remark {
    enum class Kind { Read, Guessed, Skipped, Missing, Estimated, Warning };

    Kind kind = Kind::Read;
    std::string text;
    ImportSetting setting = ImportSetting::None;
};

/// Everything that an import read, guessed and skipped, in the order it happened.
using Account = std::vector<Remark>;

/// The texts of the warnings among the remarks.
std::vector<std::string> warningsIn(const Account& account);

/// The name in JSON.
std::string_view nameOf(Remark::Kind kind);
/// The word for people.
std::string labelOf(Remark::Kind kind);

} // namespace retune
