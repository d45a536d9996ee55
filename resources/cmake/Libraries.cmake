# Imported targets for the libraries that come without a CMake package. The installed package uses this too.

# Further arguments are subfolders in which some systems keep the header.
function(cannonball_import name header)
  if(TARGET Cannonball::${name})
    return()
  endif()
  string(TOUPPER ${name} prefix)
  find_library(${prefix}_LIBRARY ${name} REQUIRED)
  find_path(${prefix}_INCLUDE_DIR ${header} PATH_SUFFIXES ${ARGN} REQUIRED)
  add_library(Cannonball::${name} UNKNOWN IMPORTED)
  set_target_properties(Cannonball::${name} PROPERTIES
    IMPORTED_LOCATION ${${prefix}_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${${prefix}_INCLUDE_DIR})
endfunction()

cannonball_import(uchardet uchardet/uchardet.h)
cannonball_import(cadical cadical.hpp cadical)
cannonball_import(Clp ClpSimplex.hpp coin coin-or clp/coin)
cannonball_import(CoinUtils CoinFinite.hpp coin coin-or coinutils/coin)
