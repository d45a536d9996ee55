// Walks a coloring's steps: by hand, or on a timer.
#pragma once

#include "app/workspace/workspace.h"

#include <QTimer>

namespace cannonball::app {

class Player : public QObject {
    Q_OBJECT

public:
    /// Something that walks in place of the steps, such as a lesson's scenes.
    struct Route {
        /// Each returns whether it moved.
        std::function<bool()> forward;
        std::function<bool()> back;
        /// While playing: for how many of the usual pauses to stay at the present place. Without it, one.
        std::function<int()> stay;
    };

    explicit Player(Workspace& workspace, QObject* parent = nullptr);

    /// What → and ← do. Each returns whether it moved.
    bool forward();
    bool back();
    /// One part of a step on or back, whatever fine() says.
    void stepInto(bool onward);
    void setRoute(std::optional<Route> route) { route_ = std::move(route); }

    /// Whether forward() and back() go through the parts of Steps 2 to 4.
    bool fine() const { return fine_; }
    void setFine(bool fine);

    bool playing() const { return timer_.isActive(); }
    /// From the end, playing starts over.
    void setPlaying(bool playing);
    /// 1 is the usual pace.
    void setSpeed(double speed);

Q_SIGNALS:
    void changed();

private:
    bool walk(bool onward, bool fine);
    void tick();

    Workspace& workspace_;
    std::optional<Route> route_;
    QTimer timer_;
    bool fine_ = false;
    int stayed_ = 0;
};

} // namespace cannonball::app
