// Keeps a copy of unsaved work in the user's data folder, and finds the copies that a crash left behind. A
// copy is an ordinary document with one more key, beside a lock that tells whether its window still lives.
#pragma once

#include "app/features/files/file_actions.h"

#include <QLockFile>

namespace cannonball::app {

class Autosave : public QObject {
    Q_OBJECT

public:
    /// The work of a window that is gone. No other window is offered it while this exists.
    struct Orphan {
        QString copy;
        std::shared_ptr<QLockFile> lock;
        QDateTime written;
        Document document;
        /// The document's name, and the file that it belongs to, if any.
        QString name;
        QString path;
        FileStamp stamp;
    };

    Autosave(Workspace& workspace, FileActions& files, QObject* parent = nullptr);
    /// For a window that closes once the user has saved the work or given it up. Any other end leaves the
    /// copy.
    void release();

    static QString folder();

    /// The newest. A copy that cannot be read is reported and set aside.
    std::optional<Orphan> findOrphan();
    /// False if the user would rather keep the open document.
    bool recover(const Orphan& orphan);
    static void discard(const Orphan& orphan);

    /// Blocks until the copy is up to date.
    void flush();

private:
    void schedule();
    void update();
    void beat();

    Workspace& workspace_;
    FileActions& files_;
    QString copy_;
    QLockFile lock_;
    QTimer delay_;
    QTimer heartbeat_;
    Job* job_;
    bool failing_ = false;
};

} // namespace cannonball::app
