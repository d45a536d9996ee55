// What a figure is drawn on. Each file format is a Canvas, so one piece of drawing code serves them all.
// Places are in the figure's units, from its top left.
#pragma once

#include "app/figures/flat_ball.h"
#include "app/render/contacts.h"

#include <QPainterPath>
#include <functional>

namespace cannonball::app {

struct CanvasBall {
    QPointF center;
    double radius = 0;
    /// For its marks. Its colors are in `inks`.
    DrawnBall drawn;
    BallInks inks;
    /// Only a PNG shows it.
    Daylight daylight{1, 0, 0, 0};
};

struct CanvasText {
    /// One line of plain text.
    QString text;
    /// Its size is in pixels.
    QFont font;
    QColor color;
    /// From the start of its baseline.
    QTransform place;
};

class Canvas {
public:
    explicit Canvas(bool grayscale) : grayscale_(grayscale) {}
    virtual ~Canvas() = default;
    Canvas(const Canvas&) = delete;
    Canvas& operator=(const Canvas&) = delete;

    // These take colors that are toned already.
    virtual void shape(const QPainterPath& path, const QBrush& brush, const QPen& pen) = 0;
    virtual void text(const CanvasText& text) = 0;
    virtual void ball(const CanvasBall& ball) = 0;
    virtual void rod(QLineF line, double radius, QRgb color, bool arrow);

    /// Whether a ball's daylight is worth working out.
    virtual bool showsShade() const { return false; }

    /// A color as it appears here: itself, or a gray. The palettes get grays that are far apart.
    QRgb toned(QRgb color) const;
    BallInks tonedInks(const DrawnBall& drawn, const Backdrop& backdrop) const;

    /// Lets `paint` draw here with a QPainter, within the limits that Drawing::paint names.
    void paint(const std::function<void(QPainter&)>& paint);

private:
    bool grayscale_;
};

/// The figures' font. It is not hinted, so text keeps its width at every scale.
QFont figureFont(double pixels);

/// At most `decimals` after a point, whatever the locale.
QString decimal(double number, int decimals = 2);

/// On one line, and without the control characters that XML and TeX refuse.
QString printable(const QString& text);

} // namespace cannonball::app
