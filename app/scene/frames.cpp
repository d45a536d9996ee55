#include "app/scene/frames.h"

#include "app/scene/opengl_check.h"
#include "app/scene/renderer.h"

namespace cannonball::app {
namespace {

/// A software renderer on two cores draws this many balls or rods in about 30 ms.
constexpr qsizetype recordsInSlice = 20'000;

Instances instancesOfRequest(const FrameRequest& request, const Atlas& atlas) {
    return instancesOf(*request.picture, request.camera, request.size, request.pixelRatio, atlas);
}

/// Qt 3D leaves out, in silence, whatever the driver will not draw. So it has to show a ball, a cap and a
/// line.
bool drawsASample(Renderer& renderer) {
    const Picture sample{{{.color = qRgb(255, 0, 0), .worn = 1U << 4}},
                         {{{-1, 0, -0.8F}, {1, 0, -0.8F}, 0.1F, qRgb(0, 255, 0)}}};
    const QSize size(60, 60);
    renderer.begin(qRgb(0, 0, 0), size, 1);
    const QImage image = renderer.finish(instancesOf(sample, {{}, 0, 0, 1}, size, 1));
    return image.size() == size && qRed(image.pixel(30, 32)) > 128 && qBlue(image.pixel(30, 18)) > 128 &&
           qGreen(image.pixel(30, 54)) > 128;
}

} // namespace

bool FrameRequest::isQuick() const {
    return picture->balls.size() + picture->rods.size() <= instantBalls;
}

Frames::Frames(std::function<void()> arrived) : arrived_(std::move(arrived)) {
    QObject::connect(&slicer_, &QTimer::timeout, &slicer_, [this] { drawSlice(); });
}

Frames::~Frames() = default;

void Frames::request(const FrameRequest& request) {
    start();
    if (request.isQuick() || failed_) {
        drawNow(request);
    } else if (!underWay_ && request != shown_) {
        underWay_ = request;
        sorter_.start(
            {},
            [request, atlas = instances_.atlas](const Progress& /*progress*/) {
                return instancesOfRequest(request, atlas);
            },
            [this](Instances instances) {
                instances_ = std::move(instances);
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
    start();
    dropFrameUnderWay();
    if (request != shown_ && !failed_) {
        begin(request);
        instances_ = instancesOfRequest(request, instances_.atlas);
        keep(request, renderer_->finish(instances_));
    }
}

void Frames::present(const FrameRequest& request, const QPicture& overlay, QWindow& window) {
    dropFrameUnderWay();
    begin(request);
    instances_ = instancesOf(*request.picture, request.camera, request.size, request.pixelRatio,
                             std::move(instances_.atlas), overlay);
    renderer_->present(instances_, window);
    ++count_;
}

void Frames::dropFrameUnderWay() {
    sorter_.abandon();
    slicer_.stop();
    underWay_.reset();
}

void Frames::start() {
    if (!renderer_) {
        renderer_ = std::make_unique<Renderer>();
        instances_.atlas = Atlas(std::min(largestTexture(), 4096));
        // Mesa's switch to draw no pixels is for timing all the rest, as on a fast graphics card.
        failed_ = !qEnvironmentVariableIsSet("LP_NO_RAST") && !drawsASample(*renderer_);
    }
}

void Frames::begin(const FrameRequest& request) {
    renderer_->begin(request.picture->backdrop.paper, request.size, request.pixelRatio);
}

void Frames::drawSlice() {
    const Instances slice = instances_.takeFirst(recordsInSlice);
    if (!instances_.isEmpty()) {
        renderer_->add(slice);
        return;
    }
    slicer_.stop();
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
