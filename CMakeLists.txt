cmake_minimum_required(VERSION 3.25)
project(Retune VERSION 0.1.0 DESCRIPTION "Frequency planning for cellular networks whose demand moves"
        LANGUAGES C CXX)

option(RETUNE_PROGRAMS "Build retune-cli, and the window if RETUNE_WINDOW is on" ${PROJECT_IS_TOP_LEVEL})
option(RETUNE_WINDOW "Build everything that needs Qt" ${PROJECT_IS_TOP_LEVEL})
option(RETUNE_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(RETUNE_BENCHMARKS "Build the benchmarks and the papers' experiments" ${PROJECT_IS_TOP_LEVEL})
option(RETUNE_FUZZ "Build the fuzzer of the file readers, with Clang" OFF)
option(RETUNE_UNITY "Compile each folder as one unit: a faster first build, slower rebuilds" ON)
option(RETUNE_WERROR "Treat warnings as errors" OFF)
set(RETUNE_SHARED_DIR "${PROJECT_SOURCE_DIR}/../shared" CACHE PATH
    "Reference data and the independent checker; tests that need them skip when it is absent")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

include(packaging/cmake/Targets.cmake)

add_subdirectory(core)
if(RETUNE_WINDOW AND EXISTS "${PROJECT_SOURCE_DIR}/ui/CMakeLists.txt")
    add_subdirectory(ui)
endif()
if(RETUNE_PROGRAMS AND EXISTS "${PROJECT_SOURCE_DIR}/app/CMakeLists.txt")
    add_subdirectory(app)
endif()
if(RETUNE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
