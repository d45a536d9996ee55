# The package `cannonball`, in python/ of the build folder. Without Python or pybind11 this target is empty.
add_custom_target(cannonball-python ALL)

# The system's Python, not whichever comes first in PATH. -DPython_EXECUTABLE=… names another.
if(NOT Python_EXECUTABLE AND EXISTS /usr/bin/python3)
  set(Python_EXECUTABLE /usr/bin/python3 CACHE FILEPATH "The Python that the package is built for")
endif()
if(CANNONBALL_PYTHON)
  string(REGEX MATCH REQUIRED required ${CANNONBALL_PYTHON})
  find_package(Python 3.11 ${required} COMPONENTS Interpreter Development.Module)
  if(Python_FOUND)
    find_package(pybind11 2.10 ${required} CONFIG)
  endif()
  if(NOT pybind11_FOUND)
    message(NOTICE "The Python package is left out: it needs Python 3.11 or later, its headers, and pybind11.")
  endif()
endif()
if(NOT pybind11_FOUND)
  return()
endif()

set(package ${PROJECT_BINARY_DIR}/python/cannonball)
Python_add_library(cannonball_core MODULE WITH_SOABI)
cannonball_sources(cannonball_core core)
target_compile_definitions(cannonball_core PRIVATE CANNONBALL_VERSION="${PROJECT_VERSION}")
target_link_libraries(cannonball_core PRIVATE Cannonball::engine pybind11::headers)
set_target_properties(cannonball_core PROPERTIES
  OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY $<1:${package}> CXX_VISIBILITY_PRESET hidden
  INSTALL_RPATH_USE_LINK_PATH ON)
if(NOT MSVC)
  target_compile_options(cannonball_core PRIVATE -O1) # It only passes things on.
endif()
add_dependencies(cannonball-python cannonball_core)

function(copy_to_package folder)
  foreach(file IN LISTS ARGN)
    cmake_path(GET file FILENAME name)
    add_custom_command(OUTPUT ${folder}/${name} COMMAND ${CMAKE_COMMAND} -E copy ${file} ${folder}/${name} DEPENDS ${file})
    target_sources(cannonball-python PRIVATE ${folder}/${name})
  endforeach()
endfunction()
file(GLOB modules CONFIGURE_DEPENDS cannonball/*.py cannonball/*.pyi cannonball/py.typed)
file(GLOB rules CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/rules/*.py)
copy_to_package(${package} ${modules} ${PROJECT_SOURCE_DIR}/engine/methods/rule/board.py)
copy_to_package(${package}/rules ${rules})

if(CANNONBALL_INSTALL)
  cmake_path(GET Python_SITEARCH FILENAME site)
  set(CANNONBALL_PYTHON_DIR lib/python${Python_VERSION_MAJOR}.${Python_VERSION_MINOR}/${site}
      CACHE STRING "Where the Python package is installed, below the prefix")
  install(TARGETS cannonball_core DESTINATION ${CANNONBALL_PYTHON_DIR}/cannonball COMPONENT python)
  install(DIRECTORY ${package} DESTINATION ${CANNONBALL_PYTHON_DIR} COMPONENT python
          PATTERN __pycache__ EXCLUDE PATTERN *.so EXCLUDE)
endif()
