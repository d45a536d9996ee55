# The quick part of the installation's tests. The script `run` has the rest.
set(script -P ${CMAKE_CURRENT_SOURCE_DIR}/library.cmake)
add_test(NAME library_by_find_package
  COMMAND ${CMAKE_COMMAND} -DWORK=${CMAKE_CURRENT_BINARY_DIR}/found -DBUILD=${PROJECT_BINARY_DIR} ${script})
add_test(NAME library_configures_by_fetch_content
  COMMAND ${CMAKE_COMMAND} -DWORK=${CMAKE_CURRENT_BINARY_DIR}/fetched -DFETCH=${PROJECT_SOURCE_DIR}
          -DCONFIGURE_ONLY=ON ${script})
set_tests_properties(library_by_find_package library_configures_by_fetch_content PROPERTIES
  ENVIRONMENT "CXX=${CMAKE_CXX_COMPILER};CMAKE_GENERATOR=${CMAKE_GENERATOR}")
