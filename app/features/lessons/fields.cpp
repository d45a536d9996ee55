#include "app/features/lessons/fields.h"

#include <algorithm>
#include <cmath>

namespace cannonball::app {
namespace {

constexpr double largestFieldNumber = 1e9;

bool isNumberWithin(const QJsonValue& value, double low, double high) {
    return value.isDouble() && value.toDouble() >= low && value.toDouble() <= high;
}

bool isWholeWithin(const QJsonValue& value, double low, double high) {
    return isNumberWithin(value, low, high) && std::floor(value.toDouble()) == value.toDouble();
}

bool liesWithin(Site site, LayerSpan span) {
    // The neighbors of the outermost balls may be lit too.
    return std::max(std::abs(site.x), std::abs(site.y)) <= maxCoordinate + 1 && site.z >= span.first &&
           site.z <= span.last;
}

std::optional<Site> siteOfField(const QJsonValue& value, LayerSpan span) {
    const auto numbers = wholeNumbersOf(value);
    if (!numbers || numbers->size() != 3) {
        return std::nullopt;
    }
    const Site site{(*numbers)[0], (*numbers)[1], (*numbers)[2]};
    return liesWithin(site, span) ? std::optional(site) : std::nullopt;
}

QString siteForm(LayerSpan span) {
    return QString("[x, y, z] with z from %1 to %2").arg(span.first).arg(span.last);
}

} // namespace

std::optional<std::vector<int>> wholeNumbersOf(const QJsonValue& value) {
    if (!value.isArray()) {
        return std::nullopt;
    }
    std::vector<int> numbers;
    for (const QJsonValue item : value.toArray()) {
        if (!isWholeWithin(item, -largestFieldNumber, largestFieldNumber)) {
            return std::nullopt;
        }
        numbers.push_back(item.toInt());
    }
    return numbers;
}

FieldReader::FieldReader(const QJsonValue& value, QString place, QString pointer)
    : object_(value.toObject()), place_(std::move(place)), pointer_(std::move(pointer)) {
    if (!value.isObject()) {
        throw FieldError(place_ + " must be an object, in braces", pointer_);
    }
}

FieldReader FieldReader::inner(const QString& key) const {
    return {object_.contains(key) ? object_[key] : QJsonObject(), QString("\"%1\" of %2").arg(key, place_),
            pointerTo(key)};
}

QJsonArray FieldReader::list(const QString& key) const {
    expect(key, object_[key].isArray(), "a list");
    return object_[key].toArray();
}

void FieldReader::refuse(const QString& key, const QString& wanted) const {
    throw FieldError(QString("in %1, \"%2\" must be %3").arg(place_, key, wanted), pointerTo(key));
}

void FieldReader::expect(const QString& key, bool fits, const QString& wanted) const {
    if (object_.contains(key) && !fits) {
        refuse(key, wanted);
    }
}

void FieldReader::text(const QString& key, QString& value) const {
    expect(key, object_[key].isString(), "text in quotes");
    value = object_[key].toString(value);
}

void FieldReader::flag(const QString& key, bool& value) const {
    expect(key, object_[key].isBool(), "true or false");
    value = object_[key].toBool(value);
}

void FieldReader::whole(const QString& key, int& value, int low, int high) const {
    expect(key, isWholeWithin(object_[key], low, high),
           QString("a whole number from %1 to %2").arg(low).arg(high));
    value = object_[key].toInt(value);
}

void FieldReader::number(const QString& key, double& value, double low, double high) const {
    expect(key, isNumberWithin(object_[key], low, high),
           QString("a number from %1 to %2").arg(low).arg(high));
    value = object_[key].toDouble(value);
}

void FieldReader::point(const QString& key, std::array<double, 3>& value) const {
    if (!object_.contains(key)) {
        return;
    }
    const QJsonArray items = object_[key].toArray();
    for (int i = 0; i < 3; ++i) {
        if (items.size() != 3 || !isNumberWithin(items[i], -largestFieldNumber, largestFieldNumber)) {
            refuse(key, "a point [x, y, z]");
        }
        value.at(static_cast<std::size_t>(i)) = items[i].toDouble();
    }
}

void FieldReader::layers(const QString& key, std::set<int>& value) const {
    if (object_.contains(key)) {
        const auto numbers = wholeNumbersOf(object_[key]);
        if (!numbers) {
            refuse(key, "a list of layer numbers");
        }
        value = {numbers->begin(), numbers->end()};
    }
}

void FieldReader::sites(const QString& key, std::vector<Site>& value, LayerSpan span) const {
    for (const QJsonValue item : list(key)) {
        const auto site = siteOfField(item, span);
        if (!site) {
            refuse(key, "a list of sites " + siteForm(span));
        }
        value.push_back(*site);
    }
}

void FieldReader::site(const QString& key, std::optional<Site>& value, LayerSpan span) const {
    if (object_.contains(key)) {
        value = siteOfField(object_[key], span);
        expect(key, value.has_value(), "a site " + siteForm(span));
    }
}

void FieldWriter::point(const QString& key, const std::array<double, 3>& value) {
    object_[key] = QJsonArray{value[0], value[1], value[2]};
}

void FieldWriter::layers(const QString& key, const std::set<int>& value) {
    QJsonArray items;
    std::ranges::for_each(value, [&](int z) { items.append(z); });
    object_[key] = items;
}

void FieldWriter::sites(const QString& key, const std::vector<Site>& value, LayerSpan span) {
    QJsonArray items;
    for (const Site site : value) {
        if (liesWithin(site, span)) {
            items.append(QJsonArray{site.x, site.y, site.z});
        }
    }
    object_[key] = items;
}

void FieldWriter::site(const QString& key, const std::optional<Site>& value, LayerSpan span) {
    if (value && liesWithin(*value, span)) {
        object_[key] = QJsonArray{value->x, value->y, value->z};
    } else {
        object_.remove(key);
    }
}

} // namespace cannonball::app
