# Builds the example of docs/library.md, taken from that page, and checks that it prints what the page says.
#   cmake -DWORK=FOLDER -DPREFIX=INSTALLATION -P library.cmake   by find_package
#   cmake -DWORK=FOLDER -DBUILD=BUILD_FOLDER -P library.cmake    the same, after installing the engine into WORK
#   cmake -DWORK=FOLDER -DFETCH=REPOSITORY -P library.cmake      by FetchContent, which compiles the engine anew
# With -DFETCH, -DCONFIGURE_ONLY=ON takes this source tree and stops before that.
cmake_minimum_required(VERSION 3.25)
cmake_path(SET source NORMALIZE ${CMAKE_CURRENT_LIST_DIR}/../..)
file(READ ${source}/docs/library.md page)

function(code_block result start)
  if(NOT page MATCHES "```[a-z]+\n(${start}[^`]*)```")
    message(FATAL_ERROR "docs/library.md has no code block that starts with ${start}")
  endif()
  set(${result} "${CMAKE_MATCH_1}" PARENT_SCOPE)
endfunction()

function(run)
  execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

code_block(project "cmake_minimum_required")
code_block(program "#include")
code_block(expected "[0-9]+ colors")
file(REMOVE_RECURSE ${WORK})

if(FETCH)
  code_block(fetch "include\\(FetchContent")
  string(REPLACE "/path/to/cannonball" ${FETCH} fetch "${fetch}")
  string(REGEX REPLACE "find_package\\(Cannonball[^)]*\\)" "${fetch}" project "${project}")
  if(CONFIGURE_ONLY)
    set(location -DFETCHCONTENT_SOURCE_DIR_CANNONBALL=${source})
  endif()
else()
  if(BUILD)
    set(PREFIX ${WORK}/prefix)
    run(${CMAKE_COMMAND} --install ${BUILD} --component engine --prefix ${PREFIX} OUTPUT_QUIET)
  endif()
  set(location -DCMAKE_PREFIX_PATH=${PREFIX})
endif()

file(WRITE ${WORK}/CMakeLists.txt "${project}")
file(WRITE ${WORK}/example.cpp "${program}")
run(${CMAKE_COMMAND} -S ${WORK} -B ${WORK}/build ${location} --no-warn-unused-cli
    -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON -DCMAKE_DISABLE_FIND_PACKAGE_CLI11=ON)
if(NOT CONFIGURE_ONLY)
  run(${CMAKE_COMMAND} --build ${WORK}/build)
  execute_process(COMMAND ${WORK}/build/example OUTPUT_VARIABLE printed COMMAND_ERROR_IS_FATAL ANY)
  if(NOT printed STREQUAL expected)
    message(FATAL_ERROR "The example prints\n${printed}but docs/library.md says\n${expected}")
  endif()
endif()
file(REMOVE_RECURSE ${WORK})
