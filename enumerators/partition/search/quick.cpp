#include "enumerators/partition/search/quick.hpp"

#include <algorithm>

#include "enumerators/partition/search/exact_search.hpp"
#include "enumerators/partition/search/solvers.hpp"
#include "enumerators/reference/plain/state_space.hpp"
#include "enumerators/reference/plain/symmetry.hpp"

namespace mbt::tuned {
namespace {

// The solver fills the whole table of each class, so this limits the bits in one such table.
constexpr double kQuickClassBits = 2e8;
/// The solver visits few of the joint states, so this limit is far higher. It is on the bits of the
/// joint table times the number of classes, since each step of the search looks at every class.
constexpr double kQuickSearch = 2.5e10;

/// The number of bits in a table with an exact value for every state.
double table_bits(const Instance& instance) {
  return plain::count_states(plain::class_families(instance)) *
         std::max(64.0, plain::denominator_bits(instance));
}

}  // namespace

bool is_quick(const Instance& instance) {
  if (!can_solve(instance)) return false;
  const auto classes = static_cast<int>(instance.classes().size());
  if (table_bits(instance) * classes > kQuickSearch) return false;
  for (int index = 0; index < classes; ++index) {
    if (table_bits(instance.only_class(index)) > kQuickClassBits) return false;
  }
  return true;
}

double class_moves(const Instance& instance) { return StateCounts(instance).class_moves; }

std::optional<Optimum> optimal_cost_within(const Instance& instance, double most_moves) {
  const StateCounts sizes(instance);
  const double most_states = most_moves / std::max(sizes.moves_per_joint_state, 1.0);
  const Model model = model_for_search(instance, sizes);
  try {
    ExactSearch search(model, std::nullopt, most_states);
    return Optimum{search.least_loss(), search.first_test()};
  } catch (const SearchTooLong&) {
    return std::nullopt;
  }
}

}  // namespace mbt::tuned
