#include "engine/methods/rule/rule_coloring.h"

#include "engine/checks/explanation.h"
#include "engine/coloring/recorded.h"
#include "engine/methods/paper/run.h"
#include "engine/support/words.h"

#include <algorithm>
#include <boost/algorithm/string/split.hpp>
#include <cstring>
#include <fmt/format.h>
#include <map>

namespace cannonball {
namespace {

constexpr std::size_t numbersInGrant = 5;

/// What a rule did.
struct RuleRecord {
    /// The last of the paper's steps that it ran.
    int through = 0;
    std::vector<StepText> ownSteps;
    /// In the order they were made.
    std::vector<std::pair<BallId, Grant>> grants;
    int palettes = baseColorCount;

    int lastStep() const { return through + static_cast<int>(ownSteps.size()); }
};

RuleMessage requestFor(const Run& paper, const std::vector<BallId>& ids) {
    const Stack& stack = paper.stack();
    std::vector<std::int32_t> indexOf(stack.size(), -1);
    for (std::size_t index = 0; index < ids.size(); ++index) {
        indexOf[ids[index]] = static_cast<std::int32_t>(index);
    }
    std::vector<std::int32_t> numbers{static_cast<std::int32_t>(ids.size()), paper.omega().back()};
    for (const BallId id : ids) {
        const Site site = stack.site(id);
        numbers.insert(numbers.end(), {site.x, site.y, site.z, stack.demand(id), paper.kappa(id)});
        for (const BallId u : stack.neighbors(id)) {
            numbers.push_back(u == noBall ? -1 : indexOf[u]);
        }
    }
    for (const BallId id : ids) {
        for (const auto& [step, palette, indices] : paper.grants(id)) {
            numbers.insert(numbers.end(), {indexOf[id], step, palette, indices.first, indices.last});
        }
    }
    return {stack.stacking().letters(),
            {reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(std::int32_t)}};
}

/// board.py has refused all that is wrong in a grant, but a rule can get around it.
RuleRecord recordFrom(const RuleMessage& reply, const Rule& rule, const Stack& stack,
                      const std::vector<BallId>& ids) {
    const auto require = [&](bool sound) {
        if (!sound) {
            throw RuleError(rule.name, 0, "the rule's reply is garbled; it may change a ball only by take()");
        }
    };
    std::vector<std::string> texts;
    boost::split(texts, reply.text, [](char c) { return c == '\0'; });
    std::vector<std::int32_t> numbers(reply.numbers.size() / sizeof(std::int32_t));
    require(numbers.size() % numbersInGrant == 1 && texts.size() % 2 == 1);
    std::memcpy(numbers.data(), reply.numbers.data(), numbers.size() * sizeof(std::int32_t));
    if (texts[0] != "done") {
        require(texts.size() == 3 && numbers[0] >= 0);
        throw RuleError(rule.name, static_cast<std::size_t>(numbers[0]), texts[1], texts[2]);
    }
    RuleRecord record{numbers[0]};
    for (std::size_t at = 1; at < texts.size(); at += 2) {
        record.ownSteps.push_back({texts[at], texts[at + 1]});
    }
    require(record.through >= 0 && record.through <= 4 && record.lastStep() <= mostRuleSteps);
    if (record.lastStep() == 0) {
        record.ownSteps.push_back({"The rule"});
    }
    std::vector<Demand> need(stack.demands().begin(), stack.demands().end());
    for (std::size_t at = 1; at < numbers.size(); at += numbersInGrant) {
        const auto index = static_cast<std::size_t>(numbers[at]);
        const Grant grant{numbers[at + 1], numbers[at + 2], {numbers[at + 3], numbers[at + 4]}};
        require(index < ids.size() && grant.step >= 1 && grant.step <= record.lastStep());
        require(grant.palette >= 0 && grant.palette < mostRulePalettes);
        require(grant.indices.first >= 1 && grant.indices.first <= grant.indices.last &&
                grant.indices.last <= highestRuleIndex && grant.indices.size() <= need[ids[index]]);
        need[ids[index]] -= grant.indices.size();
        record.grants.emplace_back(ids[index], grant);
        record.palettes = std::max(record.palettes, grant.palette + 1);
    }
    return record;
}

class RuleColoring final : public RecordedColoring {
public:
    RuleColoring(Run paper, RuleRecord record, const MethodOptions& options)
        : RecordedColoring(options.method, paper.stack(), record.lastStep(),
                           static_cast<std::size_t>(record.palettes)),
          paper_(std::move(paper)), through_(record.through),
          turns_(static_cast<std::size_t>(record.lastStep()) + 1) {
        const auto made = record.grants;
        std::ranges::stable_sort(record.grants, {}, &std::pair<BallId, Grant>::first);
        auto next = record.grants.begin();
        fill(
            [&](BallId id) {
                Grants own;
                for (; next != record.grants.end() && next->first == id; ++next) {
                    own.push_back(next->second);
                }
                return own;
            },
            options.progress);
        noteTurns(made);
        std::vector<StepText> texts = paper_.steps();
        texts.resize(static_cast<std::size_t>(through_) + 1);
        for (const auto& [title, caption] : record.ownSteps) {
            const std::string tally = tallyOf(static_cast<int>(texts.size()));
            const bool open =
                !caption.empty() && std::string_view(".!?").find(caption.back()) == std::string::npos;
            texts.push_back(
                {title, caption.empty() ? tally : fmt::format("{}{} {}", caption, open ? "." : "", tally)});
        }
        describe(std::nullopt, std::move(texts));
    }

    bool mayBeImproper() const override { return true; }
    bool hasKappa() const override { return true; }
    Demand kappa(BallId id) const override { return paper_.kappa(id); }
    int hueOf(int palette) const override {
        return palette < hueCount ? palette : baseColorCount + palette % (hueCount - baseColorCount);
    }

    /// A step can be walked a ball at a time, unless it is one in which every ball takes its share.
    int partCount(int step) const override {
        const std::size_t turns = step < 0 || step > lastStep() ? 0 : turnsIn(step).size();
        return turns == stack().vertexCount() ? 0 : static_cast<int>(turns);
    }
    int partOf(BallId id, const Grant& grant) const override {
        const auto found = turnOf_.find({grant.step, id});
        return found == turnOf_.end() || partCount(grant.step) == 0 ? 0 : found->second;
    }
    BallId actingBall(Moment moment) const override {
        return moment.part < 0 || moment.part >= partCount(moment.step)
                   ? noBall
                   : turnsIn(moment.step)[static_cast<std::size_t>(moment.part)];
    }
    StepText partText(Moment moment) const override {
        const BallId id = actingBall(moment);
        StepText text{fmt::format("ball {} of {}", moment.part + 1, partCount(moment.step)),
                      toString(stack().site(id)) + ":"};
        for (const Reason& reason : notes(id).reasons) {
            text.caption += reason.step == moment.step ? " " + reason.text : "";
        }
        return text;
    }

    /// A rule does not say why it starts where it does, so these are the neighbors that end just below.
    std::vector<BallId> limiters(BallId id, const Grant& grant) const override {
        const auto endsJustBelow = [&](const Grant& theirs) {
            return theirs.step <= grant.step && theirs.palette == grant.palette &&
                   theirs.indices.last + 1 == grant.indices.first;
        };
        std::vector<BallId> found;
        for (const BallId u : stack().neighbors(id)) {
            if (u != noBall && borrowed(id, grant) && std::ranges::any_of(grants(u), endsJustBelow)) {
                found.push_back(u);
            }
        }
        return found;
    }

    BallNotes notes(BallId id) const override {
        BallNotes all{paper_.notes(id).reasons};
        std::erase_if(all.reasons, [&](const Reason& reason) { return reason.step > through_; });
        std::ranges::copy_if(Coloring::notes(id).reasons, std::back_inserter(all.reasons),
                             [&](const Reason& reason) { return reason.step > through_; });
        for (int step = 1; step < lastStep() && remaining(id, step) > 0; ++step) {
            const int degree = *degreeAfter(*this, id, step);
            all.facts.push_back({fmt::format("G{}", step), fmt::format("degree {}, needs d{} = {}", degree,
                                                                       step, grouped(remaining(id, step)))});
        }
        return all;
    }

private:
    const std::vector<BallId>& turnsIn(int step) const { return turns_[static_cast<std::size_t>(step)]; }

    void noteTurns(const std::vector<std::pair<BallId, Grant>>& made) {
        for (const auto& [id, grant] : made) {
            std::vector<BallId>& turns = turns_[static_cast<std::size_t>(grant.step)];
            if (turnOf_.try_emplace({grant.step, id}, static_cast<int>(turns.size())).second) {
                turns.push_back(id);
            }
        }
    }

    std::string tallyOf(int step) const {
        const std::size_t served = turnsIn(step).size();
        std::size_t left = 0;
        for (BallId id = 0; id < stack().size(); ++id) {
            left += remaining(id, step) > 0 ? 1 : 0;
        }
        return fmt::format("{} channels, and {} in need.",
                           served == 0 ? "No ball takes" : counted(served, "ball takes", "balls take"),
                           left == 0 ? "none is left" : counted(left, "is left", "are left"));
    }

    Run paper_;
    int through_;
    std::vector<std::vector<BallId>> turns_;
    std::map<std::pair<int, BallId>, int> turnOf_;
};

} // namespace

std::shared_ptr<const Coloring> colorByRule(const Rule& rule, const Stack& stack,
                                            const MethodOptions& options) {
    Run paper(stack, {.threads = options.threads, .progress = {.stop = options.progress.stop}});
    std::vector<BallId> ids;
    for (BallId id = 0; id < stack.size(); ++id) {
        if (stack.demand(id) > 0) {
            ids.push_back(id);
        }
    }
    RuleRecord record = recordFrom(rule.ask(requestFor(paper, ids), options.progress), rule, stack, ids);
    return std::make_shared<RuleColoring>(std::move(paper), std::move(record), options);
}

} // namespace cannonball
