// An SVG file in the making. Each kind of ball is defined once and used wherever one stands, which keeps the
// file a small fraction of the size of QSvgGenerator's. Text stays text.
#pragma once

#include "app/figures/canvas.h"

#include <QHash>
#include <QXmlStreamWriter>

namespace cannonball::app {

class SvgCanvas : public Canvas {
public:
    SvgCanvas(QSize size, const QString& title, bool grayscale);

    void shape(const QPainterPath& path, const QBrush& brush, const QPen& pen) override;
    void text(const CanvasText& text) override;
    void ball(const CanvasBall& ball) override;

    QByteArray finish();

private:
    using Attributes = std::vector<std::pair<QString, QString>>;
    void open(const QString& name, const Attributes& attributes);
    void element(const QString& name, const Attributes& attributes, const QString& text = {});
    /// These two return the definition's id.
    QString defineGradient(const QBrush& brush);
    QString defineBall(const CanvasBall& ball);

    QByteArray bytes_;
    QXmlStreamWriter xml_;
    QHash<QString, QString> ballIds_;
    int gradients_ = 0;
};

} // namespace cannonball::app
