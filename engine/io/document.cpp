#include "engine/io/document.h"

#include "engine/io/json_reader.h"
#include "engine/io/plain_list.h"
#include "engine/io/text/encoding.h"
#include "engine/io/text/writer.h"

namespace cannonball {
namespace {

Ball readListedBall(JsonReader& reader, JsonReader::Value& value) {
    constexpr const char* shape = "a ball must be a list of four numbers, [x, y, z, demand]";
    const auto [x, y, z, demand] = reader.wholes(value, ballQuantities, shape);
    return {{x, y, z}, demand};
}

} // namespace

Document documentFrom(JsonReader& reader, std::vector<Ball> balls) {
    Document document;
    Stacking stacking;
    balls.reserve(mostListedBalls(reader.text()));
    reader.readKeys({"stacking", "balls"}, {"title", "notes"},
                    [&](std::string_view key, JsonReader::Value& value) {
                        if (key == "balls") {
                            reader.readBalls(value, [&](JsonReader::Value& ball) {
                                balls.push_back(readListedBall(reader, ball));
                            });
                        } else if (key == "stacking") {
                            stacking = reader.stacking(value);
                        } else if (key == "title") {
                            document.title = reader.text(value, key);
                        } else if (key == "notes") {
                            document.notes = reader.text(value, key);
                        } else {
                            document.extras.push_back({std::string(key), std::string(reader.raw(value))});
                        }
                    });
    document.stack = reader.finish(std::move(stacking), balls);
    return document;
}

std::optional<Document> readPlainDocument(std::string_view text, const std::string& name,
                                          const Progress& progress) {
    if (mostListedBalls(text) == maxBalls) {
        checkJsonOutline(text, name); // Too many balls are refused before they take any memory.
    }
    std::optional<PlainList> list = takePlainList(text, progress);
    if (!list) {
        return std::nullopt;
    }
    try {
        JsonReader reader(list->rest, name, progress);
        return reader.isColoring() ? std::nullopt
                                   : std::optional(documentFrom(reader, std::move(list->balls)));
    } catch (const InputError&) {
        return std::nullopt;
    }
}

Document readDocument(std::string_view bytes, const std::string& name, const Progress& progress) {
    const DecodedText decoded(bytes, name);
    if (auto document = readPlainDocument(decoded.text(), name, progress)) {
        return std::move(*document);
    }
    JsonReader reader(decoded.text(), name, progress);
    if (reader.isColoring()) {
        throw InputError(name, 0, "this is a coloring, not a document");
    }
    return documentFrom(reader);
}

void writeDocument(std::ostream& out, const Document& document, const Progress& progress) {
    TextWriter json(out);
    json << "{\n\"format\": " << jsonString(documentFormat) << ",\n\"version\": " << formatVersion << ",\n";
    json << "\"title\": " << jsonString(document.title) << ",\n\"notes\": " << jsonString(document.notes)
         << ",\n";
    for (const ExtraKey& extra : document.extras) {
        json << jsonString(extra.key) << ": " << extra.json << ",\n";
    }
    json << "\"stacking\": \"" << document.stack.stacking().letters() << "\",\n\"balls\": [";
    visitBalls(document.stack, progress, [&](BallId id, const Ball& ball) {
        json << (id == 0 ? "\n[" : ",\n[") << ball.site.x << ',' << ball.site.y << ',' << ball.site.z << ','
             << ball.demand << ']';
    });
    json << "\n]\n}\n";
    json.finish();
}

} // namespace cannonball
