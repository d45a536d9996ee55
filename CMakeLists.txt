cmake_minimum_required(VERSION 3.25)
project(
  Cannonball
  VERSION 0.1.0
  DESCRIPTION "A 3D visualizer for multicoloring cannonball graphs"
  LANGUAGES CXX)

option(CANNONBALL_CLI "Build cannonball-cli" ${PROJECT_IS_TOP_LEVEL})
option(CANNONBALL_WINDOW "Build the window, which needs Qt" ${PROJECT_IS_TOP_LEVEL})
option(CANNONBALL_TESTS "Build the tests" OFF)
option(CANNONBALL_BENCH "Build the benchmarks" OFF)
option(CANNONBALL_FUZZ "Build the libFuzzer targets, which need Clang" OFF)
option(CANNONBALL_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)

include(GNUInstallDirs)
include(resources/cmake/Targets.cmake)

add_subdirectory(engine)
if(CANNONBALL_CLI)
  add_subdirectory(app/cli)
endif()
if(CANNONBALL_WINDOW)
  add_subdirectory(app)
endif()
if(CANNONBALL_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(CANNONBALL_BENCH)
  add_subdirectory(tests/bench)
endif()
if(CANNONBALL_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
