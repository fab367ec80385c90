// From the settings of least-price to the way in which it finds attempts on one instance.
#pragma once

#include <array>
#include <mbt/algorithms.hpp>
#include <string_view>

#include "src/algorithms/attempt_family.hpp"

namespace mbt {

/// In the order of Attempts.
inline constexpr std::array<std::string_view, 4> kAttemptsNames{"all", "lists", "blocks", "merged"};

inline std::string_view name_of(Attempts attempts) {
  return kAttemptsNames.at(static_cast<std::size_t>(attempts));
}

/// The least price in the merged order of `lists`, over that of all strategies on those lists, is
/// at most this. `size` is the number of variables in the class.
int merging_loss(int size, const VariableLists& lists);

/// LeastPriceSettings with the defaults filled in for one instance.
class AttemptMethod {
 public:
  /// Throws InputError if the settings do not suit the instance, and LimitError if a table would
  /// not fit, so that a run is refused before its first test.
  AttemptMethod(const Instance& instance, const LeastPriceSettings& settings);

  Attempts kind() const { return kind_; }
  /// In every state of a run, the family of a class holds an attempt whose price is at most alpha
  /// times the least price of any attempt in that class.
  const Rational& alpha() const { return alpha_; }
  /// The proved bound on the expected cost of least-price over the optimal cost.
  Rational guarantee() const { return 1 + 4 * alpha_; }

  /// `rest` is what is left of one class, or of a matroid that is no partition.
  AttemptFamily family_for(const Instance& rest) const;

 private:
  VariableLists lists_for(const Instance& rest) const;

  Attempts kind_;
  Rational gamma_;
  bool has_unit_costs_;
  int block_units_ = 0;
  Rational alpha_ = 1;
};

}  // namespace mbt
