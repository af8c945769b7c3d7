find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

# The commands are a library so that tests can run them in process.
add_library(retune_cli STATIC)
retune_sources(retune_cli cli)
target_link_libraries(retune_cli PUBLIC retune_radio PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json)
set_source_files_properties(cli/cli.cpp PROPERTIES COMPILE_DEFINITIONS "RETUNE_VERSION=\"${PROJECT_VERSION}\"")
# Parsing flags and printing take no time to run, and long to optimise.
target_compile_options(retune_cli PRIVATE -O0)

add_executable(retune-cli cli_main.cpp)
target_link_libraries(retune-cli PRIVATE retune_cli)

if(RETUNE_WINDOW)
    add_executable(retune window_main.cpp)
    target_link_libraries(retune PRIVATE retune_ui)
    # The command line draws its PDF, PNG and SVG files with the window's painter.
    target_link_libraries(retune-cli PRIVATE retune_ui)
    target_compile_definitions(retune-cli PRIVATE RETUNE_WINDOW)
endif()
