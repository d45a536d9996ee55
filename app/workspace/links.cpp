#include "app/workspace/links.h"

namespace cannonball::app {
namespace {

void followLink(Workspace& workspace, const QString& target) {
    const QStringList parts = target.split(':');
    if (parts.first() == "ball") {
        workspace.select({parts.value(1).toInt(), parts.value(2).toInt(), parts.value(3).toInt()});
    } else if (parts.first() == "channel") {
        pickChannel(workspace, parts.value(1).toInt());
    } else if (parts.first() == "step") {
        workspace.goTo({parts.value(1).toInt()});
    }
}

} // namespace

void pickChannel(Workspace& workspace, Demand channel) {
    workspace.changeView(
        [&](ViewState& view) {
            view.channel = channel;
            if (channel > 0 && workspace.coloring()) {
                view.moment = {workspace.coloring()->lastStep()};
            }
        },
        Motion::Glide);
}

QLabel* linkLabel(Workspace& workspace, const QString& name) {
    QLabel* label = richLabel({.objectName = name, .wraps = true});
    label->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    label->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    QObject::connect(label, &QLabel::linkActivated, &workspace,
                     [&workspace](const QString& target) { followLink(workspace, target); });
    // A label takes the links' color when it reads its text.
    QObject::connect(&workspace, &Workspace::backdropChanged, label, [label] {
        const QString text = label->text();
        label->setText({});
        label->setText(text);
    });
    return label;
}

QAction* addViewSwitch(QMenu& menu, const Command& command, Workspace& workspace, bool ViewState::* setting,
                       Motion motion) {
    QAction* action = addSwitch(menu, command, [&workspace, setting, motion](bool on) {
        workspace.changeView([&](ViewState& view) { view.*setting = on; }, motion);
    });
    keepUp(&workspace, &Workspace::viewChanged, action,
           [&workspace, setting, action] { action->setChecked(workspace.view().*setting); });
    return action;
}

} // namespace cannonball::app
