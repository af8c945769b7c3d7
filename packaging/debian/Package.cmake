# The .deb. It depends on the libraries that the programs link, and on the "run" lines of the package list.
file(STRINGS debian-packages.txt run_packages REGEX "^run ")
list(TRANSFORM run_packages REPLACE "^run +" "")
list(JOIN run_packages ", " CPACK_DEBIAN_PACKAGE_DEPENDS)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME retune)
set(CPACK_PACKAGE_CONTACT "${RETUNE_MAINTAINER}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "frequency planning for cellular networks whose demand moves")
set(CPACK_PACKAGE_DESCRIPTION "Draw or import a cellular network, audit it, and plan its GSM channels or its
LTE and NR cell identities with few changes. Predict its coverage over terrain,
and test the plans against random traffic.
It has a window and a command line.")
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};Retune;programs;/")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
