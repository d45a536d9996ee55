// Documents in and out of the window. Nothing here loses work: what fails leaves the open document as it was,
// and what replaces it asks first.
#pragma once

#include "app/features/files/file_stamp.h"
#include "app/workspace/workspace.h"
#include "engine/io/formats.h"

#include <QMimeData>
#include <QWidget>

namespace cannonball::app {

class FileActions : public QObject {
    Q_OBJECT

public:
    /// Whether a table or coordinates are shown for approval, or only if they cannot be read as they are.
    enum class Preview { Always, WhenInDoubt };

    FileActions(Workspace& workspace, QWidget& window);

    /// Offers to save unsaved work. False if the user would rather keep things as they are.
    bool mayDiscard();

    void newStack();
    void chooseAndOpen();
    /// Any format. It arrives later, from the background.
    void open(const QString& path, Preview preview = Preview::Always);
    /// The same for a script: it shows no dialog, and returns the reader's notices when the file is open.
    /// Throws InputError.
    std::vector<std::string> openAtOnce(const QString& path, ReadOptions options = {});
    /// `name` is a file of resources/examples, without its extension. False if the user declined.
    bool openExample(const QString& name);
    /// A dropped or pasted file, or cells from a spreadsheet.
    static bool canOpen(const QMimeData& data);
    void open(const QMimeData& data);
    /// Opens unsaved work on the file at `path`, which was last seen with `stamp`.
    void restore(Document document, const QString& name, const QString& path, FileStamp stamp);

    /// Each returns whether the document is on the disk or, as a large one is at first, on its way there.
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);

    /// The document's file as it was when last read or written.
    FileStamp stamp() const { return stamp_; }

    /// Blocks until a file that is being read has arrived.
    void finish() { job_->finish(); }

private:
    /// A file that has been read, or else its bytes, for the user to help with.
    struct Arrival {
        QString path;
        FileStamp stamp;
        std::optional<Input> input;
        std::shared_ptr<const Coloring> given;
        std::string bytes;
    };
    static Arrival fetch(const QString& path, Preview preview, const Progress& progress);

    void receive(Arrival arrival);
    void adopt(Input input, const QString& path, FileStamp stamp,
               const std::shared_ptr<const Coloring>& given = {});
    void report(const std::exception& error, const QString& what);

    Workspace& workspace_;
    QWidget& window_;
    Job* job_;
    Job* saver_;
    FileStamp stamp_;
    int loads_ = 0;
    bool saveAgain_ = false;
    bool saveFailed_ = false;
};

} // namespace cannonball::app
