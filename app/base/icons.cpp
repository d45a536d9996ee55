#include "app/base/icons.h"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace cannonball::app {
namespace {

QPixmap renderedIcon(const QString& name, QSize size, const QColor& tint = {}) {
    const QString key =
        QString("%1 %2 %3 %4").arg(name).arg(size.width()).arg(size.height()).arg(tint.rgba());
    QPixmap pixmap;
    if (!QPixmapCache::find(key, &pixmap)) {
        pixmap = QPixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        QSvgRenderer(":/icons/" + name + ".svg").render(&painter);
        if (tint.isValid()) {
            painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
            painter.fillRect(pixmap.rect(), tint);
        }
        painter.end();
        QPixmapCache::insert(key, pixmap);
    }
    return pixmap;
}

/// Asks for the color whenever it draws, so the icons follow a change of theme.
class TintedIcon : public QIconEngine {
public:
    explicit TintedIcon(QString name) : name_(std::move(name)) {}

    QIconEngine* clone() const override { return new TintedIcon(name_); }
    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QPalette::ColorGroup group = mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active;
        const QPalette::ColorRole role = mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::Text;
        return renderedIcon(name_, size, QGuiApplication::palette().color(group, role));
    }
    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

private:
    QString name_;
};

} // namespace

QIcon lineIcon(const QString& name) {
    return QIcon(new TintedIcon(name));
}

QCursor toolCursor(const QString& name) {
    const double ratio = qGuiApp->devicePixelRatio();
    QPixmap pixmap(QSize(36, 36) * ratio);
    pixmap.setDevicePixelRatio(ratio);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const QPen& pen : {QPen(Qt::white, 3), QPen(Qt::black, 1)}) {
        painter.setPen(pen);
        painter.drawLine(QLineF(7.5, 2, 7.5, 13));
        painter.drawLine(QLineF(2, 7.5, 13, 7.5));
    }
    painter.setPen(QColor(0, 0, 0, 90));
    painter.setBrush(Qt::white);
    painter.drawRoundedRect(QRectF(13.5, 13.5, 21, 21), 5, 5);
    painter.drawPixmap(QRect(16, 16, 16, 16), renderedIcon(name, QSize(16, 16) * ratio, Qt::black));
    painter.end();
    return QCursor(pixmap, 7, 7);
}

QIcon applicationIcon() {
    return renderedIcon("cannonball", {128, 128});
}

} // namespace cannonball::app
