#include "app/features/lessons/lesson_handout.h"

#include "app/features/lessons/inline_math.h"
#include "app/features/lessons/ring_questions.h"
#include "app/look/captions.h"
#include "app/look/compose.h"
#include "engine/methods/method.h"

namespace cannonball::app {
namespace {

/// `coloring` is the last page's, and becomes this one's: a search is not run twice for two scenes in a row.
HandoutPage pageOfScene(const LessonScene& scene, const Stack& stack,
                        std::shared_ptr<const Coloring>& coloring, const Progress& progress) {
    std::vector<Site> obstacle;
    const bool asPrinted = scene.asPrinted && infoOf(scene.method).hasRepairs;
    try {
        if (!coloring || coloring->stack() != stack || coloring->method() != scene.method ||
            coloring->asPrinted() != asPrinted) {
            coloring =
                color(stack, {.method = scene.method, .asPrinted = asPrinted, .progress = {progress.stop}});
        }
    } catch (const NotApplicable& refusal) {
        coloring.reset();
        obstacle = refusal.witness();
    }
    ViewState view = withAnswer(scene.words.question, {stack, coloring.get(), scene.view});
    const QString text = plainOf(htmlOfText(scene.words.text, {stack, coloring.get(), view}));
    if (!coloring) {
        view.spotlight = {obstacle, Halo::Failing, false, "rules out this method"};
    }
    const bool colored = coloring && view.moment.step >= 1;
    return {plainOf(htmlWithMath(scene.words.title)), text,
            colored ? figuresAt(*coloring, view.moment) : describeStack(stack),
            std::make_shared<const Picture>(composePicture(Styler(stack, coloring, view, {}))), scene.camera};
}

} // namespace

Handout handoutOf(const Lesson& lesson, const QString& title, const Progress& progress) {
    Handout handout{.title = title};
    std::shared_ptr<const Coloring> coloring;
    for (const LessonScene& scene : lesson.scenes) {
        handout.pages.push_back(pageOfScene(scene, lesson.stackOf(scene), coloring, progress));
        progress.checkpoint(static_cast<double>(handout.pages.size()) / lesson.sceneCount());
    }
    return handout;
}

} // namespace cannonball::app
