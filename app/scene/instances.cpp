#include "app/scene/instances.h"

#include "app/figures/flat_ball.h"
#include "app/render/labels.h"
#include "app/render/marks.h"
#include "app/render/specks.h"

#include <QtMath>
#include <algorithm>
#include <cmath>
#include <future>

namespace cannonball::app {
namespace {

/// In pixels of radius. Drivers differ in how large a point may be, but none allows less than 63 across.
constexpr float largestPoint = 12;
constexpr float onTopOfAll = -0.999F;

ByteVector bytesOf(QRgb color, int fourth) {
    const auto byte = [](int value) { return static_cast<std::uint8_t>(value); };
    return {byte(qRed(color)), byte(qGreen(color)), byte(qBlue(color)), byte(fourth)};
}

QVector4D pairOf(QPointF first, QPointF second) {
    return {QVector2D(first), static_cast<float>(second.x()), static_cast<float>(second.y())};
}

template <class... Plain>
void appendBytes(QByteArray& bytes, const Plain&... values) {
    (bytes.append(reinterpret_cast<const char*>(&values), sizeof(values)), ...);
}

class InstanceMaker {
public:
    InstanceMaker(const Picture& picture, const VisibleParts& visible, double pixelRatio,
                  Instances& instances)
        : picture_(picture), visible_(visible), pixelRatio_(pixelRatio), instances_(instances) {}

    void addParts(const std::vector<Daylight>& daylight) {
        const bool large = std::ranges::any_of(visible_.parts, [](const ScreenPart& part) {
            return part.kind == ScreenPart::Kind::Ball && part.radius > largestPoint;
        });
        QByteArray& balls = instances_.records[large ? LargeBalls : SmallBalls];
        balls.reserve(std::ssize(visible_.parts) * recordSizes[SmallBalls]);
        for (std::size_t i = 0; i < visible_.parts.size(); ++i) {
            const ScreenPart& part = visible_.parts[i];
            const QPointF center(part.x, part.y);
            if (part.kind == ScreenPart::Kind::Ball) {
                appendBytes(balls, ball(part, depthOf(i), daylight[i]));
            } else if (part.kind == ScreenPart::Kind::Line) {
                const ScreenLine& line = visible_.lines[part.index];
                addFlat(line.arrow ? FlatInstance::Arrow : FlatInstance::Line, line.line, {line.radius, 1}, i,
                        line.color | ~RGB_MASK);
            } else if (part.kind == ScreenPart::Kind::Ghost) {
                addFlat(FlatInstance::Ring, {center, center}, {part.radius, 1}, i,
                        (picture_.backdrop.ink & RGB_MASK) | static_cast<QRgb>(255 * marks::ghostOpacity)
                                                                 << 24);
            } else {
                addPlate(visible_.plates[part.index], i);
            }
        }
    }

    /// The balls' marks are painted `sharpness` times as large as they are shown, or a little more.
    void addDecals(const std::vector<Daylight>& daylight, const QPicture& overlay, double sharpness) {
        instances_.records[Decals].clear();
        for (std::size_t i = 0; i < visible_.parts.size(); ++i) {
            if (const ScreenPart& part = visible_.parts[i];
                part.kind == ScreenPart::Kind::Ball && part.radius >= 5) {
                addMarks(part, {depthOf(i), daylight[i].x()}, sharpness);
            }
        }
        for (ScreenLabel label : visible_.labels) {
            const QPoint corner = label.box.topLeft().toPoint();
            label.box.moveTopLeft({});
            QByteArray key = 'L' + label.text.toUtf8();
            appendBytes(key, label.fontSize, label.fade, label.bold, picture_.backdrop,
                        label.plate != nullptr ? label.plate->presence : -1.0F);
            const QSize size = label.box.toAlignedRect().size();
            addDecal(key, size, QRect(corner, size), {onTopOfAll, 1},
                     [&](QPainter& painter) { paintLabel(painter, label, picture_.backdrop); });
        }
        if (!overlay.boundingRect().isEmpty()) {
            const QRect box = QTransform::fromScale(pixelRatio_, pixelRatio_).mapRect(overlay.boundingRect());
            addDecal('O' + QByteArray(overlay.data(), overlay.size()), box.size(), box, {-1, 1},
                     [&](QPainter& painter) {
                         painter.translate(-box.topLeft());
                         painter.scale(pixelRatio_, pixelRatio_);
                         painter.drawPicture(QPoint(), overlay);
                     });
        }
    }

private:
    float depthOf(std::size_t part) const {
        return 0.99F - 1.98F * static_cast<float>(part) / static_cast<float>(visible_.parts.size());
    }

    BallInstance ball(const ScreenPart& part, float depth, const Daylight& daylight) const {
        const DrawnBall& drawn = picture_.balls[part.index];
        BallInstance instance{{part.x, part.y, depth, part.radius},
                              bytesOf(drawn.color, drawn.fade),
                              {},
                              {},
                              daylight,
                              static_cast<float>(marks::coreOf(drawn, part.radius))};
        if (drawn.bands > 0) {
            instance.band = bytesOf(marks::bandInk(drawn.color, drawn.bands), drawn.bands);
        }
        if (drawn.halo != Halo::None) {
            instance.halo =
                bytesOf(haloColor(drawn.halo, picture_.backdrop), qRound(255 * marks::haloWidth(drawn.halo)));
        }
        return instance;
    }

    void addFlat(FlatInstance::Shape shape, QLineF ends, QPointF form, std::size_t part, QRgb color) {
        appendBytes(instances_.records[Flats], FlatInstance{pairOf(ends.p1(), ends.p2()),
                                                            QVector4D(QVector2D(form), shape, depthOf(part)),
                                                            bytesOf(color, qAlpha(color))});
    }

    void addPlate(const ScreenPlate& plate, std::size_t part) {
        const marks::PlateInks inks = marks::plateInks(*plate.plate, picture_.backdrop);
        const QPolygonF& outline = plate.outline;
        // A strip from side to side has no long, thin triangles, which a software renderer is slow at.
        for (qsizetype low = 0, high = outline.size() - 2, turn = 0;
             plate.plate->opacity > 0 && low + 1 < high;) {
            const QLineF base(outline[low], outline[high]);
            addFlat(FlatInstance::Triangle, base, outline[++turn % 2 == 0 ? ++low : --high], part,
                    inks.fill.rgba());
        }
        for (const QRectF& shadow : plate.shadows) {
            addFlat(FlatInstance::Oval, {shadow.center(), shadow.center()},
                    {shadow.width() / 2, shadow.height() / shadow.width()}, part, inks.shadow.rgba());
        }
        for (qsizetype i = 1; i < outline.size(); ++i) {
            addFlat(FlatInstance::Line, {outline[i - 1], outline[i]}, {plate.lineWidth / 2, 1}, part,
                    inks.edge.rgba());
        }
    }

    void addMarks(const ScreenPart& part, QVector2D depthAndLight, double sharpness) {
        const DrawnBall& ball = picture_.balls[part.index];
        const double core = marks::coreOf(ball, part.radius);
        const bool numbered =
            marks::digitHeight(ball) * core * part.radius >= marks::smallestDigit * pixelRatio_;
        if (core == 1 && ball.worn == 0 && !numbered) {
            return;
        }
        DrawnBall marked = ball;
        marked.halo = Halo::None;
        marked.label = numbered ? ball.label : noLabel;
        // In steps, so that zooming and transitions seldom paint anew.
        const double radius =
            std::exp2(std::ceil(2 * std::log2(std::min(sharpness * part.radius, 500.0))) / 2);
        const BallInks inks = inksOf(marked, picture_.backdrop);
        const bool whole = core < 1 || ball.worn != 0;
        const double digit = marks::digitHeight(marked);
        const QPointF reach =
            whole ? QPointF(1, 1)
                  : digit * QPointF(0.5 * marks::digitAdvance *
                                            static_cast<double>(QString::number(marked.label).size()) +
                                        0.05,
                                    0.58);
        const QSize half(qCeil(reach.x() * radius) + 1, qCeil(reach.y() * radius) + 1);
        QByteArray key = "B";
        appendBytes(key, radius, core, marked.label, ball.bands, ball.worn, inks.label, picture_.backdrop,
                    whole ? ball.fade : std::uint8_t());
        if (core < 1) {
            appendBytes(key, ball.details->dial, ball.details->needle);
            for (const DialArc& arc : ball.details->arcs) {
                appendBytes(key, arc);
            }
        }
        const QPointF middle(half.width(), half.height());
        const QPointF shown = middle * part.radius / radius;
        addDecal(key, half * 2, {QPointF(part.x, part.y) - shown, QPointF(part.x, part.y) + shown},
                 depthAndLight, [&](QPainter& painter) {
                     if (core < 1) {
                         paintDial(painter, middle, radius, marked, picture_.backdrop);
                     }
                     paintBallMarks(painter, middle, radius * core, marked, inks);
                 });
    }

    void addDecal(const QByteArray& key, QSize size, const QRectF& box, QVector2D depthAndLight,
                  const std::function<void(QPainter&)>& paint) {
        if (const QRectF cell = instances_.atlas.cell(key, size, paint); !cell.isNull()) {
            appendBytes(instances_.records[Decals],
                        DecalInstance{pairOf(box.topLeft(), box.bottomRight()),
                                      pairOf(cell.topLeft(), cell.bottomRight()), depthAndLight});
        }
    }

    const Picture& picture_;
    const VisibleParts& visible_;
    double pixelRatio_;
    Instances& instances_;
};

} // namespace

Instances Instances::takeFirst(qsizetype count) {
    Instances first{{}, specks, atlas};
    for (std::size_t pass = 0; pass < records.size(); ++pass) {
        first.records[pass] = records[pass].left(count * recordSizes[pass]);
        records[pass].remove(0, first.records[pass].size());
        count -= first.records[pass].size() / recordSizes[pass];
    }
    return first;
}

bool Instances::isEmpty() const {
    return std::ranges::all_of(records, &QByteArray::isEmpty);
}

Instances instancesOf(const Picture& picture, const Camera& camera, QSize size, double pixelRatio,
                      Atlas atlas, const QPicture& overlay) {
    Instances instances{{}, {}, std::move(atlas)};
    const bool specks = seenAsSpecks(picture, camera, size);
    auto specksImage = std::async(specks ? std::launch::async : std::launch::deferred,
                                  [&] { return specks ? specksOf(picture, camera, size) : QImage(); });
    const VisibleParts visible = visibleParts(picture, camera, size, pixelRatio, specks);
    const std::vector<Daylight> daylight = daylightOf(picture, visible, camera, size);
    InstanceMaker make(picture, visible, pixelRatio, instances);
    make.addParts(daylight);
    // A full atlas is begun anew, and if one frame alone fills it, that frame gets coarser marks.
    constexpr double sharpest = 1.2;
    make.addDecals(daylight, overlay, sharpest);
    for (int attempt = 0; attempt < 8 && instances.atlas.overflowed(); ++attempt) {
        instances.atlas.clear();
        make.addDecals(daylight, overlay, sharpest * std::pow(0.7, attempt));
    }
    instances.specks = specksImage.get();
    if (specks) {
        const QVector4D whole = pairOf({}, QPointF(size.width(), size.height()));
        appendBytes(instances.records[Specks], DecalInstance{whole, whole, {0.999F, 1}});
    }
    return instances;
}

} // namespace cannonball::app
