# The Debian package, which `cpack` builds in the build folder.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME cannonball)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "3D visualizer for multicoloring cannonball graphs")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_PROJECT_CONFIG_FILE ${packaging}/DebianControl.cmake)
set(CPACK_PRE_BUILD_SCRIPTS ${packaging}/DebianLayout.cmake)
set(CPACK_VERBATIM_VARIABLES ON)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Stack layers of balls, paint their demands, and step through the
11/6-approximation algorithm for multicoloring them (arXiv:1307.2688).
Comes with a command line for scripts, and with its engine as a C++ library
and as a Python package.")
# What a program that links the engine needs.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libboost-dev, libfmt-dev, zlib1g-dev, libuchardet-dev, libcadical-dev, coinor-libclp-dev")

# Only rules and the Python package need these.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "python3, python3-numpy, python3-networkx")

if(TARGET cannonball)
  string(APPEND CPACK_DEBIAN_PACKAGE_RECOMMENDS ", fonts-inter, fonts-dejavu-core")
  find_package(Qt6 REQUIRED COMPONENTS Core)
  cmake_path(ABSOLUTE_PATH QT6_INSTALL_PLUGINS BASE_DIRECTORY ${QT6_INSTALL_PREFIX} NORMALIZE
             OUTPUT_VARIABLE CPACK_CANNONBALL_QT_PLUGINS)
endif()

include(CPack)
