find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg OpenGL 3DCore 3DRender)

set(CANNONBALL_WINDOW_FLAGS "" CACHE STRING "More compiler flags for the window's code")

# Everything but main(), so that the tests drive the real window.
add_library(cannonball_app STATIC)
cannonball_folders(folders)
list(FILTER folders EXCLUDE REGEX "^(cli|python)")
cannonball_sources(cannonball_app ${folders})
# The moc of Qt 6.4 cannot parse libstdc++'s <concepts>, so it is told that it has already read it.
set_target_properties(cannonball_app PROPERTIES AUTOMOC ON AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
target_compile_options(cannonball_app PRIVATE ${CANNONBALL_WINDOW_FLAGS})
target_compile_definitions(cannonball_app PUBLIC QT_NO_KEYWORDS CANNONBALL_VERSION="${PROJECT_VERSION}")
target_link_libraries(
  cannonball_app
  PUBLIC Cannonball::engine Qt6::Widgets Qt6::Svg
  PRIVATE Qt6::OpenGL Qt6::3DCore Qt6::3DRender)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB embedded CONFIGURE_DEPENDS ${resources}/examples/* ${resources}/figures/* ${resources}/icons/* ${resources}/lessons/*
     ${resources}/rules/*.py ${resources}/shaders/* ${resources}/text/* ${resources}/web/*.js ${resources}/web/page.css ${resources}/web/page.html)
qt_add_resources(cannonball_app embedded PREFIX / BASE ${resources} FILES ${embedded})

add_executable(cannonball WIN32 MACOSX_BUNDLE main.cpp)
cannonball_sources(cannonball)
target_compile_options(cannonball PRIVATE ${CANNONBALL_WINDOW_FLAGS})
target_link_libraries(cannonball PRIVATE cannonball_app)
