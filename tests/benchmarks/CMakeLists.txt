find_package(benchmark REQUIRED)

# retune_benchmark(NAME FOLDER LIBRARY...) builds the sources under FOLDER into one program.
function(retune_benchmark name folder)
    add_executable(${name})
    retune_sources(${name} ${folder})
    target_link_libraries(${name} PRIVATE retune_test_support ${ARGN})
endfunction()

retune_benchmark(retune-bench engine)
retune_benchmark(retune-bounds-bench bounds)
retune_benchmark(retune-import-bench import)
retune_benchmark(retune-inner-loops-bench inner_loops benchmark::benchmark_main)
retune_benchmark(retune-simulation-bench simulation)
if(RETUNE_WINDOW)
    find_package(Qt6 REQUIRED COMPONENTS Test)
    retune_benchmark(retune-window-bench window retune_ui Qt6::Test)
endif()
