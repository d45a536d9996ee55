// Enough about a file to notice that another program has changed it.
#pragma once

#include <QDateTime>
#include <QFileInfo>

namespace cannonball::app {

struct FileStamp {
    /// Milliseconds since 1970.
    qint64 modified = 0;
    /// -1 where there is no file.
    qint64 size = -1;

    static FileStamp of(const QString& path) {
        const QFileInfo file(path);
        return file.exists() ? FileStamp{file.lastModified().toMSecsSinceEpoch(), file.size()} : FileStamp{};
    }

    friend bool operator==(const FileStamp&, const FileStamp&) = default;
};

} // namespace cannonball::app
