#include "app/features/debugger/inspector.h"

#include "app/base/controls.h"
#include "app/base/text.h"
#include "app/look/ball_text.h"
#include "app/workspace/links.h"

#include <QScrollBar>

namespace cannonball::app {

Inspector::Inspector(Workspace& workspace, QAction* exportBars, QWidget* parent)
    : QWidget(parent), workspace_(workspace), exportBars_(exportBars),
      title_(headingLabel({}, {.objectName = "inspectorTitle", .yields = true})),
      channel_(numberBox("Channel to light", 0, 0, 0)), lead_(linkLabel(workspace, "inspectorLead")),
      bars_(new PaletteBars(workspace)), details_(linkLabel(workspace, "inspectorDetails")),
      scroller_(new QScrollArea) {
    setAccessibleName("Inspector");
    channel_->setObjectName("channel");
    channel_->setSpecialValueText("none");
    channel_->setToolTip("Light every ball that holds this channel, after the last step");
    QBoxLayout* header =
        newRow({{title_, 1}, faintLabel("Channel"), channel_, buttonFor(exportBars, Qt::ToolButtonIconOnly)},
               {.margins = {10, 4, 6, 3}, .spacing = 5});

    auto* page = new QWidget;
    page->setLayout(newColumn({lead_, bars_, {details_, 1}}, {.margins = {10, 5, 6, 6}, .spacing = 4}));
    scroller_->setAccessibleName("Inspector");
    scroller_->setFrameShape(QFrame::NoFrame);
    scroller_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller_->setBackgroundRole(QPalette::Base);
    scroller_->setWidgetResizable(true);
    scroller_->setWidget(page);

    setLayout(newColumn({header, scroller_}, tightBox));

    connect(channel_, &QSpinBox::valueChanged, this,
            [this](int channel) { pickChannel(workspace_, channel); });
    for (const auto signal :
         {&Workspace::coloringChanged, &Workspace::viewChanged, &Workspace::backdropChanged}) {
        connect(&workspace, signal, this, &Inspector::follow);
    }
    connect(&workspace.document(), &OpenDocument::detailsChanged, this, &Inspector::follow);
    follow();
}

void Inspector::follow() {
    const ViewState& view = workspace_.view();
    const Coloring* coloring = workspace_.coloring().get();
    const BallId id = workspace_.focusedBall();
    QString title =
        view.focus ? (id == noBall ? "Site " : "Ball ") + qString(toString(*view.focus)) : "Inspector";
    BallText text;
    if (coloring == nullptr) {
        text.lead =
            workspace_.solver().refusal().isEmpty() ? "Coloring…" : linked(workspace_.solver().refusal());
    } else if (id != noBall) {
        text = ballText(*coloring, id, view.moment, workspace_.backdrop());
    } else if (view.focus) {
        text.lead =
            "No ball is here, so the site counts in triangles with demand 0. The brush (B) gives it one.";
    } else {
        text.lead = overviewText(*coloring, workspace_.backdrop());
        text.details = notesText(workspace_.document().contents());
    }
    if (view.selection.size() > 1) {
        title += ", 1 of " + grouped(view.selection.size());
    }
    if (std::exchange(focus_, view.focus) != view.focus) {
        scroller_->verticalScrollBar()->setValue(0);
    }
    title_->setText(title);
    lead_->setText(text.lead);
    details_->setText(text.details);
    bars_->setVisible(bars_->chart().has_value());
    exportBars_->setEnabled(bars_->chart().has_value());
    followChannel();
}

void Inspector::followChannel() {
    const QSignalBlocker silence(channel_);
    const Demand colors = workspace_.coloring() ? workspace_.coloring()->colors() : 0;
    channel_->setEnabled(colors > 0);
    channel_->setMaximum(colors);
    channel_->setValue(workspace_.styler()->view().channel);
}

} // namespace cannonball::app
