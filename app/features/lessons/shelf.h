// The lessons that come with the program.
#pragma once

#include "engine/io/document.h"

#include <QStringList>

namespace cannonball::app {

/// The names for --lesson, in the order of a course and in its parts.
std::vector<QStringList> shippedLessonParts();
QStringList shippedLessonNames();

/// Throws InputError, with the names that there are, for any other.
Document shippedLesson(const QString& name);

} // namespace cannonball::app
