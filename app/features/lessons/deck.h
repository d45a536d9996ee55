// A deck is a lesson's scenes or a run's steps, worked out and ready for paper or a web page.
#pragma once

#include "app/features/lessons/lesson.h"
#include "app/workspace/workspace.h"

namespace cannonball::app {

struct Slide {
    /// These two are HTML, as htmlWithMath() makes it.
    QString heading;
    QString text;
    /// Plain text: "ω 26 · 31 channels · guarantee 44".
    QString figures;
    Stack stack;
    /// Null where the method does not apply.
    std::shared_ptr<const Coloring> coloring;
    ViewState view;
    Camera camera;
    bool fit = true;
    /// Both need a coloring, and the bars a focused ball too.
    bool bars = false;
    bool spectrum = false;

    Styler styler(const Backdrop& backdrop) const { return {stack, coloring, view, backdrop}; }
};

struct Deck {
    QString title;
    std::vector<Slide> slides;
};

/// Colors each scene's stack afresh, so it needs no window and may run on any thread. Throws Canceled.
Deck deckOfLesson(const Lesson& lesson, const QString& title, const Progress& progress = {});

/// The input, each step and the result, as the window would show them. Throws InputError without a coloring.
Deck deckOfSteps(Workspace& workspace, const QString& title);

} // namespace cannonball::app
