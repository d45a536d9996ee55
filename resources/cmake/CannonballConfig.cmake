# find_package(Cannonball) gives the target Cannonball::engine.
include(CMakeFindDependencyMacro)
find_dependency(Boost 1.74 CONFIG)
find_dependency(fmt)
find_dependency(ZLIB)
find_dependency(Threads)
find_dependency(Iconv)
include(${CMAKE_CURRENT_LIST_DIR}/Libraries.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/CannonballTargets.cmake)
