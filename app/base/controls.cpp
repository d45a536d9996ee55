#include "app/base/controls.h"

#include "app/base/icons.h"

#include <QEvent>
#include <QMessageBox>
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

QBoxLayout* filledBox(QBoxLayout* box, std::initializer_list<BoxItem> items, const BoxStyle& style) {
    box->setContentsMargins(style.margins);
    box->setSpacing(style.spacing);
    for (const BoxItem& item : items) {
        item.widget != nullptr ? box->addWidget(item.widget, item.stretch, item.alignment)
                               : box->addLayout(item.layout, item.stretch);
    }
    return box;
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

QCheckBox* checkBoxFor(QAction* action, const QString& text) {
    auto* box = new QCheckBox(text);
    box->setToolTip(action->toolTip());
    box->setFocusPolicy(Qt::TabFocus);
    QObject::connect(box, &QCheckBox::clicked, action, &QAction::trigger);
    QObject::connect(action, &QAction::toggled, box, &QCheckBox::setChecked);
    QObject::connect(action, &QAction::enabledChanged, box, &QCheckBox::setEnabled);
    return box;
}

QToolButton* toolButton(const QString& text, const QString& help, const std::function<void()>& run) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setToolTip(help);
    QObject::connect(button, &QToolButton::clicked, button, run);
    return button;
}

QPushButton* pushButton(const QString& text, const std::function<void()>& run) {
    auto* button = new QPushButton(text);
    QObject::connect(button, &QPushButton::clicked, button, run);
    return button;
}

QToolButton* menuButton(const QString& text, const QString& name, QMenu* menu) {
    auto* button = new QToolButton;
    button->setText(text + " ▾");
    button->setAccessibleName(name);
    button->setStyleSheet("QToolButton::menu-indicator { image: none; }");
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

QComboBox* comboBox(const QString& name, const QStringList& items, const QString& help) {
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->setToolTip(help);
    box->addItems(items);
    return box;
}

QBoxLayout* newRow(std::initializer_list<BoxItem> items, const BoxStyle& style) {
    return filledBox(new QHBoxLayout, items, style);
}

QBoxLayout* newColumn(std::initializer_list<BoxItem> items, const BoxStyle& style) {
    return filledBox(new QVBoxLayout, items, style);
}

QWidget* frameFor(QWidget* widget, QSize least) {
    auto* frame = new QWidget;
    frame->setMinimumSize(least);
    frame->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    widget->setMinimumSize(1, 1);
    widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    frame->setLayout(newColumn({widget}, tightBox));
    return frame;
}

QLabel* plainLabel(const QString& text, const LabelStyle& style) {
    auto* label = new QLabel(text);
    label->setObjectName(style.objectName);
    label->setTextFormat(Qt::PlainText);
    if (style.yields) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }
    label->setWordWrap(style.wraps);
    return label;
}

QLabel* headingLabel(const QString& text, const LabelStyle& style) {
    QLabel* label = plainLabel(text, style);
    QFont font;
    font.setWeight(QFont::DemiBold);
    label->setFont(font);
    return label;
}

QLabel* faintLabel(const QString& text, const LabelStyle& style) {
    QLabel* label = plainLabel(text, style);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* richLabel(const LabelStyle& style) {
    QLabel* label = plainLabel({}, style);
    label->setTextFormat(Qt::RichText);
    return label;
}

QDialogButtonBox* dialogButtons(QDialog& dialog, const QString& accept) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    if (!accept.isEmpty()) {
        buttons->button(QDialogButtonBox::Ok)->setText(accept);
    }
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return buttons;
}

void bringToFront(QWidget& window) {
    window.show();
    window.raise();
    window.activateWindow();
}

void showProblem(QWidget& parent, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, "Cannonball", text, QMessageBox::Ok, &parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace cannonball::app
