#include "app/charts/bar_chart.h"

#include "app/base/text.h"
#include "engine/checks/explanation.h"
#include "engine/coloring/phrases.h"

#include <QStringList>

namespace cannonball::app {
namespace {

BarRow barRow(const Coloring& coloring, BallId id, Moment moment) {
    const Grants made = grantsAt(coloring, id, moment);
    return {.ball = {coloring.stack().site(id), coloring.stack().demand(id)},
            .group = coloring.group(id),
            .status = coloring.status(id),
            .grants = {made.begin(), made.end()}};
}

std::vector<Grant> spareIn(const BarChart& chart, const Lenders& lenders) {
    std::vector<Grant> spare;
    for (const BarColumn& column : chart.columns) {
        if (const Lender* lender = lenders.lender(column.hue); lender != nullptr && lender->margin > 0) {
            spare.push_back({0, column.palette, lender->spare()});
        }
    }
    return spare;
}

/// A column for each palette that is open to the ball, if a row holds any of it or it is a base palette.
void addColumns(BarChart& chart, const Coloring& coloring, const std::vector<int>& open) {
    std::vector<Demand> lengths(coloring.paletteWidths(0).size());
    Demand baseLength = chart.kappa.value_or(0);
    const auto closed = [&](int palette) { return !open.empty() && std::ranges::count(open, palette) == 0; };
    for (BarRow& row : chart.rows) {
        std::erase_if(row.grants, [&](const Grant& grant) { return closed(grant.palette); });
        for (const Grant& grant : row.grants) {
            Demand& length = chart.kappa && coloring.hueOf(grant.palette) < baseColorCount
                                 ? baseLength
                                 : lengths.at(static_cast<std::size_t>(grant.palette));
            length = std::max(length, grant.indices.last);
        }
    }
    for (int palette = 0; palette < std::ssize(lengths); ++palette) {
        BarColumn column{palette, lengths[static_cast<std::size_t>(palette)], coloring.hueOf(palette),
                         qString(coloring.paletteName(palette))};
        column.length = chart.hasKappaLine(column) ? baseLength : column.length;
        if (column.length > 0 && !closed(palette)) {
            chart.columns.push_back(column);
        }
    }
}

void addClashes(BarChart& chart, const Coloring& coloring, BallId id, Moment moment) {
    for (const SharedColors& shared : clashesOf(coloring, id, moment)) {
        const auto rival = std::ranges::find(chart.rows, coloring.stack().site(shared.other),
                                             [](const BarRow& row) { return row.ball.site; });
        if (shared.flaw != Flaw::Broken) {
            rival->spare = spareIn(chart, explain(coloring, shared.other).lenders);
        }
        const std::size_t row = chart.clashes.size() + 1;
        std::rotate(chart.rows.begin() + static_cast<std::ptrdiff_t>(row), rival, rival + 1);
        chart.clashes.push_back({shared, row});
    }
}

} // namespace

BarChart barChart(const Coloring& coloring, BallId id, Moment moment) {
    BarChart chart{.preview = moment.step < 1, .asPrinted = coloring.asPrinted()};
    moment = clamped(coloring, chart.preview ? Moment{1} : moment);
    chart.rows.push_back(barRow(coloring, id, moment));
    for (const BallId neighbor : coloring.stack().neighbors(id)) {
        if (neighbor != noBall && coloring.stack().demand(neighbor) > 0) {
            chart.rows.push_back(barRow(coloring, neighbor, moment));
        }
    }
    std::ranges::sort(chart.rows.begin() + 1, chart.rows.end(), {}, [](const BarRow& row) {
        return std::tuple(row.group, -row.ball.demand, row.ball.site);
    });
    const BallNotes notes = coloring.notes(id);
    chart.kappa = coloring.hasKappa() ? std::optional(coloring.kappa(id)) : std::nullopt;
    addColumns(chart, coloring, notes.palettes);
    if (chart.kappa) {
        const Lenders lenders = explain(coloring, id).lenders;
        chart.rows.front().spare = spareIn(chart, lenders);
        for (BarColumn& column : chart.columns) {
            const Lender* lender = lenders.lender(column.hue);
            column.margin = lender != nullptr ? std::optional(lender->margin) : std::nullopt;
            column.free = std::ranges::count(notes.free, column.palette) > 0;
        }
    }
    addClashes(chart, coloring, id, moment);
    return chart;
}

QString describeGrant(const BarChart& chart, const Grant& grant) {
    return QString("%1 of %2, from Step %3")
        .arg(qString(phrase::indices(grant.indices)), chart.column(grant.palette).name)
        .arg(grant.step);
}

QString describeBars(const BarChart& chart) {
    constexpr std::size_t mostGrants = 8;
    QStringList lines;
    for (const BarClash& clash : chart.clashes) {
        lines << QString("%1 with %2 on %3 of %4.")
                     .arg(clash.flaw == Flaw::Broken ? "Clash" : (clash.hard() ? "Hard clash" : "Soft clash"),
                          qString(toString(chart.rows[clash.row].ball.site)),
                          qString(phrase::indices(clash.indices)))
                     .arg(chart.column(clash.palette).name);
    }
    for (const BarRow& row : chart.rows) {
        QStringList grants;
        for (std::size_t i = 0; i < std::min(row.grants.size(), mostGrants); ++i) {
            grants << describeGrant(chart, row.grants[i]);
        }
        lines << qString(toString(row.ball.site)) + " holds " +
                     (grants.isEmpty() ? "nothing yet" : grants.join("; ")) +
                     (row.grants.size() > mostGrants ? ", and more." : ".");
    }
    return lines.join('\n');
}

} // namespace cannonball::app
