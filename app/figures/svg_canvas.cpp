#include "app/figures/svg_canvas.h"

#include "app/render/marks.h"

#include <QFontInfo>

namespace cannonball::app {
namespace {

QString svgPath(const QPainterPath& path) {
    QString data;
    QPointF start;
    for (int i = 0; i < path.elementCount(); ++i) {
        const QPainterPath::Element at = path.elementAt(i);
        data += QLatin1Char("MLC "[at.type]) + decimal(at.x) + ',' + decimal(at.y);
        const bool last = i + 1 == path.elementCount() || path.elementAt(i + 1).isMoveTo();
        if (at.isMoveTo()) {
            start = at;
        } else if (last && start == at) {
            data += 'Z';
        }
    }
    return data;
}

QString svgMatrix(const QTransform& t) {
    return QString("matrix(%1 %2 %3 %4 %5 %6)")
        .arg(decimal(t.m11(), 5), decimal(t.m12(), 5), decimal(t.m21(), 5), decimal(t.m22(), 5),
             decimal(t.dx()), decimal(t.dy()));
}

/// Empty for an opaque color, as attributes without a value are left out.
QString svgOpacity(const QColor& color) {
    return color.alpha() == 255 ? QString() : decimal(color.alphaF());
}

QString svgDashes(const QPen& pen) {
    QStringList dashes;
    for (const double dash : pen.dashPattern()) {
        dashes.append(decimal(dash * pen.widthF()));
    }
    return dashes.join(' ');
}

} // namespace

SvgCanvas::SvgCanvas(QSize size, const QString& title, bool grayscale) : Canvas(grayscale), xml_(&bytes_) {
    const QString width = QString::number(size.width());
    const QString height = QString::number(size.height());
    xml_.setAutoFormatting(true);
    xml_.setAutoFormattingIndent(1);
    xml_.writeStartDocument();
    open("svg", {{"xmlns", "http://www.w3.org/2000/svg"},
                 {"xmlns:xlink", "http://www.w3.org/1999/xlink"},
                 {"width", width},
                 {"height", height},
                 {"viewBox", "0 0 " + width + ' ' + height},
                 {"font-family", QFontInfo(figureFont(13)).family() + ", sans-serif"}});
    if (!title.isEmpty()) {
        element("title", {}, printable(title));
    }
}

void SvgCanvas::open(const QString& name, const Attributes& attributes) {
    xml_.writeStartElement(name);
    for (const auto& [key, value] : attributes) {
        if (!value.isEmpty()) {
            xml_.writeAttribute(key, value);
        }
    }
}

void SvgCanvas::element(const QString& name, const Attributes& attributes, const QString& text) {
    open(name, attributes);
    if (!text.isEmpty()) {
        xml_.writeCharacters(text);
    }
    xml_.writeEndElement();
}

QString SvgCanvas::defineGradient(const QBrush& brush) {
    QString id = "shade" + QString::number(++gradients_);
    Attributes attributes{
        {"id", id}, {"gradientUnits", "userSpaceOnUse"}, {"gradientTransform", svgMatrix(brush.transform())}};
    const auto addPoint = [&](const char* x, const char* y, QPointF point) {
        attributes.insert(attributes.end(), {{x, decimal(point.x())}, {y, decimal(point.y())}});
    };
    const bool radial = brush.style() == Qt::RadialGradientPattern;
    if (radial) {
        const auto* gradient = static_cast<const QRadialGradient*>(brush.gradient());
        addPoint("cx", "cy", gradient->center());
        addPoint("fx", "fy", gradient->focalPoint());
        attributes.emplace_back("r", decimal(gradient->radius()));
    } else if (brush.style() == Qt::LinearGradientPattern) {
        const auto* gradient = static_cast<const QLinearGradient*>(brush.gradient());
        addPoint("x1", "y1", gradient->start());
        addPoint("x2", "y2", gradient->finalStop());
    }
    open(radial ? "radialGradient" : "linearGradient", attributes);
    for (const auto& [offset, color] : brush.gradient()->stops()) {
        element("stop", {{"offset", decimal(offset, 3)},
                         {"stop-color", color.name()},
                         {"stop-opacity", svgOpacity(color)}});
    }
    xml_.writeEndElement();
    return id;
}

void SvgCanvas::shape(const QPainterPath& path, const QBrush& brush, const QPen& pen) {
    Attributes attributes{{"d", svgPath(path)}};
    if (brush.gradient() != nullptr) {
        attributes.emplace_back("fill", "url(#" + defineGradient(brush) + ')');
    } else if (brush.style() == Qt::NoBrush) {
        attributes.emplace_back("fill", "none");
    } else {
        attributes.insert(attributes.end(),
                          {{"fill", brush.color().name()},
                           {"fill-opacity", svgOpacity(brush.color())},
                           {"fill-rule", path.fillRule() == Qt::OddEvenFill ? "evenodd" : ""}});
    }
    if (pen.style() != Qt::NoPen) {
        const char* cap = pen.capStyle() == Qt::RoundCap  ? "round"
                          : pen.capStyle() == Qt::FlatCap ? ""
                                                          : "square";
        attributes.insert(attributes.end(), {{"stroke", pen.color().name()},
                                             {"stroke-opacity", svgOpacity(pen.color())},
                                             {"stroke-width", decimal(pen.widthF())},
                                             {"stroke-linecap", cap},
                                             {"stroke-dasharray", svgDashes(pen)}});
    }
    element("path", attributes);
}

void SvgCanvas::text(const CanvasText& text) {
    element("text",
            {{"transform", svgMatrix(text.place)},
             {"font-size", QString::number(text.font.pixelSize())},
             {"font-weight", text.font.bold() ? "bold" : ""},
             {"font-style", text.font.italic() ? "italic" : ""},
             {"fill", text.color.name()},
             {"fill-opacity", svgOpacity(text.color)},
             {"xml:space", "preserve"}},
            text.text);
}

QString SvgCanvas::defineBall(const CanvasBall& ball) {
    DrawnBall drawn = ball.drawn;
    drawn.label = noLabel;
    QString& id = ballIds_[QString::asprintf("%.2f %x %x %x %d %d %d %d", ball.radius, ball.inks.body,
                                             ball.inks.halo, ball.inks.paper, drawn.bands, drawn.worn,
                                             static_cast<int>(drawn.halo), drawn.fade)];
    if (id.isEmpty()) {
        id = "ball" + QString::number(ballIds_.size());
        open("defs", {});
        open("g", {{"id", id}});
        paint([&](QPainter& painter) { paintInkedBall(painter, {}, ball.radius, drawn, ball.inks); });
        xml_.writeEndElement();
        xml_.writeEndElement();
    }
    return id;
}

void SvgCanvas::ball(const CanvasBall& ball) {
    element("use", {{"xlink:href", '#' + defineBall(ball)},
                    {"x", decimal(ball.center.x())},
                    {"y", decimal(ball.center.y())}});
    const double height = marks::digitHeight(ball.drawn) * ball.radius;
    if (height < marks::smallestDigit) {
        return;
    }
    // Anchored in the middle, so that it stays there in any font.
    const QTransform place(marks::digitSqueeze(), 0, 0, 1, ball.center.x(), ball.center.y() + height / 2);
    element("text",
            {{"transform", svgMatrix(place)},
             {"font-size", decimal(height * marks::labelFont().pixelSize() / marks::fontDigitHeight())},
             {"font-weight", "bold"},
             {"text-anchor", "middle"},
             {"fill", QColor(ball.inks.label).name()}},
            QString::number(ball.drawn.label));
}

QByteArray SvgCanvas::finish() {
    xml_.writeEndDocument();
    return bytes_;
}

} // namespace cannonball::app
