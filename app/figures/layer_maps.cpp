#include "app/figures/layer_maps.h"

#include "app/figures/flat_scene.h"
#include "app/figures/legend.h"
#include "app/figures/sheet.h"

#include <QFontMetricsF>
#include <algorithm>
#include <cmath>

namespace cannonball::app {
namespace {

/// Every entry that any layer's legend has.
Picture sharedLegend(const LayerMaps& maps, const Backdrop& backdrop) {
    Picture shared{.backdrop = backdrop};
    for (const LayerMap& layer : maps.layers) {
        const Picture own = legendOn(*layer.picture, backdrop);
        shared.warning = own.warning.isEmpty() ? shared.warning : own.warning;
        auto place = shared.legend.begin();
        for (const LegendRow& row : own.legend) {
            const auto known = std::ranges::find(shared.legend, row.title, &LegendRow::title);
            place = known != shared.legend.end() ? known : shared.legend.insert(place, row);
            for (const LegendEntry& entry : row.entries) {
                if (std::ranges::count(place->entries, entry.text, &LegendEntry::text) == 0) {
                    place->entries.push_back(entry);
                }
            }
            ++place;
        }
    }
    if (!maps.style.legend) {
        shared.legend.clear();
    }
    return shared;
}

/// The part of the plane that all maps show, so that a ball has the same place on each. It leaves room for
/// halos.
QRectF sharedGround(const LayerMaps& maps) {
    QRectF ground;
    for (const LayerMap& layer : maps.layers) {
        for (const DrawnBall& ball : layer.picture->balls) {
            ground |= QRectF(ball.center.x() - 0.65, ball.center.y() - 0.65, 1.3, 1.3);
        }
    }
    return ground.isEmpty() ? QRectF(0, 0, 1, 1) : ground;
}

/// Where the maps go. A cell is a title with a map under it.
struct MapGrid {
    int columns = 1;
    int rows = 1;
    /// Of the figure's units in a ball's diameter.
    double scale = 0;
    QSizeF cell;
    double titleHeight = 0;
};

MapGrid bestMapGrid(int count, QSizeF ground, QSizeF room, double lineHeight) {
    MapGrid best;
    for (int columns = 1; columns <= count; ++columns) {
        const int rows = (count + columns - 1) / columns;
        const double width = room.width() / columns;
        const double height = room.height() / rows;
        const double title = std::min({1.6 * lineHeight, height / 4, width / 4});
        const double scale =
            std::min(0.96 * width / ground.width(), (height - 1.3 * title) / ground.height());
        if (scale > best.scale) {
            best = {columns, rows, scale, {width, 1.3 * title + scale * ground.height()}, title};
        }
    }
    return best;
}

void paintMapTitle(QPainter& painter, const QRectF& box, const QString& title, QFont font) {
    font.setBold(true);
    const QFontMetricsF metrics(font);
    const double width = metrics.horizontalAdvance(title);
    const double scale =
        std::min({1.0, 0.94 * box.width() / std::max(width, 1.0), box.height() / metrics.height()});
    painter.setFont(font);
    painter.translate(box.center());
    painter.scale(scale, scale);
    painter.drawText(QPointF(-width / 2, metrics.capHeight() / 2), title);
}

class MapsLayout {
public:
    explicit MapsLayout(const LayerMaps& maps)
        : maps_(maps), font_(legendFont(maps.style.size)), margin_(0.7 * font_.pixelSize()),
          width_(std::max(maps.style.size.width() - 2 * margin_, 1.0)), ground_(sharedGround(maps)),
          key_(sharedLegend(
              maps, figureBackdrop(maps.layers.empty() ? lightBackdrop : maps.layers[0].picture->backdrop,
                                   maps.style.grayscale))),
          top_(margin_ + warningHeight(key_, font_, width_)) {
        const double taken = top_ + legendSize(key_, font_, width_).height() + margin_;
        grid_ = bestMapGrid(std::max(static_cast<int>(maps.layers.size()), 1), ground_.size(),
                            {width_, std::max(maps.style.size.height() - taken, 1.0)},
                            QFontMetricsF(font_).height());
        height_ = std::min(qRound(taken + grid_.rows * grid_.cell.height()), maps.style.size.height());
    }

    Sheet sheet(const Progress& progress) const {
        FigureStyle style = maps_.style;
        style.size.setHeight(height_);
        return {style, key_.backdrop.paper, maps_.title,
                [this, &progress](Canvas& canvas) { draw(canvas, progress); }};
    }

private:
    void draw(Canvas& canvas, const Progress& progress) const {
        const QSizeF map(grid_.cell.width(), grid_.scale * ground_.height());
        const Camera above{QVector3D(ground_.center()), 0, 90, static_cast<float>(ground_.height() / 2)};
        for (std::size_t i = 0; i < maps_.layers.size(); ++i) {
            const auto [row, column] = std::div(static_cast<int>(i), grid_.columns);
            const QRectF title(margin_ + column * grid_.cell.width(), top_ + row * grid_.cell.height(),
                               grid_.cell.width(), grid_.titleHeight);
            canvas.paint([&](QPainter& painter) {
                painter.setPen(QColor(key_.backdrop.ink));
                paintMapTitle(painter, title, maps_.layers[i].title, font_);
            });
            drawScene(canvas, *maps_.layers[i].picture, key_.backdrop, above, {title.bottomLeft(), map},
                      partOfProgress(progress, i, maps_.layers.size()));
        }
        canvas.paint([&](QPainter& painter) {
            painter.setFont(font_);
            paintLegend(painter, {margin_, margin_, width_, height_ - 2 * margin_}, key_);
        });
    }

    const LayerMaps& maps_;
    QFont font_;
    double margin_;
    double width_;
    QRectF ground_;
    Picture key_;
    double top_;
    MapGrid grid_;
    int height_ = 0;
};

} // namespace

QImage renderLayerMaps(const LayerMaps& maps, const Progress& progress) {
    return renderSheet(MapsLayout(maps).sheet(progress));
}

void saveLayerMaps(const LayerMaps& maps, const QString& path, const Progress& progress) {
    saveSheet(MapsLayout(maps).sheet(progress), path);
}

} // namespace cannonball::app
