#include "enumerators/partition/bounds/whittle.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "enumerators/common/rounding.hpp"

namespace mbt::bounds {
namespace {

/// This share of the prices is spread evenly on a logarithmic scale, so that the plans are sensible
/// on rare paths too.
constexpr double kEvenShare = 0.15;

/// Appends a price, unless it is so close to the last that the slope between them would be rounding
/// noise.
void add_price(std::vector<double>& prices, double price) {
  price = std::clamp(price, tuned::kLeastPrice, tuned::kMostPriceInBounds);
  if (prices.empty() || price > prices.back() * (1 + 1e-6)) prices.push_back(price);
}

}  // namespace

WhittleBound::WhittleBound(std::vector<double> prices, double roundings)
    : prices_(std::move(prices)),
      loss_roundings_(roundings),
      survivals_(prices_.size(), 1),
      rises_(prices_.size() + 1) {}

// The bound rises with the losses of one group as long as those of the others are concave. So it
// stays valid if each group's losses are replaced by a concave function below them. This picks the
// slopes of such a function as doubles, which then count as exact. The subtractions only serve to
// pick them, so no cancellation enters the bound.
void WhittleBound::add_group(const std::vector<double>& losses, double satisfied) {
  const auto rounding =
      tuned::Rounding::of_operations(loss_roundings_ + 4.0 * (prices_.size() + 2));
  double slope = std::numeric_limits<double>::infinity();
  double height = 0;
  const auto room_in = [&](std::size_t cell) {
    return std::max(0.0, rounding.below(losses[cell]) - height);
  };
  for (std::size_t cell = 0; cell < prices_.size(); ++cell) {
    slope = std::min(slope, room_in(cell) / width_of(cell));
    const double rise = slope * width_of(cell);
    height += rise;
    rises_[cell] = rises_[cell] * (satisfied + slope) + all_satisfied_ * rise;
    survivals_[cell] *= satisfied + slope;
  }
  rises_.back() = rises_.back() * satisfied + all_satisfied_ * room_in(prices_.size());
  all_satisfied_ *= satisfied;
  ++groups_;
}

double WhittleBound::value() const { return std::accumulate(rises_.begin(), rises_.end(), 0.0); }

// The bound loses on a cell about its width times the square of the fall in survival across it, and
// cutting the cell into n parts leaves 1/n^2 of that. The total loss is least if n is in proportion
// to the cube root of the cell's loss.
std::vector<double> WhittleBound::finer_prices(int count) const {
  std::vector<double> shares;
  for (std::size_t cell = 1; cell < prices_.size(); ++cell) {
    const double before = survivals_[cell - 1];
    const double fall =
        before - (cell + 1 < prices_.size() ? survivals_[cell + 1] : all_satisfied_);
    shares.push_back(fall > 0 ? std::cbrt(width_of(cell) * fall * (fall / before)) : 0);
  }
  const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
  std::vector<double> finer{prices_.front()};
  int placed = 0;
  double due = 0;
  for (std::size_t cell = 0; cell < shares.size(); ++cell) {
    const double even =
        std::log(prices_[cell + 1] / prices_[cell]) / std::log(prices_.back() / prices_.front());
    const double share = total > 0 ? std::lerp(shares[cell] / total, even, kEvenShare) : even;
    const double points = share * (count - 1.5);
    for (; placed + 1 <= due + points; ++placed) {
      const double along = (placed + 1 - due) / points;
      add_price(finer, prices_[cell] * std::pow(prices_[cell + 1] / prices_[cell], along));
    }
    due += points;
  }
  add_price(finer, prices_.back());
  return finer;
}

std::vector<double> geometric_prices(double lowest, double highest, int count) {
  lowest = std::clamp(lowest, tuned::kLeastPrice, tuned::kMostPriceInBounds);
  highest = std::clamp(highest, lowest, tuned::kMostPriceInBounds);
  std::vector<double> prices;
  for (int index = 0; index < count; ++index) {
    add_price(prices, lowest * std::pow(highest / lowest, index / (count - 1.0)));
  }
  return prices;
}

}  // namespace mbt::bounds
