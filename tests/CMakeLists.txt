find_package(GTest REQUIRED)
include(GoogleTest)

add_library(retune_test_support STATIC)
retune_sources(retune_test_support support)
target_link_libraries(retune_test_support PUBLIC retune_radio PRIVATE PkgConfig::FileFormats)
file(REAL_PATH "${RETUNE_SHARED_DIR}" shared_dir)
set_source_files_properties(support/paths.cpp PROPERTIES
    COMPILE_DEFINITIONS "RETUNE_SHARED_DIR=\"${shared_dir}\";RETUNE_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\"")

# retune_test_program(NAME FOLDER) builds the GoogleTest cases under FOLDER into one program.
function(retune_test_program name folder)
    add_executable(${name})
    retune_sources(${name} ${folder})
    target_link_libraries(${name} PRIVATE retune_test_support GTest::gmock)
    # Optimising test bodies costs minutes of build time and buys nothing.
    target_compile_options(${name} PRIVATE -O0)
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES)
endfunction()

retune_test_program(retune-core-tests core)
target_link_libraries(retune-core-tests PRIVATE GTest::gtest_main)
retune_precompile(retune-core-tests <gmock/gmock.h> <gtest/gtest.h> <filesystem>)

if(RETUNE_PROGRAMS)
    add_subdirectory(cli)
    # A program without the sanitizers cannot link a library that has them.
    if(PROJECT_IS_TOP_LEVEL AND CMAKE_BUILD_TYPE STREQUAL "Release")
        add_test(NAME Install COMMAND "${PROJECT_SOURCE_DIR}/packaging/check-install" "${PROJECT_BINARY_DIR}")
    endif()
endif()
if(RETUNE_WINDOW)
    add_subdirectory(ui)
endif()
add_subdirectory(compatibility)
if(RETUNE_WINDOW OR RETUNE_FUZZ)
    add_subdirectory(fuzz)
endif()
if(RETUNE_BENCHMARKS)
    add_subdirectory(benchmarks)
    add_subdirectory(experiments)
endif()
