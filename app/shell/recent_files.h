// The files that were opened or saved last. Nothing opens them unasked, so one that went bad harms nobody.
#pragma once

#include <QStringList>

namespace cannonball::app {

/// The newest first.
QStringList recentFiles();
void rememberFile(const QString& path);
void forgetFile(const QString& path);

/// Where a file dialog starts.
QString lastFolder();
void rememberFolderOf(const QString& path);

} // namespace cannonball::app
