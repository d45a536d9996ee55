#include "app/scene/batch.h"

#include "app/render/marks.h"
#include "app/scene/digit_atlas.h"

#include <QResource>
#include <Qt3DCore/QGeometry>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QGeometryRenderer>
#include <Qt3DRender/QGraphicsApiFilter>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QRenderPass>
#include <Qt3DRender/QTechnique>

namespace cannonball::app {
namespace {

/// The measures that the shaders share with the figures, as GLSL.
QByteArray shaderConstants() {
    using namespace marks;
    const std::initializer_list<std::pair<const char*, double>> constants{
        {"singleBand", singleBand},     {"singleBandWidth", singleBandWidth},
        {"innerBand", innerBand},       {"outerBand", outerBand},
        {"capCenter", capCenter},       {"doubleBandWidth", doubleBandWidth},
        {"capRadius", capRadius},       {"capHalfWidth", capHalfWidth},
        {"seamWidth", seamWidth},       {"haloGap", haloGap},
        {"thinnestHalo", thinnestHalo}, {"highlightX", highlight.x()},
        {"highlightY", highlight.y()},  {"contactShade", contactShade},
        {"digitAdvance", digitAdvance}, {"headLength", headLength},
        {"headRadius", headRadius},     {"ghostLine", ghostLine},
        {"atlasCell", atlasCell},       {"atlasDigitHeight", atlasDigitHeight}};
    QByteArray code;
    for (const auto& [name, value] : constants) {
        code += QByteArray("const float ") + name + " = " + QByteArray::number(value, 'f', 4) + ";\n";
    }
    QByteArrayList colors;
    for (const QRgb color : paletteColors) {
        colors.append(QByteArray::number(color & RGB_MASK));
    }
    return code + "const int paletteColors[] = int[](" + colors.join(", ") + ");\n";
}

QByteArray shaderCode(const QString& name, Batch::Primitive primitive) {
    return QByteArray("#version 330 core\n") +
           (primitive == Batch::Primitive::Quad ? "#define QUADS\n" : "") + shaderConstants() + "#line 1\n" +
           QResource(":/shaders/" + name).uncompressedData();
}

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
    entity_->addComponent(makeMaterial(program_, states));
}

void Batch::addBuffer(std::size_t recordSize, const std::vector<Field>& fields) {
    auto* buffer = new Qt3DCore::QBuffer(mesh_);
    buffer->setUsage(Qt3DCore::QBuffer::StreamDraw);
    buffer->setData(QByteArray(static_cast<qsizetype>(recordSize), 0));
    for (const Field& field : fields) {
        auto* attribute =
            new Qt3DCore::QAttribute(buffer, field.name, field.type, field.count, 1,
                                     static_cast<uint>(field.offset), static_cast<uint>(recordSize));
        attribute->setDivisor(primitive_ == Primitive::Quad ? 1 : 0);
        mesh_->geometry()->addAttribute(attribute);
    }
    if (buffers_.empty()) {
        firstRecordSize_ = recordSize;
    }
    buffers_.push_back(buffer);
}

void Batch::setRecords(const std::vector<QByteArray>& records) {
    const int count = records.empty()
                          ? 0
                          : static_cast<int>(static_cast<std::size_t>(records[0].size()) / firstRecordSize_);
    // Qt 3D takes a count of 0 to mean "as many as the attributes have".
    entity_->setEnabled(count > 0);
    if (count == 0) {
        return;
    }
    for (std::size_t i = 0; i < buffers_.size(); ++i) {
        buffers_[i]->setData(records.at(i));
    }
    if (primitive_ == Primitive::Quad) {
        mesh_->setInstanceCount(count);
    } else {
        mesh_->setVertexCount(count);
    }
}

} // namespace cannonball::app
