// An image that holds whatever a QPainter draws for the 3D view: numbers, caps, dials and text. Each is
// painted once and kept from frame to frame.
#pragma once

#include <QHash>
#include <QImage>
#include <QPainter>
#include <functional>

namespace cannonball::app {

/// A value, and cheap to copy, so a frame can be prepared on another thread.
class Atlas {
public:
    /// It grows to a square of this side, which the driver has to allow.
    explicit Atlas(int side = 1024) : side_(side) {}

    /// Where the cell with this key is. A new one is painted, from its top left. Null if there is no room.
    QRect cell(const QByteArray& key, QSize size, const std::function<void(QPainter&)>& paint);

    /// Premultiplied ARGB.
    const QImage& image() const { return image_; }
    /// Whether a cell has found no room.
    bool overflowed() const { return overflowed_; }
    void clear() { *this = Atlas(side_); }

private:
    int side_;
    QImage image_;
    QHash<QByteArray, QRect> cells_;
    /// The filled part of the last row of cells.
    QRect shelf_{0, 0, 0, 0};
    bool overflowed_ = false;
};

} // namespace cannonball::app
