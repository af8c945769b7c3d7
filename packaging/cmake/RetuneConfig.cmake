include(CMakeFindDependencyMacro)
find_dependency(fmt)
find_dependency(Threads)
find_dependency(PkgConfig)
pkg_check_modules(FileFormats REQUIRED QUIET IMPORTED_TARGET geographiclib libzip pugixml uchardet xlsxwriter)

include("${CMAKE_CURRENT_LIST_DIR}/RetuneTargets.cmake")
