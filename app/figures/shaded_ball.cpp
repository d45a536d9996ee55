#include "app/figures/shaded_ball.h"

#include "app/render/marks.h"

#include <algorithm>
#include <cmath>

namespace cannonball::app {
namespace {

QVector3D vectorOf(QRgb color) {
    return QVector3D(static_cast<float>(qRed(color)), static_cast<float>(qGreen(color)),
                     static_cast<float>(qBlue(color))) /
           255;
}

QVector3D blended(QVector3D from, QVector3D to, double share) {
    return from + (to - from) * static_cast<float>(share);
}

/// Places are in ball radii from the center, with y up.
class BallShader {
public:
    explicit BallShader(const CanvasBall& ball)
        : ball_(ball), body_(vectorOf(ball.inks.body)), paper_(vectorOf(ball.inks.paper)),
          band_(vectorOf(marks::bandInk(ball.inks.body, ball.look.bands))),
          rim_(1 + marks::haloWidth(ball.look.halo, ball.radius)) {}

    double rim() const { return rim_; }

    /// How much of a pixel lies inside an edge that is `depth` away.
    double inside(double depth) const { return std::clamp(depth * ball_.radius + 0.5, 0.0, 1.0); }

    QVector3D colorAt(double x, double y, double reach) const {
        const double outside = std::max(reach, 1.0);
        const QVector3D normal(static_cast<float>(x / outside), static_cast<float>(y / outside),
                               static_cast<float>(std::sqrt(std::max(1 - reach * reach, 0.0))));
        const QVector3D color =
            blended(lit(capped(banded(reach), x, y), normal), paper_, ball_.look.fade / 255.0);
        if (ball_.look.halo == Halo::None) {
            return color;
        }
        return blended(vectorOf(ball_.inks.halo), blended(paper_, color, inside(1 - marks::haloGap - reach)),
                       inside(1 - reach));
    }

private:
    QVector3D banded(double reach) const {
        using namespace marks;
        const auto ring = [&](double radius, double width) {
            return inside(radius + width / 2 - reach) - inside(radius - width / 2 - reach);
        };
        if (ball_.look.bands == 0) {
            return body_;
        }
        return blended(body_, band_,
                       ball_.look.bands == 1
                           ? ring(singleBand, singleBandWidth)
                           : ring(innerBand, doubleBandWidth) + ring(outerBand, doubleBandWidth));
    }

    QVector3D capped(QVector3D color, double x, double y) const {
        using namespace marks;
        if (ball_.inks.cap.empty()) {
            return color;
        }
        const auto count = static_cast<double>(ball_.inks.cap.size());
        const double width = 2 * capHalfWidth / count;
        const double along = (x + capHalfWidth) / width;
        const QRgb stripe = ball_.inks.cap[static_cast<std::size_t>(std::clamp(along, 0.0, count - 1))];
        const double fromSeam =
            count > 1 ? std::abs(along - std::clamp(std::round(along), 1.0, count - 1)) * width : 1;
        const double depth = capRadius - std::hypot(x, y - capCenter);
        const double onStripe = inside(std::min(depth - seamWidth, fromSeam - seamWidth / 2));
        return blended(color, blended({1, 1, 1}, vectorOf(stripe), onStripe), inside(depth));
    }

    QVector3D lit(QVector3D color, QVector3D normal) const {
        static const QVector3D lamp(
            QVector2D(marks::highlight),
            static_cast<float>(std::sqrt(1 - QPointF::dotProduct(marks::highlight, marks::highlight))));
        const float facing = std::max(QVector3D::dotProduct(normal, lamp), 0.0F);
        const float open = lightPast(ball_.contacts, normal);
        const float light = ball_.light * open * (0.56F + 0.38F * facing + 0.14F * normal.z());
        const auto squaredThrice = [](float x) { return x *= x, x *= x, x * x; };
        const float sheen = squaredThrice(facing);
        const float gloss = ball_.light * open * (0.16F * sheen + 0.3F * squaredThrice(sheen));
        const QVector3D deepened = blended(color * color, color, std::min(0.35F + 0.65F * light, 1.0F));
        return blended(deepened * std::min(light + 0.04F, 1.0F), {1, 1, 1}, gloss);
    }

    const CanvasBall& ball_;
    QVector3D body_;
    QVector3D paper_;
    QVector3D band_;
    double rim_;
};

} // namespace

void shadeBall(QImage& image, const CanvasBall& ball) {
    const BallShader shader(ball);
    const double reach = shader.rim() * ball.radius + 0.5;
    const QRect box =
        QRectF(ball.center - QPointF(reach, reach), QSizeF(2, 2) * reach).toAlignedRect() & image.rect();
    for (int row = box.top(); row <= box.bottom(); ++row) {
        auto* pixels = reinterpret_cast<QRgb*>(image.scanLine(row));
        const double y = (ball.center.y() - row - 0.5) / ball.radius;
        for (int column = box.left(); column <= box.right(); ++column) {
            const double x = (column + 0.5 - ball.center.x()) / ball.radius;
            const double away = std::sqrt(x * x + y * y);
            const double cover = shader.inside(shader.rim() - away);
            if (cover <= 0) {
                continue;
            }
            const QVector3D color = shader.colorAt(x, y, away) * 255;
            const auto over = [cover](float top, int under) {
                return qRound(top * cover + under * (1 - cover));
            };
            QRgb& pixel = pixels[column];
            pixel = qRgba(over(color.x(), qRed(pixel)), over(color.y(), qGreen(pixel)),
                          over(color.z(), qBlue(pixel)), over(255, qAlpha(pixel)));
        }
    }
}

QRgb labelInShade(const CanvasBall& ball) {
    return marks::shaded(ball.inks.label, std::min(lightPast(ball.contacts, {0, 0, 1}) + 0.2, 1.0));
}

} // namespace cannonball::app
