#include "engine/checks/report.h"

#include <fmt/format.h>

namespace cannonball {
namespace {

std::string slackJson(Demand slack) {
    return slack == noSlack ? "null" : std::to_string(slack);
}

std::string sitesJson(const std::vector<Site>& sites) {
    std::string json;
    for (const Site site : sites) {
        json += fmt::format("{}[{}, {}, {}]", json.empty() ? "" : ", ", site.x, site.y, site.z);
    }
    return "[" + json + "]";
}

std::string textJson(std::string_view text) {
    std::string json;
    for (const char c : text) {
        const bool special = c == '"' || c == '\\' || static_cast<unsigned char>(c) < ' ';
        json += special ? fmt::format("\\u{:04x}", static_cast<int>(c)) : std::string(1, c);
    }
    return '"' + json + '"';
}

} // namespace

std::string checksAsJson(const std::vector<Check>& checks, bool asPrinted) {
    std::string json = fmt::format(
        R"({{"format": "cannonball-checks", "version": 1, "as_printed": {}, "checks": [)", asPrinted);
    for (const Check& check : checks) {
        const CheckInfo& claim = check.info;
        json += &check == checks.data() ? "\n " : ",\n ";
        json += fmt::format(
            R"({{"id": "{}", "result": "{}", "claim": {}, "slack": {}, "cases": {}, "witnesses": [)",
            claim.id, toString(check.outcome), textJson(claim.statement), slackJson(check.slack),
            check.total);
        for (const Witness& witness : check.witnesses) {
            json += &witness == check.witnesses.data() ? "\n  " : ",\n  ";
            json += fmt::format(R"({{"balls": {}, "text": {}, "slack": {}, "flaw": "{}", "context": {}}})",
                                sitesJson(witness.balls), textJson(witness.text), slackJson(witness.slack),
                                toString(witness.flaw), sitesJson(witness.context));
        }
        json += "]}";
    }
    return json + "\n]}\n";
}

} // namespace cannonball
