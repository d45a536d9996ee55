#include "app/look/captions.h"

#include "app/base/text.h"

namespace cannonball::app {
namespace {

QString ballName(const Stack& stack, BallId id) {
    return qString(toString(stack.site(id)));
}

/// "2 colors of palette 0 (3–4) and 1 color of palette 2 (4)"
QString loansIn(const Run& run, BallId id, int step) {
    QStringList loans;
    for (const Grant& grant : run.grants(id)) {
        if (grant.step == step) {
            loans << QString("%1 of palette %2 (%3)")
                         .arg(counted(grant.indices.size(), "color"))
                         .arg(grant.palette)
                         .arg(qString(toString(Ranges{grant.indices})));
        }
    }
    if (loans.size() < 2) {
        return loans.value(0, "nothing");
    }
    const QString last = loans.takeLast();
    return loans.join(", ") + " and " + last;
}

QString turnCaption(const Run& run, Moment moment) {
    const BallId id = actingBall(run, moment);
    const QString name = ballName(run.stack(), id);
    if (moment.step == 2) {
        return QString("%1 is very heavy: its demand %2 is more than twice its κ of %3. It borrows %4, and "
                       "still needs %5.")
            .arg(name, grouped(run.stack().demand(id)), grouped(run.kappa(id)), loansIn(run, id, 2),
                 grouped(run.remaining(id, 2)));
    }
    const BallId rival = run.degreeFour()[static_cast<std::size_t>(moment.part)].skippedFor;
    if (rival != noBall) {
        return QString("%1 skips its turn, because its neighbor %2 has borrowed and left the graph. That "
                       "already brings "
                       "its degree below 4, so Step 4 can color it.")
            .arg(name, ballName(run.stack(), rival));
    }
    return QString("%1 has four neighbors in G2, and they leave a base color free. It borrows %2 and is "
                   "finished.")
        .arg(name, loansIn(run, id, 3));
}

QString brooksCaption(const Run& run, int part) {
    std::array<qint64, 3> classes{};
    for (BallId id = 0; id < run.stack().size(); ++id) {
        if (run.remaining(id, 3) > 0) {
            ++classes.at(static_cast<std::size_t>(*run.brooksClass(id)));
        }
    }
    if (part == 0) {
        return QString("No ball of G3 has more than three neighbors, so Brooks' theorem splits it into three "
                       "classes in "
                       "which no two balls touch. They hold %1, %2 and %3.")
            .arg(grouped(classes[0]), grouped(classes[1]), counted(classes[2], "ball"));
    }
    const auto without = static_cast<std::size_t>(part - 1);
    const qint64 balls = classes[0] + classes[1] + classes[2] - classes.at(without);
    const std::size_t palette = baseColorCount + without;
    return QString("H%1 is G3 without class %1, so it is bipartite. It has %2, each asking for half of its "
                   "need, and "
                   "Procedure 2.1 serves them with %3 of the new palette %4.")
        .arg(without)
        .arg(counted(balls, "ball"), counted(run.paletteWidths(4).at(palette), "color"))
        .arg(palette);
}

QString inputCaption(const Coloring& coloring) {
    if (coloring.stack().vertexCount() == 0) {
        return "There are no balls yet. Take the brush (B) and click an empty site, or choose File ▸ New "
               "Stack.";
    }
    return QString("%1. Each ball demands as many colors as its number says, and balls that touch may share "
                   "none. The "
                   "heaviest clique alone needs ω\u00a0=\u00a0%2.")
        .arg(describeStack(coloring.stack()), grouped(coloring.omega().back()));
}

} // namespace

QString headingAt(const Coloring& coloring, Moment moment) {
    moment = clamped(coloring, moment);
    if (moment.step == Moment::input) {
        return "Input";
    }
    QString heading = QString("Step %1: %2")
                          .arg(moment.step)
                          .arg(qString(coloring.steps().at(static_cast<std::size_t>(moment.step)).title));
    if (moment.part == Moment::whole) {
        return heading;
    }
    if (moment.step == 4) {
        return heading + (moment.part == 0 ? ", the Brooks classes" : QString(", H%1").arg(moment.part - 1));
    }
    return heading + QString(", ball %1 of %2")
                         .arg(grouped(moment.part + 1), grouped(partCount(coloring, moment.step)));
}

QString captionAt(const Coloring& coloring, Moment moment) {
    moment = clamped(coloring, moment);
    if (moment.step == Moment::input) {
        return inputCaption(coloring);
    }
    if (moment.part == Moment::whole) {
        return qString(coloring.steps().at(static_cast<std::size_t>(moment.step)).caption);
    }
    const auto& run = static_cast<const Run&>(coloring);
    return moment.step == 4 ? brooksCaption(run, moment.part) : turnCaption(run, moment);
}

QString figuresAt(const Coloring& coloring, Moment moment) {
    moment = clamped(coloring, moment);
    QStringList figures{"ω " + grouped(coloring.omega().back())};
    if (moment.step >= 1 && moment.step < coloring.lastStep()) {
        figures << counted(coloring.colorsAfter(moment.step), "color") + " so far, " +
                       grouped(coloring.colors()) + " in the end";
    } else {
        figures << counted(coloring.colors(), "color") + (moment.step < 1 ? " in the end" : "");
    }
    if (const auto guarantee = coloring.guarantee()) {
        figures << "guarantee " + grouped(*guarantee);
    }
    return figures.join(" · ");
}

QString describeStack(const Stack& stack) {
    constexpr int longestShown = 12;
    const Stacking& stacking = stack.stacking();
    const QString text = counted(static_cast<qint64>(stack.vertexCount()), "ball") + " in " +
                         counted(stacking.layers(), "layer");
    return stacking.layers() > 1 && stacking.layers() <= longestShown
               ? text + ", " + qString(stacking.letters())
               : text;
}

QStringList describeBall(const Stack& stack, const Coloring* coloring, Site site, Moment moment) {
    const BallId id = stack.find(site);
    if (id == noBall || stack.demand(id) == 0) {
        return {"Empty site " + qString(toString(site))};
    }
    QStringList lines{
        "Ball " + ballName(stack, id),
        QString("demand %1 · base color %2").arg(grouped(stack.demand(id))).arg(baseColor(site))};
    if (const auto* run = dynamic_cast<const Run*>(coloring)) {
        lines << QString("κ %1 · %2").arg(grouped(run->kappa(id)), statusText(run->status(id)));
    }
    if (coloring != nullptr && moment.step >= 1) {
        const Demand remaining = remainingAt(*coloring, id, clamped(*coloring, moment));
        constexpr int longestList = 48;
        const QString channels = qString(toString(coloring->channels(id)));
        lines << (remaining > 0 ? "still needs " + grouped(remaining)
                                : "channels " + channels.left(longestList) +
                                      (channels.size() > longestList ? "…" : ""));
    }
    return lines;
}

QString statusText(Status status) {
    return qString(toString(status)).replace('-', ' ');
}

} // namespace cannonball::app
