# What `cmake --install` puts where, in the components "programs" and "engine". app/python adds "python".
include(CMakePackageConfigHelpers)

set(packaging ${PROJECT_SOURCE_DIR}/resources/packaging)
set(generated ${PROJECT_BINARY_DIR}/packaging)
set(share ${CMAKE_INSTALL_DATADIR})

# The headers include each other as "engine/…", a name too common to stand in include/ itself.
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME engine)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/Cannonball)
install(TARGETS cannonball_engine EXPORT CannonballTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/cannonball)
install(DIRECTORY engine DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/cannonball FILES_MATCHING PATTERN *.h)
install(EXPORT CannonballTargets NAMESPACE Cannonball:: DESTINATION ${package_dir})
write_basic_package_version_file(${generated}/CannonballConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES resources/cmake/CannonballConfig.cmake resources/cmake/Libraries.cmake
              ${generated}/CannonballConfigVersion.cmake DESTINATION ${package_dir})

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)

# Installs `program` and, from `folder`, its man page and its shell completion.
function(cannonball_install_program program folder)
  # So that it still finds a Qt or an fmt that lies outside the system's folders.
  set_target_properties(${program} PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
  install(TARGETS ${program} BUNDLE DESTINATION .)
  if(folder)
    install(FILES ${folder}/${program}.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES ${folder}/${program}.bash DESTINATION ${share}/bash-completion/completions RENAME ${program})
    install(FILES ${folder}/${program}.zsh DESTINATION ${share}/zsh/site-functions RENAME _${program})
    install(FILES ${folder}/${program}.fish DESTINATION ${share}/fish/vendor_completions.d)
  endif()
endfunction()

if(TARGET cannonball-cli)
  get_target_property(folder cannonball-cli CANNONBALL_MANUAL_DIR)
  cannonball_install_program(cannonball-cli ${folder})
  install(DIRECTORY resources/examples DESTINATION ${share}/cannonball)
endif()

if(TARGET cannonball)
  file(GLOB lessons CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/resources/lessons resources/lessons/*)
  list(TRANSFORM lessons REPLACE "\\..*" "")
  list(JOIN lessons " " lessons)
  # A method is a folder, and has its name.
  file(GLOB methods RELATIVE ${PROJECT_SOURCE_DIR}/engine/methods ${PROJECT_SOURCE_DIR}/engine/methods/*)
  list(FILTER methods EXCLUDE REGEX "\\.|^(given|rule)$")
  list(TRANSFORM methods REPLACE "_" "-")
  list(JOIN methods " " methods)
  foreach(kind 1 bash zsh fish)
    configure_file(${packaging}/cannonball.${kind}.in ${generated}/cannonball.${kind} @ONLY)
  endforeach()
  cannonball_install_program(cannonball ${generated})
  install(FILES ${packaging}/cannonball.desktop DESTINATION ${share}/applications)
  install(FILES ${packaging}/cannonball.metainfo.xml DESTINATION ${share}/metainfo)
  install(FILES ${packaging}/cannonball.mime.xml DESTINATION ${share}/mime/packages RENAME cannonball.xml)
  install(FILES resources/icons/cannonball.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
endif()

if(TARGET cannonball OR TARGET cannonball-cli)
  install(FILES README.md DESTINATION ${share}/doc/cannonball)
  install(DIRECTORY docs DESTINATION ${share}/doc/cannonball)
  if(PROJECT_IS_TOP_LEVEL AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    include(${CMAKE_CURRENT_LIST_DIR}/Package.cmake)
  endif()
endif()
