#include "app/features/files/file_actions.h"

#include "app/base/text.h"
#include "app/features/files/examples.h"
#include "app/features/files/import/import_dialog.h"
#include "app/features/files/new_stack_dialog.h"
#include "app/look/captions.h"
#include "app/shell/recent_files.h"
#include "app/shell/save_dialog.h"
#include "engine/io/files.h"
#include "engine/methods/given/given.h"

#include <QDir>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QUrl>

namespace cannonball::app {
namespace {

/// A document or a coloring, in any encoding. It leaves nothing to choose, so it needs no preview.
bool isOwnFormat(const QString& path, std::string_view bytes) {
    using namespace std::string_view_literals;
    const std::optional<Format> format = formatOf(toPath(path));
    const std::size_t first = bytes.find_first_not_of(" \t\r\n\0\xef\xbb\xbf\xfe\xff"sv);
    return format == Format::Document || format == Format::Json ||
           (first != std::string_view::npos && bytes[first] == '{');
}

std::string nameInMessages(const QString& path) {
    return QDir::toNativeSeparators(path).toStdString();
}

QString droppedFile(const QMimeData& data) {
    const QUrl url = data.urls().value(0);
    return url.isLocalFile() ? url.toLocalFile() : QString();
}

/// A coloring whose channels cannot be read still opens, as a bare stack.
Input readWithChannels(InputFile& file, const QString& path, ReadOptions options) {
    try {
        options.withChannels = true;
        return readInput(file, options);
    } catch (const InputError& error) {
        if (formatOf(toPath(path)) != Format::Json || !QFileInfo(path).isFile()) {
            throw;
        }
        options.withChannels = false;
        InputFile again(toPath(path));
        Input input = readInput(again, options);
        input.notices.push_back(std::string("Its channels are left out: ") + error.what());
        return input;
    }
}

/// Null unless the file is a coloring.
std::shared_ptr<const Coloring> ownColoring(const Input& input, const Progress& progress) {
    return input.channels ? givenColoring(input.document.stack, *input.channels, progress) : nullptr;
}

} // namespace

FileActions::FileActions(Workspace& workspace, QWidget& window)
    : QObject(&window), workspace_(workspace), window_(window), job_(new Job(this)), saver_(new Job(this)) {
    // A save that is under way still ends, but no longer speaks of the open document.
    workspace.document().onLoad(this, [this] { ++loads_; });
}

bool FileActions::mayDiscard() {
    saver_->finish();
    if (!workspace_.document().modified()) {
        return true;
    }
    QMessageBox box(QMessageBox::Warning, "Unsaved Changes",
                    "Save the changes to “" + workspace_.document().name() + "”?",
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &window_);
    box.setTextFormat(Qt::PlainText);
    box.button(QMessageBox::Discard)->setText("&Don't Save");
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    if (answer == QMessageBox::Save) {
        save();
        saver_->finish();
    }
    return answer == QMessageBox::Discard || !workspace_.document().modified();
}

void FileActions::newStack() {
    const std::optional<StackRecipe> recipe = askForNewStack(window_, workspace_.backdrop());
    if (!recipe) {
        return;
    }
    job_->start(
        "Stacking",
        [recipe](const Progress& progress) {
            Stack stack = recipe->make();
            progress.checkpoint(1);
            return stack;
        },
        [this](Stack stack) {
            if (mayDiscard()) {
                workspace_.document().load({.stack = std::move(stack)}, "Untitled");
            }
        },
        [this](const std::exception& error) { report(error, "The stack could not be made."); });
}

void FileActions::chooseAndOpen() {
    QString filters = "Documents, tables and coordinates (";
    for (const FormatRow& row : allFormats()) {
        for (const std::string& extension : row.extensions) {
            filters += row.read != nullptr ? "*." + qString(extension) + ' ' : "";
        }
    }
    const QString path = QFileDialog::getOpenFileName(&window_, "Open", lastFolder(),
                                                      filters + "*.txt *.dat *.gz);;All files (*)");
    if (!path.isEmpty()) {
        open(path);
    }
}

FileActions::Arrival FileActions::fetch(const QString& path, Preview preview, const Progress& progress) {
    // Stamped first, so that a change during the reading counts as a later one.
    Arrival arrival{.path = path, .stamp = FileStamp::of(path)};
    if (InputFile file(toPath(path)); isOwnFormat(path, file.piece())) {
        arrival.input = readWithChannels(file, path, {.progress = progress});
        arrival.given = ownColoring(*arrival.input, progress);
    } else {
        arrival.bytes = file.rest();
    }
    if (!arrival.input && preview == Preview::WhenInDoubt) {
        try {
            arrival.input = readInput(arrival.bytes, nameInMessages(path), {.progress = progress});
        } catch (const InputError&) {
            arrival.input.reset(); // The preview shows the fault.
        }
    }
    progress.checkpoint(1);
    return arrival;
}

void FileActions::open(const QString& path, Preview preview) {
    job_->start(
        "Opening " + QFileInfo(path).fileName(),
        [path, preview](const Progress& progress) { return fetch(path, preview, progress); },
        [this](Arrival arrival) { receive(std::move(arrival)); },
        [this, path](const std::exception& error) {
            if (!QFileInfo::exists(path)) {
                forgetFile(path);
            }
            report(error, "The file could not be opened.");
        });
}

void FileActions::receive(Arrival arrival) {
    if (!arrival.input) {
        arrival.input = importInteractively(&window_, arrival.bytes, QFileInfo(arrival.path).fileName());
    }
    // Asked only now: the user may have painted on while the file was being read.
    const FileStamp before = stamp_;
    if (!arrival.input || !mayDiscard()) {
        return;
    }
    if (stamp_ != before && FileStamp::of(arrival.path) != arrival.stamp) {
        open(arrival.path); // The changes have just been saved into this very file.
        return;
    }
    adopt(std::move(*arrival.input), arrival.path, arrival.stamp, arrival.given);
    rememberFile(arrival.path);
}

std::vector<std::string> FileActions::openAtOnce(const QString& path, ReadOptions options) {
    const FileStamp stamp = FileStamp::of(path);
    InputFile file(toPath(path));
    Input input = readWithChannels(file, path, std::move(options));
    const auto given = ownColoring(input, {});
    std::vector<std::string> notices = input.notices;
    adopt(std::move(input), path, stamp, given);
    return notices;
}

void FileActions::adopt(Input input, const QString& path, FileStamp stamp,
                        const std::shared_ptr<const Coloring>& given) {
    // Save writes documents only, so it must never go to the table or the coloring that one came from.
    const bool savesBack =
        input.format == Format::Document && !path.isEmpty() && !path.endsWith(".gz", Qt::CaseInsensitive);
    stamp_ = stamp;
    workspace_.document().load(std::move(input.document),
                               path.isEmpty() ? "Pasted cells" : QFileInfo(path).completeBaseName(),
                               savesBack ? QFileInfo(path).absoluteFilePath() : QString());
    QStringList remarks{"Opened " + describeStack(workspace_.stack()) + "."};
    if (given) {
        workspace_.solver().adopt(given);
        workspace_.goTo({Moment::result});
        remarks << "These are the file's own channels." << qString(given->steps().back().caption);
    }
    for (const std::string& notice : input.notices) {
        remarks << sentence(qString(notice));
    }
    Q_EMIT workspace_.notice(remarks.join(' '));
}

bool FileActions::openExample(const QString& name) {
    Document document = loadExample(name);
    if (!mayDiscard()) {
        return false;
    }
    job_->abandon();
    workspace_.document().load(std::move(document), name);
    return true;
}

bool FileActions::canOpen(const QMimeData& data) {
    return data.hasUrls() ? !droppedFile(data).isEmpty() : data.hasText();
}

void FileActions::open(const QMimeData& data) {
    if (const QString path = droppedFile(data); !path.isEmpty()) {
        open(path);
        return;
    }
    // Not at once: the program that a drop comes from would hang for as long as the dialog is open.
    QTimer::singleShot(0, this, [this, bytes = data.text().toStdString()] {
        if (std::optional<Input> input = importInteractively(&window_, bytes, "Pasted cells");
            input && mayDiscard()) {
            job_->abandon();
            adopt(std::move(*input), {}, {});
            workspace_.document().markModified();
        }
    });
}

void FileActions::restore(Document document, const QString& name, const QString& path, FileStamp stamp) {
    job_->abandon();
    stamp_ = stamp;
    workspace_.document().load(std::move(document), name, path);
    workspace_.document().markModified();
}

bool FileActions::save() {
    if (saver_->running()) {
        return saveAgain_ = true;
    }
    const QString path = workspace_.document().path();
    if (path.isEmpty()) {
        return saveAs();
    }
    if (const FileStamp now = FileStamp::of(path); now != stamp_ && now != FileStamp()) {
        QMessageBox box(QMessageBox::Warning, "Changed on Disk",
                        QFileInfo(path).fileName() +
                            " has been changed by another program. Saving over it would lose those changes.",
                        QMessageBox::Cancel, &window_);
        box.setTextFormat(Qt::PlainText);
        QPushButton* elsewhere = box.addButton("Save &As…", QMessageBox::AcceptRole);
        const QPushButton* overwrite = box.addButton("&Overwrite", QMessageBox::DestructiveRole);
        box.setDefaultButton(elsewhere);
        box.exec();
        if (box.clickedButton() != overwrite) {
            return box.clickedButton() == elsewhere && saveAs();
        }
    }
    return saveTo(path);
}

bool FileActions::saveAs() {
    const QString path = askWhereToSave(window_, "Save As", workspace_.document().name(),
                                        {"Cannonball document (*.cannonball)"});
    return !path.isEmpty() && saveTo(path);
}

bool FileActions::saveTo(const QString& path) {
    saver_->finish();
    OpenDocument& open = workspace_.document();
    saver_->start(
        "Saving " + QFileInfo(path).fileName(),
        [path, document = open.contents()](const Progress& progress) {
            writeFile(toPath(path), [&](std::ostream& out) { writeDocument(out, document, progress); });
            return FileStamp::of(path);
        },
        [this, &open, path, revision = open.revision(), loads = loads_](FileStamp stamp) {
            if (loads == loads_) {
                stamp_ = stamp;
                open.markSaved(QFileInfo(path).absoluteFilePath(), revision);
            }
            rememberFile(path);
            Q_EMIT workspace_.notice("Saved " + QDir::toNativeSeparators(path));
            if (std::exchange(saveAgain_, false) && loads == loads_ && open.modified()) {
                save();
            }
        },
        [this](const std::exception& error) {
            saveAgain_ = false;
            saveFailed_ = true;
            Q_EMIT workspace_.notice("The document was not saved.");
            report(error, "The document was not saved.");
        });
    saveFailed_ = false;
    if (open.stack().size() <= instantBalls) {
        saver_->finish();
    }
    return !saveFailed_;
}

void FileActions::report(const std::exception& error, const QString& what) {
    if (!isCanceled(error)) {
        Q_EMIT workspace_.problem(what + "\n\n" + causeOf(error));
    }
}

} // namespace cannonball::app
