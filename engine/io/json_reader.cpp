#include "engine/io/json_reader.h"

#include "engine/io/formats.h"
#include "engine/io/text/lines.h"

#include <set>

namespace cannonball {
namespace {

/// simdjson's index takes up to four times the text. Above this size the text is checked first.
constexpr std::size_t indexedUnchecked = std::size_t{32} << 20U;

/// JSON's grammar for a number, of any size.
bool isJsonNumber(std::string_view token) {
    const auto take = [&](std::string_view any) {
        const bool found = !token.empty() && any.find(token[0]) != std::string_view::npos;
        token.remove_prefix(found ? 1 : 0);
        return found;
    };
    const auto takeDigits = [&] {
        const std::size_t count = std::min(token.find_first_not_of("0123456789"), token.size());
        token.remove_prefix(count);
        return count > 0;
    };
    take("-");
    if ((!take("0") && !takeDigits()) || (take(".") && !takeDigits())) {
        return false;
    }
    if (take("eE")) {
        take("+-");
        return takeDigits() && token.empty();
    }
    return token.empty();
}

std::string_view withoutJsonSpace(std::string_view token) {
    return token.substr(0, token.find_last_not_of(" \t\r\n") + 1);
}

} // namespace

JsonReader::JsonReader(std::string_view text, std::string name, Progress progress, bool expectColoring)
    : text_(text), name_(std::move(name)), progress_(std::move(progress)), isColoring_(expectColoring) {
    const std::string_view content = trimmed(text);
    if (content.empty()) {
        throw InputError(name_, 0, "the file is empty");
    }
    const bool isWhole = content.starts_with('{') && content.ends_with('}');
    if (text.size() > indexedUnchecked || (!isWhole && (content[0] == '{' || content[0] == '['))) {
        checkJsonOutline(text, name_);
    }
    if (!isWhole) {
        throw InputError(name_, lineAt(text, static_cast<std::size_t>(content.data() - text.data())),
                         "this is not a Cannonball file, which is a JSON object; it starts with " +
                             excerpt(content));
    }
    index();
    readHeader();
}

void JsonReader::index() {
    progress_.checkpoint(0, "Reading");
    padded_ = simdjson::padded_string(text_);
    const simdjson::error_code error =
        padded_.data() == nullptr ? simdjson::MEMALLOC : parser_.iterate(padded_).get(document_);
    if (error == simdjson::MEMALLOC) {
        throw std::bad_alloc();
    }
    if (error != simdjson::SUCCESS) {
        checkJsonOutline(text_, name_);
        throw InputError(name_, 0, std::string("this is not valid JSON: ") + simdjson::error_message(error));
    }
}

simdjson::ondemand::object JsonReader::root() {
    document_.rewind();
    simdjson::ondemand::object object;
    check(document_.get_object().get(object));
    return object;
}

// The format and the version come first wherever they stand: a newer file must be called that, not broken.
void JsonReader::readHeader() {
    std::optional<std::string> format;
    const char* formatPlace = nullptr;
    std::string_view version;
    for (auto next : root()) {
        simdjson::ondemand::field field;
        std::string_view key;
        check(std::move(next).get(field));
        check(field.unescaped_key().get(key));
        if (key == "format") {
            formatPlace = place(field.value());
            format = text(field.value(), key);
        } else if (key == "version") {
            version = field.value().raw_json_token();
        }
        if (format && !version.empty()) {
            break;
        }
    }
    if (!format || version.empty()) {
        checkJsonOutline(text_, name_);
    }
    if (!format && isColoring_) {
        return;
    }
    if (!format) {
        throw InputError(name_, 1, R"(this is not a Cannonball file: it lacks "format": "cannonball")");
    }
    isColoring_ = format == coloringFormat;
    if (!isColoring_ && format != documentFormat) {
        failAt(formatPlace, "this is not a Cannonball file: its format is " + excerpt(*format));
    }
    if (version.empty()) {
        failAt(formatPlace, R"(the key "version" is missing)");
    }
    const std::int32_t number =
        unusualWhole(version, {"the version", 1, std::numeric_limits<std::int32_t>::max()});
    if (number > formatVersion) {
        failAt(version, "the file has version " + std::to_string(number) +
                            " and needs a newer Cannonball; this one reads version " +
                            std::to_string(formatVersion));
    }
}

void JsonReader::readKeys(std::initializer_list<std::string_view> required,
                          std::initializer_list<std::string_view> optional,
                          const std::function<void(std::string_view, Value&)>& visit) {
    std::set<std::string_view> known{"format", "version"};
    known.insert(required);
    known.insert(optional);
    std::set<std::string_view> seen;
    simdjson::ondemand::object object = root();
    readFields(object, [&](std::string_view key, Value& value) {
        if (known.contains(key) && !seen.insert(key).second) {
            fail(value, "the key " + excerpt(key) + " is given twice");
        }
        if (key != "format" && key != "version") {
            visit(key, value);
        }
    });
    if (const char* rest = nullptr; document_.current_location().get(rest) == simdjson::SUCCESS) {
        failSyntax(rest);
    }
    for (const std::string_view key : required) {
        if (!seen.contains(key)) {
            throw InputError(name_, 1, "the key " + excerpt(key) + " is missing");
        }
    }
}

std::int32_t JsonReader::unusualWhole(std::string_view token, const Quantity& quantity) const {
    token = withoutJsonSpace(token);
    const std::string subject(quantity.name);
    if (token.starts_with('"')) {
        failAt(token, subject + " is text in quotes; it must be a number");
    }
    if (token == "[" || token == "{") {
        checkJsonOutline(text_, name_);
        failAt(token, subject + " must be a number");
    }
    if (token == "]" || token == "}" || token == ",") {
        failSyntax(token);
    }
    const WholeNumber number = isJsonNumber(token) ? parseWhole(token, DecimalMark::Point) : WholeNumber{};
    if (!quantity.admits(number)) {
        failAt(token, quantity.objection(number, token));
    }
    return static_cast<std::int32_t>(number.value);
}

std::string JsonReader::text(Value& value, std::string_view key) {
    const std::string_view token = withoutJsonSpace(value.raw_json_token());
    if (token == "null") {
        return {};
    }
    if (!token.starts_with('"')) {
        failAt(token, excerpt(key) + " must be text in double quotes");
    }
    std::string_view content;
    if (value.get_string().get(content) != simdjson::SUCCESS) {
        failAt(token, R"(this is not valid JSON: a text holds a wrong escape; write a backslash as \\)");
    }
    return std::string(content);
}

Stacking JsonReader::stacking(Value& value) {
    const char* const where = place(value);
    const std::string letters = text(value, "stacking");
    try {
        return Stacking(letters);
    } catch (const InputError& error) {
        failAt(where, error.cause());
    }
}

std::string_view JsonReader::raw(Value& value, std::size_t depth) {
    const std::string_view token = withoutJsonSpace(value.raw_json_token());
    if (token == "[" || token == "{") {
        if (depth >= maxJsonDepth) {
            failSyntax(token);
        }
        if (token == "[") {
            readList(value, nullptr, [&](Value& item) { raw(item, depth + 1); });
        } else {
            readObject(value, nullptr, [&](std::string_view, Value& item) { raw(item, depth + 1); });
        }
        const char* end = nullptr;
        check(document_.current_location().get(end));
        return withoutJsonSpace(std::string_view(&token.front(), end));
    }
    if (token.starts_with('"')) {
        text(value, {});
    } else if (token != "true" && token != "false" && token != "null" && !isJsonNumber(token)) {
        failSyntax(token);
    }
    return token;
}

Stack JsonReader::finish(Stacking stacking, std::span<const Ball> balls) {
    document_ = {};
    parser_ = simdjson::ondemand::parser();
    padded_ = simdjson::padded_string();
    progress_.report(1, buildingTheStack);
    return locatedStack(std::move(stacking), balls, name_,
                        [this](std::size_t ball) { return lineOfBall(ball); });
}

// Only a failure needs a line, so the text is read again instead of a line being kept for each ball.
std::size_t JsonReader::lineOfBall(std::size_t ball) {
    index();
    const char* found = nullptr;
    readKeys({}, {}, [&](std::string_view key, Value& value) {
        if (std::size_t count = 0; key == "balls") {
            readList(value, nullptr, [&](Value& item) { found = count++ == ball ? place(item) : found; });
        }
    });
    return lineOf(found);
}

void JsonReader::checkpoint(Value& value) const {
    progress_.checkpoint(
        static_cast<double>(place(value) - padded_.data()) / static_cast<double>(text_.size()), "Reading");
}

std::size_t JsonReader::lineOf(const char* where) const {
    return lineAt(text_, where == nullptr ? text_.size() : static_cast<std::size_t>(where - padded_.data()));
}

void JsonReader::failAt(const char* where, const std::string& cause) const {
    throw InputError(name_, lineOf(where), cause);
}

void JsonReader::failSyntax(const char* where) const {
    checkJsonOutline(text_, name_);
    const std::size_t offset =
        where == nullptr ? text_.size() : static_cast<std::size_t>(where - padded_.data());
    const std::string_view rest = text_.substr(std::min(offset, text_.size()));
    failAt(where, "this is not valid JSON near " + excerpt(rest.substr(0, rest.find_first_of("\r\n"))) +
                      "; look for a missing or extra comma, colon or quote");
}

void JsonReader::failWith(simdjson::error_code error, const char* expectation) {
    const char* where = nullptr;
    if (document_.current_location().get(where) != simdjson::SUCCESS) {
        where = nullptr;
    }
    const bool isValue = where != nullptr && std::string_view("]},:").find(*where) == std::string_view::npos;
    if (error == simdjson::INCORRECT_TYPE && expectation != nullptr && isValue) {
        failAt(where, expectation);
    }
    failSyntax(where);
}

} // namespace cannonball
