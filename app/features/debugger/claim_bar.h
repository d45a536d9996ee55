// The top of the Checks tab: where a claim is typed, changed or removed, and where the hunt for a
// counterexample starts.
#pragma once

#include "app/features/debugger/expression_edit.h"
#include "app/features/debugger/witness_tour.h"
#include "engine/hunt/counterexample.h"

#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace cannonball::app {

class ClaimBar : public QWidget {
public:
    /// Its commands go into `menu` too. `tally` takes turns with the buttons for a chosen claim.
    ClaimBar(Workspace& workspace, Checker& checker, WitnessTour& tour, QMenu& menu, QLabel* tally);

    /// Opens its witnesses, as soon as there are some. The buttons act on it while the field is empty.
    void choose(Claim claim);
    /// Puts the chosen claim into the field, to be changed.
    void change();
    /// Hunts for a counterexample to the chosen claim.
    void hunt();

private:
    void remove();
    QToolButton* examplesButton();
    std::optional<std::size_t> chosenClaim() const;
    /// Shows what is wrong with the text, if anything is. A fault under the cursor waits for `insist`.
    std::optional<Expression> typedClaim(bool insist);
    /// Makes the text a claim of the document, and chooses it.
    bool commit();
    void endHunt(const CounterexampleHunt& result, Claim claim);
    void followChecks();
    void dropHunt();
    void say(const QString& text, bool alarm = false);
    void enableButtons();

    Workspace& workspace_;
    Checker& checker_;
    WitnessTour& tour_;
    ExpressionEdit* field_;
    QLabel* message_;
    Job* job_;
    QAction* find_;
    QAction* change_;
    QAction* remove_;
    /// Lets a pause in the typing bring out a fault under the cursor.
    QTimer pause_;
    std::optional<Claim> chosen_;
    /// Whether its witnesses are yet to open.
    bool awaited_ = false;
    /// The claim that the field's text is to replace.
    std::optional<std::string> replaced_;
    /// The method of the hunt under way, and whether as printed. The hunt is dropped if they change.
    std::pair<const MethodInfo*, bool> hunted_;
};

} // namespace cannonball::app
