// Small widgets and actions, made the same way everywhere.
#pragma once

#include "app/base/number_box.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QMenu>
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

QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonTextBesideIcon);

/// With no margins and no spacing.
template <class Layout>
Layout* tightLayout(QWidget* owner = nullptr) {
    auto* layout = new Layout(owner);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    return layout;
}

/// A place of its own for `widget`, whose size does not depend on what is in it.
QWidget* frameFor(QWidget* widget, QSize least);

/// A strip of controls that lacks room shows its buttons by their icons, and then drops its labels.
void squeezeWhenNarrow(QWidget& strip);

/// Shows its text as it is, even if that looks like HTML.
QLabel* plainLabel(const QString& text = {});
QLabel* headingLabel(const QString& text);
QLabel* faintLabel(const QString& text = {});

/// Cancel, and the button that accepts.
QDialogButtonBox* dialogButtons(QDialog& dialog, const QString& accept);

/// An error, as plain text. It does not wait for the user.
void showProblem(QWidget& parent, const QString& text);

} // namespace cannonball::app
