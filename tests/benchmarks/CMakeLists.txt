add_executable(retune-bounds-bench)
retune_sources(retune-bounds-bench bounds)
target_link_libraries(retune-bounds-bench PRIVATE retune_core)

add_executable(retune-import-bench)
retune_sources(retune-import-bench import)
target_link_libraries(retune-import-bench PRIVATE retune_test_support)

add_executable(retune-simulation-bench)
retune_sources(retune-simulation-bench simulation)
target_link_libraries(retune-simulation-bench PRIVATE retune_core)

if(RETUNE_WINDOW)
    find_package(Qt6 REQUIRED COMPONENTS Test)
    add_executable(retune-window-bench)
    retune_sources(retune-window-bench window)
    target_link_libraries(retune-window-bench PRIVATE retune_ui Qt6::Test)
endif()

add_executable(retune-bench)
retune_sources(retune-bench engine)
target_link_libraries(retune-bench PRIVATE retune_test_support)

find_package(benchmark REQUIRED)
add_executable(retune-inner-loops-bench)
retune_sources(retune-inner-loops-bench inner_loops)
target_link_libraries(retune-inner-loops-bench PRIVATE retune_core benchmark::benchmark_main)
