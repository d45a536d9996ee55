#include "engine/io/json/labels.h"

#include "engine/io/ball_list.h"
#include "engine/io/label_fields.h"
#include "engine/support/lists.h"

#include <utility>

namespace cannonball {

void writeJsonLabel(TextWriter& out, const Stack& stack, Site site) {
    for (const auto& [key, isText, value] : labelFields(stack.labels(), site)) {
        if (!value.empty()) {
            out << ",\"" << key << "\":" << (isText ? jsonString(value) : value);
        }
    }
}

void readJsonLabel(JsonReader& json, const std::string& key, Label& label) {
    if (const std::size_t index = indexIn(labelKeys, key); index < labelKeys.size()) {
        setLabelField(label, index, json.scalar());
    } else {
        json.skip();
    }
}

bool hasLabels(const Stack& stack) {
    return std::ranges::any_of(stack.labels().all(),
                               [&](const Labels::Entry& entry) { return stack.find(entry.site) != noBall; });
}

void writeLabelList(TextWriter& out, const Stack& stack) {
    out << '[';
    std::string_view lineEnd = "\n";
    for (const auto& [site, label] : stack.labels().all()) {
        if (stack.find(site) != noBall) {
            out << std::exchange(lineEnd, ",\n") << R"({"site":[)" << site.x << ',' << site.y << ',' << site.z
                << ']';
            writeJsonLabel(out, stack, site);
            out << '}';
        }
    }
    out << "\n]";
}

Labels readLabelList(JsonReader& json) {
    constexpr std::string_view shape = R"("ball_labels" must be a list of objects with a "site", [x, y, z])";
    std::vector<Labels::Entry> entries;
    json.readList(shape, [&] {
        std::optional<Site> site;
        Label label;
        json.readObject(shape, [&](const std::string& key) {
            if (key == "site") {
                const auto [x, y, z] =
                    json.wholes(std::array{ballQuantities[0], ballQuantities[1], ballQuantities[2]}, shape);
                site = {x, y, z};
            } else {
                readJsonLabel(json, key, label);
            }
        });
        if (!site) {
            json.fail(shape);
        }
        entries.push_back({*site, std::move(label)});
    });
    return Labels(std::move(entries));
}

} // namespace cannonball
