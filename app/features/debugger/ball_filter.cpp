#include "app/features/debugger/ball_filter.h"

#include <QRegularExpression>
#include <algorithm>
#include <cmath>

namespace cannonball::app {
namespace {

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
        if (column.field == BallField::Name) {
            continue;
        }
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

QStringList termsOf(const QString& text) {
    static const QRegularExpression spacedSign(R"(\s*(<=|>=|!=|==|=|<|>|\.\.)\s*)");
    static const QRegularExpression thousands(R"((?<=\d),(?=\d{3}\b))");
    static const QRegularExpression between(R"([\s,]+)");
    QString plain = text.toLower().replace("≤", "<=").replace("≥", ">=").replace("≠", "!=").replace("−", "-");
    plain.replace("very heavy", "very-heavy").remove(thousands).replace(spacedSign, R"(\1)");
    QStringList terms = plain.split(between, Qt::SkipEmptyParts);
    terms.removeAll("and");
    return terms;
}

/// A term that is no plain comparison may be a claim without blanks: "z=1 d2>kappa".
BallFilter filterOfTerms(const QStringList& terms, const std::vector<BallColumn>& columns) {
    static const QRegularExpression neverAClaim(R"(^(status|class|channels?)\b|\.\.)");
    BallFilter filter;
    QStringList claims;
    for (const QString& term : terms) {
        try {
            filter.conditions.push_back(parseTerm(term, columns));
        } catch (const InputError&) {
            if (term.contains(neverAClaim)) {
                throw;
            }
            parseClaim(term.toStdString());
            claims << term;
        }
    }
    if (!claims.empty()) {
        filter.expression = parseClaim(claims.join(" and ").toStdString());
    }
    return filter;
}

/// The view shows whole numbers, so others are multiplied by a power of ten, which the legend names.
BallValues wholeValues(const QString& name, const std::vector<std::optional<double>>& numbers) {
    double largest = 0;
    bool whole = true;
    for (const auto& number : numbers) {
        if (number && std::isfinite(*number)) {
            largest = std::max(largest, std::abs(*number));
            whole = whole && *number == std::floor(*number);
        }
    }
    const int digits = largest > 0 ? static_cast<int>(std::floor(std::log10(largest))) + 1 : 0;
    const int power = digits > 9 ? 9 - digits : whole ? 0 : std::clamp(3 - digits, 0, 300);
    const double factor = std::pow(10.0, power);
    BallValues shown{power == 0 ? name : QString("%1 × (%2)").arg(QString::number(factor), name)};
    for (const auto& number : numbers) {
        shown.values.push_back(number && std::isfinite(*number)
                                   ? std::optional(static_cast<Demand>(std::lround(*number * factor)))
                                   : std::nullopt);
    }
    return shown;
}

} // namespace

BallFilter parseFilter(const QString& text, const std::vector<BallColumn>& columns) {
    try {
        return filterOfTerms(termsOf(text), columns);
    } catch (const ExpressionError&) {
        return {{}, Expression(text.toStdString())};
    }
}

BallValues filterValues(const BallFilter& filter, const QString& text, const Coloring& coloring,
                        const Progress& progress) {
    const QString name = text.size() > 40 ? text.left(39) + "…" : text;
    if (filter.isNumber()) {
        return wholeValues(name, valuesOf(*filter.expression, coloring, progress));
    }
    BallValues shown{"Demand where " + name, {}, std::vector<std::optional<Demand>>(coloring.stack().size())};
    for (const BallId id : runQuery(coloring.stack(), &coloring, {filter}, progress).ids) {
        shown.values[id] = coloring.stack().demand(id);
    }
    return shown;
}

} // namespace cannonball::app
