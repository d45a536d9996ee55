#include "engine/methods/best/search/fractional.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace cannonball::search {
namespace {

constexpr double tolerance = 1e-7;

/// The revised simplex method, with the inverse of the basis written out. It starts with each ball alone.
class Simplex {
public:
    explicit Simplex(const DemandGraph& graph)
        : size_(graph.size()), inverse_(size_ * size_), duals_(size_, 1), column_(size_) {
        for (Vertex v = 0; v < size_; ++v) {
            inverse_[v * size_ + v] = 1;
            // A different trace more for each ball breaks the ties that would let the method go in circles.
            basis_.emplace_back(BallSet{1} << v, graph.demand(v) + 1e-6 * (1 + std::fmod(v * 0.618034, 1.0)));
        }
    }

    const std::vector<std::pair<BallSet, double>>& basis() const { return basis_; }
    std::span<const double> duals() const { return duals_; }

    double colors() const {
        double total = 0;
        for (const auto& entry : basis_) {
            total += entry.second;
        }
        return total;
    }

    /// False if rounding errors leave no row to pivot on.
    bool enter(BallSet set) {
        std::size_t leaving = size_;
        double amount = std::numeric_limits<double>::infinity();
        for (std::size_t row = 0; row < size_; ++row) {
            column_[row] = sumOver(set, &inverse_[row * size_]);
            if (column_[row] > tolerance && basis_[row].second < amount * column_[row]) {
                amount = basis_[row].second / column_[row];
                leaving = row;
            }
        }
        if (leaving == size_) {
            return false;
        }
        double* const pivot = &inverse_[leaving * size_];
        std::for_each(pivot, pivot + size_, [&](double& entry) { entry /= column_[leaving]; });
        for (std::size_t row = 0; row < size_; ++row) {
            if (row != leaving && column_[row] != 0) {
                subtract(&inverse_[row * size_], column_[row], pivot);
                basis_[row].second = std::max(0.0, basis_[row].second - amount * column_[row]);
            }
        }
        subtract(duals_.data(), sumOver(set, duals_.data()) - 1, pivot);
        basis_[leaving] = {set, amount};
        return true;
    }

private:
    static double sumOver(BallSet set, const double* values) {
        double sum = 0;
        for (; set != 0; set &= set - 1) {
            sum += values[std::countr_zero(set)];
        }
        return sum;
    }

    void subtract(double* row, double factor, const double* pivot) const {
        for (std::size_t i = 0; i < size_; ++i) {
            row[i] -= factor * pivot[i];
        }
    }

    std::size_t size_;
    std::vector<std::pair<BallSet, double>> basis_;
    std::vector<double> inverse_;
    std::vector<double> duals_;
    std::vector<double> column_;
};

/// The duals as whole numbers, over their least common denominator if that is small.
std::vector<double> wholeWeights(std::span<const double> duals) {
    constexpr int largestDenominator = 10'000;
    int scale = 1;
    const auto whole = [&](double dual) {
        return dual < 0 || std::abs(dual * scale - std::round(dual * scale)) < 1e-5;
    };
    while (scale < largestDenominator && !std::ranges::all_of(duals, whole)) {
        ++scale;
    }
    std::vector<double> weights(duals.size());
    std::ranges::transform(duals, weights.begin(),
                           [&](double dual) { return std::round(std::clamp(dual, 0.0, 1.0) * scale); });
    return weights;
}

} // namespace

std::optional<FractionalColoring> colorFractionally(const DemandGraph& graph, double enough, Budget& budget) {
    Simplex simplex(graph);
    IndependentSets sets(graph);
    for (;;) {
        const std::optional<BallSet> set = sets.heaviest(simplex.duals(), 1 + tolerance, true, budget);
        if (!set || simplex.colors() < enough + 1e-3 ||
            !budget.spend(100 + graph.size() * graph.size() / 2)) {
            return std::nullopt;
        }
        if (*set == 0 || !simplex.enter(*set)) {
            break;
        }
    }
    const std::vector<double> weights = wholeWeights(simplex.duals());
    const std::optional<BallSet> heaviest = sets.heaviest(weights, 0, false, budget);
    if (!heaviest || *heaviest == 0) {
        return std::nullopt;
    }
    Bound bound{.kind = Proof::Kind::Weighting, .capacity = 0};
    for (Vertex v = 0; v < graph.size(); ++v) {
        if (const auto weight = static_cast<std::int64_t>(weights[v]); weight > 0) {
            bound.balls.push_back(v);
            bound.weights.push_back(weight);
            bound.capacity += (*heaviest >> v & 1) != 0 ? weight : 0;
        }
    }
    bound.colors = bound.colorsFor(graph.demands());
    return FractionalColoring{simplex.basis(), std::move(bound)};
}

} // namespace cannonball::search
