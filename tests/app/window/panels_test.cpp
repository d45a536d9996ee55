#include "app/shell/panels.h"
#include "tests/app/window/fixtures.h"

#include <QAbstractButton>
#include <QTabBar>

namespace cannonball::test {
namespace {

class PanelLayout : public WindowTest {
protected:
    QRect placeOf(const QWidget& widget) {
        QCoreApplication::processEvents();
        QCoreApplication::processEvents();
        return {widget.mapTo(widget.window(), QPoint()), widget.size()};
    }
    QSplitter& rightSide() { return dynamic_cast<QSplitter&>(*shell().tabs->parentWidget()); }
};

TEST_F(PanelLayout, NoTabAndNoStepMovesAnything) {
    QTabBar& tabs = *shell().tabs->tabBar();
    const QPoint row = placeOf(tabs).topLeft();
    const QRect scene = placeOf(view());
    for (int tab = 0; tab < tabs.count(); ++tab) {
        click(tabs, tabs.tabRect(tab).center());
        EXPECT_EQ(placeOf(tabs).topLeft(), row) << tab;
    }
    while (shell().player->forward()) {
        EXPECT_EQ(placeOf(view()), scene) << workspace().view().moment.step;
    }
}

TEST_F(PanelLayout, PanelsAreHiddenResizedAndRestored) {
    const QRect scene = placeOf(view());
    const QRect tabs = placeOf(*shell().tabs);
    const QPoint handle = rightSide().handle(1)->rect().center();
    drag(*rightSide().handle(1), handle, handle + QPoint(0, 12));
    EXPECT_GT(placeOf(*shell().tabs).top(), tabs.top());
    for (const char* keys : {"Ctrl+1", "Ctrl+2", "Ctrl+3", "Ctrl+4", "Ctrl+5"}) {
        press({keys});
    }
    EXPECT_EQ(placeOf(view()).width(), window().width());
    press(Qt::Key_7);
    EXPECT_EQ(shell().toolbox->brush().demand, 7);
    action("Restore the Panels").trigger();
    EXPECT_EQ(placeOf(view()), scene);
    EXPECT_NEAR(placeOf(*shell().tabs).top(), tabs.top(), 2);
}

TEST_F(PanelLayout, TheMapTradesPlacesAndIsPaintedThere) {
    auto& map = named<app::MapView>("Layer map");
    const QRect scene = placeOf(view());
    const QRect corner = placeOf(map);
    press(Qt::Key_M);
    EXPECT_EQ(placeOf(map), scene);
    EXPECT_EQ(placeOf(view()), corner);
    press(Qt::Key_E);
    settle();
    click(map, map.pixelOf({1, 1, 0}));
    EXPECT_EQ(stack().demandAt({1, 1, 0}), 0);
    press(Qt::Key_M);
    EXPECT_EQ(placeOf(view()), scene);
}

TEST_F(PanelLayout, TheLayoutIsKeptAndALessonDoesNotChangeIt) {
    window().restoreLayout();
    press({"Ctrl+4"});
    press(Qt::Key_M);
    shell().panels->setEditingAway(true);
    EXPECT_FALSE(shell().tabs->isVisible());
    EXPECT_TRUE(view().isVisible());
    window().close();

    app::MainWindow next;
    next.restoreLayout();
    EXPECT_TRUE(next.shell().spectrum->isHidden());
    EXPECT_TRUE(next.shell().tabs->isVisibleTo(&next));
    EXPECT_TRUE(next.shell().panels->tradeAction()->isChecked());
}

TEST_F(PanelLayout, EverythingFitsAFullHdScreenAtAScaleOfTwo) {
    constexpr QSize screen(960, 508);
    for (const Method method : {Method::Paper, Method::Layered}) {
        workspace().solver().setMethod(method);
        window().resize(screen);
        workspace().goTo({Moment::last});
        settle();
        EXPECT_EQ(placeOf(window()).size(), screen);
        for (const QAbstractButton* button :
             window().findChild<QWidget*>("stepBar")->findChildren<QAbstractButton*>()) {
            EXPECT_TRUE(!button->isVisible() || button->width() >= button->sizeHint().width())
                << button->text().toStdString();
        }
        EXPECT_TRUE(window().rect().contains(placeOf(named("Show"))));
    }
}

} // namespace
} // namespace cannonball::test
