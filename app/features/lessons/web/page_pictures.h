// Pictures and drawings as a web page's script takes them. The figures' own code draws every ball, legend and
// chart, as SVG.
#pragma once

#include "app/figures/drawing.h"

#include <QHash>
#include <QJsonArray>
#include <QJsonObject>

namespace cannonball::app {

/// Values that are stored once, however often they are used.
class Pool {
public:
    /// Returns its index.
    int add(const QJsonValue& value);
    const QJsonArray& items() const { return items_; }

private:
    QJsonArray items_;
    QHash<QByteArray, int> indices_;
};

QJsonArray pointJson(QVector3D point);
QJsonObject pictureJson(const Picture& picture, Pool& pool);

/// One drawing in some widths, from the narrowest, and what it shows in words.
QJsonObject artJson(const std::vector<Drawing>& widths, const QString& alt, Pool& pool);

/// Null without a legend.
QJsonValue legendJson(const Picture& picture, Pool& pool);
QString legendInWords(const Picture& picture);

} // namespace cannonball::app
