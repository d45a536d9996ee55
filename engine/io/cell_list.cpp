#include "engine/io/cell_list.h"

#include "engine/io/text/lines.h"

#include <fmt/format.h>

namespace cannonball {
namespace {

/// The contacts of the first balls, if their sites were cells in this layout.
std::size_t contactsAs(HexLayout layout, const Stack& stack, std::vector<Ball> balls) {
    for (Ball& ball : balls) {
        ball.site = axialSite(layout, ball.site);
    }
    return countContacts(Stack(stack.stacking(), balls));
}

std::string likelierLayout(const Stack& stack) {
    constexpr std::size_t sampleSize = 10'000;
    const auto balls = stack.balls({0, static_cast<BallId>(std::min(stack.size(), sampleSize))});
    const auto allAlike = [&](auto parity) {
        return std::ranges::all_of(
            balls, [&](const Ball& ball) { return parity(ball.site) == parity(balls[0].site); });
    };
    if (balls.size() > 2 && allAlike([](Site site) { return (site.x + site.y) & 1; })) {
        const std::size_t wide = contactsAs(HexLayout::DoubledWidth, stack, balls);
        const std::size_t tall = contactsAs(HexLayout::DoubledHeight, stack, balls);
        if (std::max(wide, tall) > contactsAs(HexLayout::Axial, stack, balls)) {
            return fmt::format("All x + y are {}, so {} is likelier. ",
                               ((balls[0].site.x + balls[0].site.y) & 1) == 0 ? "even" : "odd",
                               toString(wide >= tall ? HexLayout::DoubledWidth : HexLayout::DoubledHeight));
        }
    }
    if (balls.size() > 3 && balls[0].site.z != balls.back().site.z &&
        allAlike([](Site site) { return (site.x + site.y + site.z) & 1; })) {
        return "All x + y + z have the same parity, as in a cubic crystal, so cartesian is likelier. ";
    }
    if (balls.size() < 2 || countContacts(stack, 1) > 0) {
        return {};
    }
    std::vector<std::string> better;
    for (const HexLayout layout : {HexLayout::OddR, HexLayout::EvenR, HexLayout::OddQ, HexLayout::EvenQ}) {
        const auto fits = [&](const Ball& ball) {
            const Site site = axialSite(layout, ball.site);
            return std::max(std::abs(site.x), std::abs(site.y)) <= maxCoordinate;
        };
        if (std::ranges::all_of(balls, fits) && contactsAs(layout, stack, balls) > 0) {
            better.emplace_back(toString(layout));
        }
    }
    return "Nothing touches that way, so " +
           (better.empty() ? "another layout, such as cartesian," : listed(better, "or")) + " is likelier. ";
}

} // namespace

std::optional<HexLayout> layoutNamed(std::string_view name) {
    std::string word = lowercase(name);
    std::ranges::replace_if(word, [](char c) { return c == '_' || c == ' '; }, '-');
    const std::size_t place = indexIn(layoutNames, word);
    return place < layoutNames.size() ? std::optional(static_cast<HexLayout>(place)) : std::nullopt;
}

std::string layoutChoices() {
    return listed(std::vector<std::string>(layoutNames.begin(), layoutNames.end()), "or");
}

std::optional<HexLayout> settledLayout(std::optional<HexLayout> stated, const ReadOptions& options,
                                       std::vector<std::string>& notices) {
    if (stated && options.layout && stated != options.layout) {
        notices.push_back(fmt::format("The file's own layout is {}, but it is read as {}, as chosen.",
                                      toString(*stated), toString(*options.layout)));
    }
    return options.layout ? options.layout : stated;
}

std::string assumedLayoutNotice(const Stack& stack) {
    return "The file names no layout, so x and y are taken as axial. " + likelierLayout(stack) +
           "A map with offset rows or columns needs --layout, or a first line such as \"# layout: odd-r\".";
}

std::size_t countContacts(const Stack& stack, std::size_t most) {
    std::size_t count = 0;
    for (BallId id = 0; id < stack.size() && count < most; ++id) {
        for (const BallId neighbor : stack.neighbors(id)) {
            count += neighbor < id ? 1 : 0;
        }
    }
    return std::min(count, most);
}

void CellList::addCell(const Ball& cell, std::size_t line, Label label) {
    const auto [x, y, z] = cell.site;
    if (isDoubled(layout_) && parities_.try_emplace(z, (x + y) & 1).first->second != ((x + y) & 1)) {
        throw InputError(
            name(), line,
            fmt::format("({}, {}) lies between two cells: in the layout {}, x + y is even in all "
                        "cells or odd in all",
                        x, y, toString(layout_)));
    }
    if (label.given.empty() && (layout_ != HexLayout::Axial || !label.empty())) {
        label.given = {static_cast<double>(x), static_cast<double>(y), static_cast<double>(z)};
        label.given.resize(layered_ ? 3 : 2);
    }
    add({axialSite(layout_, cell.site), cell.demand}, line, std::move(label));
}

} // namespace cannonball
