#include "app/figures/tikz_canvas.h"

#include "app/base/text.h"
#include "app/figures/tex_text.h"
#include "app/render/marks.h"
#include "engine/support/errors.h"

#include <QResource>
#include <QtMath>
#include <algorithm>

namespace cannonball::app {
namespace {

/// What the template needs to know of the marks.
std::vector<std::pair<QString, QString>> tikzMeasures() {
    using namespace marks;
    // A shading's circle has a radius of 25bp.
    QStringList stops;
    for (const Shade& shade : shades) {
        stops.append(QString("color(%1bp)=(cbbody!%2!%3)")
                         .arg(decimal(25 * shade.way), decimal(100 * shade.light * (1 - shade.gloss)),
                              shade.gloss > 0 ? "white" : "black"));
    }
    std::vector<std::pair<QString, QString>> measures{{"shades", stops.join(";\n  ")}};
    for (const auto& [name, value] :
         std::initializer_list<std::pair<const char*, double>>{{"highlightX", 25 * highlight.x()},
                                                               {"highlightY", 25 * highlight.y()},
                                                               {"rimLight", 100 * shades.back().light},
                                                               {"singleBand", singleBand},
                                                               {"singleBandWidth", singleBandWidth},
                                                               {"innerBand", innerBand},
                                                               {"outerBand", outerBand},
                                                               {"doubleBandWidth", doubleBandWidth},
                                                               {"capCenter", capCenter},
                                                               {"capRadius", capRadius},
                                                               {"capHalfWidth", capHalfWidth},
                                                               {"seamWidth", seamWidth},
                                                               {"haloGap", haloGap},
                                                               {"headLength", headLength / 2},
                                                               {"headRadius", headRadius}}) {
        measures.emplace_back(name, decimal(value));
    }
    return measures;
}

QString tikzOpacity(const QString& key, const QColor& color) {
    return color.alpha() == 255 ? QString() : ", " + key + " opacity=" + decimal(color.alphaF());
}

} // namespace

TikzCanvas::TikzCanvas(QSize size, QString title, QRgb paper, bool grayscale)
    : Canvas(grayscale), size_(size), title_(std::move(title)),
      unit_(std::max(size.width(), size.height()) / 100.0) {
    const auto define = [this](const QString& name, QRgb color) {
        names_.insert(color | ~RGB_MASK, name);
        colors_.append("\\definecolor{" + name + "}{HTML}{" + QColor(color).name().mid(1).toUpper() + '}');
    };
    for (std::size_t palette = 0; palette < paletteColors.size(); ++palette) {
        define("palette" + QString::number(palette), toned(paletteColors.at(palette)));
    }
    define("paper", toned(paper));
    define("digits", toned(inkOn(qRgb(255, 255, 255))));
}

QString TikzCanvas::named(QRgb color) {
    QString& name = names_[color | ~RGB_MASK];
    if (name.isEmpty()) {
        const QString digits = QColor(color).name().mid(1).toUpper();
        name = 'c' + digits;
        colors_.append("\\definecolor{" + name + "}{HTML}{" + digits + '}');
    }
    return name;
}

void TikzCanvas::addLine(const QString& line) {
    if (lines_.size() >= mostLines) {
        throw OutputError("a TikZ figure can have at most " + grouped(mostLines).toStdString() +
                          " balls and lines in sight; show fewer, or export a PDF");
    }
    lines_.append("  " + line);
}

QString TikzCanvas::point(QPointF at) const {
    return '(' + length(at.x()) + ',' + length(size_.height() - at.y()) + ')';
}

QString TikzCanvas::outline(const QPainterPath& path) const {
    const QRectF box = path.boundingRect();
    QPainterPath rectangle;
    rectangle.addRect(box);
    QPainterPath ellipse;
    ellipse.addEllipse(box);
    if (path == rectangle) {
        return point(box.bottomLeft()) + " rectangle " + point(box.topRight());
    }
    if (path == ellipse) {
        return point(box.center()) + " ellipse (" + length(box.width() / 2) + " and " +
               length(box.height() / 2) + ')';
    }
    QString text;
    for (int i = 0; i < path.elementCount(); ++i) {
        const QPainterPath::Element at = path.elementAt(i);
        if (at.isCurveTo()) {
            text += "\n    .. controls " + point(at) + " and " + point(path.elementAt(i + 1)) + " .. " +
                    point(path.elementAt(i + 2));
            i += 2;
        } else {
            text += (at.isLineTo() ? " -- " : " ") + point(at);
        }
    }
    return text.trimmed();
}

/// TikZ shades between two colors along an axis, so a linear gradient is drawn from stop to stop.
void TikzCanvas::addGradient(const QPainterPath& path, const QBrush& brush) {
    const QGradientStops stops = brush.gradient()->stops();
    const bool linear = brush.style() == Qt::LinearGradientPattern;
    addLine("\\fill[" + named(stops[linear ? 0 : stops.size() / 2].second.rgb()) + "] " + outline(path) +
            ';');
    if (!linear) {
        return;
    }
    const auto* gradient = static_cast<const QLinearGradient*>(brush.gradient());
    const QLineF axis = brush.transform().map(QLineF(gradient->start(), gradient->finalStop()));
    const bool across = std::abs(axis.dx()) >= std::abs(axis.dy());
    const bool forward = (across ? axis.dx() : axis.dy()) >= 0;
    const QRectF box = path.boundingRect();
    addLine("\\begin{scope}\\clip " + outline(path) + ';');
    for (qsizetype i = 1; i < stops.size(); ++i) {
        // Each piece reaches a little under the next, so that no seam shows.
        const QPointF from = axis.pointAt(stops[i - 1].first);
        const QPointF to = axis.pointAt(stops[i].first + 0.01);
        const QString first = named(stops[forward ? i - 1 : i].second.rgb());
        const QString second = named(stops[forward ? i : i - 1].second.rgb());
        addLine(QString(across ? "  \\shade[left color=%1, right color=%2] %3 rectangle %4;"
                               : "  \\shade[top color=%1, bottom color=%2] %3 rectangle %4;")
                    .arg(first, second,
                         point(across ? QPointF(from.x(), box.top()) : QPointF(box.left(), from.y())),
                         point(across ? QPointF(to.x(), box.bottom()) : QPointF(box.right(), to.y()))));
    }
    addLine("\\end{scope}");
}

void TikzCanvas::shape(const QPainterPath& path, const QBrush& brush, const QPen& pen) {
    QStringList options;
    if (brush.gradient() != nullptr) {
        addGradient(path, brush);
    } else if (brush.style() != Qt::NoBrush) {
        options.append("fill=" + named(brush.color().rgb()) + tikzOpacity("fill", brush.color()));
    }
    if (pen.style() != Qt::NoPen) {
        options.append("draw=" + named(pen.color().rgb()) + tikzOpacity("draw", pen.color()) +
                       ", line width=" + decimal(pen.widthF() / unit_, 3) + "\\cbunit" +
                       (pen.capStyle() == Qt::RoundCap ? ", line cap=round" : "") +
                       (pen.style() == Qt::SolidLine ? "" : ", dashed"));
    }
    if (!options.isEmpty()) {
        addLine("\\path[" + options.join(", ") + "] " + outline(path) + ';');
    }
}

void TikzCanvas::text(const CanvasText& text) {
    const QLineF baseline = text.place.map(QLineF(0, 0, 1, 0));
    const QString turn =
        baseline.dy() == 0 && baseline.dx() > 0 ? QString() : ", rotate=" + decimal(baseline.angle());
    addLine("\\node[words=" + length(text.font.pixelSize() * baseline.length()) +
            ", text=" + named(text.color.rgb()) + tikzOpacity("text", text.color) + turn + "] at " +
            point(baseline.p1()) + " {" + (text.font.bold() ? "\\bfseries " : "") +
            (text.font.italic() ? "\\slshape " : "") + texText(text.text) + "};");
}

void TikzCanvas::ball(const CanvasBall& ball) {
    const DrawnBall& drawn = ball.drawn;
    QStringList options;
    if (drawn.bands > 0) {
        const bool white = marks::bandInk(ball.inks.body, drawn.bands) == qRgb(255, 255, 255);
        options.append(QString(drawn.bands == 1 ? "heavy" : "very heavy") + (white == (drawn.bands == 1) ? ""
                                                                             : white ? "=white"
                                                                                     : "=cbbody!16!black"));
    }
    QStringList cap;
    for (const QRgb color : ball.inks.cap) {
        cap.append(named(color));
    }
    if (!cap.isEmpty()) {
        options.append("took={" + cap.join(',') + '}');
    }
    if (drawn.fade > 0) {
        options.append("fade=" + decimal(drawn.fade / 255.0));
    }
    if (drawn.halo != Halo::None) {
        options.append("halo={" + named(ball.inks.halo) + "}{" +
                       decimal(marks::haloWidth(drawn.halo, ball.radius)) + '}');
    }
    const double height = marks::digitHeight(drawn);
    const bool labeled = height * ball.radius >= marks::smallestDigit;
    if (labeled && height < marks::tallestDigit) {
        options.append("digits=" + decimal(height));
    }
    if (labeled && named(ball.inks.label) != "digits") {
        options.append("ink=" + named(ball.inks.label));
    }
    addLine("\\ball" + (options.isEmpty() ? QString() : '[' + options.join(", ") + ']') + '{' +
            named(ball.inks.body) + "}{" + point(ball.center) + "}{" + length(ball.radius) + "}{" +
            (labeled ? QString::number(drawn.label) : QString()) + '}');
}

void TikzCanvas::rod(QLineF line, double radius, QRgb color, bool arrow) {
    const double head = std::min(line.length() / (marks::headLength * radius), 1.0);
    addLine(QString("\\draw[%1=%2, %3] %4 -- %5;")
                .arg(arrow && head > 0.05 ? "arrow" : "link", length(2 * radius * (arrow ? head : 1)),
                     named(color), point(line.p1()), point(line.p2())));
}

QByteArray TikzCanvas::finish() const {
    QString tex = QString::fromUtf8(QResource(":/figures/figure.tex").uncompressedData());
    auto fields = tikzMeasures();
    // TeX cannot measure more than about 16,000pt, and what is drawn may reach past the figure's edges.
    fields.insert(fields.end(), {{"unit", decimal(std::min(unit_ * 0.75, 20.0), 4)},
                                 {"tallestDigit", decimal(marks::tallestDigit)},
                                 {"width", length(size_.width())},
                                 {"height", length(size_.height())},
                                 {"colors", colors_.join('\n')},
                                 {"picture", lines_.join('\n')}});
    for (const auto& [name, value] : fields) {
        tex.replace("<" + name + ">", value);
    }
    return ((title_.isEmpty() ? QString() : "% " + printable(title_).left(200) + '\n') + tex).toUtf8();
}

} // namespace cannonball::app
