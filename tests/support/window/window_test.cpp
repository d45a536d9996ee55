#include "tests/support/window/window_test.h"

#include "app/features/files/autosave.h"
#include "app/features/files/examples.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QWindow>

namespace cannonball::test {
namespace {

QAction* findAction(const QList<QAction*>& actions, const QString& text) {
    for (QAction* action : actions) {
        if (action->menu() == nullptr && action->text().remove('&').startsWith(text)) {
            return action;
        }
        if (QAction* inner =
                action->menu() != nullptr ? findAction(action->menu()->actions(), text) : nullptr) {
            return inner;
        }
    }
    return nullptr;
}

QWindow* windowWithFocus(const QWidget& main) {
    const QWidget* dialog = QApplication::activeModalWidget();
    return (dialog != nullptr ? dialog : &main)->windowHandle();
}

} // namespace

void WindowTest::SetUp() {
    QSettings().clear();
    qApp->setProperty("scripted", true);
    window_ = std::make_unique<app::MainWindow>();
    QObject::connect(&workspace(), &app::Workspace::notice, &watch_,
                     [this](const QString& text) { notices << text; });
    QObject::connect(&workspace(), &app::Workspace::problem, &watch_, [this](const QString& text) {
        problems << text;
        for (QMessageBox* box : window().findChildren<QMessageBox*>()) {
            if (box->text() == text) {
                box->close();
            }
        }
    });
    QObject::connect(&watch_, &QTimer::timeout, [this] { watchDialogs(); });
    watch_.start(10);
    window().resize(1280, 720);
    loadExample(app::firstExample);
    window().show();
    window().activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&window(), 30'000));
    settle();
}

void WindowTest::TearDown() {
    EXPECT_EQ(replies_.size(), 0) << "a dialog that the test expected never opened";
    watch_.stop();
    window_.reset();
    QDir(app::Autosave::folder()).removeRecursively();
}

void WindowTest::load(const Stack& stack) {
    workspace().document().load({.stack = stack}, "test");
    settle();
}

void WindowTest::loadExample(const QString& name) {
    workspace().document().load(app::loadExample(name), name);
    settle();
}

void WindowTest::settle() {
    window().finishJobs();
    if (window().isVisible()) {
        view().settle();
    }
}

void WindowTest::press(const QKeySequence& keys) {
    // Without a window manager, nobody gives the focus back after a dialog.
    if (QApplication::activeModalWidget() == nullptr && !window().isActiveWindow()) {
        window().activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&window(), 30'000));
    }
    QTest::keySequence(windowWithFocus(window()), keys);
}

void WindowTest::type(const QString& text) {
    for (const QChar letter : text) {
        QTest::keyClick(windowWithFocus(window()), letter.toLatin1());
    }
}

void WindowTest::click(QWidget& widget, QPoint at, Qt::KeyboardModifiers modifiers) {
    QTest::mouseClick(widget.window()->windowHandle(), Qt::LeftButton, modifiers,
                      widget.mapTo(widget.window(), at));
}

void WindowTest::drag(QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers,
                      Qt::MouseButton button) {
    QWidget* top = widget.window();
    constexpr int moves = 4;
    QTest::mousePress(top->windowHandle(), button, modifiers, widget.mapTo(top, from));
    for (int i = 1; i <= moves; ++i) {
        // QTest::mouseMove takes no modifiers.
        QTest::mouseEvent(QTest::MouseMove, top->windowHandle(), Qt::NoButton, modifiers,
                          widget.mapTo(top, from + (to - from) * i / moves));
    }
    QTest::mouseRelease(top->windowHandle(), button, modifiers, widget.mapTo(top, to));
}

QAction& WindowTest::action(const QString& text) {
    QAction* found = findAction(window().menuBar()->actions(), text);
    if (found == nullptr) {
        throw std::runtime_error("no menu entry starts with " + text.toStdString());
    }
    return *found;
}

QWidget& WindowTest::findNamed(const QString& name, const QMetaObject& type) {
    const QWidget* dialog = QApplication::activeModalWidget();
    for (QWidget* widget :
         dialog != nullptr ? dialog->findChildren<QWidget*>() : QApplication::allWidgets()) {
        const auto* button = qobject_cast<const QAbstractButton*>(widget);
        const bool matches =
            widget->accessibleName() == name || (button != nullptr && button->text().remove('&') == name);
        if (matches && widget->isVisible() && widget->metaObject()->inherits(&type)) {
            return *widget;
        }
    }
    throw std::runtime_error("no visible widget is named " + name.toStdString());
}

void WindowTest::onDialog(std::function<void(QDialog&)> reply) {
    replies_.append(std::move(reply));
}

void WindowTest::answer(const QString& button) {
    onDialog([button](QDialog&) { named<QAbstractButton>(button).click(); });
}

void WindowTest::choosePath(const std::filesystem::path& path) {
    onDialog([path](QDialog& dialog) {
        dynamic_cast<QFileDialog&>(dialog).findChild<QLineEdit*>("fileNameEdit")->setText(qPath(path));
        dialog.accept();
    });
}

void WindowTest::awaitDialogs() {
    EXPECT_TRUE(QTest::qWaitFor([this] { return replies_.empty(); }, 30'000));
    settle();
}

void WindowTest::watchDialogs() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr || replies_.empty()) {
        return;
    }
    try {
        replies_.takeFirst()(*dialog);
    } catch (const std::exception& error) {
        ADD_FAILURE() << "in the dialog \"" << dialog->windowTitle().toStdString() << "\": " << error.what();
        dialog->reject();
    }
}

} // namespace cannonball::test
