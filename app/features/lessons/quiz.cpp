#include "app/features/lessons/quiz.h"

#include "app/features/lessons/ring_questions.h"
#include "app/look/compose.h"
#include "engine/support/lists.h"

#include <QVector2D>
#include <algorithm>

namespace cannonball::app {
namespace {

/// The balls whose middle, where the number stands, is behind another ball, or on an edge of others.
qint64 coveredBalls(const Picture& picture, const Camera& camera) {
    const Projection view(camera, {1, 1});
    const auto flat = [&](QVector3D place) { return QVector2D(view.toPixel(place) / view.scale()); };
    struct Disc {
        QVector2D middle;
        float height;
        float radius;
    };
    std::vector<Disc> discs;
    for (const DrawnBall& ball : picture.balls) {
        if (ball.label != noLabel) {
            discs.push_back({flat(ball.center), view.height(ball.center), ball.radius});
        }
    }
    const auto lines = collected(picture.rods, [&](const Rod& rod) {
        return std::pair(flat(rod.from), flat(rod.to) - flat(rod.from));
    });
    return std::ranges::count_if(discs, [&](const Disc& far) {
        const auto covers = [&](const Disc& near) {
            return near.height > far.height &&
                   far.middle.distanceToPoint(near.middle) < near.radius + far.radius / 2;
        };
        const auto crosses = [&](const auto& line) {
            const auto& [from, way] = line;
            const float share = QVector2D::dotProduct(far.middle - from, way) / way.lengthSquared();
            return share > 0 && share < 1 && far.middle.distanceToPoint(from + share * way) < far.radius;
        };
        return std::ranges::any_of(discs, covers) || std::ranges::any_of(lines, crosses);
    });
}

} // namespace

const Quiz heavyQuiz{
    "Which balls are heavy?",
    "A ball is heavy if it demands more than the average, rounded up, of each triangle that it is in. Empty "
    "sites count as 0.",
    "A heavy ball has one band, a very heavy ball two. Select a ball to see the triangle that decides.",
    {},
    {0},
    [](const Coloring& run, BallId id) { return run.status(id) != Status::Light; }};

const Quiz borrowingQuiz{
    "Which balls will borrow?",
    "Step 1 is done, and the large balls still need channels. Some will take them from the palettes of their "
    "neighbors in Step 2 or 3.",
    "Very heavy balls borrow in Step 2. Balls with four neighbors in G2 borrow in Step 3, unless one of the "
    "four has done so first.",
    {1},
    {3},
    borrows};

void Quiz::ask(ViewState& view) const {
    view.moment = askedAt;
    view.colorBy = view.colorBy == ColorBy::Demand ? ColorBy::Demand : ColorBy::Base;
    view.numbers = Numbers::Automatic;
    view.edges = Edges::Automatic;
    view.focusOnStep = false;
    view.onlyNeighbors = false;
    view.select({});
    view.spotlight = {};
    view.marks.clear();
    view.markTexts = {{Halo::Lit, "picked"}};
}

void Quiz::answer(ViewState& view) const {
    ask(view);
    view.moment = answeredAt;
    view.markTexts = {{Halo::Right, "right"}, {Halo::Failing, "wrong"}, {Halo::Missed, "missed"}};
}

void Quiz::uncoverBalls(const std::shared_ptr<const Coloring>& run, ViewState& view, Camera& camera) const {
    const Stack& stack = run->stack();
    // No view shows all the balls of a larger stack, and the search is quadratic.
    constexpr std::size_t mostSearched = 150;
    if (stack.stacking().layers() == 1) {
        return;
    }
    view.explode = std::max(view.explode, 0.3);
    if (stack.vertexCount() > mostSearched) {
        return;
    }
    const Camera start = camera;
    double leastCost = std::numeric_limits<double>::max();
    for (ViewState tried{.explode = view.explode, .hiddenLayers = view.hiddenLayers}; tried.explode <= 1;
         tried.explode += 0.1) {
        ask(tried);
        const Picture picture = composePicture(Styler(stack, run, tried, {}));
        for (int pitch = 15; pitch <= 45; pitch += 5) {
            for (int turn = -60; turn <= 60; turn += 5) {
                const Camera other{.yaw = start.yaw + static_cast<float>(turn),
                                   .pitch = static_cast<float>(pitch)};
                // Parted layers make the balls smaller, which matters more than a turn.
                const double cost =
                    static_cast<double>(coveredBalls(picture, other)) + tried.explode +
                    (std::abs(other.yaw - start.yaw) + std::abs(other.pitch - start.pitch)) / 1000.0;
                if (cost < leastCost) {
                    leastCost = cost;
                    view.explode = tried.explode;
                    camera = other;
                }
            }
        }
    }
}

} // namespace cannonball::app
