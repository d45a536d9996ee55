#include "app/scene/atlas.h"

#include <algorithm>

namespace cannonball::app {

QRect Atlas::cell(const QByteArray& key, QSize size, const std::function<void(QPainter&)>& paint) {
    if (const auto known = cells_.constFind(key); known != cells_.constEnd()) {
        return *known;
    }
    // An empty pixel between cells keeps them from bleeding into each other.
    if (shelf_.width() + size.width() + 2 > side_) {
        shelf_ = {0, shelf_.top() + shelf_.height(), 0, 0};
    }
    const QRect cell(QPoint(shelf_.width() + 1, shelf_.top() + 1), size);
    if (cell.right() >= side_ || cell.bottom() >= side_) {
        overflowed_ = true;
        return {};
    }
    shelf_.setSize({cell.right() + 1, std::max(shelf_.height(), size.height() + 1)});
    if (cell.bottom() + 2 > image_.height()) {
        QImage taller(side_, std::min(cell.bottom() * 5 / 4 + 64, side_),
                      QImage::Format_ARGB32_Premultiplied);
        taller.fill(Qt::transparent);
        std::copy_n(image_.constBits(), image_.sizeInBytes(), taller.bits());
        image_ = std::move(taller);
    }
    QPainter painter(&image_);
    painter.setClipRect(cell);
    painter.translate(cell.topLeft());
    paint(painter);
    cells_.insert(key, cell);
    return cell;
}

} // namespace cannonball::app
