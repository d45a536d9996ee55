// The documents that come with the program, from resources/examples.
#pragma once

#include "engine/io/document.h"

#include <QList>
#include <QString>

namespace cannonball::app {

/// The one that the window opens on: every step has work in it.
inline constexpr auto firstExample = "every-step";

struct Example {
    QString name;
    QString title;
};

/// By title, with firstExample before the rest.
QList<Example> examples();

/// Throws InputError for a name that is no example's.
Document loadExample(const QString& name);

} // namespace cannonball::app
