#pragma once

#include "ui/base/words.h"

namespace retune::ui {

/// A method's plain name, with its name on the command line in brackets. Data files get only the latter.
BilingualText methodTitle(const std::string& name);
/// The label of a method's setting.
QString settingTitle(const std::string& key);

} // namespace retune::ui
