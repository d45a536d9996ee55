#include "app/figures/flat_scene.h"

#include "app/look/rods.h"
#include "app/render/cover.h"
#include "app/render/marks.h"

#include <algorithm>
#include <cmath>

namespace cannonball::app {
namespace {

/// A ball that overlaps a rod on the screen is more than half this far from it in height. So a piece of rod
/// that rises no more than this can be drawn at the height of its middle.
constexpr float steepestPiece = 0.6F;

/// A piece of a rod, or a ghost, which has no rod and whose line is its center.
struct Sliver {
    const Rod* rod;
    QLineF line;
    float height;
    bool arrow;
};

/// The colors that depend on the backdrop follow it.
QRgb rodColorOn(QRgb color, const Backdrop& from, const Backdrop& to) {
    if (color == edgeColor(from)) {
        return edgeColor(to);
    }
    return color == from.ink ? to.ink : color;
}

void addRodPieces(std::vector<Sliver>& slivers, const Rod& rod, const Projection& view) {
    const QLineF line(view.toPixel(rod.from), view.toPixel(rod.to));
    if (rod.onTop) {
        slivers.push_back({&rod, line, std::numeric_limits<float>::max(), rod.arrow});
        return;
    }
    const float from = view.height(rod.from);
    const float to = view.height(rod.to);
    const double head = rod.arrow ? marks::headLength * rod.radius * view.scale() : 0;
    const double neck = head < line.length() ? 1 - head / line.length() : 0;
    const int pieces = 1 + static_cast<int>(std::abs(to - from) / steepestPiece);
    for (int piece = 0; piece < pieces; ++piece) {
        const double start = 1.0 * piece / pieces;
        const double end = (piece + 1.0) / pieces;
        // The head stays in one piece.
        const bool last = piece + 1 == pieces || end > neck;
        const auto middle = static_cast<float>((start + (last ? 1 : end)) / 2);
        slivers.push_back({&rod, QLineF(line.pointAt(start), line.pointAt(last ? 1 : end)),
                           std::lerp(from, to, middle), rod.arrow && last});
        if (last) {
            break;
        }
    }
}

std::vector<Sliver> sliversOf(const Picture& picture, const VisibleParts& visible, const Projection& view) {
    std::vector<Sliver> slivers;
    for (const ScreenDisc& disc : visible.ghosts) {
        const QPointF center = view.toPixel(picture.ghosts[disc.index].center);
        slivers.push_back({nullptr, {center, center}, disc.height, false});
    }
    for (const ScreenDisc& disc : visible.rods) {
        addRodPieces(slivers, picture.rods[disc.index], view);
    }
    std::ranges::stable_sort(slivers, {}, &Sliver::height);
    return slivers;
}

/// For each of the sight's balls, whether it is only glimpsed between the balls of a solid stack.
std::vector<bool> glimpsedBalls(const Picture& picture, const VisibleParts& visible, QSize size) {
    std::vector<bool> glimpsed(visible.balls.size());
    Cover cover(size);
    for (std::size_t i = glimpsed.size(); i-- > 0;) {
        const ScreenDisc& disc = visible.balls[i];
        const DrawnBall& look = picture.balls[disc.index];
        if (look.radius >= 0.5F) {
            glimpsed[i] = look.halo == Halo::None && cover.mostlyHides(disc.x, disc.y, disc.radius);
            cover.add(disc.x, disc.y, disc.radius);
        }
    }
    return glimpsed;
}

} // namespace

Backdrop figureBackdrop(const Backdrop& backdrop, bool forPrint) {
    return backdrop == lightBackdrop || forPrint ? Backdrop() : backdrop;
}

void drawScene(Canvas& canvas, const Picture& picture, const Backdrop& backdrop, const Camera& camera,
               const QRectF& area, const Progress& progress) {
    progress.checkpoint(0);
    // A vector figure may be enlarged, so what is hidden is judged on a finer grid.
    const double fineness =
        canvas.showsShade() ? 1 : std::clamp(3000 / std::max(area.width(), area.height()), 1.0, 4.0);
    const QSize grid = (area.size() * fineness).toSize().expandedTo({1, 1});
    const VisibleParts visible = visibleParts(picture, camera, grid, fineness);
    const std::vector<Contacts> contacts =
        canvas.showsShade() ? contactsOf(picture, visible, camera, grid) : std::vector<Contacts>();
    const std::vector<bool> glimpsed =
        canvas.showsShade() ? std::vector<bool>(visible.balls.size()) : glimpsedBalls(picture, visible, grid);
    const Projection view(camera, area.size());
    const std::vector<Sliver> slivers = sliversOf(picture, visible, view);

    auto next = slivers.begin();
    const auto drawSliversBelow = [&](float height) {
        for (; next != slivers.end() && next->height < height; ++next) {
            const QLineF line = next->line.translated(area.topLeft());
            if (next->rod != nullptr) {
                canvas.rod(line, next->rod->radius * view.scale(),
                           canvas.toned(rodColorOn(next->rod->color, picture.backdrop, backdrop)),
                           next->arrow);
            } else {
                canvas.paint([&](QPainter& painter) {
                    paintGhost(painter, line.p1(), Ghost::radius * view.scale(), backdrop);
                });
            }
        }
    };
    for (std::size_t i = 0; i < visible.balls.size(); ++i) {
        if (i % 256 == 0) {
            progress.checkpoint(static_cast<double>(i) / static_cast<double>(visible.balls.size()));
        }
        const ScreenDisc& disc = visible.balls[i];
        const DrawnBall& look = picture.balls[disc.index];
        drawSliversBelow(disc.height);
        CanvasBall ball{area.topLeft() + view.toPixel(look.center),
                        disc.radius / fineness,
                        look,
                        canvas.tonedInks(look, backdrop),
                        visible.lightAt(disc.height),
                        contacts.empty() ? Contacts() : contacts[i]};
        // This stands in for its neighbors' shade, and keeps scraps of digits out of the gaps.
        if (glimpsed[i]) {
            ball.look.label = noLabel;
            ball.inks.body = marks::shaded(ball.inks.body, 0.7);
        }
        canvas.ball(ball);
    }
    drawSliversBelow(std::numeric_limits<float>::infinity());
    progress.checkpoint(1);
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
