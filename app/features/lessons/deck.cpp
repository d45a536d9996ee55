#include "app/features/lessons/deck.h"

#include "app/features/lessons/inline_math.h"
#include "app/features/lessons/ring_questions.h"
#include "app/look/captions.h"
#include "engine/methods/method.h"

#include <algorithm>

namespace cannonball::app {
namespace {

/// A search is not run twice for two scenes. Throws NotApplicable.
std::shared_ptr<const Coloring> coloringOfScene(const LessonScene& scene, const Stack& stack,
                                                const Deck& earlier, const Progress& progress) {
    if (!scene.channels.empty()) {
        return ownColoring(scene, stack);
    }
    const bool asPrinted = scene.asPrinted && infoOf(scene.method).hasRepairs;
    const auto same = std::ranges::find_if(earlier.slides, [&](const Slide& slide) {
        return slide.coloring && slide.coloring->method() == scene.method &&
               slide.coloring->asPrinted() == asPrinted && slide.stack == stack;
    });
    return same != earlier.slides.end()
               ? same->coloring
               : color(stack, {.method = scene.method, .asPrinted = asPrinted, .progress = {progress.stop}});
}

Slide slideOfScene(const LessonScene& scene, const Stack& stack, const Deck& earlier,
                   const Progress& progress) {
    Slide slide{.heading = htmlWithMath(scene.words.title.simplified()),
                .stack = stack,
                .camera = scene.camera,
                .fit = scene.fit};
    std::vector<Site> obstacle;
    try {
        slide.coloring = coloringOfScene(scene, stack, earlier, progress);
    } catch (const NotApplicable& refusal) {
        obstacle = refusal.witness();
    }
    const Coloring* coloring = slide.coloring.get();
    slide.view = withAnswer(scene.words.question, {stack, coloring, scene.view});
    slide.text = htmlOfText(scene.words.text, {stack, coloring, slide.view});
    slide.figures = describeStack(stack);
    if (coloring == nullptr) {
        slide.view.spotlight = {obstacle, Halo::Failing, false, "rules out this method"};
        return slide;
    }
    slide.view.moment = clamped(*coloring, slide.view.moment);
    slide.bars = scene.words.bars && slide.view.focus && stack.demandAt(*slide.view.focus) > 0;
    slide.spectrum = scene.callsForSpectrum();
    if (slide.view.moment.step >= 1 && scene.channels.empty()) {
        slide.figures = figuresAt(*coloring, slide.view.moment);
    }
    return slide;
}

} // namespace

Deck deckOfLesson(const Lesson& lesson, const QString& title, const Progress& progress) {
    Deck deck{.title = title};
    for (const LessonScene& scene : lesson.scenes) {
        deck.slides.push_back(slideOfScene(scene, lesson.stackOf(scene), deck, progress));
        progress.checkpoint(0);
    }
    return deck;
}

Deck deckOfSteps(Workspace& workspace, const QString& title) {
    const std::shared_ptr<const Coloring>& coloring = workspace.coloring();
    if (!coloring) {
        const QString refusal = workspace.solver().refusal();
        throw InputError(refusal.isEmpty() ? "there are no steps to export yet" : refusal.toStdString());
    }
    Slide slide{.stack = workspace.stack(),
                .coloring = coloring,
                .view = workspace.view(),
                .camera = workspace.camera()};
    slide.view.painting = false;
    slide.view.ghosts = false;
    slide.view.legend = true;
    Deck deck{.title = title};
    for (Moment moment;; moment = nextMoment(*coloring, moment, false)) {
        slide.heading = headingAt(*coloring, moment).toHtmlEscaped();
        slide.text = captionAt(*coloring, moment).toHtmlEscaped();
        slide.figures = figuresAt(*coloring, moment);
        slide.view.moment = moment;
        slide.bars = moment.step >= 0 && workspace.focusedBall() != noBall;
        slide.spectrum = moment.step >= 1;
        deck.slides.push_back(slide);
        if (moment == nextMoment(*coloring, moment, false)) {
            return deck;
        }
    }
}

} // namespace cannonball::app
