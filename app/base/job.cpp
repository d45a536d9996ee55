#include "app/base/job.h"

#include <QCoreApplication>

namespace cannonball::app {

QEvent::Type Job::startedEvent() {
    static const auto type = static_cast<QEvent::Type>(QEvent::registerEventType());
    return type;
}

Job::Job(QObject* parent) : QObject(parent) {
    pool_.setMaxThreadCount(1); // So that a burst of edits cannot pile up threads and their memory.
    pool_.setExpiryTimeout(-1); // When memory has run out, no new thread can be had.
}

Job::~Job() {
    cancel();
    pool_.clear();
    pool_.waitForDone();
}

void Job::launch(const QString& label, std::function<std::function<void()>(const Progress&)> work,
                 Failed failed) {
    cancel();
    pool_.clear();
    label_ = label;
    current_ = std::make_shared<Flight>();
    pool_.start([this, flight = current_, work = std::move(work), failed = std::move(failed)] {
        const Progress progress{flight->stop.get_token(), [&flight](double share, std::string_view text) {
                                    const std::scoped_lock lock(flight->mutex);
                                    flight->share = share;
                                    flight->text = text;
                                }};
        std::function<void()> deliver;
        try {
            deliver = work(progress);
        } catch (const std::exception&) {
            deliver = [failed, error = std::current_exception()] {
                try {
                    std::rethrow_exception(error);
                } catch (const std::exception& caught) {
                    if (failed) {
                        failed(caught);
                    }
                }
            };
        }
        QMetaObject::invokeMethod(
            this,
            [this, flight, deliver] {
                if (flight == current_) {
                    current_.reset();
                    Q_EMIT runningChanged();
                    deliver();
                }
            },
            Qt::QueuedConnection);
    });
    for (QObject* above = parent(); above != nullptr && !label.isEmpty(); above = above->parent()) {
        QEvent started(startedEvent());
        QCoreApplication::sendEvent(above, &started);
    }
    Q_EMIT runningChanged();
}

void Job::cancel() {
    if (current_) {
        current_->stop.request_stop();
    }
}

void Job::abandon() {
    if (current_) {
        cancel();
        current_.reset();
        Q_EMIT runningChanged();
    }
}

void Job::finish() {
    while (running()) {
        pool_.waitForDone();
        QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
    }
}

std::pair<double, QString> Job::progress() const {
    if (!current_) {
        return {1, {}};
    }
    const std::scoped_lock lock(current_->mutex);
    return {current_->share, QString::fromStdString(current_->text)};
}

} // namespace cannonball::app
