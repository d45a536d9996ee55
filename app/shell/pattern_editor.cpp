#include "app/shell/pattern_editor.h"

#include "app/base/controls.h"
#include "app/base/text.h"
#include "engine/edits/layers.h"

#include <QDialog>
#include <limits>

namespace cannonball::app {

PatternEditor::PatternEditor(QFormLayout& form)
    : QObject(&form), form_(form), kind_(comboBox("Demand pattern")),
      low_(numberBox("Lowest demand", 0, maxDemand, 1)), high_(numberBox("Highest demand", 0, maxDemand, 30)),
      seed_(numberBox("Seed", 0, std::numeric_limits<int>::max(), 1)) {
    kind_->addItem("All the same", static_cast<int>(Pattern::Kind::Uniform));
    kind_->addItem("Random", static_cast<int>(Pattern::Kind::Uniform));
    kind_->addItem("Hot spots (busy Step 2)", static_cast<int>(Pattern::Kind::Hotspots));
    kind_->addItem("Skeleton (busy Steps 3 and 4)", static_cast<int>(Pattern::Kind::Skeleton));
    kind_->setCurrentIndex(1);
    seed_->setToolTip("The same seed always gives the same demands.");
    form.addRow("&Demands", kind_);
    form.addRow("&From", low_);
    form.addRow("&Up to", high_);
    form.addRow("S&eed", seed_);
    connect(kind_, &QComboBox::currentIndexChanged, this, &PatternEditor::follow);
    for (QSpinBox* box : {low_, high_, seed_}) {
        box->setKeyboardTracking(true);
        connect(box, &QSpinBox::valueChanged, this, &PatternEditor::changed);
    }
}

void PatternEditor::follow() {
    low_->setEnabled(kind_->currentIndex() == 1);
    seed_->setEnabled(!constant());
    static_cast<QLabel*>(form_.labelForField(high_))->setText(constant() ? "Val&ue" : "&Up to");
    Q_EMIT changed();
}

Pattern PatternEditor::pattern() const {
    const Demand low = low_->isEnabled() ? low_->value() : std::min(1, high_->value());
    return {.kind = static_cast<Pattern::Kind>(kind_->currentData().toInt()),
            .low = constant() ? high_->value() : std::min(low, high_->value()),
            .high = std::max(low, high_->value()),
            .seed = static_cast<std::uint64_t>(seed_->value())};
}

void askAndPaintPattern(QWidget* parent, Workspace& workspace, Toolbox& toolbox) {
    QDialog dialog(parent);
    dialog.setWindowTitle("Paint a Pattern");
    auto* form = new QFormLayout(&dialog);
    const ViewState& view = workspace.view();
    auto* where = new QComboBox;
    where->addItems({"The whole stack", QString("Layer %1").arg(view.currentLayer)});
    if (!view.selection.empty()) {
        where->addItem("The selection: " + counted(std::ssize(view.selection), "ball"));
        where->setCurrentIndex(view.selection.size() > 1 ? 2 : 0);
    }
    form->addRow("&Paint", where);
    const auto* editor = new PatternEditor(*form);
    form->addRow(dialogButtons(dialog, "Paint"));
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    if (where->currentIndex() == 0 && workspace.stack().size() > 0) {
        toolbox.paintPattern(editor->pattern());
    } else {
        toolbox.paintPattern(editor->pattern(), where->currentIndex() == 2
                                                    ? view.selection
                                                    : layerSites(workspace.stack(), view.currentLayer));
    }
}

} // namespace cannonball::app
