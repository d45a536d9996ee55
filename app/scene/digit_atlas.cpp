#include "app/scene/digit_atlas.h"

#include "app/render/marks.h"

#include <QPainter>
#include <QPainterPath>
#include <Qt3DRender/QPaintedTextureImage>
#include <Qt3DRender/QTexture>

namespace cannonball::app {
namespace {

class DigitImage : public Qt3DRender::QPaintedTextureImage {
protected:
    void paint(QPainter* painter) override {
        const QFont font = marks::labelFont();
        const double scale = atlasDigitHeight / marks::fontDigitHeight();
        painter->fillRect(QRect(QPoint(), size()), Qt::black);
        painter->setRenderHint(QPainter::Antialiasing);
        for (int digit = 0; digit < 10; ++digit) {
            const QString text = QString::number(digit);
            QPainterPath outline;
            outline.addText(-QFontMetricsF(font).horizontalAdvance(text) / 2, marks::fontDigitHeight() / 2,
                            font, text);
            painter->setTransform(
                {scale * marks::digitSqueeze(), 0, 0, scale, (digit + 0.5) * atlasCell, atlasCell / 2.0});
            painter->fillPath(outline, Qt::white);
        }
    }
};

} // namespace

Qt3DRender::QAbstractTexture* makeDigitAtlas(Qt3DCore::QNode* parent) {
    auto* image = new DigitImage;
    image->setSize({10 * atlasCell, atlasCell});
    auto* texture = new Qt3DRender::QTexture2D(parent);
    texture->addTextureImage(image);
    texture->setGenerateMipMaps(true);
    texture->setMinificationFilter(Qt3DRender::QAbstractTexture::LinearMipMapNearest);
    texture->setMagnificationFilter(Qt3DRender::QAbstractTexture::Linear);
    return texture;
}

} // namespace cannonball::app
