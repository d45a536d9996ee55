#include "app/scene/instances.h"

#include "app/render/marks.h"

#include <algorithm>
#include <cstring>

namespace cannonball::app {
namespace {

std::uint8_t byteOf(int value) {
    return static_cast<std::uint8_t>(value);
}

ByteVector bytesOf(QRgb color, int fourth) {
    return {byteOf(qRed(color)), byteOf(qGreen(color)), byteOf(qBlue(color)), byteOf(fourth)};
}

/// Writes records straight into the array that Qt 3D uploads.
template <class Record, class Make>
QByteArray recordsOf(std::size_t count, Make make) {
    QByteArray bytes(static_cast<qsizetype>(count * sizeof(Record)), Qt::Uninitialized);
    char* place = bytes.data();
    for (std::size_t i = 0; i < count; ++i, place += sizeof(Record)) {
        const Record record = make(i);
        std::memcpy(place, &record, sizeof(Record));
    }
    return bytes;
}

class InstanceMaker {
public:
    InstanceMaker(const Picture& picture, const VisibleParts& visible, const Projection& view)
        : picture_(picture), visible_(visible), view_(view),
          front_(visible.balls.empty() ? 1 : visible.balls.back().height + 2),
          range_(visible.balls.empty() ? 2 : front_ - visible.balls.front().height + 2) {}

    BallInstance ball(const ScreenDisc& disc) const {
        const DrawnBall& look = picture_.balls[disc.index];
        BallInstance instance{{disc.x, disc.y, depthOf(disc.height), disc.radius},
                              bytesOf(look.color, static_cast<int>(255 * visible_.lightAt(disc.height))),
                              {},
                              {},
                              {look.fade, look.worn, 0, 0}};
        if (look.bands > 0) {
            instance.band = bytesOf(marks::bandInk(look.color, look.bands), look.bands);
        }
        if (look.halo != Halo::None) {
            instance.halo =
                bytesOf(haloColor(look.halo, picture_.backdrop), qRound(255 * marks::haloWidth(look.halo)));
        }
        return instance;
    }

    BallDetail detail(const ScreenDisc& disc, const Contacts& contacts, double pixelRatio) const {
        const DrawnBall& look = picture_.balls[disc.index];
        const double height = marks::digitHeight(look);
        std::uint32_t digits = 0;
        int count = 0;
        if (height * disc.radius >= marks::smallestDigit * pixelRatio) {
            for (auto rest = static_cast<std::uint32_t>(look.label); rest > 0 || count == 0;
                 rest /= 10, ++count) {
                digits = digits << 4 | rest % 10;
            }
        }
        return {digits, count > 0 ? static_cast<float>(height) : 1, bytesOf(inkOn(look.color), count),
                contacts};
    }

    RodInstance rod(const ScreenDisc& disc) const {
        const Rod& rod = picture_.rods[disc.index];
        const auto end = [&](QVector3D point, float fourth) {
            return QVector4D(QVector2D(view_.toPixel(point)), rod.onTop ? -1 : depthOf(view_.height(point)),
                             fourth);
        };
        return {end(rod.from, rod.radius * static_cast<float>(view_.scale())),
                end(rod.to, rod.arrow ? RodInstance::Arrow : RodInstance::Edge), bytesOf(rod.color, 255)};
    }

    RodInstance ghost(const ScreenDisc& disc) const {
        const QVector3D center(disc.x, disc.y, depthOf(disc.height));
        return {{center, disc.radius},
                {center, RodInstance::Ring},
                bytesOf(picture_.backdrop.ink, qRound(255 * marks::ghostOpacity))};
    }

private:
    /// Not clamped: a long rod may start in front of the balls and end behind them.
    float depthOf(float height) const { return 2 * (front_ - height) / range_ - 1; }

    const Picture& picture_;
    const VisibleParts& visible_;
    const Projection& view_;
    float front_;
    float range_;
};

template <class Record>
QByteArray recordsBetween(const QByteArray& records, std::size_t first, std::size_t end) {
    constexpr qsizetype size = sizeof(Record);
    return records.mid(static_cast<qsizetype>(first) * size, static_cast<qsizetype>(end - first) * size);
}

} // namespace

std::size_t Instances::count() const {
    return static_cast<std::size_t>(balls.size()) / sizeof(BallInstance) +
           static_cast<std::size_t>(rods.size()) / sizeof(RodInstance);
}

Instances Instances::part(std::size_t first, std::size_t count) const {
    const std::size_t firstRod = static_cast<std::size_t>(balls.size()) / sizeof(BallInstance);
    const std::size_t end = first + count;
    return {recordsBetween<BallInstance>(balls, first, end), recordsBetween<BallDetail>(details, first, end),
            recordsBetween<RodInstance>(rods, std::max(first, firstRod) - firstRod,
                                        std::max(end, firstRod) - firstRod)};
}

Instances instancesOf(const Picture& picture, const Camera& camera, QSize size, double pixelRatio) {
    const VisibleParts visible = visibleParts(picture, camera, size, pixelRatio);
    const Projection view(camera, size);
    const InstanceMaker make(picture, visible, view);
    Instances instances;
    instances.balls = recordsOf<BallInstance>(visible.balls.size(),
                                              [&](std::size_t i) { return make.ball(visible.balls[i]); });
    if (std::ranges::any_of(visible.balls,
                            [](const ScreenDisc& disc) { return disc.radius > smallestShaded; })) {
        const std::vector<Contacts> contacts = contactsOf(picture, visible, camera, size);
        instances.details = recordsOf<BallDetail>(contacts.size(), [&](std::size_t i) {
            return make.detail(visible.balls[i], contacts[i], pixelRatio);
        });
    }
    const std::size_t ghosts = visible.ghosts.size();
    instances.rods = recordsOf<RodInstance>(ghosts + visible.rods.size(), [&](std::size_t i) {
        return i < ghosts ? make.ghost(visible.ghosts[i]) : make.rod(visible.rods[i - ghosts]);
    });
    return instances;
}

} // namespace cannonball::app
