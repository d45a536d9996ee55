#include "app/workspace/links.h"

#include "app/base/text.h"

#include <QRegularExpression>

namespace cannonball::app {
namespace {

QString anchor(const QString& target, const QString& text) {
    return QString(R"(<a href="%1" style="text-decoration: none; white-space: nowrap">%2</a>)")
        .arg(target, text);
}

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

QString linked(const QString& text) {
    static const QRegularExpression site(R"(\((-?\d+), (-?\d+), (-?\d+)\))");
    return text.toHtmlEscaped().replace(site, anchor(R"(ball:\1:\2:\3)", R"((\1, \2, \3))"));
}

QString ballLink(Site site) {
    return linked(qString(toString(site)));
}

QString channelLinks(const Ranges& channels) {
    constexpr std::size_t most = 60;
    QStringList links;
    for (std::size_t i = 0; i < std::min(channels.size(), most); ++i) {
        links << anchor(QString("channel:%1").arg(channels[i].first), qString(toString(Ranges{channels[i]})));
    }
    return links.join(", ") +
           (channels.size() > most
                ? ", and " + counted(static_cast<qint64>(channels.size() - most), "more range")
                : "");
}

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
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::RichText);
    label->setWordWrap(true);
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

QColor alarmInk(const Backdrop& backdrop) {
    return mixColors(haloColor(Halo::Failing, backdrop), backdrop.ink,
                     qGray(backdrop.ink) > 128 ? 0.35 : 0.1);
}

} // namespace cannonball::app
