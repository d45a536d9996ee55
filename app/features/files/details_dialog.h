// The dialog for a document's title and notes.
#pragma once

#include "app/document/open_document.h"

#include <QWidget>

namespace cannonball::app {

void editDetails(QWidget& parent, OpenDocument& document);

} // namespace cannonball::app
