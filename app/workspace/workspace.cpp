#include "app/workspace/workspace.h"

#include "app/base/text.h"
#include "app/look/compose.h"
#include "app/look/vantage.h"

namespace cannonball::app {
namespace {

QString failedEditText(const std::exception& error) {
    return sentence(causeOf(error)) + " Nothing was changed.";
}

} // namespace

StyledPicture composeStyled(const std::shared_ptr<const Styler>& styler) {
    return {styler, std::make_shared<const Picture>(composeUnburied(*styler))};
}

Camera firstCamera(const Stack& stack) {
    if (stack.stacking().layers() == 1) {
        return {.yaw = 0, .pitch = 90};
    }
    // From this low, none of the first example's heavy balls hides another.
    constexpr Camera low{.yaw = 40, .pitch = 17};
    const auto [first, last] = boundsOf(stack);
    const bool tall = last.z - first.z > 0.75 * std::max(last.x - first.x, last.y - first.y);
    return turnedToShowAll(stack, tall ? low : Camera{.pitch = 20});
}

Workspace::Workspace(QObject* parent)
    : QObject(parent), document_(new OpenDocument(this)), solver_(new Solver(this)), composer_(new Job(this)),
      editor_(new Job(this)) {
    flashEnd_.setSingleShot(true);
    flashEnd_.setInterval(4000);
    connect(&flashEnd_, &QTimer::timeout, this, [this] { flash({}, {}); });
    patience_.setSingleShot(true);
    patience_.setInterval(250);
    connect(&patience_, &QTimer::timeout, this, &Workspace::updatePicture);
    connect(document_, &OpenDocument::stackChanged, this, &Workspace::followStack);
    connect(solver_, &Solver::changed, this, &Workspace::followColoring);
    updateStyler(Motion::Cut);
}

bool Workspace::attempt(const std::function<void()>& change) {
    try {
        change();
        return true;
    } catch (const std::exception& error) {
        Q_EMIT problem(failedEditText(error));
        return false;
    }
}

bool Workspace::edit(const QString& verb, const std::function<Edit(const Stack&)>& make,
                     OpenDocument::Stroke stroke) {
    return attempt([&] { document_->apply(verb, make(stack()), stroke); });
}

void Workspace::editAtLarge(const QString& verb, std::function<Edit(const Stack&)> make) {
    if (stack().size() <= instantBalls) {
        edit(verb, make);
        return;
    }
    editor_->start(
        verb,
        [before = stack(), make = std::move(make)](const Progress& progress) {
            PreparedEdit prepared(before, make(before));
            progress.checkpoint(1);
            return prepared;
        },
        [this, verb](PreparedEdit prepared) {
            attempt([&] { document_->apply(verb, std::move(prepared)); });
        },
        [this](const std::exception& error) {
            if (!isCanceled(error)) {
                Q_EMIT problem(failedEditText(error));
            }
        });
}

void Workspace::followStack(const StackChange& change) {
    if (editor_->running()) {
        editor_->abandon();
        Q_EMIT notice(editor_->label() + " was called off, because the stack changed first.");
    }
    if (change.kind == StackChange::Kind::Loaded) {
        view_ = {.legend = view_.legend,
                 .painting = view_.painting,
                 .ghosts = view_.ghosts,
                 .origin = middleOf(stack())};
        camera_ = firstCamera(stack());
        framed_ = true;
    } else if (change.restack != nullptr) {
        followLayers(*change.restack);
        nextMotion_ = Motion::Glide;
    }
    view_.spotlight = {};
    frameNextPicture_ = frameNextPicture_ || (framed_ && change.kind != StackChange::Kind::Sites);
    solver_->setStack(stack());
    Q_EMIT viewChanged();
}

/// The selection, the hidden layers and the current layer go where their balls go.
void Workspace::followLayers(const Restack& restack) {
    std::vector<Site> selection;
    for (const Site site : view_.selection) {
        if (const auto moved = restack.moved(site)) {
            selection.push_back(*moved);
        }
    }
    view_.select(std::move(selection), view_.focus ? restack.moved(*view_.focus) : std::nullopt);
    std::set<int> hidden;
    for (const int z : view_.hiddenLayers) {
        if (const auto moved = restack.moved({0, 0, z})) {
            hidden.insert(moved->z);
        }
    }
    view_.hiddenLayers = std::move(hidden);
    const auto current = restack.moved({0, 0, view_.currentLayer});
    view_.currentLayer = current ? current->z : std::min(view_.currentLayer, restack.stacking.layers() - 1);
}

void Workspace::followColoring() {
    const Moment before = view_.moment;
    if (coloring()) {
        // Who was at the end of one method's steps is at the end of the next one's.
        const auto& last = shown_.styler->coloring();
        const bool atEnd = last && last->method() != coloring()->method() && before.step == last->lastStep();
        view_.moment = clamped(*coloring(), atEnd ? Moment{coloring()->lastStep()} : before);
    }
    updateStyler(Motion::Cut);
    Q_EMIT coloringChanged();
    if (view_.moment != before) {
        Q_EMIT viewChanged();
    }
}

void Workspace::changeView(const std::function<void(ViewState&)>& change, Motion motion) {
    change(view_);
    view_.currentLayer = std::clamp(view_.currentLayer, 0, stack().stacking().layers() - 1);
    if (coloring()) {
        view_.moment = clamped(*coloring(), view_.moment);
    }
    updateStyler(motion);
    Q_EMIT viewChanged();
}

void Workspace::goTo(Moment moment) {
    changeView([moment](ViewState& view) { view.moment = moment; }, Motion::Glide);
}

void Workspace::glideTo(ViewState kept, const Camera& camera, bool framed) {
    kept.painting = view_.painting;
    kept.ghosts = view_.ghosts;
    changeView([&](ViewState& view) { view = std::move(kept); }, Motion::Glide);
    framed ? fit(camera.yaw, camera.pitch) : setCamera(camera, Motion::Glide);
}

void Workspace::flash(std::vector<Site> balls, const QString& text) {
    std::ranges::sort(balls);
    view_.flashed = std::move(balls);
    view_.flashText = text;
    updateStyler(Motion::Cut);
    if (!view_.flashed.empty()) {
        flashEnd_.start();
    }
}

void Workspace::select(Site site) {
    changeView([site](ViewState& view) {
        view.select({site});
        view.currentLayer = site.z;
    });
}

void Workspace::pointAtChannel(Demand channel) {
    if (channel != view_.pointedChannel) {
        changeView([channel](ViewState& view) { view.pointedChannel = channel; });
    }
}

BallId Workspace::focusedBall() const {
    return view_.focus && stack().demandAt(*view_.focus) > 0 ? stack().find(*view_.focus) : noBall;
}

void Workspace::setCamera(const Camera& camera, Motion motion) {
    camera_ = camera;
    framed_ = false;
    frameNextPicture_ = false;
    Q_EMIT cameraChanged(motion);
}

void Workspace::moveCamera(const Camera& camera) {
    framed_ = framed_ && (camera.yaw != camera_.yaw || camera.pitch != camera_.pitch || camera == camera_);
    frameNextPicture_ = false;
    camera_ = camera;
    Q_EMIT cameraChanged(Motion::Cut);
}

void Workspace::fit(Motion motion) {
    fit(camera_.yaw, camera_.pitch, motion);
}

void Workspace::fit(float yaw, float pitch, Motion motion) {
    camera_.yaw = yaw;
    camera_.pitch = pitch;
    framed_ = true;
    frameNextPicture_ = shown_.styler != styler_;
    if (framing_) {
        camera_ = framing_(camera_, *shown_.picture);
    }
    Q_EMIT cameraChanged(motion);
}

void Workspace::setFraming(std::function<Camera(const Camera&, const Picture&)> framing) {
    framing_ = std::move(framing);
}

void Workspace::setBackdrop(const Backdrop& backdrop) {
    backdrop_ = backdrop;
    updateStyler(Motion::Cut);
    Q_EMIT backdropChanged();
}

void Workspace::updateStyler(Motion motion) {
    ViewState view = view_;
    if (!solver_->obstacle().empty()) {
        view.spotlight = {solver_->obstacle(), Halo::Failing, false, "rules out this method"};
    }
    styler_ = std::make_shared<const Styler>(stack(), coloring(), std::move(view), backdrop_);
    nextMotion_ = motion == Motion::Glide ? motion : nextMotion_;
    if (solver_->job().running() && shown_.styler->coloring()) {
        composer_->abandon();
        if (!patience_.isActive()) {
            patience_.start();
        }
    } else {
        updatePicture();
    }
}

void Workspace::updatePicture() {
    patience_.stop();
    if (stack().size() <= instantBalls) {
        composer_->abandon();
        present(composeStyled(styler_));
    } else if (!composer_->running()) {
        // One at a time and always the latest, so that a dragged slider still shows pictures on its way.
        composer_->start(
            {}, [styler = styler_](const Progress&) { return composeStyled(styler); },
            [this](StyledPicture shown) {
                present(std::move(shown));
                if (shown_.styler != styler_) {
                    updatePicture();
                }
            },
            [this](const std::exception& error) {
                Q_EMIT problem("The stack could not be drawn: " + causeOf(error) + '.');
            });
    }
}

void Workspace::present(StyledPicture shown) {
    frameNextPicture_ =
        frameNextPicture_ || (framed_ && shown_.picture && shown_.picture->stretch != shown.picture->stretch);
    shown_ = std::move(shown);
    const Motion motion = std::exchange(nextMotion_, Motion::Cut);
    Q_EMIT pictureChanged(motion);
    if (frameNextPicture_) {
        fit(motion);
    }
}

void Workspace::settle() {
    editor_->finish();
    solver_->job().finish();
    composer_->finish();
}

} // namespace cannonball::app
