// The real cannonball program in a process of its own, driven from outside with xdotool.
#pragma once

#include <QProcess>

namespace cannonball::test {

class Program {
public:
    /// Each of `environment` is "NAME=value", or "NAME" to unset it.
    explicit Program(const QStringList& arguments, const QStringList& environment = {});
    ~Program() { kill(); }

    /// Waits for the end, and returns the exit status, or -1 after a crash.
    int wait();
    std::string errors() { return process_.readAllStandardError().toStdString(); }
    qint64 id() const { return process_.processId(); }
    /// As a power cut would: it gets no chance to clean up.
    void kill();

    /// Waits for a window whose title matches, and gives it the focus. False if none comes.
    bool focus(const QString& title);
    /// Runs xdotool with these words. WINDOW stands for the window of focus().
    void drive(QString commands) const;

private:
    QProcess process_;
    QString window_;
};

} // namespace cannonball::test
