find_package(Boost 1.74 REQUIRED CONFIG)
find_package(fmt REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Threads REQUIRED)
find_package(Iconv REQUIRED)
include(${PROJECT_SOURCE_DIR}/resources/cmake/Libraries.cmake)

add_library(cannonball_engine STATIC)
add_library(Cannonball::engine ALIAS cannonball_engine)
cannonball_folders(folders)
cannonball_sources(cannonball_engine ${folders})
target_include_directories(cannonball_engine PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)

# The engine carries the Python side of a rule's process, so that a rule needs no package.
file(READ methods/rule/board.py board)
file(CONFIGURE OUTPUT embedded/board.py.inc CONTENT "R\"python(@board@)python\"" @ONLY)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS methods/rule/board.py)
set_property(SOURCE methods/rule/rule_process.cpp PROPERTY INCLUDE_DIRECTORIES ${CMAKE_CURRENT_BINARY_DIR}/embedded)

target_compile_definitions(cannonball_engine PUBLIC BOOST_ALLOW_DEPRECATED_HEADERS)
target_link_libraries(
  cannonball_engine
  PUBLIC Boost::headers Threads::Threads fmt::fmt
  PRIVATE ZLIB::ZLIB Iconv::Iconv Cannonball::uchardet Cannonball::cadical Cannonball::Clp Cannonball::CoinUtils)
set_target_properties(cannonball_engine PROPERTIES POSITION_INDEPENDENT_CODE ON EXPORT_NAME engine)
