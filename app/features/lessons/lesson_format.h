// A lesson in a document: the value of its key "lesson". docs/teaching.md describes the format.
#pragma once

#include "app/features/lessons/lesson.h"
#include "engine/io/document.h"

#include <optional>

namespace cannonball::app {

inline constexpr const char* lessonKey = "lesson";

/// The key's JSON text, or nothing for a document without a lesson.
std::optional<std::string> lessonJsonOf(const Document& document);

/// Throws InputError, naming the scene and the key at fault.
Lesson readLesson(const std::string& json);

/// In the latest version.
std::string lessonJson(const Lesson& lesson);

/// A scene of `lesson` as it will be read back: without what the format does not hold.
LessonScene asStored(const LessonScene& scene, const Lesson& lesson);

} // namespace cannonball::app
