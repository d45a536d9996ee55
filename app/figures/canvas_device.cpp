// Lets a QPainter draw on a Canvas: it reduces the painter's calls to shapes, lines of text and balls.
#include "app/figures/canvas.h"

#include <QFontInfo>
#include <QPaintEngine>
#include <cmath>
#include <optional>

namespace cannonball::app {
namespace {

double scaleOf(const QTransform& transform) {
    return std::sqrt(std::abs(transform.determinant()));
}

class CanvasEngine : public QPaintEngine {
public:
    explicit CanvasEngine(Canvas& canvas)
        : QPaintEngine(PaintEngineFeatures(AllFeatures).setFlag(ObjectBoundingModeGradients, false)),
          canvas_(canvas) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*area*/, const QPixmap& /*pixmap*/, const QRectF& /*part*/) override {}

    void drawPath(const QPainterPath& path) override { draw(path, brush()); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        path.setFillRule(mode == OddEvenMode ? Qt::OddEvenFill : Qt::WindingFill);
        if (mode != PolylineMode) {
            path.closeSubpath();
        }
        draw(path, mode == PolylineMode ? QBrush() : brush());
    }

    /// Qt cuts a line wherever the script or the font changes. The pieces are joined again, because a reader
    /// of the file may set them in another font.
    void drawTextItem(const QPointF& start, const QTextItem& item) override {
        CanvasText piece{printable(item.text()), item.font(), color(state->pen().color()),
                         QTransform::fromTranslate(start.x(), start.y()) * state->transform()};
        piece.font.setPixelSize(QFontInfo(item.font()).pixelSize());
        const bool forward = !item.renderFlags().testFlag(QTextItem::RightToLeft);
        if (line_ && forward && line_->font == piece.font && line_->color == piece.color &&
            QLineF(lineEnd_, piece.place.map(QPointF())).length() < 0.1 * scaleOf(piece.place)) {
            line_->text += piece.text;
        } else {
            flushText();
            line_ = piece;
        }
        lineEnd_ = piece.place.map(QPointF(item.width(), 0));
        if (!forward) {
            flushText();
        }
    }

    void flushText() {
        if (const auto line = std::exchange(line_, std::nullopt); line && !line->text.trimmed().isEmpty()) {
            canvas_.text(*line);
        }
    }

private:
    QColor color(const QColor& given) const {
        QColor color = QColor::fromRgba(canvas_.toned(given.rgba()));
        color.setAlphaF(color.alphaF() * static_cast<float>(state->opacity()));
        return color;
    }

    QBrush brush() const {
        QBrush brush = state->brush();
        if (brush.gradient() == nullptr) {
            brush.setColor(color(brush.color()));
            return brush;
        }
        QGradient gradient = *brush.gradient();
        QGradientStops stops = gradient.stops();
        for (QGradientStop& stop : stops) {
            stop.second = color(stop.second);
        }
        gradient.setStops(stops);
        QBrush shaded(gradient);
        shaded.setTransform(brush.transform() * state->transform());
        return shaded;
    }

    void draw(const QPainterPath& path, const QBrush& brush) {
        flushText();
        QPen pen = state->pen();
        pen.setColor(color(pen.color()));
        pen.setWidthF(pen.isCosmetic() ? std::max(pen.widthF(), 1.0)
                                       : pen.widthF() * scaleOf(state->transform()));
        pen.setCosmetic(false);
        if (!path.isEmpty() && (brush.style() != Qt::NoBrush || pen.style() != Qt::NoPen)) {
            canvas_.shape(state->transform().map(path), brush, pen);
        }
    }

    Canvas& canvas_;
    std::optional<CanvasText> line_;
    QPointF lineEnd_;
};

class CanvasDevice : public QPaintDevice, public BallDevice {
public:
    explicit CanvasDevice(Canvas& canvas) : canvas_(canvas), engine_(canvas) {}

    QPaintEngine* paintEngine() const override { return &engine_; }

    void drawBall(QPainter& painter, QPointF center, double radius, const DrawnBall& drawn,
                  const Backdrop& backdrop) override {
        flushText();
        const QTransform transform = painter.combinedTransform();
        CanvasBall ball{transform.map(center), radius * scaleOf(transform), drawn,
                        canvas_.tonedInks(drawn, backdrop)};
        ball.drawn.fade = static_cast<std::uint8_t>(255 - qRound((255 - drawn.fade) * painter.opacity()));
        if (ball.radius > 0) {
            canvas_.ball(ball);
        }
    }

    /// Hands over the last text, which is held back in case its line goes on.
    void flushText() { engine_.flushText(); }

protected:
    int metric(PaintDeviceMetric metric) const override {
        switch (metric) {
        case PdmDpiX:
        case PdmDpiY:
        case PdmPhysicalDpiX:
        case PdmPhysicalDpiY:
            return 96;
        case PdmDepth:
            return 32;
        case PdmDevicePixelRatio:
            return 1;
        case PdmDevicePixelRatioScaled:
            return static_cast<int>(devicePixelRatioFScale());
        default:
            return 1 << 15; // The size, which nothing is clipped to.
        }
    }

private:
    Canvas& canvas_;
    mutable CanvasEngine engine_;
};

} // namespace

void Canvas::paint(const std::function<void(QPainter&)>& paint) {
    CanvasDevice device(*this);
    QPainter painter(&device);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(figureFont(13));
    paint(painter);
    device.flushText();
}

} // namespace cannonball::app
