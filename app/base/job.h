// Work off the window's thread.
#pragma once

#include "engine/support/progress.h"

#include <QEvent>
#include <QObject>
#include <QThreadPool>
#include <exception>
#include <functional>
#include <memory>
#include <mutex>

namespace cannonball::app {

/// Up to this many balls, work is done at once: it takes less time than a frame, and nothing flickers.
inline constexpr std::size_t instantBalls = 150'000;

inline bool isCanceled(const std::exception& error) {
    return dynamic_cast<const Canceled*>(&error) != nullptr;
}

/// One piece of background work at a time. Starting another drops the result of the first, so a stale result
/// never arrives. The work must own what it reads, as a Stack or a shared_ptr does.
class Job : public QObject {
    Q_OBJECT

public:
    using Failed = std::function<void(const std::exception&)>;

    /// Sent to every ancestor of a job with a label when it starts.
    static QEvent::Type startedEvent();

    explicit Job(QObject* parent = nullptr);
    /// Stops the work and waits for it.
    ~Job() override;

    /// Calls `work(progress)` on another thread, and then `done(result)` or `failed(error)` on this one. Work
    /// that was canceled fails with Canceled. A job with a label shows in the window, with a Cancel button.
    template <class Work, class Done>
    void start(const QString& label, Work work, Done done, Failed failed = {}) {
        launch(
            label,
            [work = std::move(work),
             done = std::move(done)](const Progress& progress) -> std::function<void()> {
                auto result = std::make_shared<decltype(work(progress))>(work(progress));
                return [done, result] { done(std::move(*result)); };
            },
            std::move(failed));
    }

    /// Asks the work to stop. What it then returns or throws still arrives.
    void cancel();
    /// Asks the work to stop and forgets it.
    void abandon();
    /// Blocks until the work has ended, and delivers its result.
    void finish();

    bool running() const { return current_ != nullptr; }
    QString label() const { return label_; }
    /// The share done and the work's last words.
    std::pair<double, QString> progress() const;

Q_SIGNALS:
    void runningChanged();

private:
    struct Flight {
        std::stop_source stop;
        std::mutex mutex;
        double share = 0;
        std::string text;
    };

    void launch(const QString& label, std::function<std::function<void()>(const Progress&)> work,
                Failed failed);

    QThreadPool pool_;
    std::shared_ptr<Flight> current_;
    QString label_;
};

} // namespace cannonball::app
