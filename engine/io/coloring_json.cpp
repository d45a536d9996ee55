#include "engine/io/coloring_json.h"

#include "engine/io/json_reader.h"
#include "engine/io/text/encoding.h"
#include "engine/io/text/lines.h"

#include <utility>

namespace cannonball {
namespace {

/// The first four are in the order of ballQuantities.
constexpr std::array<std::string_view, 5> coloredBallKeys{"x", "y", "z", "demand", "channels"};
constexpr std::size_t channelsKey = 4;

/// Wide enough for the verifier to see what is wrong with a range, and narrow enough for its size to fit.
constexpr Quantity channelQuantity{"a channel", -1'000'000'000, 1'000'000'000};

void readChannels(JsonReader& reader, JsonReader::Value& value, Ranges& channels) {
    constexpr const char* shape = "\"channels\" must be a list of ranges, [[first, last], ...]";
    reader.readList(value, shape, [&](JsonReader::Value& range) {
        const auto [first, last] = reader.wholes(range, std::array{channelQuantity, channelQuantity}, shape);
        channels.push_back({first, last});
    });
}

/// Needs the first `required` of coloredBallKeys.
Ball readColoredBall(JsonReader& reader, JsonReader::Value& value, std::size_t required, Ranges& channels) {
    constexpr const char* shape = "a ball of a coloring must be an object with x, y, z, demand and channels";
    const char* const place = reader.place(value);
    std::array<std::int32_t, 4> numbers{};
    std::array<bool, coloredBallKeys.size()> seen{};
    channels.clear();
    reader.readObject(value, shape, [&](std::string_view key, JsonReader::Value& field) {
        const auto index =
            static_cast<std::size_t>(std::ranges::find(coloredBallKeys, key) - coloredBallKeys.begin());
        if (index >= required) {
            reader.raw(field);
        } else if (std::exchange(seen[index], true)) {
            reader.fail(field, "a ball has the key " + excerpt(key) + " twice");
        } else if (index == channelsKey) {
            readChannels(reader, field, channels);
        } else {
            numbers[index] = reader.whole(field, ballQuantities[index]);
        }
    });
    for (std::size_t index = 0; index < required; ++index) {
        if (!seen[index]) {
            reader.failAt(place, "a ball lacks the key " + excerpt(coloredBallKeys[index]));
        }
    }
    return {{numbers[0], numbers[1], numbers[2]}, numbers[3]};
}

} // namespace

Document documentFromColoring(JsonReader& reader) {
    Document document;
    Stacking stacking;
    std::vector<Ball> balls;
    Ranges unused;
    reader.readKeys({"stacking", "balls"}, {}, [&](std::string_view key, JsonReader::Value& value) {
        if (key == "balls") {
            reader.readBalls(value, [&](JsonReader::Value& ball) {
                balls.push_back(readColoredBall(reader, ball, channelsKey, unused));
            });
        } else if (key == "stacking") {
            stacking = reader.stacking(value);
        } else {
            reader.raw(value);
        }
    });
    document.stack = reader.finish(std::move(stacking), balls);
    return document;
}

ClaimedColoring readColoring(std::string_view bytes, const std::string& name, const Progress& progress) {
    const DecodedText decoded(bytes, name);
    JsonReader reader(decoded.text(), name, progress, true);
    if (!reader.isColoring()) {
        throw InputError(name, 0, "this is a document, not a coloring: it has no channels; color it first");
    }
    ClaimedColoring claim;
    Ranges channels;
    reader.readKeys({"stacking", "balls"}, {}, [&](std::string_view key, JsonReader::Value& value) {
        if (key == "balls") {
            reader.readBalls(value, [&](JsonReader::Value& item) {
                const Ball ball = readColoredBall(reader, item, coloredBallKeys.size(), channels);
                claim.add(ball, {channels.data(), channels.size()});
            });
        } else if (key == "stacking") {
            claim.stacking = reader.stacking(value);
        } else {
            reader.raw(value);
        }
    });
    reader.finish(claim.stacking, claim.balls());
    return claim;
}

} // namespace cannonball
