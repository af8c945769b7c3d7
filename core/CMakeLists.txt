find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(nanoflann REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_library(CADICAL_LIBRARY cadical REQUIRED)
find_library(GLPK_LIBRARY glpk REQUIRED)
pkg_check_modules(FileFormats REQUIRED IMPORTED_TARGET GLOBAL geographiclib libzip pugixml uchardet xlsxwriter)

add_library(retune_core STATIC)
add_library(Retune::core ALIAS retune_core)
file(GLOB folders LIST_DIRECTORIES true CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *)
list(REMOVE_ITEM folders CMakeLists.txt radio raster)
retune_sources(retune_core ${folders})
retune_precompile(retune_core <algorithm> <chrono> <cmath> <filesystem> <fmt/format.h> <functional> <map> <memory>
                  <optional> <set> <span> <stop_token> <string> <unordered_map> <vector>)

target_compile_features(retune_core PUBLIC cxx_std_20)
target_include_directories(retune_core PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
if(NOT PROJECT_IS_TOP_LEVEL)
    target_include_directories(retune_core INTERFACE "${PROJECT_SOURCE_DIR}/packaging/include")
endif()
target_link_libraries(retune_core
    PUBLIC
        fmt::fmt
        Threads::Threads
    PRIVATE
        $<BUILD_INTERFACE:Eigen3::Eigen>
        "${CADICAL_LIBRARY}"
        "${GLPK_LIBRARY}"
        $<BUILD_INTERFACE:nanoflann::nanoflann>
        $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
        PkgConfig::FileFormats
)

if(NOT RETUNE_PROGRAMS AND NOT RETUNE_WINDOW AND NOT RETUNE_TESTS)
    return()
endif()

# Terrain and prediction stand apart, so that Retune::core does not need GDAL. Even this library does not link
# GDAL: it takes the headers, and loads the library when the first raster is needed.
find_package(GDAL REQUIRED CONFIG)
add_library(retune_radio STATIC)
retune_sources(retune_radio radio raster)
retune_precompile(retune_radio <algorithm> <cmath> <filesystem> <fmt/format.h> <functional> <map> <memory> <span>)
target_include_directories(retune_radio SYSTEM PRIVATE "$<TARGET_PROPERTY:GDAL::GDAL,INTERFACE_INCLUDE_DIRECTORIES>")
target_compile_definitions(retune_radio PRIVATE RETUNE_GDAL_LIBRARY="$<TARGET_SONAME_FILE_NAME:GDAL::GDAL>")
target_link_libraries(retune_radio PUBLIC retune_core PRIVATE Eigen3::Eigen ${CMAKE_DL_LIBS})
