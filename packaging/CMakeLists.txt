# What `cmake --install` installs, in two components: "library" and "programs". The .deb holds the programs.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/Retune")
set_target_properties(retune_core PROPERTIES EXPORT_NAME core)
install(TARGETS retune_core EXPORT RetuneTargets ARCHIVE COMPONENT library
        INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}" "${CMAKE_INSTALL_INCLUDEDIR}/retune")
install(FILES include/retune/retune.h DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/retune" COMPONENT library)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS installed-headers.txt debian-packages.txt)
file(STRINGS installed-headers.txt headers REGEX "^core/")
foreach(header IN LISTS headers)
    cmake_path(GET header PARENT_PATH folder)
    set(source "../${header}")
    if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/include/${header}")
        set(source "include/${header}")
    endif()
    install(FILES "${source}" DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/retune/${folder}" COMPONENT library)
endforeach()
install(EXPORT RetuneTargets NAMESPACE Retune:: DESTINATION "${package_dir}" COMPONENT library)
write_basic_package_version_file(RetuneConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/RetuneConfig.cmake "${CMAKE_CURRENT_BINARY_DIR}/RetuneConfigVersion.cmake"
        DESTINATION "${package_dir}" COMPONENT library)

if(NOT RETUNE_PROGRAMS)
    return()
endif()
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
set(data "${CMAKE_INSTALL_DATADIR}")
set(made "${CMAKE_CURRENT_BINARY_DIR}")

# compress(FROM TO) makes TO, in the build folder, without a name or time in it.
function(compress from to)
    add_custom_command(OUTPUT "${to}" COMMAND gzip -9nc "${from}" > "${to}" DEPENDS "${from}" VERBATIM)
endfunction()

# The man page and the completion are written from the commands themselves, so they cannot go out of date.
add_executable(retune-cli-manual)
retune_sources(retune-cli-manual manual)
target_link_libraries(retune-cli-manual PRIVATE retune_cli)
add_custom_command(OUTPUT retune-cli.1 retune-cli.bash
    COMMAND retune-cli-manual man > retune-cli.1
    COMMAND retune-cli-manual bash > retune-cli.bash
    DEPENDS retune-cli-manual VERBATIM)
set(RETUNE_MAINTAINER "Retune maintainers <maintainers@retune.example>" CACHE STRING
    "Who answers for the .deb. The default address is a placeholder")
string(TIMESTAMP today "%a, %d %b %Y 00:00:00 +0000" UTC)
configure_file(debian/changelog changelog @ONLY)
compress("${made}/retune-cli.1" retune-cli.1.gz)
compress("${CMAKE_CURRENT_SOURCE_DIR}/manual/retune.1" retune.1.gz)
compress("${made}/changelog" changelog.gz)
add_custom_target(retune-manuals ALL DEPENDS retune-cli.1.gz retune.1.gz changelog.gz)

install(TARGETS retune-cli)
install(FILES "${made}/retune-cli.1.gz" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES "${made}/retune-cli.bash" DESTINATION "${data}/bash-completion/completions" RENAME retune-cli)
install(DIRECTORY ../resources/examples DESTINATION "${data}/retune")
install(DIRECTORY ../docs/ DESTINATION "${data}/doc/retune" FILES_MATCHING PATTERN "*.md" PATTERN "*.png")
install(FILES debian/copyright "${made}/changelog.gz" DESTINATION "${data}/doc/retune")
# Debian has CaDiCaL as a static library only, so its notice has to travel with the programs.
install(FILES /usr/share/doc/libcadical-dev/copyright DESTINATION "${data}/doc/retune" RENAME copyright.cadical OPTIONAL)
if(RETUNE_WINDOW)
    install(TARGETS retune)
    install(FILES "${made}/retune.1.gz" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
    install(FILES desktop/retune.desktop DESTINATION "${data}/applications")
    install(FILES desktop/retune.xml DESTINATION "${data}/mime/packages")
    install(FILES desktop/org.retune.Retune.metainfo.xml DESTINATION "${data}/metainfo")
    install(FILES ../resources/retune.svg DESTINATION "${data}/icons/hicolor/scalable/apps")
endif()

include(debian/Package.cmake)
