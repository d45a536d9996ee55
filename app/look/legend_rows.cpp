#include "app/look/legend_rows.h"

#include "app/base/text.h"

#include <set>

namespace cannonball::app {
namespace {

LegendEntry ballEntry(const QString& text, DrawnBall sample) {
    sample.color = sample.color != 0 ? sample.color : neutralColor;
    return {LegendEntry::Kind::Ball, text, sample};
}

LegendRow classRow(const Classes& classes) {
    LegendRow row{qString(classes.name), {}};
    for (int i = 0; i < classes.count; ++i) {
        row.entries.push_back(ballEntry(QString::number(i), {.color = colorOfHue(classes.firstHue + i)}));
    }
    return row;
}

LegendRow colorRow(const Styler& styler) {
    const ViewState& view = styler.view();
    if (styler.showsGray()) {
        return {};
    }
    if (view.colorBy != ColorBy::Base) {
        const std::array<QString, 4> names{"", "Demand", "κ", "Still needed"};
        const bool values = view.colorBy == ColorBy::Values;
        LegendEntry ramp{.kind = LegendEntry::Kind::Ramp,
                         .text = grouped(styler.scale().first),
                         .highText = grouped(styler.scale().second)};
        constexpr int stops = 8;
        for (int i = 0; i <= stops; ++i) {
            ramp.ramp.push_back(scaleColor(static_cast<double>(values ? stops - i : i) / stops));
        }
        return {values ? view.values->name : names.at(static_cast<std::size_t>(view.colorBy)), {ramp}};
    }
    return classRow(styler.classes());
}

/// What the balls of a picture have between them.
struct Census {
    unsigned bands = 0;
    unsigned worn = 0;
    bool finished = false;
    bool numbers = false;
    bool unmet = false;
    bool lit = false;
    std::set<QRgb> arcs;
};

Census censusOf(const Picture& picture, const Styler& styler) {
    Census census;
    for (const DrawnBall& ball : picture.balls) {
        census.bands |= 1U << ball.bands;
        census.worn |= ball.worn;
        census.finished = census.finished || ball.radius < 0.15F;
        census.unmet = census.unmet || (ball.halo == Halo::Failing && styler.leavesUnmet(ball.id));
        census.lit = census.lit || ball.halo == Halo::Lit;
        census.numbers = census.numbers || ball.label != noLabel;
        for (std::size_t i = 0; ball.details && i < ball.details->arcs.size(); ++i) {
            census.arcs.insert(ball.details->arcs[i].color);
        }
    }
    return census;
}

LegendRow statusRow(const Styler& styler, const Census& census) {
    const ViewState& view = styler.view();
    LegendRow row;
    constexpr std::array<const char*, 6> numbers{"", "demand", "κ", "still needed", "base color", ""};
    if (const QString text = numbers.at(static_cast<std::size_t>(view.numbers));
        census.numbers && !text.isEmpty()) {
        row.entries.push_back(ballEntry(text, {.label = 3}));
    }
    for (const auto& [bands, text] : {std::pair<std::uint8_t, const char*>(1, "heavy"), {2, "very heavy"}}) {
        if ((census.bands >> bands & 1) != 0) {
            row.entries.push_back(ballEntry(text, {.bands = bands}));
        }
    }
    if (census.finished && styler.shrinksFinished() && view.channel == 0 && view.colorBy != ColorBy::Values) {
        row.entries.push_back(ballEntry("finished", {.radius = 0.2F, .fade = 60}));
    }
    if (census.unmet) {
        row.entries.push_back(ballEntry("demand not met", {.halo = Halo::Failing}));
    }
    return row;
}

DrawnBall dialSample(QRgb color) {
    return {.details = std::make_shared<const BallDetails>(BallDetails{100, {{{1, 35}, color}}})};
}

/// The base palettes need no entry on a dial: they have the base colors.
LegendRow paletteRow(const Styler& styler, const Census& census) {
    LegendRow row{census.worn != 0 ? "From palette" : "Palette", {}};
    for (int hue = 0; hue < hueCount; ++hue) {
        const auto bit = static_cast<std::uint8_t>(1U << hue);
        const QRgb color = colorOfHue(hue);
        if ((census.worn & bit) != 0) {
            row.entries.push_back(ballEntry(qString(styler.coloring()->hueName(hue)), {.worn = bit}));
        } else if (hue >= baseColorCount && census.arcs.contains(color) && styler.arcColor(0) != color) {
            row.entries.push_back(ballEntry(qString(styler.coloring()->hueName(hue)), dialSample(color)));
        }
    }
    return row;
}

LegendRow dialRow(const Styler& styler) {
    if (!styler.view().dials || styler.coloring()->colors() == 0) {
        return {};
    }
    return {
        {},
        {ballEntry(QString("its channels, clockwise from 1 to %1").arg(grouped(styler.coloring()->colors())),
                   dialSample(styler.arcColor(0)))}};
}

LegendRow lineRow(const Styler& styler, RodKinds rods) {
    using enum LegendEntry::Kind;
    LegendRow row;
    const auto add = [&](bool shown, LegendEntry::Kind kind, const QString& text, QRgb color) {
        if (shown) {
            row.entries.push_back({kind, text, {.color = color}});
        }
    };
    const Backdrop& backdrop = styler.backdrop();
    const QString arrows = rods.edges ? qString(styler.coloring()->arrowsAt(styler.view().moment)) : "";
    const int graph = static_cast<int>(styler.view().edges) - static_cast<int>(Edges::G1) + 1;
    if (styler.view().edges == Edges::None) {
        add(rods.edges, Line, "touch", faintEdgeColor(backdrop));
    } else if (arrows.isEmpty()) {
        add(rods.edges, Line, QString("touch, in G%1").arg(graph), edgeColor(backdrop));
    } else {
        add(true, Arrow, arrows, edgeColor(backdrop));
    }
    add(rods.arrows, Arrow, "limits what it takes", edgeColor(backdrop));
    add(rods.softClashes, Dashes, "soft clash", haloColor(Halo::Warned, backdrop));
    add(rods.hardClashes, Line, "hard clash", haloColor(Halo::Failing, backdrop));
    add(rods.clashes, Line, "clash: shared channels", haloColor(Halo::Failing, backdrop));
    return row;
}

LegendRow haloRow(const Styler& styler, const Census& census) {
    const ViewState& view = styler.view();
    LegendRow row;
    const auto add = [&](const QString& text, Halo halo) {
        row.entries.push_back(ballEntry(text, {.halo = halo}));
    };
    if (const Demand channel = view.pointedChannel > 0 ? view.pointedChannel : view.channel; channel > 0) {
        add("has channel " + grouped(channel), Halo::Lit);
    } else if (census.lit && styler.ringsActors()) {
        add(styler.cast().borrows ? "borrows now" : "takes channels now", Halo::Lit);
    }
    if (!view.spotlight.balls.empty() && !view.spotlight.text.isEmpty()) {
        add(view.spotlight.text, view.spotlight.halo);
    }
    for (const auto& [halo, text] : view.markTexts) {
        add(text, halo);
    }
    if (!view.flashed.empty() && !view.flashText.isEmpty()) {
        add(view.flashText, Halo::Missed);
    }
    return row;
}

} // namespace

std::vector<LegendRow> legendFor(const Picture& picture, const Styler& styler, RodKinds rods) {
    const Census census = censusOf(picture, styler);
    std::vector<LegendRow> rows{colorRow(styler),        statusRow(styler, census),  dialRow(styler),
                                haloRow(styler, census), paletteRow(styler, census), lineRow(styler, rods)};
    std::erase_if(rows, [](const LegendRow& row) { return row.entries.empty(); });
    if (picture.plates.size() > 1) {
        rows.push_back({{}, {{LegendEntry::Kind::Plate, "layer", {.label = picture.plates[0].layer}}}});
    }
    return rows;
}

} // namespace cannonball::app
