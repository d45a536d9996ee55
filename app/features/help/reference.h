// A list of terms and their meanings, with a search field. It stays open beside the window.
#pragma once

#include "app/features/help/entries.h"

#include <QWidget>

namespace cannonball::app {

/// The one of this title comes to the front with these entries, ready for a search.
void showReference(QWidget& window, const QString& title, std::vector<HelpEntry> entries);

} // namespace cannonball::app
