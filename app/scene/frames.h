// Keeps a frame of the latest picture and camera. A small picture is drawn at once. A large one is sorted on
// another thread and drawn in slices between events, so that input never waits for it; meanwhile the last
// frame stays.
#pragma once

#include "app/base/job.h"
#include "app/look/camera.h"
#include "app/scene/instances.h"

#include <QImage>
#include <QTimer>
#include <QWindow>
#include <optional>

namespace cannonball::app {

class Renderer;

/// All that a frame depends on.
struct FrameRequest {
    std::shared_ptr<const Picture> picture;
    Camera camera;
    /// In device pixels.
    QSize size;
    double pixelRatio = 1;

    bool isQuick() const;
    friend bool operator==(const FrameRequest&, const FrameRequest&) = default;
};

class Frames {
public:
    /// `arrived` is called when a frame that was drawn in slices is ready.
    explicit Frames(std::function<void()> arrived);
    ~Frames();

    /// Has the frame of `request` ready on return, unless its picture is large. Then a frame under way is
    /// finished first, so that a drag shows frames as it goes: ask again when one has arrived.
    void request(const FrameRequest& request);
    /// Has it ready on return in any case.
    void drawNow(const FrameRequest& request);

    /// Draws a picture that isQuick() straight into a window, with `overlay` on top. latest() stays as it is.
    void present(const FrameRequest& request, const QPicture& overlay, QWindow& window);

    const QImage& latest() const { return image_; }
    std::uint64_t count() const { return count_; }
    /// Whether the driver gave no frame, or failed to draw a sample.
    bool failed() const { return failed_; }

private:
    void start();
    void dropFrameUnderWay();
    void begin(const FrameRequest& request);
    void drawSlice();
    void keep(FrameRequest request, QImage image);

    std::function<void()> arrived_;
    /// Made for the first frame, so that a view that is never shown costs nothing.
    std::unique_ptr<Renderer> renderer_;
    FrameRequest shown_;
    QImage image_;
    std::uint64_t count_ = 0;
    bool failed_ = false;

    std::optional<FrameRequest> underWay_;
    /// What is still to be drawn of it. Its atlas lasts from frame to frame.
    Instances instances_;
    QTimer slicer_;
    Job sorter_;
};

} // namespace cannonball::app
