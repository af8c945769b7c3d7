#pragma once

#include <string_view>

// The engine's settings, by the names of their fields.
namespace retune::bench {

/// Takes NAME=VALUE. Throws InputError for an unknown name, or a value that does not suit the setting.
void setTuning(std::string_view assignment);

void printTuning();

} // namespace retune::bench
