find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(simdjson REQUIRED)
find_package(Threads REQUIRED)
find_package(Iconv REQUIRED)
include(${PROJECT_SOURCE_DIR}/resources/cmake/Libraries.cmake)

add_library(cannonball_engine STATIC)
add_library(Cannonball::engine ALIAS cannonball_engine)
cannonball_folders(folders)
cannonball_sources(cannonball_engine ${folders})
target_include_directories(cannonball_engine PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_definitions(cannonball_engine PUBLIC BOOST_ALLOW_DEPRECATED_HEADERS)
target_link_libraries(
  cannonball_engine
  PUBLIC Boost::headers Threads::Threads fmt::fmt
  PRIVATE simdjson::simdjson Iconv::Iconv Cannonball::uchardet Cannonball::cadical)
set_target_properties(cannonball_engine PROPERTIES POSITION_INDEPENDENT_CODE ON EXPORT_NAME engine)
