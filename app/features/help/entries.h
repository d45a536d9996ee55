// What the Help menu can look up.
#pragma once

#include <QString>
#include <vector>

class QMenuBar;

namespace cannonball::app {

/// All of it is plain text.
struct HelpEntry {
    QString group;
    QString term;
    QString meaning;
};

/// Every command with a shortcut, by menu, as the menus are now. Then what no menu has, such as the mouse.
std::vector<HelpEntry> keyEntries(const QMenuBar& menus);

std::vector<HelpEntry> glossaryEntries();

} // namespace cannonball::app
