// A lesson in a document: the value of its key "lesson". docs/teaching.md describes the format.
#pragma once

#include "app/features/lessons/lesson.h"
#include "engine/io/document.h"

#include <optional>

namespace cannonball::app {

/// The key's JSON text, or nothing for a document without a lesson.
std::optional<std::string> lessonJsonOf(const Document& document);

/// Throws InputError, naming the scene and the key at fault.
Lesson readLesson(const std::string& json);

/// The document's extra keys, with this lesson in the place of the old one.
std::vector<ExtraKey> extrasWithLesson(const Document& document, const Lesson& lesson);

} // namespace cannonball::app
