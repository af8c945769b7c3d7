#include "ui/document/recovery.h"

#include "core/io/files.h"
#include "ui/base/words.h"

#include <QDir>
#include <QSaveFile>
#include <QStandardPaths>
#include <QUuid>

namespace retune::ui {
namespace {

QDir recoveryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

QString lockOf(const QString& file) {
    return file + ".lock";
}

QString originNoteOf(const QString& file) {
    return file + ".origin";
}

} // namespace

Recovery::Recovery(Document& document, QObject* parent)
    : QObject(parent), document_(document),
      file_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".retune")),
      lock_(lockOf(file_)) {
    timer_.setSingleShot(true);
    timer_.setInterval(1000);
    connect(&timer_, &QTimer::timeout, this, &Recovery::write);
    connect(&document, &Document::fileStateChanged, this, &Recovery::followDocument);
    connect(&job_, &BackgroundJob::failed, this, &Recovery::failed);
}

Recovery::~Recovery() {
    clear();
}

void Recovery::followDocument() {
    if (!document_.modified())
        clear();
    else if (!timer_.isActive())
        timer_.start();
}

void Recovery::write() {
    if (job_.running()) {
        timer_.start();
        return;
    }
    if (!written_) {
        recoveryFolder().mkpath(".");
        lock_.tryLock();
        written_ = true;
    }
    job_.start(
        [project = document_.snapshot().project, file = file_, origin = document_.path()](JobContext&) {
            QSaveFile note(originNoteOf(file));
            if (note.open(QIODevice::WriteOnly) && note.write(origin.toUtf8()) >= 0)
                note.commit();
            saveProject(toPath(file), *project);
            return true;
        },
        [](bool /*saved*/) {});
}

void Recovery::clear() {
    timer_.stop();
    if (!std::exchange(written_, false))
        return;
    job_.abandonAndWait();
    discard({file_});
    lock_.unlock();
}

std::vector<Recovery::Orphan> Recovery::orphans() {
    std::vector<Orphan> found;
    for (const QFileInfo& entry : recoveryFolder().entryInfoList({"*.retune"}, QDir::Files, QDir::Time)) {
        // A lock can be taken only when its owner has ended, however old it is.
        QLockFile lock(lockOf(entry.filePath()));
        lock.setStaleLockTime(0);
        if (!lock.tryLock())
            continue;
        QFile note(originNoteOf(entry.filePath()));
        found.push_back({entry.filePath(),
                         note.open(QIODevice::ReadOnly) ? QString::fromUtf8(note.readAll()) : QString()});
    }
    return found;
}

void Recovery::discard(const Orphan& orphan) {
    QFile::remove(orphan.file);
    QFile::remove(originNoteOf(orphan.file));
}

void Recovery::restore(const Orphan& orphan, Project project) {
    document_.reset(std::move(project), orphan.origin);
    document_.undoStack().resetClean();
    // Renamed, so that there is no moment without a copy.
    written_ = true;
    lock_.tryLock();
    QFile::rename(originNoteOf(orphan.file), originNoteOf(file_));
    QFile::rename(orphan.file, file_);
}

} // namespace retune::ui
