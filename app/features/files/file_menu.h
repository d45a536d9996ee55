// The File menu, and the Examples menu beside it.
#pragma once

#include "app/features/files/file_actions.h"
#include "app/shell/export_actions.h"

#include <QMenu>

namespace cannonball::app {

/// Returns the Export submenu.
QMenu* fillFileMenu(QMenu& menu, Workspace& workspace, FileActions& files, ExportActions& exports,
                    QWidget& window);

void fillExamplesMenu(QMenu& menu, FileActions& files);

} // namespace cannonball::app
