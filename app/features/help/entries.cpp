#include "app/features/help/entries.h"

#include <QFile>
#include <QMenu>
#include <QMenuBar>
#include <QRegularExpression>

namespace cannonball::app {
namespace {

/// A page of resources/text: "## Group" headings, each followed by "- **term**: meaning" items.
std::vector<HelpEntry> entriesOfPage(const QString& name) {
    static const QRegularExpression item(R"(^- \*\*(.+?)\*\*: (.*)$)");
    QFile file(":/text/" + name + ".md");
    std::vector<HelpEntry> entries;
    if (!file.open(QIODevice::ReadOnly | QIODevice::Text)) {
        return entries;
    }
    QString group;
    for (const QString& line : QString::fromUtf8(file.readAll()).replace("\n  ", " ").split('\n')) {
        if (line.startsWith("## ")) {
            group = line.mid(3);
        } else if (const QRegularExpressionMatch match = item.match(line); match.hasMatch()) {
            entries.push_back({group, match.captured(1), match.captured(2)});
        }
    }
    return entries;
}

QString withoutMnemonic(QString text) {
    static const QRegularExpression mnemonic("&(.)");
    return text.replace(mnemonic, "\\1").remove(u'…');
}

QString keyName(const QKeySequence& key) {
    QString name = key.toString(QKeySequence::NativeText);
    for (const auto& [terse, plain] :
         {std::pair{"PgDown", "Page Down"}, {"PgUp", "Page Up"}, {"Left", "←"}, {"Right", "→"}}) {
        name.replace(terse, QString::fromUtf8(plain));
    }
    static const QRegularExpression up("(^|\\+)Up$");
    static const QRegularExpression down("(^|\\+)Down$");
    return name.replace(up, "\\1↑").replace(down, "\\1↓");
}

void addMenuKeys(std::vector<HelpEntry>& entries, const QString& group, const QMenu& menu,
                 const QString& path = {}) {
    for (const QAction* action : menu.actions()) {
        if (const QMenu* inner = action->menu()) {
            addMenuKeys(entries, group, *inner, path + withoutMnemonic(action->text()) + " ▸ ");
        } else if (!action->shortcuts().isEmpty()) {
            QStringList keys;
            for (const QKeySequence& key : action->shortcuts()) {
                keys << keyName(key);
            }
            entries.push_back({group, keys.join(" or "), path + withoutMnemonic(action->text())});
        }
    }
}

} // namespace

std::vector<HelpEntry> keyEntries(const QMenuBar& menus) {
    std::vector<HelpEntry> entries;
    for (const QAction* title : menus.actions()) {
        if (const QMenu* menu = title->menu()) {
            addMenuKeys(entries, withoutMnemonic(title->text()), *menu);
        }
    }
    const std::vector<HelpEntry> others = entriesOfPage("gestures");
    entries.insert(entries.end(), others.begin(), others.end());
    return entries;
}

std::vector<HelpEntry> glossaryEntries() {
    return entriesOfPage("glossary");
}

} // namespace cannonball::app
