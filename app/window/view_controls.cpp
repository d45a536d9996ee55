#include "app/window/view_controls.h"

#include "app/base/controls.h"
#include "app/base/text.h"
#include "app/look/compose.h"
#include "app/look/vantage.h"
#include "app/workspace/links.h"

#include <QSlider>

namespace cannonball::app {

ViewControls::ViewControls(Workspace& workspace, QMenu& menu, QWidget* parent)
    : QWidget(parent), workspace_(workspace) {
    QBoxLayout* row = newRow({}, {.margins = {6, 3, 6, 3}, .spacing = 2});
    setLayout(row);
    addCamera(*row, menu);
    addCameraKeys(*menu.addMenu("Move the &Camera"));
    addSlider(*row, "Explode", "Pull the layers apart", &ViewState::explode);
    addSlider(*row, "Slice", "Cut a part of the stack away", &ViewState::slice);
    addSliceSide(*row);
    row->addStretch();
    addFocus(*row, menu);
    addCloseUp(*row, menu);
    fullWidth_ = minimumSizeHint().width();
    setMinimumWidth(fullWidth_ * 2 / 3);
}

void ViewControls::resizeEvent(QResizeEvent* /*event*/) {
    for (QWidget* button : spare_) {
        button->setVisible(width() >= fullWidth_);
    }
}

void ViewControls::addCamera(QBoxLayout& row, QMenu& menu) {
    const auto add = [&](const Command& command, const std::function<void()>& run) {
        QWidget* button = buttonFor(addCommand(menu, command, run));
        row.addWidget(button);
        if (command.icon.isEmpty()) {
            spare_.push_back(button);
        }
    };
    add({"&Fit", {"F"}, "fit", {}, "Bring all the balls into view"}, [this] { workspace_.fit(); });
    add({"&3D View", {"D"}, {}, "3D", "Look from the front, and a little from above"}, [this] {
        const Camera first = firstCamera(workspace_.stack());
        workspace_.fit(first.yaw, first.pitch);
    });
    add({"&Top View", {"T"}, {}, "Top", "Look straight down"},
        [this] { workspace_.fit(fromTop.yaw, fromTop.pitch); });
    add({"&Side View", {"S"}, {}, "Side", "Look along the layers"},
        [this] { workspace_.fit(fromSide.yaw, fromSide.pitch); });
}

void ViewControls::addCameraKeys(QMenu& menu) {
    const auto addTurn = [&](const Command& command, float yaw, float pitch) {
        addCommand(menu, command, [this, yaw, pitch] {
            const auto& focus = workspace_.view().focus;
            const QVector3D pivot =
                focus ? workspace_.styler()->position(*focus) : workspace_.camera().target;
            workspace_.moveCamera(orbited(workspace_.camera(), yaw, pitch, pivot));
        });
    };
    addTurn({"Turn &Left", {"Alt+Left"}}, 10, 0);
    addTurn({"Turn &Right", {"Alt+Right"}}, -10, 0);
    addTurn({"Tilt &Up", {"Alt+Up"}}, 0, -10);
    addTurn({"Tilt &Down", {"Alt+Down"}}, 0, 10);
    const auto addZoom = [&](const Command& command, float factor) {
        return addCommand(menu, command, [this, factor] {
            workspace_.setCamera(zoomed(workspace_.camera(), factor, {1, 1}, {2, 2}));
        });
    };
    addZoom({"Zoom &In"}, 1.25F)->setShortcuts({Qt::Key_Plus, Qt::Key_Equal});
    addZoom({"Zoom &Out", Qt::Key_Minus}, 0.8F);
}

void ViewControls::addSlider(QBoxLayout& row, const QString& name, const QString& help,
                             double ViewState::* setting) {
    constexpr int notches = 200;
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setAccessibleName(name);
    slider->setToolTip(help);
    slider->setRange(0, notches);
    slider->setSingleStep(notches / 20);
    slider->setPageStep(notches / 5);
    slider->setMinimumWidth(50);
    slider->setMaximumWidth(170);
    connect(slider, &QSlider::valueChanged, this, [this, setting](int value) {
        workspace_.changeView([&](ViewState& view) { view.*setting = static_cast<double>(value) / notches; });
    });
    connect(&workspace_, &Workspace::viewChanged, slider, [this, slider, setting] {
        const QSignalBlocker silence(slider);
        slider->setValue(qRound(workspace_.view().*setting * notches));
    });
    row.addSpacing(10);
    row.addWidget(faintLabel(name + ' '));
    row.addWidget(slider, 10);
}

void ViewControls::addSliceSide(QBoxLayout& row) {
    QComboBox* side = comboBox("Slice from", {"front", "right", "top"}, "The side from which the slice cuts");
    connect(side, &QComboBox::activated, this, [this](int index) {
        workspace_.changeView([index](ViewState& view) { view.sliceFrom = static_cast<SliceFrom>(index); });
    });
    connect(&workspace_, &Workspace::viewChanged, side,
            [this, side] { side->setCurrentIndex(static_cast<int>(workspace_.view().sliceFrom)); });
    row.addSpacing(2);
    row.addWidget(side);
}

void ViewControls::addFocus(QBoxLayout& row, QMenu& menu) {
    menu.addSeparator();
    QAction* focus = addViewSwitch(
        menu, {"F&ocus on the Step", {"O"}, {}, "Focus", "Bring the balls that act in a step to the front"},
        workspace_, &ViewState::focusOnStep);
    row.addWidget(buttonFor(focus));
    addCommand(menu, {"Next Ball That &Acts", {"J"}}, [this] { walkActors(true); });
    addCommand(menu, {"Previous Ball That Acts", {"Shift+J"}}, [this] { walkActors(false); });
}

void ViewControls::walkActors(bool onward) {
    const std::vector<BallId> actors = workspace_.coloring()
                                           ? castAt(*workspace_.coloring(), workspace_.view().moment).actors
                                           : std::vector<BallId>();
    if (actors.empty()) {
        Q_EMIT workspace_.notice("No ball takes channels in this step.");
        return;
    }
    const auto count = std::ssize(actors);
    const auto now = std::ranges::find(actors, workspace_.focusedBall()) - actors.begin();
    const auto next = onward ? (now + 1 < count ? now + 1 : 0) : (now > 0 ? now : count) - 1;
    const BallId id = actors[static_cast<std::size_t>(next)];
    workspace_.select(workspace_.stack().site(id));
    const Camera camera = viewOfBall(*workspace_.styler(), id, workspace_.camera());
    if (workspace_.framed() && camera.target == workspace_.camera().target) {
        workspace_.fit(camera.yaw, camera.pitch);
    } else {
        workspace_.setCamera(camera, Motion::Glide);
    }
    Q_EMIT workspace_.notice(
        QString("Ball %1 of the %2 that take channels in this step").arg(grouped(next + 1), grouped(count)));
}

/// One ball's close-up turns to where its neighbors hide it least, and back unless the user has turned it
/// since.
void ViewControls::setCloseUp(bool on) {
    workspace_.changeView([on](ViewState& view) { view.onlyNeighbors = on; });
    Camera camera = workspace_.camera();
    if (on) {
        beforeCloseUp_ = camera;
        if (workspace_.view().selection.size() == 1 && camera.pitch < fromTop.pitch) {
            camera = clearestView(composePicture(*workspace_.styler()), camera);
        }
        inCloseUp_ = camera;
    } else if (inCloseUp_ && camera.yaw == inCloseUp_->yaw && camera.pitch == inCloseUp_->pitch) {
        camera = beforeCloseUp_;
    }
    workspace_.fit(camera.yaw, camera.pitch);
}

void ViewControls::addCloseUp(QBoxLayout& row, QMenu& menu) {
    QAction* closeUp = addSwitch(menu,
                                 {"Only the Selection and Its &Neighbors",
                                  {"N"},
                                  "neighbors",
                                  "Neighbors",
                                  "Show only the selected balls and those that touch them"},
                                 [this](bool on) { setCloseUp(on); });
    keepUp(&workspace_, &Workspace::viewChanged, closeUp, [this, closeUp] {
        closeUp->setChecked(workspace_.view().onlyNeighbors);
        closeUp->setEnabled(workspace_.view().onlyNeighbors || !workspace_.view().selection.empty());
    });
    row.addWidget(spare_.emplace_back(buttonFor(closeUp)));
}

} // namespace cannonball::app
