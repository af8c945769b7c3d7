find_package(nlohmann_json REQUIRED)

retune_test_program(retune-cli-tests .)
target_link_libraries(retune-cli-tests PRIVATE retune_cli nlohmann_json::nlohmann_json GTest::gtest_main)
retune_precompile(retune-cli-tests <gmock/gmock.h> <gtest/gtest.h> <nlohmann/json.hpp> <filesystem>)
add_dependencies(retune-cli-tests retune-cli)
set_source_files_properties(cli_run.cpp PROPERTIES COMPILE_DEFINITIONS "RETUNE_CLI=\"$<TARGET_FILE:retune-cli>\"")
