#include "app/look/legend_rows.h"

#include "app/base/text.h"

namespace cannonball::app {
namespace {

LegendEntry ballEntry(const QString& text, DrawnBall sample) {
    sample.color = sample.color != 0 ? sample.color : neutralColor;
    return {LegendEntry::Kind::Ball, text, sample};
}

LegendRow classRow(const Classes& classes) {
    LegendRow row{qString(classes.name), {}};
    for (int i = 0; i < classes.count; ++i) {
        row.entries.push_back(ballEntry(
            QString::number(i), {.color = paletteColors.at(static_cast<unsigned>(classes.firstHue + i))}));
    }
    return row;
}

LegendRow colorRow(const Styler& styler) {
    const ViewState& view = styler.view();
    if (styler.showsVerdicts()) {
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

LegendRow statusRow(const Styler& styler, bool faded) {
    LegendRow row{"Status", {}};
    if (styler.showsStatus()) {
        row.entries = {ballEntry("light", {}), ballEntry("heavy", {.bands = 1}),
                       ballEntry("very heavy", {.bands = 2})};
    }
    if (faded && styler.shrinksFinished() && styler.view().channel == 0 &&
        styler.view().colorBy != ColorBy::Values) {
        row.entries.push_back(ballEntry("finished", {.radius = 0.25F, .fade = 110}));
    }
    return row;
}

LegendRow wornRow(const Styler& styler, unsigned worn) {
    LegendRow row{"Took from palette", {}};
    for (int palette = 0; palette < hueCount; ++palette) {
        const auto bit = static_cast<std::uint8_t>(1U << palette);
        if ((worn & bit) != 0) {
            row.entries.push_back(ballEntry(qString(styler.coloring()->hueName(palette)), {.worn = bit}));
        }
    }
    return row;
}

LegendRow lineRow(const Styler& styler, RodKinds rods) {
    LegendRow row{"Lines", {}};
    const QRgb ink = edgeColor(styler.backdrop());
    if (const std::string arrows = rods.edges ? styler.coloring()->arrowsAt(styler.view().moment) : "";
        !arrows.empty()) {
        row.entries.push_back({LegendEntry::Kind::Arrow, qString(arrows), {.color = ink}});
    } else if (rods.edges) {
        const int graph = static_cast<int>(styler.view().edges) - static_cast<int>(Edges::G1) + 1;
        row.entries.push_back({LegendEntry::Kind::Line, QString("edge of G%1").arg(graph), {.color = ink}});
    }
    if (rods.arrows) {
        row.entries.push_back({LegendEntry::Kind::Arrow, "limits the loan", {.color = ink}});
    }
    if (rods.clashes) {
        row.entries.push_back({LegendEntry::Kind::Line,
                               "clash: shared colors",
                               {.color = haloColor(Halo::Failing, styler.backdrop())}});
    }
    return row;
}

LegendRow haloRow(const Styler& styler) {
    const ViewState& view = styler.view();
    LegendRow row{"Ringed", {}};
    if (view.channel > 0) {
        row.entries.push_back(ballEntry("holds channel " + grouped(view.channel), {.halo = Halo::Lit}));
    }
    if (!view.spotlight.balls.empty() && !view.spotlight.text.isEmpty()) {
        row.entries.push_back(ballEntry(view.spotlight.text, {.halo = view.spotlight.halo}));
    }
    for (const auto& [halo, text] : view.markTexts) {
        row.entries.push_back(ballEntry(text, {.halo = halo}));
    }
    return row;
}

QString numbersText(const ViewState& view) {
    switch (view.numbers) {
    case Numbers::Demand:
        return "Numbers: demand";
    case Numbers::Kappa:
        return "Numbers: κ";
    case Numbers::Remaining:
        return "Numbers: colors still needed";
    case Numbers::BaseColor:
        return "Numbers: base color";
    default:
        return {};
    }
}

} // namespace

std::vector<LegendRow> legendFor(const Picture& picture, const Styler& styler, RodKinds rods) {
    unsigned worn = 0;
    bool faded = false;
    for (const DrawnBall& ball : picture.balls) {
        worn |= ball.worn;
        faded = faded || ball.fade > 0;
    }
    std::vector<LegendRow> rows{colorRow(styler), statusRow(styler, faded), wornRow(styler, worn),
                                lineRow(styler, rods), haloRow(styler)};
    std::erase_if(rows, [](const LegendRow& row) { return row.entries.empty(); });
    if (const QString numbers = numbersText(styler.view()); !numbers.isEmpty()) {
        rows.push_back({numbers, {}});
    }
    return rows;
}

} // namespace cannonball::app
