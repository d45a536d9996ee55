// A fixture with the real main window on the screen, and the things that a user does to it.
#pragma once

#include "app/features/files/file_actions.h"
#include "app/shell/export_actions.h"
#include "app/view/stack_view.h"
#include "app/window/main_window.h"
#include "app/workspace/player.h"
#include "tests/support/paths.h"

#include <QDialog>
#include <QTest>
#include <gmock/gmock.h>

namespace cannonball::test {

/// The window is 1280 × 720, in the light theme, and has the first example open.
class WindowTest : public testing::Test {
protected:
    void SetUp() override;
    void TearDown() override;

    app::MainWindow& window() { return *window_; }
    app::Shell& shell() { return window_->shell(); }
    app::Workspace& workspace() { return *shell().workspace; }
    app::StackView& view() { return *shell().view; }
    const Stack& stack() { return workspace().stack(); }

    /// Replaces the document without asking.
    void load(const Stack& stack);
    void loadExample(const QString& name);
    /// Lets the background work and the transitions end, and waits for the frame.
    void settle();

    /// Through the window system, so that shortcuts and the focus decide who gets it.
    void press(const QKeySequence& keys);
    void type(const QString& text);
    /// Through the window system too, so that only what is really there gets it.
    void click(QWidget& widget, QPoint at, Qt::KeyboardModifiers modifiers = {});
    void click(QWidget& widget) { click(widget, widget.rect().center()); }
    void clickBall(Site site, Qt::KeyboardModifiers modifiers = {}) {
        click(view(), view().pixelOf(site), modifiers);
    }
    void drag(QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {},
              Qt::MouseButton button = Qt::LeftButton);

    /// The menu entry whose text, without its &, starts so. Throws if there is none.
    QAction& action(const QString& text);
    /// The visible widget with this accessible name, or the button with this text. Throws if there is none.
    template <class Widget = QWidget>
    static Widget& named(const QString& name) {
        return dynamic_cast<Widget&>(findNamed(name, Widget::staticMetaObject));
    }

    /// Has `reply` deal with the next dialog that opens. The test fails if none does.
    void onDialog(std::function<void(QDialog&)> reply);
    /// The next dialog gets a click on this button, or is a file dialog and gets this path.
    void answer(const QString& button);
    void choosePath(const std::filesystem::path& path);
    /// Waits until the dialogs that were announced have been dealt with.
    void awaitDialogs();

    /// What the window has reported so far. The message boxes are closed at once.
    QStringList problems;
    QStringList notices;
    ScratchFolder folder;

private:
    static QWidget& findNamed(const QString& name, const QMetaObject& type);
    void watchDialogs();

    std::unique_ptr<app::MainWindow> window_;
    QList<std::function<void(QDialog&)>> replies_;
    QTimer watch_;
};

inline QString qPath(const std::filesystem::path& path) {
    return QString::fromStdU16String(path.u16string());
}

} // namespace cannonball::test
