#include "app/features/lessons/placeholders.h"

#include "app/base/text.h"
#include "app/features/lessons/inline_math.h"
#include "app/look/captions.h"
#include "engine/checks/explanation.h"

#include <QRegularExpression>
#include <algorithm>
#include <functional>

namespace cannonball::app {
namespace {

/// Thrown by a Question that has no answer.
struct NoAnswer {};

/// One placeholder's arguments, and checked ways to the things that they name.
struct Question {
    const TextSubject& subject;
    std::vector<int> numbers;

    static void require(bool condition) {
        if (!condition) {
            throw NoAnswer{};
        }
    }
    const Stack& stack() const { return subject.stack; }
    const Coloring& coloring() const {
        require(subject.coloring != nullptr);
        return *subject.coloring;
    }
    const Coloring& run() const {
        require(coloring().hasKappa());
        return coloring();
    }
    Site site() const { return {numbers[0], numbers[1], numbers[2]}; }
    BallId ball() const {
        require(stack().demandAt(site()) > 0);
        return stack().find(site());
    }
    int last(int low, int high) const {
        require(numbers.back() >= low && numbers.back() <= high);
        return numbers.back();
    }
    int step() const { return last(0, coloring().lastStep()); }

    QString count(const std::function<bool(BallId)>& test) const {
        qint64 count = 0;
        for (BallId id = 0; id < stack().size(); ++id) {
            count += stack().demand(id) > 0 && test(id) ? 1 : 0;
        }
        return grouped(count);
    }
    QString withStatus(Status status) const {
        return count([&](BallId id) { return run().status(id) == status; });
    }
    Demand used(int palette) const {
        const Lenders lenders(Around(stack(), ball()), 0, 0);
        return lenders.lender(palette) != nullptr ? lenders.lender(palette)->used : 0;
    }
    Demand spare(int palette) const { return std::max(run().kappa(ball()) - used(palette), 0); }
    Grants grantsOfStep() const {
        Grants grants;
        std::ranges::copy_if(coloring().grants(ball()), std::back_inserter(grants),
                             [&](const Grant& grant) { return grant.step == step(); });
        return grants;
    }
};

QString answerSum(const Question& q) {
    QStringList terms;
    qint64 sum = 0;
    for (const Site site : q.subject.view.spotlight.balls) {
        terms << grouped(q.stack().demandAt(site));
        sum += q.stack().demandAt(site);
    }
    Question::require(!terms.isEmpty());
    return terms.join(" + ") + " = " + grouped(sum);
}

QString answerWidth(const Question& q) {
    const std::vector<Demand> widths = q.coloring().paletteWidths(q.coloring().lastStep());
    return grouped(widths[static_cast<std::size_t>(q.last(0, static_cast<int>(widths.size()) - 1))]);
}

QString answerOmegaLeft(const Question& q) {
    std::vector<Ball> balls = q.stack().balls();
    for (BallId id = 0; id < balls.size(); ++id) {
        balls[id].demand = balls[id].demand > 0 ? q.coloring().remaining(id, q.step()) : 0;
    }
    return grouped(cliqueNumbers(Stack(q.stack().stacking(), balls)).back());
}

QString answerSpareInAll(const Question& q) {
    Demand spare = 0;
    for (int palette = 0; palette < baseColorCount; ++palette) {
        spare += palette == baseColor(q.site()) ? 0 : q.spare(palette);
    }
    return grouped(spare);
}

QString answerTook(const Question& q) {
    Demand took = 0;
    for (const Grant& grant : q.grantsOfStep()) {
        took += grant.indices.size();
    }
    return grouped(took);
}

QString answerGrants(const Question& q) {
    std::map<int, Ranges> byPalette;
    for (const Grant& grant : q.grantsOfStep()) {
        byPalette[grant.palette].push_back(grant.indices);
    }
    std::vector<std::string> parts;
    for (auto& [palette, ranges] : byPalette) {
        merge(ranges);
        const bool single = ranges.size() == 1 && ranges.front().size() == 1;
        parts.push_back((single ? "index " : "indices ") + toString(ranges) + " of palette " +
                        std::to_string(palette));
    }
    return parts.empty() ? "nothing" : qString(listed(parts));
}

struct PlaceholderKind {
    const char* name;
    const char* arguments;
    const char* meaning;
    QString (*answer)(const Question&);
};

const std::vector<PlaceholderKind>& placeholderKinds() {
    using Q = const Question&;
    static const std::vector<PlaceholderKind> kinds{
        {"caption", "", "what the scene's step did",
         [](Q q) { return captionAt(q.coloring(), q.subject.view.moment); }},
        {"balls", "", "the number of balls", [](Q q) { return grouped(q.stack().vertexCount()); }},
        {"stacking", "", "the layers' letters", [](Q q) { return qString(q.stack().stacking().letters()); }},
        {"sum", "", "the demands in the spotlight, added up", answerSum},
        {"omega", "", "ω", [](Q q) { return grouped(q.coloring().omega().back()); }},
        {"omega", "size", "ω1 to ω4",
         [](Q q) { return grouped(q.coloring().omega()[static_cast<std::size_t>(q.last(1, 4) - 1)]); }},
        {"omega-left", "step", "ω of what is still needed after a step", answerOmegaLeft},
        {"kappa-bound", "", "⌈ω3/3⌉", [](Q q) { return grouped((q.coloring().omega()[2] + 2) / 3); }},
        {"colors", "", "the number of channels", [](Q q) { return grouped(q.coloring().colors()); }},
        {"colors", "step", "the channels in use after a step",
         [](Q q) { return grouped(q.coloring().colorsAfter(q.step())); }},
        {"width", "palette", "the channels of a palette in the end", answerWidth},
        {"ratio", "", "the number of channels over ω",
         [](Q q) {
             Question::require(q.coloring().omega().back() > 0);
             return QString::number(1.0 * q.coloring().colors() / q.coloring().omega().back(), 'f', 2);
         }},
        {"guarantee", "", "the most channels that the method can need",
         [](Q q) {
             Question::require(q.coloring().guarantee().has_value());
             return grouped(*q.coloring().guarantee());
         }},
        {"lower-bound", "", "the best proven lower bound",
         [](Q q) { return grouped(q.coloring().lowerBound()); }},
        {"light", "", "the number of light balls", [](Q q) { return q.withStatus(Status::Light); }},
        {"heavy", "", "the number of heavy balls, less the very heavy",
         [](Q q) { return q.withStatus(Status::Heavy); }},
        {"very-heavy", "", "the number of very heavy balls",
         [](Q q) { return q.withStatus(Status::VeryHeavy); }},
        {"in-need", "step", "the number of balls in need after a step",
         [](Q q) { return q.count([&](BallId id) { return q.coloring().remaining(id, q.step()) > 0; }); }},
        {"class", "number", "the number of balls of a base color, side or class",
         [](Q q) { return q.count([&](BallId id) { return q.coloring().group(id) == q.last(0, 3); }); }},
        {"brooks", "number", "the number of balls of a Brooks class",
         [](Q q) {
             return q.count([&](BallId id) { return Transcript(q.run()).brooksClass(id) == q.last(0, 2); });
         }},
        {"demand", "x,y,z", "a ball's demand", [](Q q) { return grouped(q.stack().demandAt(q.site())); }},
        {"kappa", "x,y,z", "its κ", [](Q q) { return grouped(q.run().kappa(q.ball())); }},
        {"status", "x,y,z", "light, heavy or very heavy",
         [](Q q) { return statusText(q.run().status(q.ball())); }},
        {"left", "x,y,z step", "what it still needs after a step",
         [](Q q) { return grouped(q.coloring().remaining(q.ball(), q.step())); }},
        {"took", "x,y,z step", "how many channels it took in a step", answerTook},
        {"grants", "x,y,z step", "which indices of which palettes it took in a step", answerGrants},
        {"used", "x,y,z palette", "the largest demand among its neighbors of a base color",
         [](Q q) { return grouped(q.used(q.last(0, 3))); }},
        {"spare", "x,y,z palette", "its κ less that, or 0",
         [](Q q) { return grouped(q.spare(q.last(0, 3))); }},
        {"spare", "x,y,z", "the same, added up over the three other palettes", answerSpareInAll},
        {"channels", "x,y,z", "its channels in the end",
         [](Q q) { return qString(toString(q.coloring().channels(q.ball()))); }},
    };
    return kinds;
}

const QRegularExpression& placeholderPattern() {
    static const QRegularExpression pattern(R"(\{([a-z-]+)((?:[ ,]+-?[0-9]{1,7}){0,4}) *\})");
    return pattern;
}

QStringList argumentsIn(const QString& text) {
    static const QRegularExpression separator("[ ,]+");
    return text.split(separator, Qt::SkipEmptyParts);
}

QString answerTo(const QRegularExpressionMatch& match, const TextSubject& subject, const QString& missing) {
    Question question{subject, {}};
    for (const QString& argument : argumentsIn(match.captured(2))) {
        question.numbers.push_back(argument.toInt());
    }
    for (const PlaceholderKind& kind : placeholderKinds()) {
        if (match.captured(1) == kind.name &&
            argumentsIn(kind.arguments).size() == std::ssize(question.numbers)) {
            try {
                return kind.answer(question);
            } catch (const NoAnswer&) {
                return missing;
            }
        }
    }
    return match.captured();
}

} // namespace

QString fillPlaceholders(const QString& text, const TextSubject& subject, const QString& missing) {
    QString filled;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : placeholderPattern().globalMatch(text)) {
        filled += text.mid(done, match.capturedStart() - done) + answerTo(match, subject, missing);
        done = match.capturedEnd();
    }
    return filled + text.mid(done);
}

QString htmlOfText(const QString& text, const TextSubject& subject, const QString& missing) {
    return htmlWithMath(text,
                        [&](const QString& plain) { return fillPlaceholders(plain, subject, missing); });
}

QString unknownPlaceholder(const QString& text, const TextSubject& subject) {
    QString unknown;
    htmlWithMath(text, [&](const QString& plain) {
        const QString found = placeholderPattern().match(fillPlaceholders(plain, subject)).captured();
        unknown = unknown.isEmpty() ? found : unknown;
        return plain;
    });
    return unknown;
}

QString roughlyFilled(QString text) {
    return text.replace(placeholderPattern(), "000");
}

std::vector<PlaceholderHelp> placeholderHelp() {
    std::vector<PlaceholderHelp> help;
    for (const PlaceholderKind& kind : placeholderKinds()) {
        help.push_back({'{' + QString("%1 %2").arg(kind.name, kind.arguments).trimmed() + '}', kind.meaning});
    }
    return help;
}

} // namespace cannonball::app
