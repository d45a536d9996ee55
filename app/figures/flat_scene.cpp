#include "app/figures/flat_scene.h"

#include "app/figures/painter_canvas.h"
#include "app/look/rods.h"
#include "app/render/cover.h"
#include "app/render/labels.h"
#include "app/render/marks.h"
#include "app/render/specks.h"

#include <algorithm>
#include <cmath>

namespace cannonball::app {
namespace {

/// The colors that depend on the backdrop follow it.
QRgb rodColorOn(QRgb color, const Backdrop& from, const Backdrop& to) {
    if (color == edgeColor(from)) {
        return edgeColor(to);
    }
    if (color == faintEdgeColor(from)) {
        return faintEdgeColor(to);
    }
    return color == from.ink ? to.ink : color;
}

/// Where a canvas cannot shade a ball, a darker color stands in for that. A ball that is only glimpsed
/// between those of a solid stack also loses its number, which keeps scraps of digits out of the gaps.
std::vector<Daylight> evenDaylight(const Picture& picture, const VisibleParts& visible, QSize size,
                                   std::vector<bool>& glimpsed) {
    std::vector<Daylight> daylight(visible.parts.size());
    Cover cover(size);
    for (std::size_t i = daylight.size(); i-- > 0;) {
        const ScreenPart& part = visible.parts[i];
        if (part.kind == ScreenPart::Kind::Ball && picture.balls[part.index].radius >= 0.5F) {
            glimpsed[i] = picture.balls[part.index].halo == Halo::None &&
                          cover.mostlyHides(part.x, part.y, part.radius);
            cover.add(part.x, part.y, part.radius);
        }
        // In few shades, because a file defines each kind of ball once.
        daylight[i].setX(std::round(static_cast<float>(part.light) / 255 * 12) / 12 *
                         (glimpsed[i] ? 0.75F : 1));
    }
    return daylight;
}

void drawBall(Canvas& canvas, CanvasBall ball, const Backdrop& backdrop) {
    if (const double core = marks::coreOf(ball.drawn, ball.radius); core < 1) {
        canvas.paint(
            [&](QPainter& painter) { paintDial(painter, ball.center, ball.radius, ball.drawn, backdrop); });
        ball.radius *= core;
        ball.drawn = insideDial(ball.drawn);
    }
    ball.inks = canvas.tonedInks(ball.drawn, backdrop);
    if (!canvas.showsShade() && ball.daylight.x() < 1) {
        ball.inks.body = marks::shaded(ball.inks.body, ball.daylight.x());
    }
    canvas.ball(ball);
}

} // namespace

Backdrop figureBackdrop(const Backdrop& backdrop, bool forPrint) {
    return backdrop == lightBackdrop || forPrint ? Backdrop() : backdrop;
}

void drawScene(Canvas& canvas, const Picture& picture, const Backdrop& backdrop, const Camera& camera,
               const QRectF& area, const Progress& progress, double pixelRatio) {
    progress.checkpoint(0);
    // A vector figure may be enlarged, so what is hidden is judged on a finer grid.
    const double fineness =
        canvas.showsShade() ? 1
                            : std::clamp(std::floor(3200 / std::max(area.width(), area.height())), 1.0, 4.0);
    const QSize grid = (area.size() * fineness).toSize().expandedTo({1, 1});
    const VisibleParts visible = visibleParts(picture, camera, grid, fineness * pixelRatio);
    std::vector<bool> glimpsed(visible.parts.size());
    const std::vector<Daylight> daylight = canvas.showsShade()
                                               ? daylightOf(picture, visible, camera, grid)
                                               : evenDaylight(picture, visible, grid, glimpsed);
    const QTransform place(1 / fineness, 0, 0, 1 / fineness, area.left(), area.top());
    const auto paint = [&](const std::function<void(QPainter&)>& draw) {
        canvas.paint([&](QPainter& painter) {
            painter.setTransform(place);
            draw(painter);
        });
    };
    for (std::size_t i = 0; i < visible.parts.size(); ++i) {
        if (i % 256 == 0) {
            progress.checkpoint(static_cast<double>(i) / static_cast<double>(visible.parts.size()));
        }
        const ScreenPart& part = visible.parts[i];
        const QPointF center(part.x, part.y);
        if (part.kind == ScreenPart::Kind::Ball) {
            CanvasBall ball{
                place.map(center), part.radius / fineness, picture.balls[part.index], {}, daylight[i]};
            ball.drawn.label = glimpsed[i] ? noLabel : ball.drawn.label;
            drawBall(canvas, std::move(ball), backdrop);
        } else if (part.kind == ScreenPart::Kind::Line) {
            const ScreenLine& line = visible.lines[part.index];
            canvas.rod(place.map(line.line), line.radius / fineness,
                       canvas.toned(rodColorOn(line.color, picture.backdrop, backdrop)), line.arrow);
        } else if (part.kind == ScreenPart::Kind::Ghost) {
            paint([&](QPainter& painter) { paintGhost(painter, center, part.radius, backdrop); });
        } else {
            paint([&](QPainter& painter) { paintPlate(painter, visible.plates[part.index], backdrop); });
        }
    }
    paint([&](QPainter& painter) {
        for (const ScreenLabel& label : visible.labels) {
            paintLabel(painter, label, backdrop);
        }
    });
    progress.checkpoint(1);
}

void paintScene(QImage& image, const Picture& picture, const Camera& camera) {
    const double ratio = image.devicePixelRatio();
    image.setDevicePixelRatio(1);
    if (seenAsSpecks(picture, camera, image.size())) {
        Picture singled{.backdrop = picture.backdrop, .plates = picture.plates};
        for (const std::size_t place : overSpecks(picture)) {
            singled.balls.push_back(picture.balls[place]);
        }
        QPainter(&image).drawImage(0, 0, specksOf(picture, camera, image.size()));
        ImageCanvas canvas(image, false);
        drawScene(canvas, singled, picture.backdrop, camera, image.rect(), {}, ratio);
    } else {
        ImageCanvas canvas(image, false);
        drawScene(canvas, picture, picture.backdrop, camera, image.rect(), {}, ratio);
    }
    image.setDevicePixelRatio(ratio);
}

Picture legendOn(const Picture& picture, const Backdrop& backdrop) {
    Picture legend{.legend = picture.legend, .warning = picture.warning, .backdrop = backdrop};
    for (LegendRow& row : legend.legend) {
        for (LegendEntry& entry : row.entries) {
            entry.sample.color = rodColorOn(entry.sample.color, picture.backdrop, backdrop);
        }
    }
    return legend;
}

Progress partOfProgress(const Progress& whole, std::size_t part, std::size_t parts) {
    return {whole.stop, [&whole, part, parts](double share, std::string_view text) {
                whole.report((static_cast<double>(part) + share) / static_cast<double>(parts), text);
            }};
}

} // namespace cannonball::app
