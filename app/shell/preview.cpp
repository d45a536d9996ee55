#include "app/shell/preview.h"

#include "app/base/text.h"
#include "app/figures/figure.h"
#include "app/workspace/workspace.h"

#include <QPainter>

namespace cannonball::app {
namespace {

/// The checks that stand for transparency.
QPixmap overChecks(const QImage& image) {
    constexpr int side = 8;
    QPixmap tile(2 * side, 2 * side);
    tile.fill(Qt::white);
    QPainter(&tile).fillRect(0, 0, side, side, 0xe2e5ea);
    QPainter(&tile).fillRect(side, side, side, side, 0xe2e5ea);
    QPixmap pixmap(image.size());
    QPainter painter(&pixmap);
    painter.drawTiledPixmap(pixmap.rect(), tile);
    painter.drawImage(pixmap.rect(), image);
    return pixmap;
}

} // namespace

QImage drawStack(const Stack& stack, const Backdrop& backdrop, QSize size, const Progress& progress) {
    const ViewState view{.legend = false, .origin = middleOf(stack)};
    const StyledPicture shown = composeStyled(std::make_shared<const Styler>(stack, nullptr, view, backdrop));
    const Camera camera = firstCamera(stack);
    return renderFigure({shown.picture,
                         fitted(camera, *shown.picture, size, {12, 12, 12, 12}),
                         {},
                         {.size = size, .legend = false}},
                        progress);
}

PreviewLabel::PreviewLabel(QSize size) : job_(new Job(this)) {
    setAccessibleName("Preview");
    setFixedSize(size);
    setAlignment(Qt::AlignCenter);
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setFrameShape(QFrame::StyledPanel);
}

void PreviewLabel::draw(std::function<QImage(QSize, const Progress&)> draw) {
    job_->start(
        {},
        [draw = std::move(draw), size = contentsRect().size() * devicePixelRatio()](
            const Progress& progress) { return draw(size, progress); },
        [this](const QImage& image) {
            QPixmap pixmap = overChecks(image);
            pixmap.setDevicePixelRatio(devicePixelRatio());
            setPixmap(pixmap);
        },
        [this](const std::exception& error) { say(sentence(qString(error.what()))); });
}

void PreviewLabel::say(const QString& text) {
    job_->abandon();
    setText(text);
}

} // namespace cannonball::app
