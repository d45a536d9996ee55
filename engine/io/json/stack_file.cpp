#include "engine/io/json/stack_file.h"

#include "engine/io/ball_list.h"
#include "engine/io/coloring_json.h"
#include "engine/io/files.h"
#include "engine/io/json/proof_json.h"
#include "engine/io/json/reader.h"
#include "engine/io/stackings.h"
#include "engine/io/text/encoding.h"
#include "engine/io/text/lines.h"

#include "engine/io/json/labels.h"
#include <list>
#include <utility>

namespace cannonball {
namespace {

/// The first four are in the order of ballQuantities.
constexpr std::array<std::string_view, 5> coloredBallKeys{"x", "y", "z", "demand", "channels"};
constexpr std::size_t channelsKey = 4;

/// Wide enough for the verifier to see what is wrong with a range, and narrow enough for its size to fit.
constexpr Quantity channelQuantity{"a channel", -1'000'000'000, 1'000'000'000};

std::string_view withoutByteOrderMark(const InputFile& file) {
    return file.piece().substr(file.piece().starts_with("\xEF\xBB\xBF") ? 3 : 0);
}

/// The balls are read as they come. Every other top-level key waits as text until take() asks for it.
class StackFile {
public:
    /// With `mustBeColoring`, a file that names no format is taken for one.
    StackFile(std::string_view text, const std::string& name, const ReadOptions& options, bool mustBeColoring)
        : json_(text, name), size_(text.size()), options_(options), mustBeColoring_(mustBeColoring),
          balls_(name) {}
    StackFile(InputFile& file, const ReadOptions& options, bool mustBeColoring)
        : json_(withoutByteOrderMark(file), file.name(), 1, [&file] { return file.next(); }),
          size_(file.size()), options_(options), mustBeColoring_(mustBeColoring), balls_(file.name()) {}

    Input read() {
        readKeys();
        readHeader();
        if (auto list = take("balls")) {
            readBalls(*list);
        }
        if (ballsLine_ == 0) {
            json_.failAt(1, "the key \"balls\" is missing");
        }
        Input input{{}, isColoring_ ? Format::Json : Format::Document, std::move(notices_)};
        const Stacking stacking = readStacking();
        auto labels = isColoring_ ? std::nullopt : take(labelsKey);
        if (input.format == Format::Document) {
            readDocumentKeys(input.document);
        } else if (options_.withChannels) {
            claim_.stacking = stacking;
            claim_.proof = mustBeColoring_ ? readBoundsProof() : std::nullopt;
            input.channels = std::make_shared<ClaimedColoring>(std::move(claim_));
        }
        input.document.stack = balls_.stack(stacking, options_.progress);
        if (labels) {
            input.document.stack = input.document.stack.withLabels(readLabelList(*labels));
        }
        noteUnusedStacking(stacking, options_, input.notices);
        return input;
    }

private:
    struct Key {
        ExtraKey extra;
        std::size_t line = 0;
        bool taken = false;
    };

    bool has(std::string_view name) const {
        return std::ranges::any_of(keys_, [&](const Key& key) { return key.extra.key == name; });
    }

    /// A reader for the key's value, if the file has it.
    std::optional<JsonReader> take(std::string_view name) {
        std::optional<JsonReader> value;
        for (Key& key : keys_) {
            if (key.extra.key == name && value) {
                json_.failAt(key.line, "the key " + excerpt(name) + " is given twice");
            }
            if (key.extra.key == name) {
                value.emplace(key.extra.json, json_.name(), key.line);
                key.taken = true;
            }
        }
        return value;
    }

    void readKeys() {
        if (json_.peek() == 0) {
            json_.failAt(0, "the file is empty");
        }
        json_.readObject("this is not a Cannonball file, which is a JSON object", [&](std::string key) {
            // The header comes first wherever it stands: a newer file must be called that, not broken.
            const bool headed = has("format") && has("version");
            if (key == "balls" && (headed || mustBeColoring_)) {
                if (headed) {
                    readHeader();
                }
                readBalls(json_);
            } else {
                const std::size_t line = json_.line();
                keys_.push_back({{std::move(key), json_.raw()}, line});
                recode(keys_.back());
            }
        });
        json_.finish();
    }

    /// Of a file that comes in pieces, only the first was known to be UTF-8.
    void recode(Key& key) {
        key.extra.key = validUtf8(key.extra.key);
        if (const DecodedText decoded(key.extra.json, json_.name()); decoded.codePage()) {
            notices_.push_back("The file is not UTF-8, so " + excerpt(key.extra.key) + " is read as " +
                               *decoded.codePage() + ".");
            key.extra.json = decoded.text();
        }
    }

    void readHeader() {
        auto format = take("format");
        if (!format && !mustBeColoring_) {
            json_.failAt(1, R"(this is not a Cannonball file: it lacks "format": "cannonball")");
        }
        const std::string named = format ? format->text("format") : std::string(coloringFormat);
        isColoring_ = named == coloringFormat;
        if (format && named != coloringFormat && named != documentFormat) {
            format->fail("this is not a Cannonball file: its format is " + excerpt(named));
        }
        auto version = take("version");
        if (format && !version) {
            format->fail(R"(the key "version" is missing)");
        }
        if (const int number =
                format ? version->whole({"the version", 1, std::numeric_limits<int>::max()}) : 1;
            number > formatVersion) {
            version->fail("the file has version " + std::to_string(number) +
                          " and needs a newer Cannonball; this one reads version " +
                          std::to_string(formatVersion));
        }
        if (mustBeColoring_ && named != coloringFormat) {
            json_.failAt(0, "this is a document, not a coloring: it has no channels; color it first");
        }
    }

    Stacking readStacking() {
        auto value = take("stacking");
        if (!value) {
            json_.failAt(1, "the key \"stacking\" is missing");
        }
        const std::string letters = value->text("stacking");
        try {
            return Stacking(letters);
        } catch (const InputError& error) {
            value->fail(error.cause());
        }
    }

    std::optional<Proof> readBoundsProof() {
        auto proof = take("proof");
        if (!proof || proof->peek() == 'n') { // null
            return std::nullopt;
        }
        auto bound = take("lower_bound");
        if (!bound) {
            proof->fail(R"(there is a proof, but the key "lower_bound" is missing)");
        }
        return readProof(*proof, bound->whole({"the lower bound", 0, channelQuantity.most}));
    }

    void readDocumentKeys(Document& document) {
        for (const auto& [key, text] : {std::pair{"title", &document.title}, {"notes", &document.notes}}) {
            if (auto value = take(key)) {
                *text = value->text(key);
            }
        }
        for (Key& key : keys_) {
            if (!key.taken) {
                document.extras.push_back(std::move(key.extra));
            }
        }
    }

    void readBalls(JsonReader& json) {
        if (std::exchange(ballsLine_, json.line()) != 0) {
            json.fail("the key \"balls\" is given twice");
        }
        // "[0,0,0,1]," takes ten bytes. Room that is reserved but not used is free.
        balls_.reserve(size_ / (isColoring_ ? 50 : 10));
        json.readList("\"balls\" must be a list", [&] {
            if (balls_.size() % progressStride == 0) {
                options_.progress.checkpoint(static_cast<double>(json.offset()) /
                                                 static_cast<double>(std::max(size_, json.offset())),
                                             "Reading");
            }
            const std::size_t line = json.line();
            if (isColoring_) {
                readColoredBall(json, line);
            } else {
                const auto [x, y, z, demand] =
                    json.wholes(ballQuantities, "a ball must be a list of four numbers, [x, y, z, demand]");
                balls_.add({{x, y, z}, demand}, line);
            }
        });
    }

    void readColoredBall(JsonReader& json, std::size_t line) {
        constexpr std::string_view ranges = "\"channels\" must be a list of ranges, [[first, last], ...]";
        const std::size_t wanted = options_.withChannels ? coloredBallKeys.size() : channelsKey;
        std::array<std::int32_t, 4> numbers{};
        std::array<bool, coloredBallKeys.size()> seen{};
        Ranges channels;
        Label label;
        const auto readKey = [&](const std::string& key) {
            const std::size_t index = indexIn(coloredBallKeys, key);
            if (index >= wanted && mustBeColoring_) {
                json.skip();
            } else if (index >= wanted) {
                readJsonLabel(json, key, label);
            } else if (std::exchange(seen[index], true)) {
                json.fail("a ball has the key " + excerpt(key) + " twice");
            } else if (index == channelsKey) {
                json.readList(ranges, [&] {
                    const auto [first, last] =
                        json.wholes(std::array{channelQuantity, channelQuantity}, ranges);
                    channels.push_back({first, last});
                });
            } else {
                numbers[index] = json.whole(ballQuantities[index]);
            }
        };
        json.readObject("a ball of a coloring must be an object with x, y, z, demand and channels", readKey);
        for (std::size_t index = 0; index < (mustBeColoring_ ? wanted : channelsKey); ++index) {
            if (!seen[index]) {
                json.failAt(line, "a ball lacks the key " + excerpt(coloredBallKeys[index]));
            }
        }
        const Ball ball{{numbers[0], numbers[1], numbers[2]}, numbers[3]};
        balls_.add(ball, line, std::move(label));
        if (options_.withChannels) {
            claim_.add(ball, {channels.data(), channels.size()});
        }
    }

    JsonReader json_;
    std::size_t size_;
    const ReadOptions& options_;
    bool mustBeColoring_;
    bool isColoring_ = mustBeColoring_;
    std::list<Key> keys_;
    std::vector<std::string> notices_;
    std::size_t ballsLine_ = 0;
    BallList balls_;
    ClaimedColoring claim_;
};

} // namespace

Input readJson(std::string_view text, const std::string& name, const ReadOptions& options) {
    return StackFile(text, name, options, false).read();
}

bool streamsAsJson(const InputFile& file) {
    // The piece may end inside a character.
    const std::string_view start = withoutByteOrderMark(file).substr(0, file.piece().size() - 8);
    return file.continues() && start.starts_with('{') && trimmed(start.substr(1)).starts_with('"') &&
           validUtf8Length(start) + 4 > start.size();
}

Input streamJson(InputFile& file, const ReadOptions& options) {
    return StackFile(file, options, false).read();
}

Document readDocument(std::string_view bytes, const std::string& name, const Progress& progress) {
    Input input = readJson(DecodedText(bytes, name).text(), name, {.progress = progress});
    if (input.format != Format::Document) {
        throw InputError(name, 0, "this is a coloring, not a document");
    }
    return std::move(input.document);
}

ClaimedColoring readColoring(std::string_view bytes, const std::string& name, const Progress& progress) {
    const ReadOptions options{.progress = progress, .withChannels = true};
    return std::move(*StackFile(DecodedText(bytes, name).text(), name, options, true).read().channels);
}

ClaimedColoring readColoring(InputFile& file, const Progress& progress) {
    if (!streamsAsJson(file)) {
        return readColoring(file.rest(), file.name(), progress);
    }
    return std::move(*StackFile(file, {.progress = progress, .withChannels = true}, true).read().channels);
}

} // namespace cannonball
