// Each class solved alone, in doubles, for a whole grid of prices at once.
//
// At price m a class may give up at any time, and then loses m if it has a 0-certificate that was
// not found. The table holds the least expected cost plus that loss, for each state and price.
#pragma once

#include <span>
#include <vector>

#include "enumerators/common/table.hpp"
#include "enumerators/partition/search/lanes.hpp"
#include "enumerators/partition/search/model.hpp"
#include "src/core/progress.hpp"

namespace mbt::tuned {

/// Builds the model. Throws LimitError unless the memory holds both it and one ClassLosses.
Model model_for_search(const Instance& instance, StateCounts sizes);

class ClassLosses {
 public:
  /// The grid ends at `last_price`. At kInfinity no class may give up, even if it cannot fail.
  ClassLosses(const Model& model, double last_price);

  /// The prices of the grid, in blocks of eight. They never decrease.
  const std::vector<Lanes>& prices() const { return prices_; }
  std::size_t blocks() const { return prices_.size(); }
  std::span<const Lanes> of(StateId state) const { return {&losses_[state * blocks()], blocks()}; }

  /// An estimate of the size of the search. Let each class be played best by itself at one price,
  /// and count the joint states in which all of them end. This is the highest such count over the
  /// grid.
  double states_at_one_price() const;

 private:
  MBT_VECTORISED void solve(StateId first, StateId last, Progress& progress);
  double places_to_give_up(StateId root, std::size_t block, std::size_t lane) const;

  const Model& model_;
  std::vector<Lanes> prices_;
  Table<Lanes> losses_;
};

}  // namespace mbt::tuned
