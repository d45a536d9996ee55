#include "app/base/controls.h"

#include "app/base/icons.h"

#include <QBoxLayout>
#include <QEvent>
#include <QMessageBox>
#include <QPushButton>
#include <QToolBar>

namespace cannonball::app {
namespace {

QAction* addDescribed(QMenu& menu, const Command& command) {
    QAction* action = menu.addAction(command.text);
    action->setShortcut(command.shortcut);
    if (!command.icon.isEmpty()) {
        action->setIcon(lineIcon(command.icon));
    }
    const QString key = command.shortcut.toString(QKeySequence::NativeText);
    action->setToolTip((command.help.isEmpty() ? action->iconText() : command.help) +
                       (key.isEmpty() ? "" : " (" + key + ")"));
    action->setStatusTip(command.help);
    action->setIconText(command.shortText);
    return action;
}

class Squeezer : public QObject {
public:
    explicit Squeezer(QWidget& strip)
        : QObject(&strip), strip_(strip), buttons_(strip.findChildren<QToolButton*>()),
          labels_(strip.findChildren<QLabel*>(Qt::FindDirectChildrenOnly)) {
        buttons_.removeIf(
            [](QToolButton* button) { return button->toolButtonStyle() != Qt::ToolButtonTextBesideIcon; });
        strip.installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        // A tool bar shows and hides its own widgets, and can shrink to its overflow button.
        const bool isToolBar = qobject_cast<QToolBar*>(&strip_) != nullptr;
        for (int squeeze = 0; event->type() == QEvent::Resize && squeeze <= 2; ++squeeze) {
            for (QToolButton* button : buttons_) {
                button->setToolButtonStyle(squeeze < 1 ? Qt::ToolButtonTextBesideIcon
                                                       : Qt::ToolButtonIconOnly);
            }
            for (QLabel* label : isToolBar ? QList<QLabel*>() : labels_) {
                label->setVisible(squeeze < 2);
            }
            QLayout& row = *strip_.layout();
            row.invalidate();
            if ((isToolBar ? row.sizeHint() : row.minimumSize()).width() <= strip_.width()) {
                break;
            }
        }
        return false;
    }

private:
    QWidget& strip_;
    QList<QToolButton*> buttons_;
    QList<QLabel*> labels_;
};

} // namespace

void squeezeWhenNarrow(QWidget& strip) {
    new Squeezer(strip);
}

QAction* addCommand(QMenu& menu, const Command& command, const std::function<void()>& run) {
    QAction* action = addDescribed(menu, command);
    QObject::connect(action, &QAction::triggered, action, run);
    return action;
}

QAction* addSwitch(QMenu& menu, const Command& command, const std::function<void(bool)>& set) {
    QAction* action = addDescribed(menu, command);
    action->setCheckable(true);
    action->setIconVisibleInMenu(false); // It would take the place of the check mark.
    QObject::connect(action, &QAction::triggered, action, set);
    return action;
}

QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(action->icon().isNull() ? Qt::ToolButtonTextOnly : style);
    button->setIconSize({18, 18});
    button->setAccessibleName(action->text().remove('&'));
    return button;
}

QWidget* frameFor(QWidget* widget, QSize least) {
    auto* frame = new QWidget;
    frame->setMinimumSize(least);
    frame->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    widget->setMinimumSize(1, 1);
    widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    tightLayout<QVBoxLayout>(frame)->addWidget(widget);
    return frame;
}

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    return label;
}

QLabel* headingLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    QFont font;
    font.setWeight(QFont::DemiBold);
    label->setFont(font);
    return label;
}

QLabel* faintLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QDialogButtonBox* dialogButtons(QDialog& dialog, const QString& accept) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(accept);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return buttons;
}

void showProblem(QWidget& parent, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, "Cannonball", text, QMessageBox::Ok, &parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace cannonball::app
