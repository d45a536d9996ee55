#include "app/charts/spectrum_strip.h"

#include "app/base/text.h"
#include "app/workspace/links.h"

#include <QMouseEvent>

namespace cannonball::app {

SpectrumStrip::SpectrumStrip(Workspace& workspace, QWidget* parent) : QWidget(parent), workspace_(workspace) {
    setAccessibleName("Spectrum");
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (const auto signal :
         {&Workspace::coloringChanged, &Workspace::viewChanged, &Workspace::backdropChanged}) {
        connect(&workspace, signal, this, &SpectrumStrip::follow);
    }
    follow();
}

void SpectrumStrip::follow() {
    spectrum_.reset();
    if (workspace_.coloring()) {
        spectrum_.emplace(*workspace_.coloring(), workspace_.view().moment);
    }
    setAccessibleDescription(spectrum_ ? spectrum_->sentence() : QString());
    update();
}

QSize SpectrumStrip::sizeHint() const {
    return {400, qRound(Spectrum::height(font())) + 4};
}

QRectF SpectrumStrip::area() const {
    const double margin = fontMetrics().height() * 0.75;
    return QRectF(rect()).adjusted(margin, 2, -margin, -2);
}

QRectF SpectrumStrip::rectOf(Range channels) const {
    return spectrum_->rectOf(channels, area().width(), font()).translated(area().topLeft());
}

Demand SpectrumStrip::channelAt(QPointF position) const {
    const bool onStrip = spectrum_ && position.y() >= rectOf({}).top() && position.y() <= rectOf({}).bottom();
    return onStrip ? spectrum_->channelAt(position.x() - area().left(), area().width()) : 0;
}

void SpectrumStrip::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Backdrop& backdrop = workspace_.backdrop();
    painter.fillRect(rect(), QColor(backdrop.paper));
    if (!spectrum_) {
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(area().topLeft());
    spectrum_->paint(painter, area().width(), backdrop);
    painter.resetTransform();
    const ViewState& view = workspace_.view();
    painter.setPen(QPen(QColor(haloColor(Halo::Lit, backdrop)), 2));
    for (const Demand channel : {view.channel, view.pointedChannel}) {
        if (channel > 0 && channel <= spectrum_->colors) {
            painter.drawRect(rectOf({channel, channel}));
        }
    }
}

void SpectrumStrip::mouseMoveEvent(QMouseEvent* event) {
    const Demand channel = channelAt(event->position());
    setCursor(channel > 0 ? Qt::PointingHandCursor : Qt::ArrowCursor);
    setToolTip(channel > 0 ? "Channel " + grouped(channel) : "<p>" + accessibleDescription().toHtmlEscaped());
    workspace_.pointAtChannel(channel);
}

void SpectrumStrip::mousePressEvent(QMouseEvent* event) {
    if (const Demand channel = channelAt(event->position()); channel > 0) {
        pickChannel(workspace_, channel == workspace_.view().channel ? 0 : channel);
    }
}

void SpectrumStrip::leaveEvent(QEvent* /*event*/) {
    workspace_.pointAtChannel(0);
}

} // namespace cannonball::app
