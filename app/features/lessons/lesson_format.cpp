#include "app/features/lessons/lesson_format.h"

#include "app/base/text.h"
#include "app/features/lessons/fields.h"
#include "app/features/lessons/inline_math.h"
#include "app/features/lessons/ring_questions.h"
#include "engine/methods/method.h"

#include <QJsonDocument>
#include <algorithm>
#include <limits>
#include <sstream>

namespace cannonball::app {
namespace {

constexpr int lessonVersion = 2;
constexpr int highestChannel = 1'000'000'000;
constexpr int largestWhole = std::numeric_limits<int>::max();

QStringList haloNames() {
    return {"none", "selected", "lit", "failing", "right", "missed", "warned", "related"};
}

template <class Fields>
void sceneFields(Fields& fields, LessonScene& scene, LayerSpan span) {
    QStringList methods;
    for (const Method method : cannonball::methods()) {
        methods.resize(static_cast<qsizetype>(method), "?"); // A name's place in the list is its method.
        methods << qString(toString(method));
    }
    fields.text("title", scene.words.title);
    fields.text("text", scene.words.text);
    fields.text("stack", scene.stack);
    fields.choice("method", scene.method, methods);
    fields.flag("as_printed", scene.asPrinted);
    bool result = scene.view.moment.step == Moment::result;
    int step = result ? Moment::input : scene.view.moment.step;
    fields.whole("step", step, Moment::input, 99);
    fields.flag("result", result);
    scene.view.moment.step = result ? Moment::result : step;
    fields.whole("part", scene.view.moment.part, Moment::whole, static_cast<int>(maxBalls));
    fields.sites("selection", scene.view.selection, span);
    fields.site("focus", scene.view.focus, span);
    fields.flag("bars", scene.words.bars);
}

template <class Fields>
void viewFields(Fields& fields, ViewState& view) {
    // ColorBy::Values has no name: its numbers belong to one coloring, so it is written as "base".
    fields.choice("color_by", view.colorBy, {"base", "demand", "kappa", "remaining"});
    fields.choice("numbers", view.numbers, {"automatic", "demand", "kappa", "remaining", "base", "none"});
    fields.choice("edges", view.edges, {"automatic", "g1", "g2", "g3", "none"});
    fields.flag("shrink_finished", view.shrinkFinished);
    fields.flag("neutral_input", view.neutralInput);
    fields.flag("part_layers", view.partLayers);
    fields.flag("focus_on_step", view.focusOnStep);
    fields.flag("dials", view.dials);
    fields.flag("names", view.names);
    fields.flag("legend", view.legend);
    fields.flag("kappa_triangle", view.kappaTriangle);
    fields.number("explode", view.explode, 0, 1);
    fields.number("slice", view.slice, 0, 1);
    fields.choice("slice_from", view.sliceFrom, {"front", "right", "top"});
    fields.layers("hidden_layers", view.hiddenLayers);
    fields.flag("only_neighbors", view.onlyNeighbors);
    fields.whole("layer", view.currentLayer, 0, maxLayers);
    fields.whole("channel", view.channel, 0, largestWhole);
}

template <class Fields>
void ringFields(Fields& fields, Spotlight& ring, LayerSpan span) {
    fields.sites("balls", ring.balls, span);
    fields.choice("halo", ring.halo, haloNames());
    fields.text("text", ring.text);
}

template <class Fields>
void spotlightFields(Fields& fields, LessonScene& scene, LayerSpan span) {
    Spotlight& spotlight = scene.view.spotlight;
    QStringList questions;
    for (const RingQuestion& question : ringQuestions()) {
        questions << question.name;
    }
    fields.choice("ask", scene.words.question, questions);
    // A triangle may have its empty corners just outside the stack.
    ringFields(fields, spotlight, {span.first - 1, span.last + 1});
    fields.flag("isolate", spotlight.isolate);
}

template <class Fields>
void cameraFields(Fields& fields, LessonScene& scene) {
    const auto number = [&](const QString& key, float& value, double low, double high) {
        double wide = value;
        fields.number(key, wide, low, high);
        value = static_cast<float>(wide);
    };
    Camera& camera = scene.camera;
    number("yaw", camera.yaw, -1e9, 1e9);
    number("pitch", camera.pitch, -90, 90);
    fields.flag("fit", scene.fit);
    if (!scene.fit) {
        std::array<double, 3> target{camera.target.x(), camera.target.y(), camera.target.z()};
        std::array<double, 3> origin{scene.view.origin.x, scene.view.origin.y, scene.view.origin.z};
        number("reach", camera.reach, 1e-3, 1e9);
        fields.point("target", target);
        fields.point("origin", origin);
        camera.target = {static_cast<float>(target[0]), static_cast<float>(target[1]),
                         static_cast<float>(target[2])};
        scene.view.origin = {origin[0], origin[1], origin[2]};
    }
}

/// A lesson's stack has its balls' names just as a document has.
constexpr const char* ballLabelsKey = "ball_labels";

Labels readLessonLabels(QJsonObject stack) {
    stack["format"] = "cannonball";
    stack["version"] = 1;
    return readDocument(QJsonDocument(stack).toJson().toStdString(), {}).stack.labels();
}

QJsonValue lessonLabelsJson(const Stack& stack) {
    std::ostringstream document;
    writeDocument(document, {.stack = stack});
    return QJsonDocument::fromJson(QByteArray::fromStdString(document.str())).object().value(ballLabelsKey);
}

Stack readLessonStack(const QJsonValue& value, const QString& name, const QString& pointer) {
    const QString place = QString("the stack \"%1\"").arg(name);
    const FieldReader fields(value, place, pointer);
    QString letters;
    fields.text("stacking", letters);
    std::vector<Ball> balls;
    for (const QJsonValue item : fields.list("balls")) {
        const auto numbers = wholeNumbersOf(item);
        if (!numbers || numbers->size() != 4) {
            fields.refuse("balls",
                          QString("a list of [x, y, z, demand], and ball %1 is not").arg(balls.size() + 1));
        }
        balls.push_back({{(*numbers)[0], (*numbers)[1], (*numbers)[2]}, (*numbers)[3]});
    }
    try {
        const Stack stack(Stacking(letters.toStdString()), balls);
        return stack.withLabels(fields.object().contains(ballLabelsKey) ? readLessonLabels(fields.object())
                                                                        : Labels());
    } catch (const InputError& error) {
        throw FieldError("in " + place + ", " + qString(error.cause()), pointer);
    }
}

QJsonObject lessonStackJson(const Stack& stack) {
    QJsonArray balls;
    for (const Ball& ball : stack.balls()) {
        balls.append(QJsonArray{ball.site.x, ball.site.y, ball.site.z, ball.demand});
    }
    QJsonObject json{{"stacking", qString(stack.stacking().letters())}, {"balls", balls}};
    if (!stack.labels().empty()) {
        json[ballLabelsKey] = lessonLabelsJson(stack);
    }
    return json;
}

QString stackNameIn(const FieldReader& fields, const Lesson& lesson) {
    QString name;
    fields.text("stack", name);
    if (!lesson.stacks.contains(name)) {
        fields.refuse("stack", "the name of one of the lesson's \"stacks\"");
    }
    return name;
}

std::map<Site, Ranges> readSceneChannels(const FieldReader& fields, const Stack& stack) {
    std::map<Site, Ranges> channels;
    for (int place = 1; const QJsonValue item : fields.list("channels")) {
        const std::vector<int> n = wholeNumbersOf(item).value_or(std::vector<int>());
        if (n.size() != 5 || stack.demandAt({n[0], n[1], n[2]}) == 0 || n[3] < 1 || n[4] < n[3] ||
            n[4] > highestChannel) {
            fields.refuse("channels",
                          QString("a list of [x, y, z, first, last], each a ball of the stack with a range "
                                  "of channels from 1 on, and entry %1 is not")
                              .arg(place));
        }
        channels[{n[0], n[1], n[2]}].push_back({n[3], n[4]});
        ++place;
    }
    return channels;
}

QJsonArray sceneChannelsJson(const LessonScene& scene) {
    QJsonArray channels;
    for (const auto& [site, ranges] : scene.channels) {
        for (const Range& range : ranges) {
            channels.append(QJsonArray{site.x, site.y, site.z, range.first, range.last});
        }
    }
    return channels;
}

LessonScene readLessonScene(const QJsonValue& value, const Lesson& lesson, const QString& pointer) {
    const QString place = QString("scene %1").arg(lesson.scenes.size() + 1);
    const FieldReader fields(value, place, pointer);
    const Stack& stack = lesson.stacks.at(stackNameIn(fields, lesson));
    const LayerSpan span{0, stack.stacking().layers() - 1};
    LessonScene scene{.source = fields.object()};
    scene.view.origin = middleOf(stack);
    const FieldReader view = fields.inner("view");
    const FieldReader spotlight = fields.inner("spotlight");
    const FieldReader camera = fields.inner("camera");
    sceneFields(fields, scene, span);
    viewFields(view, scene.view);
    spotlightFields(spotlight, scene, span);
    cameraFields(camera, scene);
    scene.channels = readSceneChannels(fields, stack);
    scene.view.select(scene.view.selection, scene.view.focus);
    for (std::size_t index = 0; const QJsonValue item : fields.list("marks")) {
        const FieldReader mark(item, "a mark of " + place, fields.pointerTo("marks", index++));
        Spotlight ring;
        ringFields(mark, ring, span);
        for (const Site site : ring.balls) {
            scene.view.marks[site] = ring.halo;
        }
        if (!ring.text.isEmpty()) {
            scene.view.markTexts[ring.halo] = ring.text;
        }
    }
    return scene;
}

/// Version 1 had no formulas. Its words speak of a picture with base colors at the input, with every ball in
/// plain sight, and with the layers where the camera was aimed at them.
void migrateFromVersion1(LessonScene& scene) {
    scene.words.title = withoutMath(scene.words.title);
    scene.words.text = withoutMath(scene.words.text);
    scene.view.neutralInput = false;
    scene.view.partLayers = false;
    scene.view.focusOnStep = false;
}

QJsonArray marksJson(const ViewState& view, LayerSpan span) {
    std::map<Halo, Spotlight> rings;
    for (const auto& [site, halo] : view.marks) {
        rings[halo].balls.push_back(site);
    }
    for (const auto& [halo, text] : view.markTexts) {
        rings[halo].text = text;
    }
    QJsonArray marks;
    for (auto& [halo, ring] : rings) {
        ring.halo = halo;
        FieldWriter mark({});
        ringFields(mark, ring, span);
        marks.append(mark.object());
    }
    return marks;
}

QJsonObject sceneJson(LessonScene scene, const Stack& stack) {
    const LayerSpan span{0, stack.stacking().layers() - 1};
    FieldWriter fields(scene.source);
    FieldWriter view(scene.source.value("view").toObject());
    FieldWriter spotlight(scene.source.value("spotlight").toObject());
    FieldWriter camera(scene.source.value("camera").toObject());
    sceneFields(fields, scene, span);
    viewFields(view, scene.view);
    spotlightFields(spotlight, scene, span);
    cameraFields(camera, scene);
    QJsonObject& json = fields.object();
    json["view"] = view.object();
    json["spotlight"] = spotlight.object();
    json["camera"] = camera.object();
    json["channels"] = sceneChannelsJson(scene);
    json["marks"] = marksJson(scene.view, span);
    return json;
}

} // namespace

std::string lessonJson(const Lesson& lesson) {
    const QJsonObject written = lesson.source["stacks"].toObject();
    QJsonObject stacks;
    for (const auto& [name, stack] : lesson.stacks) {
        stacks[name] = written.contains(name) ? written[name] : lessonStackJson(stack);
    }
    QJsonArray scenes;
    for (const LessonScene& scene : lesson.scenes) {
        scenes.append(sceneJson(scene, lesson.stackOf(scene)));
    }
    QJsonArray kept;
    for (const KeptStack& entry : lesson.kept) {
        QJsonObject json = entry.source;
        json["label"] = entry.label;
        json["stack"] = entry.stack;
        kept.append(json);
    }
    QJsonObject json = lesson.source;
    json["version"] = lessonVersion;
    json["stacks"] = stacks;
    json["scenes"] = scenes;
    json["kept"] = kept;
    return QJsonDocument(json).toJson(QJsonDocument::Compact).toStdString();
}

std::optional<std::string> lessonJsonOf(const Document& document) {
    const auto extra = std::ranges::find(document.extras, lessonKey, &ExtraKey::key);
    return extra == document.extras.end() ? std::nullopt : std::optional(extra->json);
}

Lesson readLesson(const std::string& json) {
    const QJsonDocument parsed = QJsonDocument::fromJson(QByteArray::fromStdString(json));
    const FieldReader fields(parsed.isObject() ? parsed.object() : QJsonValue(), "the lesson",
                             QString("/") + lessonKey);
    int version = 1;
    fields.whole("version", version, 1, largestWhole);
    if (version > lessonVersion) {
        throw FieldError(QString("the lesson has version %1, and this Cannonball reads versions up to %2")
                             .arg(version)
                             .arg(lessonVersion),
                         fields.pointerTo("version"));
    }
    Lesson lesson{.source = fields.object()};
    const QJsonObject stacks = fields.inner("stacks").object();
    for (auto entry = stacks.begin(); entry != stacks.end(); ++entry) {
        lesson.stacks.emplace(entry.key(), readLessonStack(entry.value(), entry.key(),
                                                           fields.inner("stacks").pointerTo(entry.key())));
    }
    for (const QJsonValue item : fields.list("scenes")) {
        lesson.scenes.push_back(
            readLessonScene(item, lesson, fields.pointerTo("scenes", lesson.scenes.size())));
        if (version == 1) {
            migrateFromVersion1(lesson.scenes.back());
        }
    }
    for (const QJsonValue item : fields.list("kept")) {
        const FieldReader kept(item, QString("kept stack %1").arg(lesson.kept.size() + 1),
                               fields.pointerTo("kept", lesson.kept.size()));
        lesson.kept.push_back({.stack = stackNameIn(kept, lesson), .source = kept.object()});
        kept.text("label", lesson.kept.back().label);
    }
    return lesson;
}

LessonScene asStored(const LessonScene& scene, const Lesson& lesson) {
    return readLessonScene(sceneJson(scene, lesson.stackOf(scene)), lesson, {});
}

} // namespace cannonball::app
