#include "app/scene/frames.h"

#include "app/scene/renderer.h"

namespace cannonball::app {
namespace {

/// A software renderer on two cores draws this many balls or rods in about 30 ms.
constexpr std::size_t recordsInSlice = 20'000;

Instances instancesOfRequest(const FrameRequest& request) {
    return instancesOf(*request.picture, request.camera, request.size, request.pixelRatio);
}

} // namespace

Frames::Frames(std::function<void()> arrived) : arrived_(std::move(arrived)) {
    QObject::connect(&slicer_, &QTimer::timeout, &slicer_, [this] { drawSlice(); });
}

Frames::~Frames() = default;

void Frames::request(const FrameRequest& request) {
    if (request.picture->balls.size() + request.picture->rods.size() <= instantBalls) {
        drawNow(request);
    } else if (!underWay_ && request != shown_) {
        underWay_ = request;
        sorter_.start(
            {}, [request](const Progress& /*progress*/) { return instancesOfRequest(request); },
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

void Frames::drawNow(const FrameRequest& request) {
    sorter_.abandon();
    slicer_.stop();
    underWay_.reset();
    instances_ = {};
    if (request != shown_) {
        begin(request);
        keep(request, renderer_->finish(instancesOfRequest(request)));
    }
}

void Frames::begin(const FrameRequest& request) {
    if (!renderer_) {
        renderer_ = std::make_unique<Renderer>();
    }
    renderer_->begin(request.picture->backdrop.paper, request.size, request.pixelRatio);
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

void Frames::keep(FrameRequest request, QImage image) {
    shown_ = std::move(request);
    image_ = std::move(image);
    image_.setDevicePixelRatio(shown_.pixelRatio);
    failed_ = image_.isNull();
    ++count_;
}

} // namespace cannonball::app
