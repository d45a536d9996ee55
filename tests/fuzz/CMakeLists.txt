# Each NAME.cpp becomes bin/fuzz-NAME, which starts from the files in seeds/NAME.
foreach(name IN ITEMS claim coloring document table xyz)
  add_executable(fuzz-${name} ${name}.cpp)
  target_link_libraries(fuzz-${name} PRIVATE Cannonball::engine)
  target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
endforeach()
