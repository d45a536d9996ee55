# What every target of the project shares.

# Gives `target` the project's warnings and the sources in the named folders of the current directory.
# Each folder is compiled as one unit: Qt and Boost are then parsed once a folder, not once a file. So a
# file-local name has to be unique within its folder.
function(cannonball_sources target)
  foreach(folder IN LISTS ARGN)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    string(MAKE_C_IDENTIFIER ${folder} group)
    target_sources(${target} PRIVATE ${sources})
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  target_compile_features(${target} PUBLIC cxx_std_20)
  if(MSVC)
    target_compile_options(${target} PRIVATE /W4 /utf-8)
  else()
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion
                                             -Wno-missing-field-initializers -fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=)
  endif()
  # GCC 12 warns falsely of an overlap in "a" + std::string() (its bug 105651).
  target_compile_options(${target} PRIVATE
    $<$<AND:$<CXX_COMPILER_ID:GNU>,$<VERSION_LESS:$<CXX_COMPILER_VERSION>,13>>:-Wno-restrict>)
  set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${CANNONBALL_WERROR})
  if(CANNONBALL_HEADERS AND target MATCHES "^cannonball")
    cannonball_check_headers(${target})
  endif()
endfunction()

# A folder's unit hides a missing include. So the target `headers` compiles each header of `target` alone.
function(cannonball_check_headers target)
  get_target_property(headers ${target} SOURCES)
  list(FILTER headers INCLUDE REGEX "\\.h$")
  if(NOT headers)
    return()
  endif()
  # A header that another includes before anything else is compiled alone there.
  foreach(header IN LISTS headers)
    file(STRINGS ${header} first REGEX "^#include " LIMIT_COUNT 1)
    if(first MATCHES "\"(.+)\"")
      list(REMOVE_ITEM headers ${PROJECT_SOURCE_DIR}/${CMAKE_MATCH_1})
    endif()
  endforeach()
  add_library(${target}_headers OBJECT EXCLUDE_FROM_ALL)
  foreach(header IN LISTS headers)
    file(RELATIVE_PATH name ${PROJECT_SOURCE_DIR} ${header})
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/headers/${name}.cpp CONTENT "#include \"${name}\"\n")
    target_sources(${target}_headers PRIVATE ${PROJECT_BINARY_DIR}/headers/${name}.cpp)
  endforeach()
  foreach(property INCLUDE_DIRECTORIES COMPILE_DEFINITIONS COMPILE_FEATURES)
    set_property(TARGET ${target}_headers PROPERTY ${property} $<TARGET_PROPERTY:${target},${property}>)
  endforeach()
  target_compile_options(${target}_headers PRIVATE -O0 -w)
  set_target_properties(${target}_headers PROPERTIES EXPORT_COMPILE_COMMANDS OFF POSITION_INDEPENDENT_CODE ON)
  if(NOT TARGET headers)
    add_custom_target(headers)
  endif()
  add_dependencies(headers ${target}_headers)
endfunction()

# Sets `result` to the folders below the current directory, at any depth, that hold C++ files.
function(cannonball_folders result)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp *.h)
  list(FILTER sources INCLUDE REGEX "/")
  list(TRANSFORM sources REPLACE "/[^/]*$" "")
  list(REMOVE_DUPLICATES sources)
  set(${result} ${sources} PARENT_SCOPE)
endfunction()
