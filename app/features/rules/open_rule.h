// The rule that the user chose. It is the method "rule", and follows its file.
#pragma once

#include "app/document/solver.h"

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QTimer>

namespace cannonball::app {

class OpenRule : public QObject {
    Q_OBJECT

public:
    OpenRule(Solver& solver, QObject* parent);
    ~OpenRule() override;

    /// Loads the file into a new process, and makes it the chosen method. Throws InputError.
    void open(const QString& path);
    void close();

    /// Empty if no rule is open.
    QString path() const { return path_; }
    bool chosen() const { return !path_.isEmpty() && solver_.method() == method_; }
    /// What its latest run has printed so far, or the end of that.
    QString output() const;
    /// Why its latest run failed, as Python tells it, or empty.
    QString traceback() const { return traceback_; }

Q_SIGNALS:
    void changed();

private:
    struct Printed;

    void watch();
    void followFile();
    void followSolver();

    Solver& solver_;
    QString path_;
    Method method_ = Method::Paper;
    std::string source_;
    QDateTime saved_;
    QFileSystemWatcher watcher_;
    /// An editor saves in several strokes, between which the file may be empty or gone.
    QTimer calm_;
    std::shared_ptr<Printed> printed_;
    QString traceback_;
};

} // namespace cannonball::app
