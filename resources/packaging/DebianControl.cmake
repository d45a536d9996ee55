# Read by cpack: the fields of the package that depend on who builds it, and where.

# Debian requires this field. It names whoever builds the package, by Debian's usual variables.
if(NOT CPACK_DEBIAN_PACKAGE_MAINTAINER)
  if(DEFINED ENV{DEBFULLNAME} AND DEFINED ENV{DEBEMAIL})
    set(CPACK_DEBIAN_PACKAGE_MAINTAINER "$ENV{DEBFULLNAME} <$ENV{DEBEMAIL}>")
  else()
    set(CPACK_DEBIAN_PACKAGE_MAINTAINER "None (local build)")
  endif()
endif()

# dpkg-shlibdeps sees only what is linked, and Qt loads its plugins at run time. Their packages differ between
# releases, so dpkg is asked for each.
if(CPACK_CANNONBALL_QT_PLUGINS)
  set(depends hicolor-icon-theme shared-mime-info)
  foreach(plugin renderers/libopenglrenderer platforms/libqxcb platforms/libqoffscreen
                 xcbglintegrations/libqxcb-glx-integration imageformats/libqsvg iconengines/libqsvgicon)
    file(REAL_PATH ${CPACK_CANNONBALL_QT_PLUGINS}/${plugin}.so file)
    execute_process(COMMAND dpkg-query --search ${file} OUTPUT_VARIABLE owner RESULT_VARIABLE failed)
    if(failed)
      message(FATAL_ERROR "The window needs the Qt plugin ${file}, which no installed package holds.")
    endif()
    string(REGEX MATCH "^[^:]+" owner "${owner}")
    list(APPEND depends ${owner})
  endforeach()
  list(REMOVE_DUPLICATES depends)
  list(JOIN depends ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
endif()
