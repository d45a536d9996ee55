#include "app/features/files/autosave.h"

#include "app/base/text.h"
#include "engine/io/files.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace cannonball::app {
namespace {

constexpr auto autosaveKey = "cannonball-autosave";

QString lockPathOf(const QString& copy) {
    return copy + ".lock";
}

/// What a lock file says cannot be trusted: a crash leaves it empty, and in a shared home folder it names
/// another host. But a living window also holds the system's lock on it, which keeps it from being removed.
/// Where the file system has no such locks, the heartbeat decides.
bool isAbandoned(QLockFile& lock) {
    constexpr int longestSilence = 10 * 60;
    lock.setStaleLockTime(0);
    if (lock.tryLock() || (lock.removeStaleLockFile() && lock.tryLock())) {
        return true;
    }
    const QFileInfo file(lock.fileName());
    return !file.exists() ||
           std::abs(file.lastModified().secsTo(QDateTime::currentDateTime())) > longestSilence;
}

void readOrphan(Autosave::Orphan& orphan) {
    orphan.document =
        readDocument(readFile(toPath(orphan.copy)), QDir::toNativeSeparators(orphan.copy).toStdString());
    std::vector<ExtraKey>& extras = orphan.document.extras;
    QJsonObject origin;
    if (const auto found = std::ranges::find(extras, autosaveKey, &ExtraKey::key); found != extras.end()) {
        origin = QJsonDocument::fromJson(QByteArray::fromStdString(found->json)).object();
        extras.erase(found);
    }
    orphan.name = origin["name"].toString("Recovered");
    orphan.path = origin["path"].toString();
    orphan.stamp = {origin["modified"].toInteger(), origin["size"].toInteger(-1)};
}

} // namespace

Autosave::Autosave(Workspace& workspace, FileActions& files, QObject* parent)
    : QObject(parent), workspace_(workspace), files_(files),
      copy_(folder() + '/' + QUuid::createUuid().toString(QUuid::WithoutBraces) + ".cannonball"),
      lock_(lockPathOf(copy_)), job_(new Job(this)) {
    delay_.setSingleShot(true);
    connect(&heartbeat_, &QTimer::timeout, this, &Autosave::beat);
    heartbeat_.start(std::chrono::minutes(1));
    connect(&delay_, &QTimer::timeout, this, &Autosave::update);
    connect(&workspace.document(), &OpenDocument::stackChanged, this, &Autosave::schedule);
    connect(&workspace.document(), &OpenDocument::detailsChanged, this, &Autosave::schedule);
    connect(&workspace.document(), &OpenDocument::stateChanged, this, [this] {
        if (workspace_.document().modified()) {
            schedule();
        } else {
            update();
        }
    });
}

void Autosave::release() {
    delay_.stop();
    heartbeat_.stop();
    job_->finish();
    QFile::remove(copy_);
    lock_.unlock();
}

QString Autosave::folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

/// The timer is never put back, so work is saved in the middle of a long stroke too. A large stack waits
/// longer, which keeps the writing to a small share of the time.
void Autosave::schedule() {
    constexpr int shortestDelay = 500;
    constexpr std::size_t ballsPerMillisecond = 250;
    if (!delay_.isActive()) {
        delay_.start(shortestDelay + static_cast<int>(workspace_.stack().size() / ballsPerMillisecond));
    }
}

void Autosave::update() {
    delay_.stop();
    const OpenDocument& open = workspace_.document();
    if (!open.modified()) {
        // Through the job, so that it comes after a write that is under way.
        if (lock_.isLocked() || job_->running()) {
            job_->start(
                {}, [copy = copy_](const Progress&) { return QFile::remove(copy); },
                [this](bool) { lock_.unlock(); });
        }
        return;
    }
    if (job_->running()) {
        schedule(); // On a slow disk, starting over each time would never finish.
        return;
    }
    if (!lock_.isLocked() && QDir().mkpath(folder())) {
        lock_.tryLock();
    }
    const QJsonObject origin{{"name", open.name()},
                             {"path", open.path()},
                             {"modified", files_.stamp().modified},
                             {"size", files_.stamp().size}};
    Document document = open.contents();
    std::erase_if(document.extras, [](const ExtraKey& extra) { return extra.key == autosaveKey; });
    document.extras.push_back(
        {autosaveKey, QJsonDocument(origin).toJson(QJsonDocument::Compact).toStdString()});
    job_->start(
        {},
        [document = std::move(document), copy = copy_](const Progress& progress) {
            writeFile(toPath(copy), [&](std::ostream& out) { writeDocument(out, document, progress); });
            return true;
        },
        [this](bool) { failing_ = false; },
        [this](const std::exception& error) {
            if (!std::exchange(failing_, true)) {
                Q_EMIT workspace_.notice("Autosave is not working, so save often: " + causeOf(error));
            }
        });
}

/// Shows that the window lives, and writes the copy again if another took it for an orphan.
void Autosave::beat() {
    if (QFile lock(lockPathOf(copy_));
        lock_.isLocked() && lock.open(QFile::ReadWrite | QFile::ExistingOnly)) {
        lock.setFileTime(QDateTime::currentDateTime(), QFile::FileModificationTime);
    }
    if (workspace_.document().modified() && !QFile::exists(copy_)) {
        schedule();
    }
}

void Autosave::flush() {
    job_->finish();
    update();
    job_->finish();
}

std::optional<Autosave::Orphan> Autosave::findOrphan() {
    for (const QFileInfo& file : QDir(folder()).entryInfoList({"*.cannonball"}, QDir::Files, QDir::Time)) {
        Orphan orphan{file.filePath(), std::make_shared<QLockFile>(lockPathOf(file.filePath())),
                      file.lastModified()};
        if (orphan.copy == copy_ || !isAbandoned(*orphan.lock)) {
            continue;
        }
        try {
            readOrphan(orphan);
            return orphan;
        } catch (const InputError& error) {
            QFile::rename(orphan.copy, orphan.copy + ".unreadable");
            Q_EMIT workspace_.problem("An autosaved copy cannot be read. It has been kept, with "
                                      "“.unreadable” added to its name.\n\n" +
                                      qString(error.what()));
        }
    }
    return std::nullopt;
}

bool Autosave::recover(const Orphan& orphan) {
    if (!files_.mayDiscard()) {
        return false;
    }
    files_.restore(orphan.document, orphan.name, orphan.path, orphan.stamp);
    flush();
    if (!failing_) {
        discard(orphan);
    }
    return true;
}

void Autosave::discard(const Orphan& orphan) {
    QFile::remove(orphan.copy);
}

} // namespace cannonball::app
