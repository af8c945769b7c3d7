#pragma once

#include "ui/document/document.h"

#include <QLockFile>

namespace retune::ui {

/// Keeps a copy of unsaved work, at most a second or two old, for the next start after a crash.
/// A lock file tells the copies of running windows from those that were left behind.
class Recovery : public QObject {
    Q_OBJECT

public:
    /// A copy whose window is gone.
    struct Orphan {
        QString file;
        /// Where the project was last saved, or empty.
        QString origin;
    };

    explicit Recovery(Document& document, QObject* parent = nullptr);
    /// An orderly end leaves nothing behind.
    ~Recovery() override;

    /// The newest first.
    static std::vector<Orphan> orphans();
    static void discard(const Orphan& orphan);
    /// Opens the copy's project as unsaved work, and takes the copy over.
    void restore(const Orphan& orphan, Project project);

signals:
    void failed(const QString& reason);

private:
    void followDocument();
    void write();
    void clear();

    Document& document_;
    QString file_;
    QLockFile lock_;
    bool written_ = false;
    QTimer timer_;
    BackgroundJob job_;
};

} // namespace retune::ui
