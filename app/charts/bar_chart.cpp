#include "app/charts/bar_chart.h"

#include "app/base/text.h"
#include "engine/lemmas/explanation.h"
#include "engine/lemmas/phrases.h"

#include <QStringList>
#include <map>

namespace cannonball::app {
namespace {

BarRow barRow(const Coloring& coloring, BallId id, Moment moment) {
    const auto* run = dynamic_cast<const Run*>(&coloring);
    const Grants made = grantsAt(coloring, id, moment);
    return {.ball = {coloring.stack().site(id), coloring.stack().demand(id)},
            .group = coloring.group(id),
            .status = run != nullptr ? run->status(id) : Status::Light,
            .grants = {made.begin(), made.end()}};
}

std::vector<Grant> spareIn(const Room& room) {
    std::vector<Grant> spare;
    for (const Lender& lender : room.lenders) {
        if (lender.margin > 0) {
            spare.push_back({0, lender.palette, lender.spare()});
        }
    }
    return spare;
}

bool hasBorrowedInStep3(const BarRow& row) {
    return std::ranges::any_of(row.grants, [](const Grant& grant) { return grant.step == 3; });
}

void addBorrowing(BarChart& chart, const Run& run, BallId id) {
    const Explanation facts = explain(run, id);
    chart.kappa = facts.kappa;
    chart.rows.front().spare = spareIn(facts.room);
    Demand length = facts.kappa;
    for (const BarColumn& column : chart.columns) {
        length = std::max(length, column.palette < baseColorCount ? column.length : 0);
    }
    std::erase_if(chart.columns, [](const BarColumn& column) { return column.palette < baseColorCount; });
    for (int palette = 0; palette < baseColorCount; ++palette) {
        BarColumn column{palette, length};
        if (const Lender* lender = facts.room.lender(palette)) {
            column.margin = lender->margin;
            column.free = lender->free && facts.needs[1] > 0;
        }
        chart.columns.insert(chart.columns.begin() + palette, column);
    }
    for (const SharedColors& shared : facts.clashes) {
        const auto rival = std::ranges::find(chart.rows, run.stack().site(shared.other),
                                             [](const BarRow& row) { return row.ball.site; });
        if (hasBorrowedInStep3(chart.rows.front()) && hasBorrowedInStep3(*rival)) {
            rival->spare = spareIn(explain(run, shared.other).room);
            const std::size_t row = chart.clashes.size() + 1;
            std::rotate(chart.rows.begin() + static_cast<std::ptrdiff_t>(row), rival, rival + 1);
            chart.clashes.push_back({row,
                                     shared.palette,
                                     shared.indices,
                                     {facts.needs[1], shared.need - facts.needs[1]},
                                     shared.pooled});
        }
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
    std::map<int, Demand> lengths;
    for (const BarRow& row : chart.rows) {
        for (const Grant& grant : row.grants) {
            lengths[grant.palette] = std::max(lengths[grant.palette], grant.indices.last);
        }
    }
    for (const auto& [palette, length] : lengths) {
        chart.columns.push_back({palette, length});
    }
    if (const auto* run = dynamic_cast<const Run*>(&coloring)) {
        addBorrowing(chart, *run, id);
    }
    return chart;
}

QString describeGrant(const Grant& grant) {
    return QString("%1 of palette %2, from Step %3")
        .arg(qString(phrase::indices(grant.indices)))
        .arg(grant.palette)
        .arg(grant.step);
}

QString describeBars(const BarChart& chart) {
    constexpr std::size_t mostGrants = 8;
    QStringList lines;
    for (const BarClash& clash : chart.clashes) {
        lines << QString("%1 clash with %2 on %3 of palette %4.")
                     .arg(clash.hard() ? "Hard" : "Soft", qString(toString(chart.rows[clash.row].ball.site)),
                          qString(phrase::indices(clash.indices)))
                     .arg(clash.palette);
    }
    for (const BarRow& row : chart.rows) {
        QStringList grants;
        for (std::size_t i = 0; i < std::min(row.grants.size(), mostGrants); ++i) {
            grants << describeGrant(row.grants[i]);
        }
        lines << qString(toString(row.ball.site)) + " holds " +
                     (grants.isEmpty() ? "nothing yet" : grants.join("; ")) +
                     (row.grants.size() > mostGrants ? ", and more." : ".");
    }
    return lines.join('\n');
}

} // namespace cannonball::app
