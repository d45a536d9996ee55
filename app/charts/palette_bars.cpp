#include "app/charts/palette_bars.h"

#include "app/base/text.h"
#include "app/charts/bar_painter.h"

#include <QMouseEvent>
#include <QToolTip>
#include <cmath>

namespace cannonball::app {

PaletteBars::PaletteBars(Workspace& workspace, QWidget* parent) : QWidget(parent), workspace_(workspace) {
    setAccessibleName("Palette bars");
    setMouseTracking(true);
    connect(&workspace, &Workspace::coloringChanged, this, &PaletteBars::follow);
    connect(&workspace, &Workspace::viewChanged, this, &PaletteBars::follow);
    connect(&workspace, &Workspace::backdropChanged, this, qOverload<>(&QWidget::update));
    follow();
}

void PaletteBars::follow() {
    chart_.reset();
    if (const BallId id = workspace_.focusedBall(); id != noBall && workspace_.coloring()) {
        chart_ = barChart(*workspace_.coloring(), id, workspace_.view().moment);
    }
    setAccessibleDescription(chart_ ? describeBars(*chart_) : QString());
    updateGeometry();
    update();
}

double PaletteBars::scaleFor(int width) const {
    constexpr double narrowest = 290;
    return std::min(QFontInfo(font()).pixelSize() / 13.0, std::max(width, 1) / narrowest);
}

double PaletteBars::scale() const {
    return scaleFor(width()) *
           std::min(1.0, std::max(height(), 1) / static_cast<double>(heightForWidth(width())));
}

QSize PaletteBars::sizeHint() const {
    const int width = QFontInfo(font()).pixelSize() * 24;
    return {width, heightForWidth(width)};
}

int PaletteBars::heightForWidth(int width) const {
    return chart_ ? static_cast<int>(
                        std::ceil(BarLayout(*chart_, font(), width).size().height() * scaleFor(width)))
                  : 2 * fontMetrics().height();
}

QRectF PaletteBars::barRect(std::size_t row, int palette, Range indices) const {
    const QRectF box = BarLayout(chart_.value(), font(), width() / scale()).bar(row, palette, indices);
    return QTransform::fromScale(scale(), scale()).mapRect(box);
}

void PaletteBars::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (!chart_) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         workspace_.focusedBall() == noBall ? "Select a ball to see its palette bars."
                                                            : "There is no coloring yet.");
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(scale(), scale());
    paintBars(painter, BarLayout(*chart_, font(), width() / scale()), workspace_.backdrop());
}

PaletteBars::Target PaletteBars::targetAt(QPointF position) const {
    if (!chart_) {
        return {};
    }
    const BarLayout layout(*chart_, font(), width() / scale());
    const QPointF point = position / scale();
    const auto row = layout.rowAt(point);
    if (!row) {
        return {};
    }
    const Ball& ball = chart_->rows[*row].ball;
    Target target{.tip = qString(toString(ball.site)) + ", demand " + grouped(ball.demand)};
    if (point.x() < layout.labelWidth()) {
        target.ball = ball.site;
    } else if (const auto hit = layout.grantAt(point)) {
        const auto& [grant, index] = *hit;
        const Coloring& coloring = *workspace_.coloring();
        target.tip +=
            QString("\n%1: %2").arg(counted(grant.indices.size(), "channel"), describeGrant(*chart_, grant));
        if (finishedAt(coloring, workspace_.view().moment)) {
            target.channel = coloring.channels(grant).first + index - grant.indices.first;
            target.tip += "\nClick to light every ball that holds channel " + grouped(target.channel);
        }
    }
    return target;
}

bool PaletteBars::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), targetAt(help->pos()).tip, this);
    return true;
}

void PaletteBars::mouseMoveEvent(QMouseEvent* event) {
    const Target target = targetAt(event->position());
    setCursor(target.ball || target.channel > 0 ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void PaletteBars::mousePressEvent(QMouseEvent* event) {
    const Target target = event->button() == Qt::LeftButton ? targetAt(event->position()) : Target{};
    if (target.ball) {
        workspace_.select(*target.ball);
    } else if (target.channel > 0) {
        workspace_.changeView(
            [&](ViewState& view) { view.channel = view.channel == target.channel ? 0 : target.channel; },
            Motion::Glide);
    }
}

} // namespace cannonball::app
