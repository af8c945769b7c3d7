cmake_minimum_required(VERSION 3.25)
project(OldProgram LANGUAGES CXX)

find_package(Retune 0.3 REQUIRED)

add_executable(old-program main.cpp)
target_link_libraries(old-program PRIVATE Retune::core)
