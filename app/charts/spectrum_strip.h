// The spectrum of the workspace's coloring, at its moment and in the widget's font. Pointing at a channel
// lights the balls that hold it, and a click keeps them lit.
#pragma once

#include "app/charts/spectrum.h"
#include "app/workspace/workspace.h"

#include <QWidget>

namespace cannonball::app {

class SpectrumStrip : public QWidget {
    Q_OBJECT

public:
    explicit SpectrumStrip(Workspace& workspace, QWidget* parent = nullptr);

    /// None without a coloring.
    const std::optional<Spectrum>& spectrum() const { return spectrum_; }
    QRectF rectOf(Range channels) const;
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void follow();
    QRectF area() const;
    Demand channelAt(QPointF position) const;

    Workspace& workspace_;
    std::optional<Spectrum> spectrum_;
};

} // namespace cannonball::app
