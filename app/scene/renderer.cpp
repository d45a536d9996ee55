#include "app/scene/renderer.h"

#include <QVector2D>
#include <Qt3DRender/QBlendEquation>
#include <Qt3DRender/QBlendEquationArguments>
#include <Qt3DRender/QCullFace>
#include <Qt3DRender/QDepthTest>
#include <Qt3DRender/QLayer>
#include <Qt3DRender/QLayerFilter>
#include <Qt3DRender/QNoDepthMask>
#include <Qt3DRender/QPointSize>
#include <Qt3DRender/QRenderAspect>
#include <Qt3DRender/QRenderPassFilter>
#include <Qt3DRender/QRenderSettings>
#include <Qt3DRender/QRenderTarget>
#include <Qt3DRender/QRenderTargetOutput>
#include <Qt3DRender/QRenderTargetSelector>
#include <Qt3DRender/QTexture>
#include <cstddef>

namespace cannonball::app {
namespace {

using RenderStates = std::vector<Qt3DRender::QRenderState*>;

/// Everything is blended over what was drawn before it, which smooths its edges without multisampling.
RenderStates blendedStates(Qt3DRender::QDepthTest::DepthFunction depthFunction,
                           Qt3DRender::QRenderState* more) {
    using namespace Qt3DRender;
    auto* blend = new QBlendEquationArguments;
    blend->setSourceRgba(QBlendEquationArguments::One);
    blend->setDestinationRgba(QBlendEquationArguments::OneMinusSourceAlpha);
    auto* depth = new QDepthTest;
    depth->setDepthFunction(depthFunction);
    auto* cull = new QCullFace;
    cull->setMode(QCullFace::NoCulling);
    return {blend, new QBlendEquation, depth, cull, more};
}

/// Balls come from back to front. They write their depth for the other passes to be tested against.
RenderStates statesOf(Pass pass) {
    using namespace Qt3DRender;
    auto* size = new QPointSize;
    size->setSizeMode(QPointSize::Programmable);
    RenderStates states =
        blendedStates(pass <= LargeBalls ? QDepthTest::Always : QDepthTest::LessOrEqual, size);
    if (pass == Specks || pass == Flats) {
        states.push_back(new QNoDepthMask);
    }
    return states;
}

Batch batchOf(Pass pass, Qt3DCore::QEntity* root) {
    using Type = Qt3DCore::QAttribute;
    Batch batch(root,
                pass <= LargeBalls ? "ball"
                : pass == Flats    ? "flat"
                                   : "decal",
                pass == SmallBalls ? Batch::Primitive::Point : Batch::Primitive::Quad, statesOf(pass));
    const std::vector<Batch::Field> ball{{"circle", offsetof(BallInstance, disc), Type::Float},
                                         {"body", offsetof(BallInstance, body), Type::UnsignedByte},
                                         {"band", offsetof(BallInstance, band), Type::UnsignedByte},
                                         {"halo", offsetof(BallInstance, halo), Type::UnsignedByte},
                                         {"daylight", offsetof(BallInstance, daylight), Type::Float},
                                         {"core", offsetof(BallInstance, core), Type::Float, 1}};
    const std::vector<Batch::Field> decal{
        {"box", offsetof(DecalInstance, box), Type::Float},
        {"cell", offsetof(DecalInstance, cell), Type::Float},
        {"depthAndLight", offsetof(DecalInstance, depthAndLight), Type::Float, 2}};
    const std::vector<Batch::Field> flat{{"ends", offsetof(FlatInstance, ends), Type::Float},
                                         {"form", offsetof(FlatInstance, form), Type::Float},
                                         {"color", offsetof(FlatInstance, color), Type::UnsignedByte}};
    batch.setFields(recordSizes[pass], pass <= LargeBalls ? ball : pass == Flats ? flat : decal);
    return batch;
}

/// A branch of the frame graph that draws just this batch. Branches are drawn in order.
Qt3DRender::QLayerFilter* addBranch(Qt3DCore::QNode* parent, const Batch& batch) {
    auto* filter = new Qt3DRender::QLayerFilter(parent);
    auto* layer = new Qt3DRender::QLayer(filter);
    filter->addLayer(layer);
    batch.entity()->addComponent(layer);
    return filter;
}

} // namespace

Renderer::Renderer()
    : root_(new Qt3DCore::QEntity), viewSize_(new Qt3DRender::QParameter("viewSize", QVector2D(1, 1))),
      pixelRatio_(new Qt3DRender::QParameter("pixelRatio", 1.0F)),
      paper_(new Qt3DRender::QParameter("paper", QVector3D())) {
    surface_.create();
    for (const Pass pass : {SmallBalls, LargeBalls, Specks, Decals, Flats}) {
        batches_.push_back(batchOf(pass, root_));
    }
    auto* settings = new Qt3DRender::QRenderSettings;
    settings->setRenderPolicy(Qt3DRender::QRenderSettings::OnDemand);
    settings->setActiveFrameGraph(makeFrameGraph());
    root_->addComponent(settings);
    resize({16, 16});
    engine_.setRunMode(Qt3DCore::QAspectEngine::Manual);
    engine_.registerAspect(new Qt3DRender::QRenderAspect);
    engine_.setRootEntity(Qt3DCore::QEntityPtr(root_));
    // Qt 3D compiles the shaders in the course of its first frames, which lack them.
    for (int frame = 0; frame < 3; ++frame) {
        engine_.processFrame();
    }
}

Renderer::~Renderer() {
    engine_.setRootEntity({});
}

Qt3DRender::QFrameGraphNode* Renderer::makeFrameGraph() {
    using namespace Qt3DRender;
    selector_ = new QRenderSurfaceSelector;
    selector_->setSurface(&surface_);
    auto* target = new QRenderTarget;
    for (const auto& [point, format] : {std::pair(QRenderTargetOutput::Color0, QAbstractTexture::RGBA8_UNorm),
                                        std::pair(QRenderTargetOutput::Depth, QAbstractTexture::D24)}) {
        auto* texture = new QTexture2D;
        texture->setFormat(format);
        auto* output = new QRenderTargetOutput;
        output->setAttachmentPoint(point);
        output->setTexture(texture);
        target->addOutput(output);
        targets_.push_back(texture);
    }
    auto* offscreen = new QRenderTargetSelector(selector_);
    offscreen->setTarget(target);
    offscreen_ = offscreen;
    auto* uniforms = new QRenderPassFilter(offscreen);
    for (QParameter* parameter : {viewSize_, pixelRatio_, paper_}) {
        uniforms->addParameter(parameter);
    }
    clear_ = new QClearBuffers(addBranch(uniforms, batches_[SmallBalls]));
    clear_->setBuffers(QClearBuffers::ColorDepthBuffer);
    for (const Pass pass : {LargeBalls, Specks, Decals}) {
        addBranch(uniforms, batches_[pass]);
    }
    capture_ = new QRenderCapture(addBranch(uniforms, batches_[Flats]));
    return selector_;
}

void Renderer::resize(QSize size) {
    selector_->setExternalRenderTargetSize(size);
    for (Qt3DRender::QAbstractTexture* texture : targets_) {
        texture->setSize(size.width(), size.height());
    }
    viewSize_->setValue(QVector2D(QPoint(size.width(), size.height())));
}

void Renderer::begin(QRgb paper, QSize size, double pixelRatio) {
    const QColor color(paper);
    clear_->setBuffers(Qt3DRender::QClearBuffers::ColorDepthBuffer);
    clear_->setClearColor(color);
    paper_->setValue(QVector3D(color.redF(), color.greenF(), color.blueF()));
    pixelRatio_->setValue(static_cast<float>(pixelRatio));
    resize(size);
}

void Renderer::load(const Instances& instances, QObject& surface) {
    selector_->setSurface(&surface);
    selector_->setSurfacePixelRatio(1); // All sizes here are in device pixels.
    offscreen_->setEnabled(&surface == &surface_);
    for (std::size_t pass = 0; pass < batches_.size(); ++pass) {
        batches_[pass].setRecords(instances.records[pass]);
    }
    batches_[Specks].setImage(instances.specks);
    batches_[Decals].setImage(instances.atlas.image());
}

void Renderer::present(const Instances& instances, QWindow& window) {
    load(instances, window);
    engine_.processFrame();
}

QImage Renderer::draw(const Instances& instances, const QRect& part) {
    load(instances, surface_);
    const std::unique_ptr<Qt3DRender::QRenderCaptureReply> reply(capture_->requestCapture(part));
    // One turn of the engine draws, and the next, with nothing to draw, delivers.
    constexpr int mostTurns = 20;
    for (int turn = 0; turn < mostTurns && !reply->isComplete(); ++turn) {
        engine_.processFrame();
    }
    return reply->image();
}

void Renderer::add(const Instances& instances) {
    draw(instances, {0, 0, 1, 1});
    clear_->setBuffers(Qt3DRender::QClearBuffers::None);
}

QImage Renderer::finish(const Instances& instances) {
    QImage image = draw(instances, {});
    image.reinterpretAsFormat(QImage::Format_RGB32);
    return image;
}

} // namespace cannonball::app
