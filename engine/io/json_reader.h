// One of the project's JSON files, read by simdjson, with a line and a cause for every fault.
#pragma once

#include "engine/io/ball_list.h"
#include "engine/io/document.h"
#include "engine/io/json_outline.h"

#include <simdjson.h>
#include <string>
#include <string_view>

namespace cannonball {

class JsonReader {
public:
    using Value = simdjson::ondemand::value;

    /// Takes UTF-8 text. Throws InputError, as all members do, unless it is an object with one of the two
    /// formats in a version that is known.
    /// With `expectColoring`, an object that names no format is taken for a coloring.
    JsonReader(std::string_view text, std::string name, Progress progress = {}, bool expectColoring = false);

    bool isColoring() const { return isColoring_; }
    std::string_view text() const { return text_; }

    /// Calls `visit(key, value)` for each top-level key but "format" and "version". It must use up the value.
    /// Those in `required` must be there, and those in either list only once.
    void readKeys(std::initializer_list<std::string_view> required,
                  std::initializer_list<std::string_view> optional,
                  const std::function<void(std::string_view, Value&)>& visit);

    /// `expectation` is the message for a value of another type.
    template <class Visit>
    void readList(Value& value, const char* expectation, Visit visit) {
        simdjson::ondemand::array list;
        check(value.get_array().get(list), expectation);
        for (auto next : list) {
            Value item;
            check(std::move(next).get(item));
            visit(item);
        }
    }

    template <class Visit>
    void readObject(Value& value, const char* expectation, Visit visit) {
        simdjson::ondemand::object object;
        check(value.get_object().get(object), expectation);
        readFields(object, visit);
    }

    /// The list of balls, with progress and the limit on its length.
    template <class Visit>
    void readBalls(Value& value, Visit visit) {
        std::size_t count = 0;
        readList(value, "\"balls\" must be a list", [&](Value& ball) {
            if (count++ % progressStride == 0) {
                checkpoint(ball);
            }
            if (count > maxBalls) {
                fail(ball, tooManyBalls());
            }
            visit(ball);
        });
    }

    std::int32_t whole(Value& value, const Quantity& quantity) {
        const std::string_view token = value.raw_json_token();
        std::int64_t number = 0;
        if (value.get_int64().get(number) == simdjson::SUCCESS && quantity.least <= number &&
            number <= quantity.most) {
            return static_cast<std::int32_t>(number);
        }
        return unusualWhole(token, quantity);
    }

    /// A list of exactly one number for each quantity.
    template <std::size_t size>
    std::array<std::int32_t, size> wholes(Value& value, const std::array<Quantity, size>& quantities,
                                          const char* expectation) {
        const char* const start = place(value);
        std::array<std::int32_t, size> numbers{};
        std::size_t count = 0;
        readList(value, expectation, [&](Value& number) {
            if (count == size) {
                failAt(start, expectation);
            }
            numbers[count] = whole(number, quantities[count]);
            ++count;
        });
        if (count < size) {
            failAt(start, expectation);
        }
        return numbers;
    }

    std::string text(Value& value, std::string_view key);
    Stacking stacking(Value& value);
    /// Checks a value of any kind, and returns it as the file spells it.
    std::string_view raw(Value& value) { return raw(value, 1); }

    /// Ends the reading, to free the parser's memory before the Stack takes its own.
    Stack finish(Stacking stacking, std::span<const Ball> balls);

    const char* place(Value& value) const { return value.raw_json_token().data(); }
    [[noreturn]] void fail(Value& value, const std::string& cause) const { failAt(place(value), cause); }
    [[noreturn]] void failAt(const char* where, const std::string& cause) const;

private:
    template <class Visit>
    void readFields(simdjson::ondemand::object& object, Visit visit) {
        for (auto next : object) {
            simdjson::ondemand::field field;
            std::string_view key;
            check(std::move(next).get(field));
            check(field.unescaped_key().get(key));
            visit(key, field.value());
        }
    }

    void check(simdjson::error_code error, const char* expectation = nullptr) {
        if (error != simdjson::SUCCESS) {
            failWith(error, expectation);
        }
    }
    [[noreturn]] void failWith(simdjson::error_code error, const char* expectation);
    [[noreturn]] void failSyntax(const char* where) const;
    [[noreturn]] void failSyntax(std::string_view token) const { failSyntax(std::to_address(token.begin())); }
    [[noreturn]] void failAt(std::string_view token, const std::string& cause) const {
        failAt(std::to_address(token.begin()), cause);
    }

    void index();
    simdjson::ondemand::object root();
    void readHeader();
    void checkpoint(Value& value) const;
    std::int32_t unusualWhole(std::string_view token, const Quantity& quantity) const;
    std::string_view raw(Value& value, std::size_t depth);
    std::size_t lineOf(const char* where) const;
    std::size_t lineOfBall(std::size_t ball);

    std::string_view text_;
    std::string name_;
    Progress progress_;
    simdjson::padded_string padded_;
    simdjson::ondemand::parser parser_;
    simdjson::ondemand::document document_;
    bool isColoring_ = false;
};

/// The rest of a file whose format is known.
Document documentFrom(JsonReader& reader, std::vector<Ball> balls = {});
Document documentFromColoring(JsonReader& reader);

/// The quick way for a document with a plain list of balls. It gives nothing for any other file and for any
/// fault, whose line a JsonReader then finds.
std::optional<Document> readPlainDocument(std::string_view text, const std::string& name,
                                          const Progress& progress);

} // namespace cannonball
