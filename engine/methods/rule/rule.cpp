#include "engine/methods/rule/rule.h"

#include "engine/methods/rule/rule_coloring.h"

#include <mutex>

namespace cannonball {
namespace {

/// The registry keeps every entry for good, and would keep each old rule's processes with it.
struct RuleInUse {
    std::mutex mutex;
    std::shared_ptr<const Rule> rule;
};

RuleInUse& ruleInUse() {
    static RuleInUse one;
    return one;
}

std::shared_ptr<const Coloring> colorByRuleInUse(const Stack& stack, const MethodOptions& options) {
    std::unique_lock lock(ruleInUse().mutex);
    const std::shared_ptr<const Rule> rule = ruleInUse().rule;
    lock.unlock();
    if (!rule) {
        throw NotApplicable("no rule is open", {});
    }
    return colorByRule(*rule, stack, options);
}

Method replaceRule(std::shared_ptr<const Rule> rule) {
    RuleInUse& use = ruleInUse();
    const std::scoped_lock lock(use.mutex);
    const std::string title = rule ? rule->name.substr(rule->name.find_last_of("/\\") + 1) : "Rule";
    use.rule.swap(rule);
    // A new entry each time, by which whoever keeps a result can tell that it is stale.
    return addMethod({.name = "rule",
                      .title = title,
                      .color = colorByRuleInUse,
                      .pace = MethodInfo::Pace::Unbounded,
                      .listed = use.rule != nullptr,
                      .phrase = "the rule " + title});
}

} // namespace

Method useRule(Rule rule) {
    return replaceRule(std::make_shared<const Rule>(std::move(rule)));
}

void closeRule() {
    replaceRule(nullptr);
}

} // namespace cannonball
