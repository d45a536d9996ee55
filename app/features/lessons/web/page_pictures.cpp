#include "app/features/lessons/web/page_pictures.h"

#include "app/figures/legend.h"
#include "app/figures/svg_canvas.h"
#include "app/render/marks.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QtMath>

namespace cannonball::app {
namespace {

/// stage.js scales the sprites from this.
constexpr double spriteRadius = 100;

double shortened(double length) {
    return std::round(length * 1000) / 1000;
}

QString colorName(QRgb color) {
    return QColor(color).name();
}

QString svgOf(QSizeF size, const std::function<void(QPainter&)>& paint) {
    SvgCanvas canvas({qCeil(size.width()), qCeil(size.height())}, {}, false);
    canvas.paint(paint);
    return QString::fromUtf8(canvas.finish());
}

int spriteOf(const std::function<void(QPainter&)>& paint, Pool& pool) {
    return pool.add(svgOf({1, 1}, paint));
}

QJsonObject ballJson(const DrawnBall& ball, const Backdrop& backdrop, Pool& pool) {
    const auto paint = [&](QPainter& painter) { paintBall(painter, {}, spriteRadius, ball, backdrop); };
    return {{"id", static_cast<qint64>(ball.id)},
            {"at", pointJson(ball.center)},
            {"radius", shortened(ball.radius)},
            {"sprite", spriteOf(paint, pool)},
            {"tier", ball.inFocus ? 1 : 0}};
}

QJsonObject rodJson(const Rod& rod) {
    QJsonObject json{{"from", pointJson(rod.from)},
                     {"to", pointJson(rod.to)},
                     {"radius", shortened(rod.radius)},
                     {"color", colorName(rod.color)},
                     {"tier", rod.onTop ? 2 : static_cast<int>(rod.inFocus)}};
    if (rod.arrow) {
        json["head"] =
            QJsonArray{shortened(marks::headLength * rod.radius), shortened(marks::headRadius * rod.radius)};
    }
    return json;
}

} // namespace

int Pool::add(const QJsonValue& value) {
    const QByteArray text = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    const QByteArray key = QCryptographicHash::hash(text, QCryptographicHash::Sha1);
    if (!indices_.contains(key)) {
        indices_[key] = static_cast<int>(items_.size());
        items_.append(value);
    }
    return indices_[key];
}

QJsonArray pointJson(QVector3D point) {
    return {shortened(point.x()), shortened(point.y()), shortened(point.z())};
}

QJsonObject pictureJson(const Picture& picture, Pool& pool) {
    QJsonArray balls;
    for (const DrawnBall& ball : picture.balls) {
        balls.append(ballJson(ball, picture.backdrop, pool));
    }
    for (const Ghost& ghost : picture.ghosts) {
        const auto paint = [&](QPainter& painter) {
            paintGhost(painter, {}, spriteRadius, picture.backdrop);
        };
        balls.append(QJsonObject{{"id", -1},
                                 {"at", pointJson(ghost.center)},
                                 {"radius", shortened(Ghost::radius)},
                                 {"sprite", spriteOf(paint, pool)},
                                 {"tier", 0}});
    }
    QJsonArray rods;
    for (const Rod& rod : picture.rods) {
        rods.append(rodJson(rod));
    }
    return {{"balls", balls}, {"rods", rods}, {"plates", QJsonArray()}};
}

QJsonObject artJson(const std::vector<Drawing>& widths, const QString& alt, Pool& pool) {
    QJsonArray sizes;
    for (const Drawing& drawing : widths) {
        sizes.append(QJsonObject{{"width", drawing.size.width()},
                                 {"svg", pool.add(svgOf(drawing.size, drawing.paint))}});
    }
    return {{"sizes", sizes}, {"alt", pool.add(alt)}};
}

QJsonValue legendJson(const Picture& picture, Pool& pool) {
    if (picture.legend.empty()) {
        return {};
    }
    const Picture key{.legend = picture.legend, .backdrop = picture.backdrop};
    std::vector<Drawing> widths;
    for (const double width : {400, 700, 1100}) {
        const QSizeF size = legendSize(key, figureFont(13), width, LegendForm::Strip);
        widths.push_back({.size = size + QSizeF(2, 2), .paint = [&key, size, width](QPainter& painter) {
                              paintLegend(painter, {1, 1, width, size.height()}, key, LegendForm::Strip);
                          }});
    }
    return artJson(widths, legendInWords(picture), pool);
}

QString legendInWords(const Picture& picture) {
    QStringList rows;
    for (const LegendRow& row : picture.legend) {
        QStringList entries;
        for (const LegendEntry& entry : row.entries) {
            entries << (entry.highText.isEmpty() ? entry.text : entry.text + " to " + entry.highText);
        }
        rows << row.title + (row.title.isEmpty() || entries.isEmpty() ? "" : ": ") + entries.join(", ") + '.';
    }
    return rows.join(' ');
}

} // namespace cannonball::app
