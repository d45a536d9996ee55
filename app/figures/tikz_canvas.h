// A LaTeX document with one TikZ picture, in the making. A ball, an edge and an arrow are one line each, from
// back to front, so that the file can be edited by hand.
#pragma once

#include "app/figures/canvas.h"

#include <QHash>
#include <QStringList>

namespace cannonball::app {

class TikzCanvas : public Canvas {
public:
    /// Drawing more throws OutputError: at two or three times as many, pdfLaTeX runs out of memory.
    static constexpr int mostLines = 1500;

    TikzCanvas(QSize size, QString title, QRgb paper, bool grayscale);

    void shape(const QPainterPath& path, const QBrush& brush, const QPen& pen) override;
    void text(const CanvasText& text) override;
    void ball(const CanvasBall& ball) override;
    void rod(QLineF line, double radius, QRgb color, bool arrow) override;

    QByteArray finish() const;

private:
    void addLine(const QString& line);
    void addGradient(const QPainterPath& path, const QBrush& brush);
    /// The color's name in the file.
    QString named(QRgb color);
    QString length(double units) const { return decimal(units / unit_); }
    QString point(QPointF at) const;
    QString outline(const QPainterPath& path) const;

    QSize size_;
    QString title_;
    /// The figure's units in one of the picture's, which is 100 along its longer side.
    double unit_;
    QHash<QRgb, QString> names_;
    QStringList colors_;
    QStringList lines_;
};

} // namespace cannonball::app
