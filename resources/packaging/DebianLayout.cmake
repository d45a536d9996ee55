# Run by cpack on the staged files: where Debian's ways differ from a plain installation.
set(share ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share)

file(GLOB pages ${share}/man/man1/*.1)
if(pages)
  execute_process(COMMAND gzip -9n ${pages} COMMAND_ERROR_IS_FATAL ANY)
endif()

# Debian's Python keeps packages in a folder without its minor version.
file(GLOB python ${share}/../lib/python3.*)
if(python)
  file(RENAME ${python} ${share}/../lib/python3)
endif()

# Debian's zsh reads site-functions only below /usr/local.
if(EXISTS ${share}/zsh/site-functions)
  file(RENAME ${share}/zsh/site-functions ${share}/zsh/vendor-completions)
endif()
