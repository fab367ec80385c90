// The most profitable attempt on one class, for a given reward, by a table of integers.
//
// Within a class, all that matters of a run is the set that it has tested and its number of zeros.
// The table has a row for each set that the family allows, with an entry for each number of zeros
// that leaves the class undecided, and is filled from the largest sets down. No run tests a
// variable twice, so every probability is a whole multiple of one over the product of all the
// denominators. Scaled by that product the entries are integers, and no gcd is ever taken.
#pragma once

#include <mbt/strategy.hpp>
#include <vector>

#include "src/algorithms/attempt_family.hpp"

namespace mbt {

/// Among the attempts that make at least one test, that with the greatest expected reward less
/// expected cost.
struct MostProfitable {
  Rational profit;
  /// The probability that the attempt finds a 0-certificate.
  Rational chance;
  Strategy strategy;
};

class ScaledAttemptTable {
 public:
  /// `one_class` has k > 0, and must outlive the table.
  ScaledAttemptTable(const Instance& one_class, const AttemptFamily& family);

  /// Some attempt must have a price of at most `reward`.
  MostProfitable most_profitable(const Rational& reward) const;
  /// Roughly how many entries most_profitable() computes.
  double steps() const;

 private:
  class Pass;

  struct Move {
    TestBlock block;
    /// The index of the set that has been tested after the block.
    std::size_t to;

    auto operator<=>(const Move&) const = default;
  };

  struct TestedSet {
    int size = 0;
    /// In the order that breaks ties.
    std::vector<Move> moves{};
    /// The index of the last set to be filled that has a move to this one.
    std::size_t last_reader = 0;
  };

  void add_list_moves(const VariableLists& lists);
  void add_block_moves(const AttemptFamily& family);

  const Instance& instance_;
  /// The empty set is the first, and every move leads to a later set.
  std::vector<TestedSet> sets_;
  Integer probability_scale_ = 1;
  Integer cost_scale_ = 1;
};

}  // namespace mbt
