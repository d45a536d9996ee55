#include "app/workspace/player.h"

namespace cannonball::app {

Player::Player(Workspace& workspace, QObject* parent) : QObject(parent), workspace_(workspace), timer_(this) {
    setSpeed(1);
    connect(&timer_, &QTimer::timeout, this, &Player::tick);
    workspace.document().onLoad(this, [this] { setPlaying(false); });
}

bool Player::forward() {
    stayed_ = 0;
    return route_ ? route_->forward() : walk(true, fine_);
}

bool Player::back() {
    stayed_ = 0;
    return route_ ? route_->back() : walk(false, fine_);
}

void Player::stepInto(bool onward) {
    walk(onward, true);
}

bool Player::walk(bool onward, bool fine) {
    const auto& coloring = workspace_.coloring();
    if (!coloring) {
        return false;
    }
    const Moment now = workspace_.view().moment;
    const Moment next = onward ? nextMoment(*coloring, now, fine) : previousMoment(*coloring, now, fine);
    if (next != now) {
        workspace_.goTo(next);
    }
    return next != now;
}

void Player::setFine(bool fine) {
    fine_ = fine;
    Q_EMIT changed();
}

void Player::setPlaying(bool playing) {
    if (playing == this->playing()) {
        return;
    }
    if (playing) {
        timer_.start();
        if (!forward() && !route_) {
            workspace_.goTo({});
        }
    } else {
        timer_.stop();
    }
    Q_EMIT changed();
}

void Player::setSpeed(double speed) {
    constexpr double usualPause = 2400;
    timer_.setInterval(static_cast<int>(usualPause / speed));
}

void Player::tick() {
    if (route_ && route_->stay && ++stayed_ < route_->stay()) {
        return;
    }
    if (!workspace_.solver().job().running() && !forward()) {
        setPlaying(false);
    }
}

} // namespace cannonball::app
