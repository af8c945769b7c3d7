#include "tests/fuzz/targets/targets.h"

#include <cstdint>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer looks for this name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    retune::fuzz::feed(RETUNE_FUZZ_TARGET, std::string(data, data + size));
    return 0;
}
