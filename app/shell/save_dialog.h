// Asking where to write a file.
#pragma once

#include <QWidget>

namespace cannonball::app {

/// Suggests `name`, made fit for a file, in the last folder. Each filter reads "Name (*.ext)", and a path
/// without one of these extensions gets the chosen filter's. No file is replaced unasked. Empty if the user
/// cancels.
QString askWhereToSave(QWidget& parent, const QString& title, QString name, const QStringList& filters);

} // namespace cannonball::app
