// The entry point of the tests that need Qt. They see none of the user's settings or autosaves.
#include "app/scene/scene_view.h"
#include "tests/support/paths.h"

#include <QApplication>
#include <gtest/gtest.h>

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    const cannonball::test::ScratchFolder home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(name, QByteArray::fromStdString(home.path().string()));
    }
    std::filesystem::permissions(home.path(), std::filesystem::perms::owner_all);
    cannonball::app::SceneView::prepare();
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Cannonball");
    QApplication::setApplicationName("Cannonball");
    return RUN_ALL_TESTS();
}
