// What stands under the inspector while no ball is selected: a warning on notes that the stack has outgrown,
// and the offer of the walkthrough.
#pragma once

#include "app/features/lessons/tour.h"

#include <QPushButton>

namespace cannonball::app {

class InspectorFoot : public QWidget {
    Q_OBJECT

public:
    InspectorFoot(Workspace& workspace, Tour& tour, const std::function<void()>& openWalkthrough);

private:
    void startOver();
    void judgeNotes();
    void refresh();

    Workspace& workspace_;
    Tour& tour_;
    QWidget* warning_;
    QPushButton* offer_;
    /// For each wording of the notes, the stack that it was written for. Nothing if it was out of date when
    /// the document was opened.
    std::map<std::string, std::optional<Stack>> writtenFor_;
    bool outdated_ = false;
};

} // namespace cannonball::app
