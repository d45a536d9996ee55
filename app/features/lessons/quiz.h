// Predict's questions, with their words, views and answers. The window and the web page both ask them.
#pragma once

#include "app/look/camera.h"
#include "app/look/view_state.h"

#include <array>

namespace cannonball::app {

struct Quiz {
    const char* heading;
    const char* question;
    const char* explanation;
    Moment askedAt;
    Moment answeredAt;
    bool (*holds)(const Coloring&, BallId);

    /// These two hide all that could give the answer away, or distract from it. Explode, slice and the layers
    /// stay free, to reach the inner balls.
    void ask(ViewState& view) const;
    void answer(ViewState& view) const;
    /// Parts the layers and turns the camera, as little as need be, so that each ball's number can be read.
    void uncoverBalls(const std::shared_ptr<const Coloring>& run, ViewState& view, Camera& camera) const;
};

/// The method that the questions are about.
inline constexpr Method quizMethod = Method::Paper;
extern const Quiz heavyQuiz;
extern const Quiz borrowingQuiz;

/// Takes the numbers of right, wrong and missed balls.
inline constexpr const char* quizScore = "%1 right, %2 wrong, %3 missed.";

} // namespace cannonball::app
