// Where an author writes a scene's title and text, and sees the placeholders filled in.
#pragma once

#include "app/features/lessons/placeholders.h"
#include "app/features/lessons/tour.h"

#include <QWidget>

namespace cannonball::app {

/// Nothing if the author cancels.
std::optional<SceneWords> askSceneWords(QWidget& parent, const QString& title, const SceneWords& words,
                                        const TextSubject& subject);

} // namespace cannonball::app
