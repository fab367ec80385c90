#include "verify/claims/section1/running_example.hpp"

#include <algorithm>
#include <mbt/limits.hpp>

#include "verify/claims/common/instances.hpp"

namespace mbt::paper {
namespace {

/// Encloses 1 - base^exponent, for a base in [0, 1]. A high power would have too many digits, so it
/// is only bounded.
Enclosure one_minus_power(const Rational& base, int exponent) {
  constexpr int kMostExact = 4;
  if (exponent > kMostExact) return {1 - base * base, 1};
  const Rational value = 1 - power(base, exponent);
  return {value, value};
}

/// constant + factor * value, for a factor >= 0.
Enclosure affine(const Rational& constant, const Rational& factor, const Enclosure& value) {
  return {constant + factor * value.low, constant + factor * value.high};
}

/// Takes the probability of at least j zeros for each j, and updates it for one more variable.
std::vector<Rational> with_one_more(std::vector<Rational> at_least, const Rational& inactive) {
  for (std::size_t zeros = at_least.size() - 1; zeros > 0; --zeros) {
    at_least[zeros] += inactive * (at_least[zeros - 1] - at_least[zeros]);
  }
  return at_least;
}

}  // namespace

RunningExample::RunningExample(int m, int classes)
    : m_(m),
      classes_(classes),
      z_count_(m * m * m),
      epsilon_(fraction(1, m)),
      all_y_(power(1 - epsilon_, classes)),
      all_z_(power(1 - epsilon_ * epsilon_, z_count_)) {}

Instance RunningExample::instance() const {
  const ClassSpec each =
      class_of_groups(z_count_ + 1, {{0, m_}, {1 - epsilon_}, {1 - epsilon_ * epsilon_, z_count_}});
  return Instance::partition(std::vector(classes_, each));
}

Strategy RunningExample::described_strategy() const {
  const int class_size = m_ + 1 + z_count_;
  Strategy strategy;
  std::vector<NodeId> all_x(classes_, Strategy::kStop);
  NodeId next = Strategy::kStop;
  for (int index = classes_ - 1; index >= 0; --index) {
    const int first = index * class_size;
    for (int x = first; x < first + m_; ++x) {
      all_x[index] = strategy.add_test(x, all_x[index], all_x[index]);
    }
    for (int z = first + m_ + 1; z < first + class_size; ++z) {
      next = strategy.add_test(z, all_x[index], next);
    }
  }
  for (int index = classes_ - 1; index >= 0; --index) {
    next = strategy.add_test(index * class_size + m_, all_x[index], next);
  }
  return strategy;
}

Enclosure RunningExample::some_z_inactive() const { return one_minus_power(all_z_, classes_); }

// Any strategy must test y and z until one is inactive or none is left, which is quickest with the
// y first. If one is, a certificate needs m more zeros. described_strategy() pays for no more.
Enclosure RunningExample::optimal_cost() const {
  return affine(2 * m_ * (1 - all_y_), all_y_ * (m_ * m_ + m_), some_z_inactive());
}

// The classes are equal, and each one that is reached costs at best the optimum for a single class.
Enclosure RunningExample::best_depth_first_cost() const {
  const Rational per_class = RunningExample(m_, 1).optimal_cost().low;
  const Rational satisfied = (1 - epsilon_) * all_z_;
  return affine(0, per_class / (1 - satisfied), one_minus_power(satisfied, classes_));
}

Rational RunningExample::best_fixed_rate() const {
  // A set of more than m^2 tests has at most this rate, even if it always finds a certificate.
  Rational best = fraction(1, m_ * m_ + 1);
  std::vector<Rational> among_z(m_ + 2);
  among_z[0] = 1;
  for (int z = 0; z <= m_ * m_; ++z) {
    check_limits();
    const std::vector<Rational> with_y = with_one_more(among_z, epsilon_);
    for (int x = 0; x <= m_; ++x) {
      const int missing = m_ + 1 - x;
      if (x + z > 0) best = std::max<Rational>(best, among_z[missing] / (x + z));
      best = std::max<Rational>(best, with_y[missing] / (x + z + 1));
    }
    among_z = with_one_more(std::move(among_z), epsilon_ * epsilon_);
  }
  return best;
}

// By the union bound, t fixed tests give a 0-certificate with probability at most t times the best
// rate, and m^2 tests are too few for a 1-certificate. The upper end is the order that takes y and
// the x of each class in turn, and then the z.
Enclosure RunningExample::best_non_adaptive_cost() const {
  const Rational rate = best_fixed_rate();
  Rational least = 0;
  for (int tests = 0; tests <= m_ * m_ && tests * rate < 1; ++tests) least += 1 - tests * rate;
  const Enclosure one_order =
      affine((m_ + 1) * m_ * (1 - all_y_), all_y_ * m_ * m_, some_z_inactive());
  return {std::max(least, optimal_cost().low), one_order.high};
}

Members running_example_members() {
  return {.number = "1/epsilon",
          .instance = [](int m) { return RunningExample(m, 1).instance(); },
          .quick = {2, 4, 8},
          .standard = {16},
          .deep = {32},
          .remark = "the instance shown is one of a member's 1/epsilon^2 equal classes"};
}

Enclosure shortened(const Enclosure& value) {
  const Integer scale = power(10, 12).get_num();
  const auto floor_of = [&](const Rational& exact) {
    Integer units = exact.get_num() * scale;
    mpz_fdiv_q(units.get_mpz_t(), units.get_mpz_t(), exact.get_den_mpz_t());
    return fraction(units, scale);
  };
  return {floor_of(value.low), -floor_of(-value.high)};
}

}  // namespace mbt::paper
