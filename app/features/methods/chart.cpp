#include "app/features/methods/chart.h"

#include "app/base/text.h"

#include <QPainter>

namespace cannonball::app {
namespace {

constexpr int chartMargin = 7;
constexpr int laneHeight = 6;

double chartX(const QWidget& widget, const ChartScale& scale, Demand colors) {
    return chartMargin + std::round((widget.width() - 2.0 * chartMargin) * colors / std::max(1, scale.most));
}

/// ω is solid and the guarantee dashed, so that they differ without color.
void drawChartLines(QPainter& painter, const QWidget& widget, const ChartScale& scale, double top,
                    double bottom) {
    for (const auto& [colors, style] :
         {std::pair(scale.omega, Qt::SolidLine), std::pair(scale.guarantee, Qt::DotLine)}) {
        const double x = chartX(widget, scale, colors);
        painter.setPen(QPen(widget.palette().text(), 2, style, Qt::FlatCap));
        painter.drawLine(QPointF(x, top), QPointF(x, bottom));
    }
}

QString shortTime(std::chrono::duration<double> time) {
    const double milliseconds = 1000 * time.count();
    if (milliseconds >= 999.5) {
        return QString::number(time.count(), 'f', 1) + " s";
    }
    return milliseconds < 0.1 ? "<0.1 ms"
                              : QString::number(milliseconds, 'f', milliseconds < 10 ? 1 : 0) + " ms";
}

} // namespace

ChartAxis::ChartAxis() {
    setAccessibleName("Chart lines");
    setToolTip(
        "No coloring has fewer colors than ω, and the paper's method never takes more than its guarantee.");
}

void ChartAxis::setScale(const ChartScale& scale) {
    scale_ = scale;
    setAccessibleDescription(
        QString("ω %1, guarantee %2").arg(grouped(scale.omega), grouped(scale.guarantee)));
    update();
}

QSize ChartAxis::sizeHint() const {
    return {240, fontMetrics().height() + 2};
}

void ChartAxis::paintEvent(QPaintEvent* /*event*/) {
    if (scale_.most == 0) {
        return;
    }
    QPainter painter(this);
    drawChartLines(painter, *this, scale_, 3, height() - 3);
    constexpr int gap = 5;
    const double omega = chartX(*this, scale_, scale_.omega);
    const double guarantee = chartX(*this, scale_, scale_.guarantee);
    painter.drawText(QRectF(0, 0, omega - gap, height()), Qt::AlignRight | Qt::AlignVCenter,
                     "ω " + grouped(scale_.omega));
    // Left of its line if it fits, else right of it, else the number alone.
    const QString text = "guarantee " + grouped(scale_.guarantee);
    const QRectF left(omega + gap, 0, guarantee - omega - 2 * gap, height());
    const QRectF right(guarantee + gap, 0, width() - guarantee - gap, height());
    const bool goesLeft =
        fontMetrics().horizontalAdvance(text) <= left.width() || left.width() >= right.width();
    const QRectF& place = goesLeft ? left : right;
    painter.drawText(place, static_cast<int>(Qt::AlignVCenter | (goesLeft ? Qt::AlignRight : Qt::AlignLeft)),
                     fontMetrics().horizontalAdvance(text) <= place.width() ? text
                                                                            : grouped(scale_.guarantee));
}

MethodBar::MethodBar(Method method) {
    setText(qString(infoOf(method).title));
    setCheckable(true);
    setFocusPolicy(Qt::TabFocus);
    setAttribute(Qt::WA_Hover);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void MethodBar::present(const MethodResult* result, const ChartScale& scale, const QString& remark) {
    scale_ = scale;
    colors_.reset();
    figures_ = {remark};
    QString tip = result != nullptr ? sentence(qString(result->refusal)) : QString();
    if (result != nullptr && result->coloring) {
        colors_ = result->coloring->colors();
        figures_ = {counted(*colors_, "color"),
                    result->improper ? "improper" : QString::number(result->ratio(), 'f', 2) + " ω",
                    shortTime(result->time)};
        const auto most = result->coloring->guarantee();
        tip = (most ? "It can take at most " + counted(*most, "color") + " here. " : "") +
              "Click to show its steps.";
    }
    setToolTip(tip.isEmpty() ? tip : "<p>" + tip.toHtmlEscaped()); // As rich text it wraps.
    setAccessibleName(text() + " method");                         // A rule's changes with its file.
    setAccessibleDescription(figures_.join(", "));
    updateGeometry();
    update();
}

QSize MethodBar::sizeHint() const {
    // A method that is still at work keeps the room for its bar, so that the rows do not jump.
    const bool refused = !colors_ && !toolTip().isEmpty();
    return {240, fontMetrics().height() + 1 + (refused ? 0 : laneHeight)};
}

void MethodBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QColor wash = palette().highlight().color();
    wash.setAlpha(isChecked() ? 44 : underMouse() ? 18 : 0);
    painter.setBrush(wash);
    painter.setPen(hasFocus() ? QPen(palette().highlight(), 1) : Qt::NoPen);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    const QRect line(chartMargin, 0, width() - 2 * chartMargin, fontMetrics().height());
    paintFigures(painter, line);
    if (colors_ && scale_.most > 0) {
        paintBar(painter, QRectF(line.left(), line.bottom() + 1, line.width(), laneHeight));
    }
}

void MethodBar::paintFigures(QPainter& painter, QRect line) const {
    QFont strong = font();
    strong.setWeight(QFont::DemiBold);
    painter.setFont(strong);
    painter.setPen(palette().color(colors_ ? QPalette::Text : QPalette::PlaceholderText));
    painter.drawText(line, Qt::AlignLeft, text());
    line.setLeft(line.left() + QFontMetrics(strong).horizontalAdvance(text()) + chartMargin);
    painter.setFont(font());
    // From the right, in columns. The first figure takes what is left.
    const std::array widths{0, fontMetrics().horizontalAdvance("0.00 ω"),
                            fontMetrics().horizontalAdvance("<0.1 ms")};
    for (qsizetype i = figures_.size() - 1; i > 0; --i) {
        painter.setPen(palette().color(i == 2 ? QPalette::PlaceholderText : QPalette::Text));
        painter.drawText(line, Qt::AlignRight, figures_[i]);
        line.setRight(line.right() - widths.at(static_cast<std::size_t>(i)) - chartMargin - 2);
    }
    const bool fits = fontMetrics().horizontalAdvance(figures_.value(0)) <= line.width();
    painter.drawText(line, Qt::AlignRight,
                     fontMetrics().elidedText(fits || !colors_ ? figures_.value(0) : grouped(*colors_),
                                              Qt::ElideRight, line.width()));
}

void MethodBar::paintBar(QPainter& painter, const QRectF& lane) const {
    // Up to ω the colors are needed anyhow. The rest is what tells the methods apart.
    QRectF bar = lane.adjusted(0, 0, 0, -1);
    bar.setRight(chartX(*this, scale_, scale_.omega));
    painter.fillRect(bar, QColor(paletteColors.at(1)));
    bar.setLeft(bar.right());
    bar.setRight(chartX(*this, scale_, *colors_));
    painter.fillRect(bar, QColor(paletteColors.at(0)));
    drawChartLines(painter, *this, scale_, lane.top(), lane.bottom() + 1);
}

} // namespace cannonball::app
