#pragma once

#include "core/model/project.h"

namespace retune {

/// Something that a verdict rests on, because the project does not know better.
struct Assumption {
    enum class Kind { Neighbours, Interference, Band, Border, Bsics };

    Kind kind = Kind::Neighbours;
    /// A few words, such as "neighbours estimated".
    std::string label;
    std::string sentence;
    /// Those that it is about, if it is not about all.
    std::vector<int> cells;
};

/// The weightiest first, in the language of the moment.
std::vector<Assumption> assumptionsOf(const Project& project);

/// The labels in one line.
std::string summaryOf(const std::vector<Assumption>& assumptions);
std::vector<std::string> sentencesOn(const std::vector<Assumption>& assumptions);

/// A count and two examples, as in "3 cells, such as A and B". There must be at least one.
std::string countAndExamples(const Project& project, const std::vector<int>& cells);

} // namespace retune
