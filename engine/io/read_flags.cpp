#include "engine/io/read_flags.h"

#include "engine/io/cell_list.h"
#include "engine/io/stackings.h"
#include "engine/io/tables/records.h"
#include "engine/io/text/lines.h"

#include <fmt/format.h>

namespace cannonball {
namespace {

/// The items of "a,b" and "c".
std::vector<std::string> flagItems(const std::vector<std::string>& lists) {
    std::vector<std::string> items;
    for (const std::string& list : lists) {
        for (std::size_t start = 0, end = 0; start <= list.size(); start = end + 1) {
            end = std::min(list.find(',', start), list.size());
            items.emplace_back(trimmed(std::string_view(list).substr(start, end - start)));
        }
    }
    return items;
}

/// The pairs of "a=1,b=2".
std::map<std::string, int, std::less<>> flagPairs(const std::vector<std::string>& lists,
                                                  std::string_view flag, int least, int most) {
    std::map<std::string, int, std::less<>> pairs;
    for (const std::string& pair : flagItems(lists)) {
        const std::size_t equals = pair.find('=');
        if (equals == 0 || equals == std::string::npos) {
            throw InputError(fmt::format("{} takes pairs NAME=NUMBER, not \"{}\"", flag, pair));
        }
        const std::string name = pair.substr(0, equals);
        const auto number = wholeTextAs<int>(pair.substr(equals + (pair[equals + 1] == '+' ? 2 : 1)));
        if (!number || *number < least || *number > most) {
            throw InputError(fmt::format("{} {} takes a whole number from {} to the limit of {}, not \"{}\"",
                                         flag, name, least, grouped(most), pair.substr(equals + 1)));
        }
        pairs[name] = *number;
    }
    return pairs;
}

Columns flagColumns(const std::vector<std::string>& lists) {
    std::map<std::string, std::optional<std::size_t>> places{
        {"x", {}}, {"y", {}}, {"z", {}}, {"demand", {}}, {"name", {}}};
    for (const auto& [role, number] : flagPairs(lists, "--columns", 1, static_cast<int>(maxColumns))) {
        if (!places.contains(role)) {
            throw InputError(fmt::format("--columns names x, y, z, demand and name, not \"{}\"", role));
        }
        places[role] = static_cast<std::size_t>(number - 1);
    }
    if (!places["x"] || !places["y"]) {
        throw InputError("--columns needs at least x and y");
    }
    return {*places["x"], *places["y"], places["z"], places["demand"], places["name"]};
}

} // namespace

const std::vector<ReadFlag>& readFlags() {
    static const std::vector<ReadFlag> flags{
        {"--stacking",
         "S",
         "How to stack where the input does not say. S is fcc, hcp, or a letter A, B or C for each layer. "
         "Default: fcc.",
         {"fcc", "hcp"}},
        {"--arrangements", "AB", "The stacking as an a or a b for each layer from the third on."},
        {"--layout",
         "L",
         "What x and y mean in a table: " + layoutChoices() + ". Default: axial.",
         {layoutNames.begin(), layoutNames.end()}},
        {"--grid", "", "The table is a grid of demands without a header: row y, column x, both from 0."},
        {"--columns",
         "LIST",
         "The columns of a table, in place of its header. They count from 1: name=1,x=2,y=3,z=4,demand=6.",
         {},
         true},
        {"--species",
         "LIST",
         "The demands of coordinates without a demand column. Au=3,Ag=5 leaves 1 for every other species.",
         {},
         true},
        {"--only", "LIST", "Read just these species of the coordinates: Pt,Au.", {}, true},
        {"--drop-off-lattice", "",
         "Keep the coordinates that fit a close packing, instead of refusing the file."}};
    return flags;
}

ReadOptions readOptionsFrom(const std::function<std::vector<std::string>(const std::string&)>& valuesOf) {
    const auto last = [&](const std::string& flag) {
        const std::vector<std::string> values = valuesOf(flag);
        return values.empty() ? std::nullopt : std::optional(values.back());
    };
    ReadOptions options{last("--stacking"), last("--arrangements"), last("--drop-off-lattice").has_value()};
    if (options.stacking && options.arrangements) {
        throw InputError("give --stacking or --arrangements, not both");
    }
    try {
        chosenStacking(options, 1); // A mistake in it is the command line's, not the file's.
    } catch (const InputError& error) {
        throw InputError((options.stacking ? "--stacking: " : "--arrangements: ") + error.cause());
    }
    options.speciesDemands = flagPairs(valuesOf("--species"), "--species", 0, maxDemand);
    options.only = flagItems(valuesOf("--only"));
    options.grid = last("--grid").has_value();
    if (last("--columns")) {
        options.columns = flagColumns(valuesOf("--columns"));
    }
    if (options.grid && options.columns) {
        throw InputError("give --grid or --columns, not both");
    }
    if (const auto layout = last("--layout")) {
        options.layout = layoutNamed(*layout);
        if (!options.layout) {
            throw InputError(fmt::format("--layout is {}, not \"{}\"", layoutChoices(), *layout));
        }
    }
    return options;
}

} // namespace cannonball
