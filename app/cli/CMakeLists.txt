find_package(CLI11 2.1 REQUIRED)

add_library(cannonball_commands STATIC)
cannonball_sources(cannonball_commands commands frame)
target_compile_definitions(cannonball_commands PRIVATE CANNONBALL_VERSION="${PROJECT_VERSION}")
target_link_libraries(cannonball_commands PUBLIC Cannonball::engine PRIVATE CLI11::CLI11)

add_executable(cannonball-cli main.cpp)
cannonball_sources(cannonball-cli)
target_link_libraries(cannonball-cli PRIVATE cannonball_commands)

# CLI11 takes far longer to optimize than it ever runs.
set_source_files_properties(frame/parser.cpp PROPERTIES
  SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)

if(MSVC)
  target_sources(cannonball-cli PRIVATE ${PROJECT_SOURCE_DIR}/resources/packaging/utf8.manifest)
endif()

# The program writes its own man page and shell completion, for the installation.
if(UNIX AND NOT CMAKE_CROSSCOMPILING)
  set_target_properties(cannonball-cli PROPERTIES CANNONBALL_MANUAL_DIR ${CMAKE_CURRENT_BINARY_DIR})
  add_custom_command(TARGET cannonball-cli POST_BUILD
    COMMAND cannonball-cli manual > cannonball-cli.1
    COMMAND cannonball-cli completion bash > cannonball-cli.bash
    COMMAND cannonball-cli completion zsh > cannonball-cli.zsh
    COMMAND cannonball-cli completion fish > cannonball-cli.fish
    BYPRODUCTS cannonball-cli.1 cannonball-cli.bash cannonball-cli.zsh cannonball-cli.fish)
endif()
