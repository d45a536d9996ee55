#include "app/features/lessons/inspector_foot.h"

#include "app/base/controls.h"

#include <algorithm>

namespace cannonball::app {
namespace {

/// A key of the document, so that the warning outlasts a save.
constexpr const char* outdatedKey = "notes_outdated";

} // namespace

InspectorFoot::InspectorFoot(Workspace& workspace, Tour& tour, const std::function<void()>& openWalkthrough)
    : workspace_(workspace), tour_(tour), warning_(new QWidget),
      offer_(pushButton("Walk me through the algorithm", openWalkthrough)) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    OpenDocument& document = workspace.document();
    QLabel* words = plainLabel("The stack has changed since the notes were written.", {.wraps = true});
    QPushButton* confirm = pushButton("They still hold", [this, &document] {
        writtenFor_[document.contents().notes] = document.stack();
        document.markModified();
        judgeNotes();
    });
    warning_->setAccessibleName("The notes may be out of date");
    warning_->setLayout(newRow({{words, 1}, confirm}, {.margins = {}}));
    setLayout(newColumn({warning_, offer_}, {.margins = {10, 4, 10, 6}}));

    connect(&document, &OpenDocument::stackChanged, this, [this](const StackChange& change) {
        change.kind == StackChange::Kind::Loaded ? startOver() : judgeNotes();
    });
    connect(&document, &OpenDocument::detailsChanged, this, &InspectorFoot::judgeNotes);
    connect(&tour, &Tour::changed, this, &InspectorFoot::refresh);
    connect(&workspace, &Workspace::viewChanged, this, &InspectorFoot::refresh);
    startOver();
}

void InspectorFoot::startOver() {
    const Document& contents = workspace_.document().contents();
    outdated_ = std::ranges::count(contents.extras, ExtraKey{outdatedKey, "true"}) > 0;
    writtenFor_.clear();
    if (outdated_) {
        writtenFor_[contents.notes] = std::nullopt;
    }
    judgeNotes();
}

void InspectorFoot::judgeNotes() {
    OpenDocument& document = workspace_.document();
    const std::string& notes = document.contents().notes;
    bool outdated = false;
    if (!notes.empty()) {
        const std::optional<Stack>& stack = writtenFor_.try_emplace(notes, document.stack()).first->second;
        // Going to a scene is no edit.
        outdated = !stack || (stack != document.stack() && !tour_.lesson().shows(document.stack()));
    }
    if (outdated != std::exchange(outdated_, outdated)) {
        document.setExtra(outdatedKey, outdated ? std::optional<std::string>("true") : std::nullopt);
    }
    refresh();
}

void InspectorFoot::refresh() {
    const bool offers = tour_.lesson().sceneCount() == 0;
    warning_->setVisible(outdated_);
    offer_->setVisible(offers);
    if (parentWidget() != nullptr) {
        setVisible(!workspace_.view().focus && (outdated_ || offers));
    }
}

} // namespace cannonball::app
