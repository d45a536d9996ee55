#include "app/look/captions.h"

#include "app/base/text.h"

namespace cannonball::app {
namespace {

QString inputCaption(const Coloring& coloring) {
    if (coloring.stack().vertexCount() == 0) {
        return "There are no balls yet. Take the brush (B) and click an empty site, or choose File ▸ New "
               "Stack.";
    }
    return QString(
               "%1. Each ball demands as many channels as its number says, and balls that touch may share "
               "none. The "
               "heaviest clique alone needs ω\u00a0=\u00a0%2.")
        .arg(describeStack(coloring.stack()), grouped(coloring.omega().back()));
}

QString resultCaption(const Coloring& coloring) {
    const QString channels =
        QString("Each ball wears its share of the channels 1 to %1. ").arg(grouped(coloring.colors()));
    if (coloring.colors() == 0) {
        return "No channel has been given out.";
    }
    if (coloring.mayBeImproper()) {
        return channels + "Touching balls must share none; any that do are marked.";
    }
    return channels + "It has as many as it demands, and none that a ball touching it has. " +
           (coloring.colors() == coloring.lowerBound()
                ? "No coloring has fewer."
                : QString("No coloring has fewer than %1.").arg(grouped(coloring.lowerBound())));
}

} // namespace

QString headingAt(const Coloring& coloring, Moment moment) {
    moment = clamped(coloring, moment);
    if (moment.step == Moment::input || moment.step == Moment::result) {
        return moment.step == Moment::input ? "Input" : "Result";
    }
    const QString heading =
        QString("Step %1: %2")
            .arg(moment.step)
            .arg(qString(coloring.steps().at(static_cast<std::size_t>(moment.step)).title));
    return moment.part == Moment::whole ? heading : heading + ", " + qString(coloring.partText(moment).title);
}

QString captionAt(const Coloring& coloring, Moment moment) {
    moment = clamped(coloring, moment);
    if (moment.step == Moment::input || moment.step == Moment::result) {
        return moment.step == Moment::input ? inputCaption(coloring) : resultCaption(coloring);
    }
    if (moment.part == Moment::whole) {
        return qString(coloring.steps().at(static_cast<std::size_t>(moment.step)).caption);
    }
    return qString(coloring.partText(moment).caption);
}

QString figuresAt(const Coloring& coloring, Moment moment) {
    moment = clamped(coloring, moment);
    QStringList figures{"ω " + grouped(coloring.omega().back())};
    if (moment.step >= 1 && moment.step < coloring.lastStep()) {
        figures << counted(coloring.colorsAfter(moment.step), "channel") + " so far, " +
                       grouped(coloring.colors()) + " in the end";
    } else {
        figures << counted(coloring.colors(), "channel") + (moment.step < 1 ? " in the end" : "");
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
        "Ball " + qString(toString(site)),
        QString("demand %1 · base color %2").arg(grouped(stack.demand(id))).arg(baseColor(site))};
    if (!stack.label(id).empty()) {
        lines.insert(1, fullLabel(stack.label(id)));
    }
    if (coloring != nullptr && coloring->hasKappa()) {
        lines << QString("κ %1 · %2").arg(grouped(coloring->kappa(id)), statusText(coloring->status(id)));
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

QString shortLabel(const Label& label) {
    return qString(label.name.empty() ? label.givenText() : label.name).simplified();
}

QString fullLabel(const Label& label) {
    constexpr qsizetype longest = 200;
    QStringList parts{qString(label.name).left(longest), qString(label.id).left(longest),
                      label.given.empty() ? "" : "given as " + qString(label.givenText())};
    parts.removeAll("");
    return parts.join(" · ").simplified();
}

QString statusText(Status status) {
    return qString(toString(status)).replace('-', ' ');
}

} // namespace cannonball::app
