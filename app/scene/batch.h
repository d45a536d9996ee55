// One draw call: a shader, and a buffer with a record for each thing that it draws.
#pragma once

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

    void addBuffer(std::size_t recordSize, const std::vector<Field>& fields);

    /// The records for each buffer, as many in one as in another.
    void setRecords(const std::vector<QByteArray>& records);

    Qt3DCore::QEntity* entity() const { return entity_; }
    /// Whether the driver refused the shaders. Qt 3D then just leaves the batch out.
    bool broken() const { return program_->status() == Qt3DRender::QShaderProgram::Error; }

private:
    Primitive primitive_;
    Qt3DCore::QEntity* entity_;
    Qt3DCore::QGeometryView* mesh_;
    Qt3DRender::QShaderProgram* program_;
    std::vector<Qt3DCore::QBuffer*> buffers_;
    std::size_t firstRecordSize_ = 0;
};

} // namespace cannonball::app
