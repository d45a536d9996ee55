// A lesson is a row of scenes, kept in a document. A scene is a stack, a way to look at it and a few
// sentences.
#pragma once

#include "app/look/camera.h"
#include "app/look/view_state.h"

#include <QJsonObject>
#include <map>
#include <vector>

namespace cannonball::app {

/// What an author writes about a scene.
struct SceneWords {
    /// Both may hold formulas, and the text placeholders too.
    QString title;
    QString text;
    /// A presentation shows the palette bars beside this scene.
    bool bars = false;
    /// Which of ringQuestions() the spotlight answers.
    std::size_t question = 0;

    friend bool operator==(const SceneWords&, const SceneWords&) = default;
};

struct LessonScene {
    SceneWords words;
    /// A name in Lesson::stacks.
    QString stack;
    Method method = Method::Paper;
    bool asPrinted = false;
    /// Channels that the scene brings along, right or wrong. They stand in for the method's.
    std::map<Site, Ranges> channels;
    ViewState view{.kappaTriangle = false};
    Camera camera;
    /// Only the camera's direction counts, and the picture fills the view.
    bool fit = true;
    /// The scene as it was read, for the keys that this version does not know.
    QJsonObject source;

    bool callsForSpectrum() const { return view.moment.step >= 1 && !words.bars && channels.empty(); }
};

/// The scene's own channels on its stack. Null if it has none.
std::shared_ptr<const Coloring> ownColoring(const LessonScene& scene, const Stack& stack);

/// A stack of the user's that had to make way for a scene's.
struct KeptStack {
    QString label;
    QString stack;
    QJsonObject source;
};

struct Lesson {
    /// Scenes share stacks by name. A name never changes its meaning.
    std::map<QString, Stack> stacks;
    std::vector<LessonScene> scenes;
    std::vector<KeptStack> kept;
    QJsonObject source;
    /// False while it is just as the document had it.
    bool edited = false;

    int sceneCount() const { return static_cast<int>(scenes.size()); }
    const LessonScene& scene(int index) const { return scenes.at(static_cast<std::size_t>(index)); }
    const Stack& stackOf(const LessonScene& scene) const { return stacks.at(scene.stack); }

    /// Whether a scene has these very balls; and whether a scene or a kept stack has.
    bool shows(const Stack& stack) const;
    bool holds(const Stack& stack) const;
    /// The name of this stack, which is added if it is new.
    QString enter(const Stack& stack);
    /// Drops the stack of this name, unless something still uses it.
    void release(const QString& name);
};

} // namespace cannonball::app
