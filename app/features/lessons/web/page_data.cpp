#include "app/features/lessons/web/page_data.h"

#include "app/base/text.h"
#include "app/charts/bar_painter.h"
#include "app/charts/spectrum.h"
#include "app/features/lessons/inline_math.h"
#include "app/features/lessons/quiz.h"
#include "app/features/lessons/web/page_pictures.h"
#include "app/look/ball_text.h"
#include "app/look/captions.h"
#include "app/look/compose.h"
#include "app/render/marks.h"

#include <QRegularExpression>
#include <algorithm>

namespace cannonball::app {
namespace {

/// A page has no step bar for them to move.
QString withoutStepLinks(QString html) {
    static const QRegularExpression link(R"(<a href="step:[^>]*>(.*?)</a>)");
    return html.replace(link, "\\1");
}

QJsonObject ringJson(Halo halo) {
    return {{"color", QColor(haloColor(halo, lightBackdrop)).name()}, {"width", marks::haloWidth(halo)}};
}

class PageWriter {
public:
    explicit PageWriter(const Progress& progress) : progress_(progress) {}

    void add(const Slide& slide) {
        QJsonObject json = viewJson(slide);
        json["balls"] = ballsOf(slide);
        json["cards"] = cardsOf(slide);
        json["focus"] = slide.bars ? static_cast<qint64>(slide.stack.find(*slide.view.focus)) : -1;
        if (slide.spectrum) {
            std::vector<Drawing> widths;
            for (const double width : {400, 560, 800}) {
                widths.push_back(spectrumDrawing(*slide.coloring, slide.view.moment, width));
            }
            json["spectrum"] =
                artJson(widths, Spectrum(*slide.coloring, slide.view.moment).sentence(), pool_);
        }
        if (slide.coloring && slide.coloring->method() == quizMethod) {
            json["quizzes"] = QJsonArray{quizOf(slide, heavyQuiz), quizOf(slide, borrowingQuiz)};
        }
        slides_.append(json);
    }

    QJsonObject finish() const {
        return {{"slides", slides_},
                {"pool", pool_.items()},
                {"score", quizScore},
                {"rings", QJsonObject{{"selected", ringJson(Halo::Selected)},
                                      {"lit", ringJson(Halo::Lit)},
                                      {"right", ringJson(Halo::Right)},
                                      {"wrong", ringJson(Halo::Failing)},
                                      {"missed", ringJson(Halo::Missed)}}}};
    }

private:
    QJsonObject viewJson(const Slide& slide) {
        const Picture picture = composePicture(slide.styler(lightBackdrop));
        QJsonObject camera{{"yaw", slide.camera.yaw}, {"pitch", slide.camera.pitch}};
        if (!slide.fit) {
            camera["target"] = pointJson(slide.camera.target);
            camera["reach"] = slide.camera.reach;
        }
        return {
            {"picture", pool_.add(pictureJson(picture, pool_))},
            {"camera", camera},
            {"legend", legendJson(picture, pool_)},
            {"warning", picture.warning},
            {"alt", QString("%1: %2. %3")
                        .arg(plainOf(slide.heading), describeStack(slide.stack), legendInWords(picture))}};
    }

    int ballsOf(const Slide& slide) {
        QJsonArray balls;
        for (BallId id = 0; id < slide.stack.size(); ++id) {
            if (slide.stack.demand(id) == 0) {
                continue;
            }
            const Site site = slide.stack.site(id);
            QJsonArray channels;
            for (const Range& range : slide.coloring ? slide.coloring->channels(id) : Ranges()) {
                channels.append(QJsonArray{range.first, range.last});
            }
            balls.append(QJsonObject{
                {"id", static_cast<qint64>(id)},
                {"name",
                 ("Ball " + qString(toString(site)) + ' ' + qString(slide.stack.label(id).name)).trimmed()},
                {"link", QString("ball:%1:%2:%3").arg(site.x).arg(site.y).arg(site.z)},
                {"channels", channels}});
        }
        return pool_.add(balls);
    }

    int cardsOf(const Slide& slide) {
        const Moment moment = slide.view.moment;
        const auto [entry, isNew] = cards_.try_emplace({slide.coloring.get(), moment.step, moment.part});
        if (isNew || !slide.coloring) {
            QJsonObject cards;
            for (BallId id = 0; id < slide.stack.size(); ++id) {
                progress_.checkpoint(0);
                if (slide.stack.demand(id) > 0) {
                    cards[QString::number(id)] = cardOf(slide, id);
                }
            }
            entry->second = pool_.add(cards);
        }
        return entry->second;
    }

    QJsonObject cardOf(const Slide& slide, BallId id) {
        if (!slide.coloring) {
            return {{"lead", pool_.add("Demand " + grouped(slide.stack.demand(id)))},
                    {"details", pool_.add("")}};
        }
        const BallText text = ballText(*slide.coloring, id, slide.view.moment, {});
        const BarChart chart = barChart(*slide.coloring, id, slide.view.moment);
        return {{"lead", pool_.add(text.lead)},
                {"details", pool_.add(withoutStepLinks(text.details))},
                {"bars", artJson({barDrawing(chart)}, describeBars(chart), pool_)}};
    }

    int quizOf(Slide slide, const Quiz& quiz) {
        const auto [entry, isNew] = quizzes_.try_emplace({slide.coloring.get(), &quiz});
        if (!isNew) {
            return entry->second;
        }
        QJsonArray holders;
        for (BallId id = 0; id < slide.stack.size(); ++id) {
            if (slide.stack.demand(id) > 0 && quiz.holds(*slide.coloring, id)) {
                holders.append(static_cast<qint64>(id));
            }
        }
        // The page has no controls to undo a slice or a hidden layer.
        slide.view = {.origin = slide.view.origin};
        slide.heading = quiz.heading;
        slide.fit = true;
        quiz.uncoverBalls(slide.coloring, slide.view, slide.camera);
        quiz.ask(slide.view);
        const QJsonObject asked = viewJson(slide);
        quiz.answer(slide.view);
        return entry->second = pool_.add(QJsonObject{{"heading", quiz.heading},
                                                     {"question", quiz.question},
                                                     {"explanation", quiz.explanation},
                                                     {"asked", asked},
                                                     {"answered", viewJson(slide)},
                                                     {"cards", cardsOf(slide)},
                                                     {"holders", holders}});
    }

    const Progress& progress_;
    Pool pool_;
    QJsonArray slides_;
    std::map<std::tuple<const Coloring*, int, int>, int> cards_;
    std::map<std::pair<const Coloring*, const Quiz*>, int> quizzes_;
};

} // namespace

QJsonObject pageData(const Deck& deck, const Progress& progress) {
    const Progress quiet{progress.stop};
    PageWriter writer(quiet);
    for (double done = 0; const Slide& slide : deck.slides) {
        progress.checkpoint(done++ / static_cast<double>(deck.slides.size()));
        writer.add(slide);
    }
    return writer.finish();
}

} // namespace cannonball::app
