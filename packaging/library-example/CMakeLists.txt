cmake_minimum_required(VERSION 3.25)
project(PlanANetwork LANGUAGES CXX)

if(RETUNE_GIT_URL)
    include(FetchContent)
    FetchContent_Declare(Retune GIT_REPOSITORY "${RETUNE_GIT_URL}" GIT_TAG main)
    FetchContent_MakeAvailable(Retune)
else()
    find_package(Retune 0.3 REQUIRED)
endif()

add_executable(plan-a-network main.cpp)
target_link_libraries(plan-a-network PRIVATE Retune::core)

add_executable(repair-a-network repair.cpp)
target_link_libraries(repair-a-network PRIVATE Retune::core)
