
add_executable(retune-bounds-bench)
retune_sources(retune-bounds-bench bounds)
target_link_libraries(retune-bounds-bench PRIVATE retune_core)
