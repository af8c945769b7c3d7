# Needs clang-19 and libclang-rt-19-dev; see "Fuzzing" in docs/file-formats.md.
add_executable(retune-fuzz)
retune_sources(retune-fuzz .)
target_link_libraries(retune-fuzz PRIVATE retune_test_support)
target_link_options(retune-fuzz PRIVATE -fsanitize=fuzzer)
