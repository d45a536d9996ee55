// All that a web page's script shows, as JSON. resources/web/page.d.ts describes it.
#pragma once

#include "app/features/lessons/deck.h"

#include <QJsonObject>

namespace cannonball::app {

QJsonObject pageData(const Deck& deck, const Progress& progress);

} // namespace cannonball::app
