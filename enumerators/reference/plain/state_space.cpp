#include "enumerators/reference/plain/state_space.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <mbt/limits.hpp>

#include "enumerators/reference/plain/spaces.hpp"

namespace mbt::plain {
namespace {

/// Asking the system for its free memory takes longer than solving an instance this small.
constexpr double kAlwaysFits = 1 << 20;

/// The advice on what would fit assumes short fractions, so it counts at most this many bytes for a
/// state, however long the fractions of this instance are.
constexpr double kMostBytesPerAdvisedState = 1000;

}  // namespace

void require_room(double states, double bytes_per_state, double growth, std::string_view hint) {
  const double bytes = states * bytes_per_state;
  if (bytes < kAlwaysFits) return;
  const double fitting = static_cast<double>(memory_available()) /
                         std::min(bytes_per_state, kMostBytesPerAdvisedState);
  const int variables = static_cast<int>(std::log(std::max(fitting, 1.0)) / std::log(growth));
  require_memory(bytes, fmt::format("a table of at least {:.3g} states", states),
                 fmt::format("about {} variables would fit{}", variables, hint));
}

std::unique_ptr<StateSpace> state_space(const Instance& instance, double bytes_per_state,
                                        TieOrder ties) {
  return instance.is_partition() ? partition_space(instance, bytes_per_state, ties)
                                 : matroid_space(instance, bytes_per_state);
}

double denominator_bits(const Instance& instance) {
  double bits = 0;
  for (const Variable& variable : instance.variables()) {
    bits += static_cast<double>(mpz_sizeinbase(variable.p.get_den_mpz_t(), 2));
  }
  return bits;
}

double bytes_per_value(const Instance& instance) {
  // A rational has two blocks on the heap. In a typical state half of the variables are untested,
  // so its numerator and denominator each have about half of denominator_bits().
  return sizeof(Rational) + 64 + denominator_bits(instance) / 8;
}

}  // namespace mbt::plain
