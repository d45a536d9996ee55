#include "app/scene/batch.h"

#include "app/render/marks.h"

#include <QResource>
#include <Qt3DCore/QGeometry>
#include <Qt3DRender/QAbstractTextureImage>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QGeometryRenderer>
#include <Qt3DRender/QGraphicsApiFilter>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QRenderPass>
#include <Qt3DRender/QTechnique>
#include <Qt3DRender/QTexture>
#include <Qt3DRender/QTextureImageDataGenerator>
#include <utility>

namespace cannonball::app {
namespace {

/// The measures that the shaders share with the figures, as GLSL.
QByteArray shaderConstants() {
    using namespace marks;
    const std::initializer_list<std::pair<const char*, double>> constants{
        {"singleBand", singleBand},     {"singleBandWidth", singleBandWidth},
        {"innerBand", innerBand},       {"outerBand", outerBand},
        {"haloGap", haloGap},           {"doubleBandWidth", doubleBandWidth},
        {"thinnestHalo", thinnestHalo}, {"highlightX", highlight.x()},
        {"highlightY", highlight.y()},  {"rimShade", rimShade},
        {"glossReach", glossReach},     {"brightestGloss", brightestGloss},
        {"headLength", headLength},     {"headRadius", headRadius},
        {"ghostLine", ghostLine}};
    QByteArray code;
    for (const auto& [name, value] : constants) {
        code += QByteArray("const float ") + name + " = " + QByteArray::number(value, 'f', 4) + ";\n";
    }
    return code;
}

/// Hands a QImage's bytes to Qt 3D as they are.
class ImageBytes : public Qt3DRender::QTextureImageDataGenerator {
public:
    explicit ImageBytes(QImage image) : image_(std::move(image)) {}

    Qt3DRender::QTextureImageDataPtr operator()() override {
        auto data = Qt3DRender::QTextureImageDataPtr::create();
        data->setTarget(QOpenGLTexture::Target2D);
        data->setFormat(QOpenGLTexture::RGBA8_UNorm);
        data->setPixelFormat(QOpenGLTexture::RGBA);
        data->setPixelType(QOpenGLTexture::UInt8);
        data->setWidth(image_.width());
        data->setHeight(image_.height());
        data->setDepth(1);
        data->setFaces(1);
        data->setLayers(1);
        data->setMipLevels(1);
        data->setData({reinterpret_cast<const char*>(image_.constBits()), image_.sizeInBytes()}, 4);
        return data;
    }
    bool operator==(const QTextureImageDataGenerator& other) const override { return &other == this; }
    qintptr id() const override { return Qt3DCore::functorTypeId<ImageBytes>(); }

private:
    QImage image_;
};

Qt3DRender::QMaterial* makeMaterial(Qt3DRender::QShaderProgram* program,
                                    const std::vector<Qt3DRender::QRenderState*>& states) {
    using namespace Qt3DRender;
    auto* pass = new QRenderPass;
    pass->setShaderProgram(program);
    for (QRenderState* state : states) {
        pass->addRenderState(state);
    }
    auto* technique = new QTechnique;
    technique->graphicsApiFilter()->setApi(QGraphicsApiFilter::OpenGL);
    technique->graphicsApiFilter()->setProfile(QGraphicsApiFilter::CoreProfile);
    technique->graphicsApiFilter()->setMajorVersion(3);
    technique->graphicsApiFilter()->setMinorVersion(3);
    technique->addRenderPass(pass);
    auto* effect = new QEffect;
    effect->addTechnique(technique);
    auto* material = new QMaterial;
    material->setEffect(effect);
    return material;
}

} // namespace

class Batch::Image : public Qt3DRender::QAbstractTextureImage {
public:
    void show(const QImage& image) {
        if (!image.isNull() && std::exchange(shown_, image.cacheKey()) != image.cacheKey()) {
            bytes_ = QSharedPointer<ImageBytes>::create(image);
            notifyDataGeneratorChanged();
        }
    }

private:
    Qt3DRender::QTextureImageDataGeneratorPtr dataGenerator() const override { return bytes_; }

    qint64 shown_ = 0;
    Qt3DRender::QTextureImageDataGeneratorPtr bytes_;
};

QByteArray shaderCode(const QString& name, Batch::Primitive primitive) {
    return QByteArray("#version 330 core\n") +
           (primitive == Batch::Primitive::Quad ? "#define QUADS\n" : "") + shaderConstants() + "#line 1\n" +
           QResource(":/shaders/" + name).uncompressedData();
}

Batch::Batch(Qt3DCore::QEntity* parent, const QString& shader, Primitive primitive,
             const std::vector<Qt3DRender::QRenderState*>& states)
    : primitive_(primitive), entity_(new Qt3DCore::QEntity(parent)), mesh_(new Qt3DCore::QGeometryView),
      program_(new Qt3DRender::QShaderProgram) {
    mesh_->setGeometry(new Qt3DCore::QGeometry);
    if (primitive == Primitive::Quad) {
        mesh_->setPrimitiveType(Qt3DCore::QGeometryView::TriangleStrip);
        mesh_->setVertexCount(4);
    } else {
        mesh_->setPrimitiveType(Qt3DCore::QGeometryView::Points);
    }
    auto* renderer = new Qt3DRender::QGeometryRenderer;
    renderer->setView(mesh_);
    // Nothing is culled or picked by bounds, and given ones keep Qt 3D from working them out.
    renderer->setMinPoint({-1, -1, -1});
    renderer->setMaxPoint({1, 1, 1});
    entity_->addComponent(renderer);
    program_->setVertexShaderCode(shaderCode(shader + ".vert", primitive));
    program_->setFragmentShaderCode(shaderCode(shader + ".frag", primitive));
    Qt3DRender::QMaterial* material = makeMaterial(program_, states);
    entity_->addComponent(material);
    if (shader == "decal") {
        image_ = new Image;
        QImage empty(1, 1, QImage::Format_ARGB32_Premultiplied);
        empty.fill(Qt::transparent);
        image_->show(empty);
        auto* texture = new Qt3DRender::QTexture2D;
        texture->addTextureImage(image_);
        texture->setMinificationFilter(Qt3DRender::QAbstractTexture::Linear);
        texture->setMagnificationFilter(Qt3DRender::QAbstractTexture::Linear);
        material->addParameter(new Qt3DRender::QParameter("image", texture));
    }
}

void Batch::setFields(qsizetype recordSize, const std::vector<Field>& fields) {
    recordSize_ = recordSize;
    buffer_ = new Qt3DCore::QBuffer(mesh_);
    buffer_->setUsage(Qt3DCore::QBuffer::StreamDraw);
    buffer_->setData(QByteArray(recordSize, 0));
    for (const Field& field : fields) {
        auto* attribute =
            new Qt3DCore::QAttribute(buffer_, field.name, field.type, field.count, 1,
                                     static_cast<uint>(field.offset), static_cast<uint>(recordSize));
        attribute->setDivisor(primitive_ == Primitive::Quad ? 1 : 0);
        mesh_->geometry()->addAttribute(attribute);
    }
}

void Batch::setImage(const QImage& image) {
    image_->show(image);
}

void Batch::setRecords(const QByteArray& records) {
    const auto count = static_cast<int>(records.size() / recordSize_);
    // Qt 3D takes a count of 0 to mean "as many as the attributes have".
    entity_->setEnabled(count > 0);
    if (count == 0) {
        return;
    }
    buffer_->setData(records);
    if (primitive_ == Primitive::Quad) {
        mesh_->setInstanceCount(count);
    } else {
        mesh_->setVertexCount(count);
    }
}

} // namespace cannonball::app
