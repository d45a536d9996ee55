// The one field for whole numbers.
#pragma once

#include <QSpinBox>

namespace cannonball::app {

/// Reports a typed number when it is complete, not at each digit. Qt's own field drops the keys that would
/// take it out of range, which makes 200000 of 2000000 and 25 of 2.5. This one takes every key, and then
/// refuses what is no such number with a message and goes back to its value.
QSpinBox* numberBox(const QString& name, int low, int high, int value);

/// That message.
QString refusedNumberText(const QString& name, const QString& typed, int low, int high, int kept);

} // namespace cannonball::app
