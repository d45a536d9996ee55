// Small widgets and actions, made the same way everywhere.
#pragma once

#include "app/base/number_box.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>
#include <functional>

namespace cannonball::app {

struct Command {
    QString text;
    QKeySequence shortcut;
    /// Of resources/icons.
    QString icon;
    /// On a button, where `text` is too long.
    QString shortText;
    /// What it does, for the tooltip and the status bar.
    QString help;
};

QAction* addCommand(QMenu& menu, const Command& command, const std::function<void()>& run);
QAction* addSwitch(QMenu& menu, const Command& command, const std::function<void(bool)>& set);

/// Calls `update` now, and after each `signal` for as long as `context` lives.
void keepUp(const auto* sender, auto signal, const QObject* context, const std::function<void()>& update) {
    QObject::connect(sender, signal, context, update);
    update();
}

QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonTextBesideIcon);
/// It works a switch, and follows it.
QCheckBox* checkBoxFor(QAction* action, const QString& text);
QToolButton* toolButton(const QString& text, const QString& help, const std::function<void()>& run);
QPushButton* pushButton(const QString& text, const std::function<void()>& run);
QToolButton* menuButton(const QString& text, const QString& name, QMenu* menu);
QComboBox* comboBox(const QString& name, const QStringList& items = {}, const QString& help = {});

/// A widget or a layout in a row or a column.
struct BoxItem {
    BoxItem(QWidget* item, int share = 0, Qt::Alignment side = {})
        : widget(item), stretch(share), alignment(side) {}
    BoxItem(QLayout* item, int share = 0) : layout(item), stretch(share) {}

    QWidget* widget = nullptr;
    QLayout* layout = nullptr;
    int stretch;
    Qt::Alignment alignment;
};

/// -1 leaves it to Qt.
struct BoxStyle {
    QMargins margins{-1, -1, -1, -1};
    int spacing = -1;
};
inline constexpr BoxStyle tightBox{.margins = {}, .spacing = 0};

QBoxLayout* newRow(std::initializer_list<BoxItem> items, const BoxStyle& style = {});
QBoxLayout* newColumn(std::initializer_list<BoxItem> items, const BoxStyle& style = {});

/// A place of its own for `widget`, whose size does not depend on what is in it.
QWidget* frameFor(QWidget* widget, QSize least);

/// A strip of controls that lacks room shows its buttons by their icons, and then drops its labels.
void squeezeWhenNarrow(QWidget& strip);

struct LabelStyle {
    QString objectName;
    bool wraps = false;
    /// It takes the width that it is given, however long its text is.
    bool yields = false;
};

/// Shows its text as it is, even if that looks like HTML.
QLabel* plainLabel(const QString& text = {}, const LabelStyle& style = {});
QLabel* headingLabel(const QString& text, const LabelStyle& style = {});
QLabel* faintLabel(const QString& text = {}, const LabelStyle& style = {});
/// For HTML.
QLabel* richLabel(const LabelStyle& style);

/// Cancel, and the button that accepts, which without a text has the desktop's own.
QDialogButtonBox* dialogButtons(QDialog& dialog, const QString& accept = {});
void bringToFront(QWidget& window);

/// An error, as plain text. It does not wait for the user.
void showProblem(QWidget& parent, const QString& text);

} // namespace cannonball::app
