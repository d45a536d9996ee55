# Each folder is one program: engine/ becomes bin/bench-engine. Run with no arguments, each prints its table.
find_package(benchmark QUIET)

# These are measured, so they are optimized like the product and not like the tests.
cannonball_folders(folders)
foreach(folder IN LISTS folders)
  set(name bench-${folder})
  if(folder STREQUAL "window")
    if(NOT CANNONBALL_WINDOW)
      continue()
    endif()
    set(library cannonball_app)
  else()
    set(library Cannonball::engine)
  endif()
  add_executable(${name})
  cannonball_sources(${name} ${folder})
  target_link_libraries(${name} PRIVATE ${library} $<TARGET_NAME_IF_EXISTS:benchmark::benchmark>)
  target_compile_definitions(${name} PRIVATE CANNONBALL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
endforeach()

# The engine's benchmark times simdjson as a peer, and measures the memory of the command line.
if(TARGET bench-engine)
  find_package(simdjson REQUIRED)
  target_link_libraries(bench-engine PRIVATE simdjson::simdjson)
  if(TARGET cannonball-cli)
    add_dependencies(bench-engine cannonball-cli)
  endif()
endif()
