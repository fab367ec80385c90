// The ratio by which strategies sort their tests. A test may be free and a chance may be 0, so
// neither cost / chance nor its inverse can simply be divided out.
#pragma once

#include <algorithm>
#include <mbt/instance.hpp>

namespace mbt {

/// A cost divided by a chance. A free test has the ratio 0 whatever its chance, so it sorts first,
/// which never loses anything. Any other test of chance 0 has an infinite ratio, and sorts last.
class CostPerChance {
 public:
  CostPerChance(const Rational& cost, const Rational& chance)
      : is_infinite_(chance == 0 && cost != 0), value_(chance == 0 ? Rational(0) : cost / chance) {}
  /// The ratio c/p if `wanted` is One, and c/(1 - p) if it is Zero.
  CostPerChance(const Variable& test, Value wanted)
      : CostPerChance(test.cost, wanted == Value::One ? test.p : Rational(1 - test.p)) {}

  bool operator==(const CostPerChance&) const = default;
  std::strong_ordering operator<=>(const CostPerChance& other) const {
    if (is_infinite_ != other.is_infinite_) return is_infinite_ <=> other.is_infinite_;
    return cmp(value_, other.value_) <=> 0;
  }

 private:
  bool is_infinite_;
  Rational value_;
};

inline bool has_free_test(const Instance& instance) {
  return std::ranges::any_of(instance.variables(),
                             [](const Variable& each) { return each.cost == 0; });
}

}  // namespace mbt
