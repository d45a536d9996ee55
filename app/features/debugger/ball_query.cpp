#include "app/features/debugger/ball_query.h"

#include "engine/checks/explanation.h"

#include <QRegularExpression>
#include <algorithm>

namespace cannonball::app {
namespace {

constexpr std::array<BallColumn, 15> everyBallColumn{{
    {BallField::X, "x", "x", "The place in its row", false},
    {BallField::Y, "y", "y", "The row", false},
    {BallField::Z, "z", "z", "The layer", false},
    {BallField::Need, "d", "demand", "Demand", false},
    {BallField::Base, "base", "base", "Base color", false},
    {BallField::Kappa, "κ", "kappa", "A third of its heaviest triangle"},
    {BallField::Weight, "status", "status", "Light, heavy or very-heavy"},
    {BallField::D1, "d1", "d1", "Still needed after Step 1"},
    {BallField::D2, "d2", "d2", "Still needed after Step 2"},
    {BallField::D3, "d3", "d3", "Still needed after Step 3"},
    {BallField::Degree1, "deg1", "deg1", "Degree in G1"},
    {BallField::Degree2, "deg2", "deg2", "Degree in G2"},
    {BallField::Degree3, "deg3", "deg3", "Degree in G3"},
    {BallField::Brooks, "class", "class", "Brooks class"},
    {BallField::Channels, "channels", "channel", "Channels", false},
}};

Demand filterValue(const QString& text, BallField field) {
    if (field == BallField::Weight) {
        const auto status = static_cast<Demand>(QStringList{"light", "heavy", "very-heavy"}.indexOf(text));
        if (status < 0) {
            throw InputError("a status is light, heavy or very-heavy");
        }
        return status;
    }
    bool isNumber = false;
    const Demand value = text.toInt(&isNumber);
    constexpr Demand largest = 1'000'000'000;
    if (!isNumber || value > largest || value < -largest) {
        throw InputError("“" + text.toStdString() + "” is no whole number of up to nine digits");
    }
    return value;
}

BallField filterField(const QString& name, const std::vector<BallColumn>& columns) {
    QStringList names;
    for (const BallColumn& column : columns) {
        if (name == column.name || name == column.title) {
            return column.field;
        }
        names << column.name;
    }
    throw InputError(("there is no column “" + name + "”. Try " + names.join(", ")).toStdString());
}

BallCondition parseTerm(const QString& term, const std::vector<BallColumn>& columns) {
    static const QRegularExpression comparison(R"(^([^<>=!]+)(<=|>=|!=|==|=|<|>)(.+)$)");
    const bool isStatus = term == "light" || term == "heavy" || term == "very-heavy";
    const QRegularExpressionMatch match = comparison.match(isStatus ? "status=" + term : term);
    if (!match.hasMatch()) {
        throw InputError("“" + term.toStdString() + "” is no comparison, such as d>5 or x=2..4");
    }
    const BallField field = filterField(match.captured(1), columns);
    const QString sign = match.captured(2);
    const QString value = match.captured(3);
    if (sign.front() == '<') {
        return {field,
                {std::numeric_limits<Demand>::min(), filterValue(value, field) - (sign == "<" ? 1 : 0)}};
    }
    if (sign.front() == '>') {
        return {field,
                {filterValue(value, field) + (sign == ">" ? 1 : 0), std::numeric_limits<Demand>::max()}};
    }
    const QString last = value.contains("..") ? value.section("..", 1) : value;
    return {field, {filterValue(value.section("..", 0, 0), field), filterValue(last, field)}, sign == "!="};
}

bool passes(const Stack& stack, const Coloring* coloring, BallId id, const BallCondition& condition) {
    const Range wanted = condition.values;
    if (condition.field == BallField::Channels) {
        const auto meets = [wanted](Range held) {
            return std::max(held.first, wanted.first) <= std::min(held.last, wanted.last);
        };
        return std::ranges::any_of(coloring->channels(id), meets) != condition.negated;
    }
    const auto value = fieldOf(stack, coloring, id, condition.field);
    return (value && wanted.contains(*value)) != condition.negated;
}

} // namespace

std::vector<BallColumn> ballColumns(const Coloring* coloring) {
    std::vector<BallColumn> columns(everyBallColumn.begin(), everyBallColumn.end());
    std::erase_if(columns, [coloring](const BallColumn& column) {
        return coloring == nullptr ? column.needsKappa || column.field == BallField::Channels
                                   : column.needsKappa && !coloring->hasKappa();
    });
    return columns;
}

std::optional<Demand> fieldOf(const Stack& stack, const Coloring* coloring, BallId id, BallField field) {
    const auto stepFrom = [field](BallField first) {
        return static_cast<int>(field) - static_cast<int>(first) + 1;
    };
    switch (field) {
    case BallField::X:
        return stack.site(id).x;
    case BallField::Y:
        return stack.site(id).y;
    case BallField::Z:
        return stack.site(id).z;
    case BallField::Need:
        return stack.demand(id);
    case BallField::Base:
        return baseColor(stack.site(id));
    case BallField::Kappa:
        return coloring->kappa(id);
    case BallField::Weight:
        return static_cast<Demand>(coloring->status(id));
    case BallField::D1:
    case BallField::D2:
    case BallField::D3:
        return coloring->remaining(id, stepFrom(BallField::D1));
    case BallField::Degree1:
    case BallField::Degree2:
    case BallField::Degree3:
        return degreeAfter(*coloring, id, stepFrom(BallField::Degree1));
    case BallField::Brooks:
        return coloring->classesAt({coloring->lastStep(), 0}).firstHue > 0
                   ? Transcript(*coloring).brooksClass(id)
                   : std::nullopt;
    case BallField::Channels:
        return coloring->channels(id).front().first;
    }
    return std::nullopt;
}

std::vector<BallCondition> parseFilter(const QString& text, const std::vector<BallColumn>& columns) {
    static const QRegularExpression spacedSign(R"(\s*(<=|>=|!=|==|=|<|>|\.\.)\s*)");
    static const QRegularExpression thousands(R"((?<=\d),(?=\d{3}\b))");
    static const QRegularExpression between(R"([\s,]+)");
    QString plain = text.toLower().replace("≤", "<=").replace("≥", ">=").replace("≠", "!=").replace("−", "-");
    plain.replace("very heavy", "very-heavy").remove(thousands).replace(spacedSign, R"(\1)");
    std::vector<BallCondition> conditions;
    for (const QString& term : plain.split(between, Qt::SkipEmptyParts)) {
        if (term != "and") {
            conditions.push_back(parseTerm(term, columns));
        }
    }
    return conditions;
}

std::vector<BallId> runQuery(const Stack& stack, const Coloring* coloring, const BallQuery& query,
                             const Progress& progress) {
    const std::span<const Demand> demands = stack.demands();
    std::vector<BallId> ids;
    std::vector<std::pair<Demand, BallId>> keyed;
    for (BallId id = 0; id < demands.size(); ++id) {
        if (id % (1U << 14) == 0) {
            progress.checkpoint(id / static_cast<double>(demands.size()));
        }
        const auto holds = [&](const BallCondition& condition) {
            return passes(stack, coloring, id, condition);
        };
        if (demands[id] == 0 ||
            (!query.conditions.empty() && !std::ranges::all_of(query.conditions, holds))) {
            continue;
        }
        if (const auto key = query.sortBy ? fieldOf(stack, coloring, id, *query.sortBy) : std::nullopt) {
            keyed.emplace_back(query.descending ? -*key : *key, id);
        } else {
            ids.push_back(id);
        }
    }
    std::ranges::sort(keyed);
    ids.insert(ids.begin(), keyed.size(), noBall);
    std::ranges::transform(keyed, ids.begin(), &std::pair<Demand, BallId>::second);
    return ids;
}

} // namespace cannonball::app
