#include "app/scene/frames.h"

#include "app/scene/renderer.h"

namespace cannonball::app {
namespace {

/// A software renderer on two cores draws this many balls or rods in about 30 ms.
constexpr std::size_t recordsInSlice = 20'000;

Instances instancesOfShot(const Shot& shot) {
    return instancesOf(*shot.picture, shot.camera, shot.size, shot.pixelRatio);
}

} // namespace

Frames::Frames(std::function<void()> arrived) : arrived_(std::move(arrived)) {
    QObject::connect(&slicer_, &QTimer::timeout, &slicer_, [this] { drawSlice(); });
}

Frames::~Frames() = default;

void Frames::request(const Shot& shot) {
    if (shot.picture->balls.size() + shot.picture->rods.size() <= instantBalls) {
        drawNow(shot);
    } else if (!underWay_ && shot != shown_) {
        underWay_ = shot;
        sorter_.start(
            {}, [shot](const Progress& /*progress*/) { return instancesOfShot(shot); },
            [this](Instances instances) {
                instances_ = std::move(instances);
                drawn_ = 0;
                begin(*underWay_);
                slicer_.start();
            },
            [this](const std::exception& /*error*/) {
                keep(*std::exchange(underWay_, std::nullopt), {});
                arrived_();
            });
    }
}

void Frames::drawNow(const Shot& shot) {
    sorter_.abandon();
    slicer_.stop();
    underWay_.reset();
    instances_ = {};
    if (shot != shown_) {
        begin(shot);
        keep(shot, renderer_->finish(instancesOfShot(shot)));
    }
}

void Frames::begin(const Shot& shot) {
    if (!renderer_) {
        renderer_ = std::make_unique<Renderer>();
    }
    renderer_->begin(shot.picture->backdrop.paper, shot.size, shot.pixelRatio);
}

void Frames::drawSlice() {
    const Instances slice = instances_.part(drawn_, recordsInSlice);
    drawn_ += recordsInSlice;
    if (drawn_ < instances_.count()) {
        renderer_->add(slice);
        return;
    }
    slicer_.stop();
    instances_ = {};
    keep(*std::exchange(underWay_, std::nullopt), renderer_->finish(slice));
    arrived_();
}

void Frames::keep(Shot shot, QImage image) {
    shown_ = std::move(shot);
    image_ = std::move(image);
    image_.setDevicePixelRatio(shown_.pixelRatio);
    failed_ = image_.isNull();
    ++count_;
}

} // namespace cannonball::app
