add_executable(retune-papers)
retune_sources(retune-papers papers)
target_link_libraries(retune-papers PRIVATE retune_test_support)
