#include "engine/methods/best/search/covering.h"

#include <ClpSimplex.hpp>
#include <algorithm>
#include <utility>

namespace cannonball::search {

Covering::Covering(std::span<const Demand> demands, const std::vector<Vertices>& first)
    : program_(std::make_unique<ClpSimplex>()) {
    program_->setLogLevel(0);
    program_->scaling(0);
    // An error in a price is multiplied by millions of colors.
    program_->setDualTolerance(1e-9);
    program_->resize(static_cast<int>(demands.size()), 0);
    setDemands(demands);
    add(first);
    kept_ = columns_.size();
}

Covering::~Covering() = default;

void Covering::setDemands(std::span<const Demand> demands) {
    unit_ = std::max(1.0, std::ranges::max(demands) / 100.0);
    for (std::size_t row = 0; row < demands.size(); ++row) {
        program_->setRowBounds(static_cast<int>(row), demands[row] / unit_, COIN_DBL_MAX);
    }
}

bool Covering::add(const std::vector<Vertices>& sets) {
    std::vector<CoinBigIndex> starts{0};
    std::vector<int> rows;
    for (const Vertices& set : sets) {
        if (const auto [place, fresh] = sets_.insert(set); fresh) {
            columns_.push_back(place);
            rows.insert(rows.end(), set.begin(), set.end());
            starts.push_back(static_cast<CoinBigIndex>(rows.size()));
        }
    }
    const std::vector<double> ones(std::max(rows.size(), starts.size()), 1);
    if (starts.size() > 1) {
        program_->addColumns(static_cast<int>(starts.size()) - 1, nullptr, nullptr, ones.data(),
                             starts.data(), rows.data(), ones.data());
    }
    return starts.size() > 1;
}

bool Covering::solve(Budget& budget) {
    constexpr int stoppedOnPivots = 3;
    // CLP returns now and then, so that the budget can stop it.
    program_->setMaximumIterations(400);
    do {
        program_->primal();
        const std::int64_t entries = program_->getNumElements();
        if (!budget.spend(20'000 + 20 * entries + program_->numberIterations() * (500 + 2 * entries))) {
            return false;
        }
    } while (program_->status() == stoppedOnPivots);
    if (!program_->isProvenOptimal()) {
        return false;
    }
    dropUselessSets();
    return true;
}

/// Every set makes each pivot slower.
void Covering::dropUselessSets() {
    const auto rows = static_cast<std::size_t>(program_->numberRows());
    if (columns_.size() <= kept_ + 3 * rows) {
        return;
    }
    const std::span<const double> losses(program_->dualColumnSolution(), columns_.size());
    std::vector<double> sorted(losses.begin(), losses.end());
    std::ranges::sort(sorted);
    const double most = std::max(1e-6, sorted[3 * rows / 2]);
    std::vector<int> dropped;
    for (std::size_t column = kept_; column < columns_.size(); ++column) {
        if (losses[column] > most) {
            dropped.push_back(static_cast<int>(column));
            sets_.erase(std::exchange(columns_[column], sets_.end()));
        }
    }
    std::erase(columns_, sets_.end());
    program_->deleteColumns(static_cast<int>(dropped.size()), dropped.data());
}

double Covering::colors() const {
    return program_->objectiveValue() * unit_;
}

std::vector<ColorClass> Covering::classes() const {
    std::vector<ColorClass> classes;
    for (std::size_t column = 0; column < columns_.size(); ++column) {
        if (const double amount = program_->getColSolution()[column]; amount > 1e-9) {
            classes.push_back({*columns_[column], amount * unit_});
        }
    }
    return classes;
}

std::vector<double> Covering::prices() const {
    std::vector<double> prices(program_->getRowPrice(), program_->getRowPrice() + program_->numberRows());
    std::ranges::replace_if(prices, [](double price) { return price < 1e-8; }, 0);
    return prices;
}

} // namespace cannonball::search
