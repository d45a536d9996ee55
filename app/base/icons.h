// The program's icons: line drawings from resources/icons that take the color of the text around them.
#pragma once

#include <QCursor>
#include <QIcon>

namespace cannonball::app {

QIcon lineIcon(const QString& name);

/// Crosshairs with a tool's icon beside them.
QCursor toolCursor(const QString& name);

QIcon applicationIcon();

} // namespace cannonball::app
