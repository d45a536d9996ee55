// Documents in and out of the window. Nothing here loses work: what fails leaves the open document as it was,
// and what replaces it asks first.
#pragma once

#include "app/workspace/workspace.h"
#include "engine/io/formats.h"

#include <QDateTime>
#include <QMimeData>
#include <QWidget>

namespace cannonball::app {

class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(Workspace& workspace, QWidget& window);

    /// Offers to save unsaved work. False if the user would rather keep things as they are.
    bool mayDiscard();

    void newStack();
    void chooseAndOpen();
    /// Any format. A large file arrives later, from the background.
    void open(const QString& path);
    /// The same for a script: it shows no dialog, and returns when the file is open. Throws InputError.
    void openAtOnce(const QString& path);
    /// `name` is a file of resources/examples, without its extension. False if the user declined.
    bool openExample(const QString& name);
    /// A dropped or pasted file, or cells from a spreadsheet.
    static bool canOpen(const QMimeData& data);
    void open(const QMimeData& data);

    /// Each returns whether the document is now on the disk.
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);

    /// Blocks until a file that is being read has arrived.
    void finish() { job_->finish(); }

private:
    struct Stamp {
        QDateTime modified;
        qint64 size = -1;

        friend bool operator==(const Stamp&, const Stamp&) = default;
    };
    static Stamp stampOf(const QString& path);

    void import(const std::string& bytes, const QString& path, const QString& name);
    void adopt(Input input, const QString& path, const Stamp& stamp);

    Workspace& workspace_;
    QWidget& window_;
    Job* job_;
    /// The document's file as it was when last read or written.
    Stamp stamp_;
};

} // namespace cannonball::app
