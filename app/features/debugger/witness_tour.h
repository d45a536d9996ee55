// A walk through the witnesses of one claim. It singles one out in the view, and stays with it through edits.
#pragma once

#include "app/features/debugger/checker.h"
#include "app/features/debugger/value_colors.h"

namespace cannonball::app {

class WitnessTour : public QObject {
    Q_OBJECT

public:
    WitnessTour(Workspace& workspace, Checker& checker);

    /// Goes to the claim's step, and isolates its first witness.
    void open(Claim claim);
    /// To the next witness or the one before, around the ends.
    void walk(bool onward);
    void close();

    std::optional<Claim> claim() const { return claim_; }
    /// Null without a claim, and while the checks are being made.
    const Check* check() const;
    /// Among the check's witnesses. None if there are none, or an edit has done away with the one on show.
    std::optional<std::size_t> position() const { return position_; }

    /// Shows the whole stack, colored by the claim's slack.
    void setColorsBySlack(bool on);
    bool colorsBySlack() const { return colors_->shown(); }

    /// Replaces the stack, as one edit, by a small one that still has the witness.
    void shrink();
    bool shrinking() const { return shrinkJob_->running(); }

Q_SIGNALS:
    void changed();

private:
    void visit(std::size_t position);
    void followChecks();
    void followView();
    void light(const std::function<void(ViewState&)>& also = {}, Motion motion = Motion::Cut);
    void showSlacks();
    void adoptShrunk(const Stack& small);

    Workspace& workspace_;
    Checker& checker_;
    ValueColors* colors_;
    Job* shrinkJob_;
    std::optional<Claim> claim_;
    std::optional<std::size_t> position_;
    /// The balls of the last witness on show, by which it is found again after an edit.
    std::vector<Site> balls_;
    /// What this tour has put into the view. Whoever replaces it ends the tour.
    Spotlight spotlight_;
};

} // namespace cannonball::app
