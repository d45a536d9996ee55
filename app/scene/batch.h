// One draw call: a shader, and a buffer with a record for each thing that it draws.
#pragma once

#include <QImage>
#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QEntity>
#include <Qt3DCore/QGeometryView>
#include <Qt3DRender/QRenderState>
#include <Qt3DRender/QShaderProgram>
#include <vector>

namespace cannonball::app {

class Batch {
public:
    enum class Primitive {
        Point, ///< A record is one vertex, which is far cheaper, but points have a largest size.
        Quad,  ///< A record is an instance of a square.
    };

    /// A member of a record, by its name in the vertex shader.
    struct Field {
        QString name;
        std::size_t offset;
        Qt3DCore::QAttribute::VertexBaseType type;
        unsigned count = 4;
    };

    /// `shader` names a .vert and a .frag in :/shaders. They see QUADS defined for quads.
    Batch(Qt3DCore::QEntity* parent, const QString& shader, Primitive primitive,
          const std::vector<Qt3DRender::QRenderState*>& states);

    void setFields(qsizetype recordSize, const std::vector<Field>& fields);
    void setRecords(const QByteArray& records);
    /// For the shader "decal". It is premultiplied ARGB.
    void setImage(const QImage& image);

    Qt3DCore::QEntity* entity() const { return entity_; }

private:
    class Image;

    Primitive primitive_;
    Qt3DCore::QEntity* entity_;
    Qt3DCore::QGeometryView* mesh_;
    Qt3DRender::QShaderProgram* program_;
    Qt3DCore::QBuffer* buffer_ = nullptr;
    qsizetype recordSize_ = 1;
    Image* image_ = nullptr;
};

/// A file of :/shaders as the driver gets it.
QByteArray shaderCode(const QString& name, Batch::Primitive primitive);

} // namespace cannonball::app
