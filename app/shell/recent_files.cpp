#include "app/shell/recent_files.h"

#include <QDir>
#include <QFileInfo>
#include <QSettings>

namespace cannonball::app {

QStringList recentFiles() {
    QStringList paths = QSettings().value("recentFiles").toStringList();
    paths.removeAll(QString());
    return paths;
}

void rememberFile(const QString& path) {
    constexpr int mostRemembered = 10;
    const QString absolute = QFileInfo(path).absoluteFilePath();
    QStringList paths = recentFiles();
    paths.removeAll(absolute);
    paths.prepend(absolute);
    QSettings().setValue("recentFiles", paths.mid(0, mostRemembered));
    rememberFolderOf(absolute);
}

void forgetFile(const QString& path) {
    QStringList paths = recentFiles();
    paths.removeAll(QFileInfo(path).absoluteFilePath());
    QSettings().setValue("recentFiles", paths);
}

QString lastFolder() {
    const QString folder = QSettings().value("lastFolder").toString();
    return QFileInfo(folder).isDir() ? folder : QDir::currentPath();
}

void rememberFolderOf(const QString& path) {
    QSettings().setValue("lastFolder", QFileInfo(path).absolutePath());
}

} // namespace cannonball::app
