#pragma once

#include <QString>

namespace retune::ui {

/// For a `catch` block: what went wrong, and where that is known what to do, in the user's language.
QString failureText();

} // namespace retune::ui
