// Shows how far an edit reaches: after a stroke, the balls whose grants changed are ringed, and counted.
#pragma once

#include "app/workspace/workspace.h"

namespace cannonball::app {

class GrantChanges : public QObject {
public:
    explicit GrantChanges(Workspace& workspace);

private:
    void compare();

    Workspace& workspace_;
    /// The coloring from before the stroke.
    std::shared_ptr<const Coloring> before_;
    bool edited_ = false;
    QTimer pause_;
    Job* job_ = new Job(this);
};

} // namespace cannonball::app
