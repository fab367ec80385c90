#include "enumerators/partition/search/quick.hpp"

#include <algorithm>

#include "enumerators/partition/search/exact_search.hpp"
#include "enumerators/partition/search/solvers.hpp"
#include "enumerators/reference/plain/state_space.hpp"
#include "enumerators/reference/plain/symmetry.hpp"

namespace mbt::tuned {
namespace {

// The solver fills a table for each class, but visits few of the states of the whole instance.
constexpr double kQuickClassBits = 2e8;
/// Of the whole table's bits times the number of classes, which each step of the search looks at.
constexpr double kQuickSearch = 2.5e10;

/// The size of a full table of exact values.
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

double class_moves(const Instance& instance) { return Census(instance).class_moves; }

std::optional<Optimum> optimal_cost_within(const Instance& instance, double most_moves) {
  const Census census(instance);
  const double most_states = most_moves / std::max(census.moves_per_joint_state, 1.0);
  const Model model = model_for_search(instance, census);
  try {
    ExactSearch search(model, std::nullopt, most_states);
    return Optimum{search.least_loss(), search.first_test()};
  } catch (const SearchTooLong&) {
    return std::nullopt;
  }
}

}  // namespace mbt::tuned
