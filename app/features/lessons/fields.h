// The keys of one JSON object, read or written. The reader and the writer take the same calls, so one list of
// keys serves both and they cannot drift apart.
#pragma once

#include "engine/lattice/site.h"
#include "engine/support/errors.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QStringList>
#include <array>
#include <optional>
#include <set>
#include <vector>

namespace cannonball::app {

/// The layers on which a site may lie.
struct LayerSpan {
    int first = 0;
    int last = 0;
};

class FieldError : public InputError {
public:
    FieldError(const QString& cause, QString pointer)
        : InputError(cause.toStdString()), pointer_(std::move(pointer)) {}

    /// The JSON pointer of the value at fault, from the top of the document.
    const QString& pointer() const { return pointer_; }

private:
    QString pointer_;
};

/// A key that is absent leaves its value as it is. One that is wrong throws FieldError, naming the place and
/// the key.
class FieldReader {
public:
    /// `place` reads like "scene 3", and `pointer` like "/lesson/scenes/2".
    FieldReader(const QJsonValue& value, QString place, QString pointer);

    QString pointerTo(QString key) const {
        return pointer_ + '/' + key.replace('~', "~0").replace('/', "~1");
    }
    QString pointerTo(const QString& key, std::size_t index) const {
        return pointerTo(key) + '/' + QString::number(index);
    }

    const QJsonObject& object() const { return object_; }
    /// The object under `key`, which is empty if there is none.
    FieldReader inner(const QString& key) const;
    QJsonArray list(const QString& key) const;
    [[noreturn]] void refuse(const QString& key, const QString& wanted) const;

    void text(const QString& key, QString& value) const;
    void flag(const QString& key, bool& value) const;
    void whole(const QString& key, int& value, int low, int high) const;
    void number(const QString& key, double& value, double low, double high) const;
    void point(const QString& key, std::array<double, 3>& value) const;
    void layers(const QString& key, std::set<int>& value) const;
    void sites(const QString& key, std::vector<Site>& value, LayerSpan span) const;
    void site(const QString& key, std::optional<Site>& value, LayerSpan span) const;
    /// `names` are in the order of the enumerators.
    template <class Enum>
    void choice(const QString& key, Enum& value, const QStringList& names) const {
        if (object_.contains(key)) {
            const qsizetype index = names.indexOf(object_[key].toString());
            if (index < 0) {
                refuse(key, "one of " + names.join(", "));
            }
            value = static_cast<Enum>(index);
        }
    }

private:
    /// Refuses a key that is there, unless its value `fits`.
    void expect(const QString& key, bool fits, const QString& wanted) const;

    QJsonObject object_;
    QString place_;
    QString pointer_;
};

/// Writes over an object, so that the keys it is not told of stay.
class FieldWriter {
public:
    explicit FieldWriter(QJsonObject object) : object_(std::move(object)) {}

    QJsonObject& object() { return object_; }

    void text(const QString& key, const QString& value) { object_[key] = value; }
    void flag(const QString& key, bool value) { object_[key] = value; }
    void whole(const QString& key, int value, int /*low*/, int /*high*/) { object_[key] = value; }
    void number(const QString& key, double value, double /*low*/, double /*high*/) { object_[key] = value; }
    void point(const QString& key, const std::array<double, 3>& value);
    void layers(const QString& key, const std::set<int>& value);
    /// Sites outside `span` are left out, as the reader would refuse them.
    void sites(const QString& key, const std::vector<Site>& value, LayerSpan span);
    void site(const QString& key, const std::optional<Site>& value, LayerSpan span);
    template <class Enum>
    void choice(const QString& key, Enum value, const QStringList& names) {
        object_[key] = names.value(static_cast<qsizetype>(value), names.front());
    }

private:
    QJsonObject object_;
};

/// A list of whole numbers, or nothing if `value` is anything else.
std::optional<std::vector<int>> wholeNumbersOf(const QJsonValue& value);

} // namespace cannonball::app
