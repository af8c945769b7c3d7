find_package(Qt6 6.4 REQUIRED COMPONENTS Charts LinguistTools Network PrintSupport Svg Widgets GLOBAL)
find_package(QCustomPlotQt6 REQUIRED GLOBAL)

# A library of its own, so that ThreadSanitizer can check it without building the window.
add_library(retune_jobs STATIC)
retune_sources(retune_jobs jobs)
target_link_libraries(retune_jobs PUBLIC retune_core Qt6::Core)

add_library(retune_ui STATIC)
file(GLOB folders LIST_DIRECTORIES true CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *)
list(REMOVE_ITEM folders CMakeLists.txt jobs)
retune_sources(retune_ui ${folders})
retune_precompile(retune_ui <QtWidgets> <filesystem> <fmt/core.h> <span> <stop_token>)
target_compile_definitions(retune_ui PRIVATE RETUNE_VERSION="${PROJECT_VERSION}")
target_link_libraries(retune_ui
    PUBLIC
        retune_jobs
        retune_radio
        Qt6::Widgets
    PRIVATE
        QCustomPlotQt6::QCustomPlotQt6
        Qt6::Charts
        Qt6::Network
        Qt6::PrintSupport
        Qt6::Svg
)
set_target_properties(retune_jobs retune_ui PROPERTIES AUTOMOC ON)

file(GLOB_RECURSE resources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/*")
list(FILTER resources EXCLUDE REGEX "\\.csv$")
qt_add_resources(retune_ui resources PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${resources})

file(GLOB catalogues CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/translations/*.ts")
foreach(catalogue IN LISTS catalogues)
    cmake_path(GET catalogue STEM name)
    set(compiled "${CMAKE_CURRENT_BINARY_DIR}/${name}.qm")
    add_custom_command(OUTPUT "${compiled}" DEPENDS "${catalogue}"
                       COMMAND Qt6::lrelease -silent "${catalogue}" -qm "${compiled}" VERBATIM)
    list(APPEND compiled_catalogues "${compiled}")
endforeach()
qt_add_resources(retune_ui translations PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}"
                 FILES ${compiled_catalogues})
