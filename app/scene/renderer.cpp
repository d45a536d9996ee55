#include "app/scene/renderer.h"

#include "app/scene/digit_atlas.h"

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

/// Balls come from back to front. They write their depth only for the rods to be tested against.
RenderStates ballStates() {
    auto* size = new Qt3DRender::QPointSize;
    size->setSizeMode(Qt3DRender::QPointSize::Programmable);
    return blendedStates(Qt3DRender::QDepthTest::Always, size);
}

void describeRecords(Batch& smallBalls, Batch& largeBalls, Batch& rods) {
    using Type = Qt3DCore::QAttribute;
    for (Batch* balls : {&smallBalls, &largeBalls}) {
        balls->addBuffer(sizeof(BallInstance),
                         {{"spot", offsetof(BallInstance, disc), Type::Float},
                          {"body", offsetof(BallInstance, body), Type::UnsignedByte},
                          {"band", offsetof(BallInstance, band), Type::UnsignedByte},
                          {"halo", offsetof(BallInstance, halo), Type::UnsignedByte},
                          {"state", offsetof(BallInstance, state), Type::UnsignedByte}});
    }
    std::vector<Batch::Field> details{{"digits", offsetof(BallDetail, digits), Type::UnsignedInt, 1},
                                      {"digitHeight", offsetof(BallDetail, digitHeight), Type::Float, 1},
                                      {"ink", offsetof(BallDetail, ink), Type::UnsignedByte}};
    for (std::size_t i = 0; i < std::tuple_size_v<Contacts>; ++i) {
        details.push_back({"contact" + QString::number(i),
                           offsetof(BallDetail, contacts) + i * sizeof(QVector4D), Type::Float});
    }
    largeBalls.addBuffer(sizeof(BallDetail), details);
    rods.addBuffer(sizeof(RodInstance), {{"from", offsetof(RodInstance, from), Type::Float},
                                         {"to", offsetof(RodInstance, to), Type::Float},
                                         {"color", offsetof(RodInstance, color), Type::UnsignedByte}});
}

/// A branch of the frame graph that draws just these batches. Branches are drawn in order.
Qt3DRender::QLayerFilter* addBranch(Qt3DCore::QNode* parent, std::initializer_list<const Batch*> batches) {
    auto* filter = new Qt3DRender::QLayerFilter(parent);
    auto* layer = new Qt3DRender::QLayer(filter);
    filter->addLayer(layer);
    for (const Batch* batch : batches) {
        batch->entity()->addComponent(layer);
    }
    return filter;
}

} // namespace

Renderer::Renderer()
    : root_(new Qt3DCore::QEntity), smallBalls_(root_, "ball", Batch::Primitive::Point, ballStates()),
      largeBalls_(root_, "ball", Batch::Primitive::Quad, ballStates()),
      rods_(root_, "rod", Batch::Primitive::Quad,
            blendedStates(Qt3DRender::QDepthTest::LessOrEqual, new Qt3DRender::QNoDepthMask)),
      viewSize_(new Qt3DRender::QParameter("viewSize", QVector2D(1, 1))),
      pixelRatio_(new Qt3DRender::QParameter("pixelRatio", 1.0F)),
      paper_(new Qt3DRender::QParameter("paper", QVector3D())) {
    surface_.create();
    describeRecords(smallBalls_, largeBalls_, rods_);
    auto* settings = new Qt3DRender::QRenderSettings;
    settings->setRenderPolicy(Qt3DRender::QRenderSettings::OnDemand);
    settings->setActiveFrameGraph(makeFrameGraph());
    root_->addComponent(settings);
    resize({16, 16});
    engine_.setRunMode(Qt3DCore::QAspectEngine::Manual);
    engine_.registerAspect(new Qt3DRender::QRenderAspect);
    engine_.setRootEntity(Qt3DCore::QEntityPtr(root_));
    // Qt 3D compiles the shaders and loads the atlas in the course of its first frames, which lack them.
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
    auto* uniforms = new QRenderPassFilter(offscreen);
    for (QParameter* parameter :
         {viewSize_, pixelRatio_, paper_, new QParameter("atlas", makeDigitAtlas(root_))}) {
        uniforms->addParameter(parameter);
    }
    clear_ = new QClearBuffers(addBranch(uniforms, {&smallBalls_, &largeBalls_}));
    clear_->setBuffers(QClearBuffers::ColorDepthBuffer);
    capture_ = new QRenderCapture(addBranch(uniforms, {&rods_}));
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

QImage Renderer::draw(const Instances& instances, const QRect& part) {
    const bool large = !instances.details.isEmpty();
    smallBalls_.setRecords({large ? QByteArray() : instances.balls});
    largeBalls_.setRecords({large ? instances.balls : QByteArray(), instances.details});
    rods_.setRecords({instances.rods});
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
    if (smallBalls_.broken() || largeBalls_.broken() || rods_.broken()) {
        return {};
    }
    image.reinterpretAsFormat(QImage::Format_RGB32);
    return image;
}

} // namespace cannonball::app
