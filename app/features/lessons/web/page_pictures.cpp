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

QString svgOf(QSizeF size, const std::function<void(QPainter&)>& paint) {
    SvgCanvas canvas({qCeil(size.width()), qCeil(size.height())}, {}, false);
    canvas.paint(paint);
    return QString::fromUtf8(canvas.finish());
}

int spriteOf(const std::function<void(QPainter&)>& paint, Pool& pool) {
    return pool.add(svgOf({1, 1}, paint));
}

/// Longer text goes on two lines, so that it fits between the balls.
QJsonObject labelJson(const QString& words, int side) {
    constexpr qsizetype longest = 40;
    const QString text = words.size() > longest ? words.left(longest) + "…" : words;
    const qsizetype space = text.size() > 11 ? text.indexOf(' ', text.size() / 3) : -1;
    return {{"lines", space < 0 ? QJsonArray{text} : QJsonArray{text.left(space), text.mid(space + 1)}},
            {"side", side}};
}

QJsonObject plateJson(const Plate& plate, const Picture& picture, Pool& pool) {
    ScreenPlate seen{.plate = &plate, .lineWidth = spriteRadius / 40};
    QJsonArray outline;
    for (const QVector3D corner : plate.outline) {
        seen.outline << corner.toPointF() * spriteRadius;
        outline.append(pointJson(corner));
    }
    seen.outline << plate.outline.front().toPointF() * spriteRadius;
    for (const DrawnBall& ball : picture.balls) {
        if (ball.id >= plate.firstBall && ball.id < plate.endBall && ball.fade < 150) {
            const QPointF center = ball.center.toPointF() * spriteRadius;
            const QPointF reach = QPointF(0.92, 0.92) * ball.radius * spriteRadius;
            seen.shadows.emplace_back(center - reach, center + reach);
        }
    }
    const auto paint = [&](QPainter& painter) { paintPlate(painter, seen, picture.backdrop); };
    return {{"outline", outline},
            {"sprite", spriteOf(paint, pool)},
            {"number", QString::number(plate.layer)},
            {"ink", marks::plateInks(plate, picture.backdrop).number.name()}};
}

QJsonObject ballJson(const DrawnBall& ball, const Backdrop& backdrop, Pool& pool) {
    const auto paint = [&](QPainter& painter) { paintBall(painter, {}, spriteRadius, ball, backdrop); };
    QJsonArray labels;
    if (ball.details && !ball.details->below.isEmpty()) {
        labels.append(labelJson(ball.details->below, 1));
    }
    if (ball.details && !ball.details->above.isEmpty()) {
        labels.append(labelJson(ball.details->above, -1));
    }
    return {{"id", static_cast<qint64>(ball.id)}, {"labels", labels},
            {"at", pointJson(ball.center)},       {"radius", shortened(ball.radius)},
            {"sprite", spriteOf(paint, pool)},    {"tier", ball.inFocus ? 1 : 0}};
}

QJsonObject rodJson(const Rod& rod) {
    QJsonObject json{{"from", pointJson(rod.from)},
                     {"to", pointJson(rod.to)},
                     {"radius", shortened(rod.radius)},
                     {"color", QColor(rod.color).name()},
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
    QJsonArray plates;
    for (const Plate& plate : picture.plates) {
        plates.append(plateJson(plate, picture, pool));
    }
    return {{"balls", balls}, {"rods", rods}, {"plates", plates}};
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
        const QSizeF size = legendSize(key, figureFont(13), width);
        widths.push_back({.size = size + QSizeF(2, 2), .paint = [&key, size, width](QPainter& painter) {
                              paintLegend(painter, {1, 1, width, size.height()}, key);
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
