#include "src/algorithms/attempt_method.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "src/algorithms/attempt.hpp"

namespace mbt {
namespace {

constexpr int kMostVariablesWithoutClasses = 14;

/// For each class, the largest table that an attempt can need: the free tests are gone by then, and
/// a table is as wide as the smaller of the numbers of ones and of zeros that decide the class.
std::vector<Instance> classes_to_attempt(const Instance& instance) {
  std::vector<Instance> classes;
  for (const PartitionClass& part : instance.classes()) {
    ClassSpec paid{part.k, {}};
    for (int index = part.first; index < part.end(); ++index) {
      if (instance.variable(index).cost > 0) paid.variables.push_back(instance.variable(index));
    }
    paid.k =
        std::min({part.k, part.zeros_needed(), (static_cast<int>(paid.variables.size()) + 1) / 2});
    if (paid.k > 0) classes.push_back(Instance::partition({paid}));
  }
  return classes;
}

/// Whether the table of lists takes about a second or less. Its numbers grow with the class.
bool list_table_is_quick(const Instance& one_class, const VariableLists& lists) {
  constexpr double kMostWork = 1 << 26;
  constexpr int kOverheadOfStep = 28;
  return list_table_steps(one_class, lists) * (kOverheadOfStep + one_class.size()) <= kMostWork;
}

/// The least M with M >= 2 (L + 1), at which blocks cost at most twice what the lists do.
int default_block_units(int size, const Rational& gamma) {
  int units = 2;
  while (true) {
    const int needed = 2 * (most_partial_lists(size, gamma, units) + 1);
    if (units >= needed) return units;
    units = needed;
  }
}

void require_settings(const Instance& instance, const LeastPriceSettings& settings) {
  if (settings.gamma <= 1) {
    throw InputError(fmt::format("gamma is {}, but must be above 1", to_display(settings.gamma)));
  }
  if (settings.block_units.value_or(2) < 2) {
    throw InputError(
        fmt::format("block_units is {}, but must be 2 or more", *settings.block_units));
  }
  if (instance.is_partition()) return;
  if (settings.attempts != Attempts::All) {
    throw InputError(fmt::format(
        "least-price with the attempts \"{}\" needs a partition matroid: an instance with "
        "\"classes\"; on other matroids of up to {} variables, choose the attempts \"all\"",
        name_of(settings.attempts.value_or(Attempts::Lists)), kMostVariablesWithoutClasses));
  }
  if (instance.size() > kMostVariablesWithoutClasses) {
    throw LimitError(
        fmt::format("without classes, the table of all attempts is built for up to {} variables, "
                    "not {}",
                    kMostVariablesWithoutClasses, instance.size()));
  }
}

}  // namespace

// A strategy that has spent T has tested only variables whose own list costs at most T up to them,
// and the merged order has all of those first. They cost at most T in each list. The lists whose
// tests all cost at most T / n add up to at most T, those whose tests all cost more than T add
// nothing, and at most ceil(log2 n) + 2 levels of two lists each lie in between.
int merging_loss(int size, const VariableLists& lists) {
  return std::min(static_cast<int>(lists.size()), 2 * ceil_log2(size) + 5);
}

AttemptMethod::AttemptMethod(const Instance& instance, const LeastPriceSettings& settings)
    : kind_(settings.attempts.value_or(Attempts::Lists)),
      gamma_(settings.gamma),
      has_unit_costs_(instance.has_unit_costs()) {
  require_settings(instance, settings);
  const std::vector<Instance> classes = classes_to_attempt(instance);
  const auto is_quick = [&](const Instance& each) {
    return list_table_is_quick(each, lists_for(each));
  };
  if (!settings.attempts && !std::ranges::all_of(classes, is_quick)) kind_ = Attempts::Merged;
  if (kind_ == Attempts::Merged) {
    gamma_ = alpha_ = 2;
    for (const Instance& each : classes) {
      alpha_ = std::max<Rational>(alpha_, 2 * merging_loss(each.size(), lists_for(each)));
    }
  }
  if (kind_ == Attempts::Lists) alpha_ = gamma_;
  if (kind_ == Attempts::Blocks) {
    int size = 1;
    for (const PartitionClass& each : instance.classes()) size = std::max(size, each.size);
    block_units_ = settings.block_units ? *settings.block_units : default_block_units(size, gamma_);
    const int partial = most_partial_lists(size, gamma_, block_units_);
    alpha_ = gamma_ * (1 + fraction(2 * (partial + 1), block_units_));
  }
  // Building the families throws if one is too large.
  for (const Instance& each : classes) family_for(each);
}

VariableLists AttemptMethod::lists_for(const Instance& rest) const {
  if (kind_ == Attempts::All) return lists_of_equal_variables(rest);
  if (kind_ == Attempts::Blocks || !has_unit_costs_ || gamma_ < 2) return cost_lists(rest, gamma_);
  // At unit costs the paper's two lists meet the condition of cost_lists(), which can give four.
  const InsideOutLists two = inside_out_lists(rest);
  VariableLists lists{two.low, two.high};
  std::erase(lists, std::vector<int>{});
  return lists;
}

AttemptFamily AttemptMethod::family_for(const Instance& rest) const {
  AttemptFamily family{lists_for(rest)};
  if (kind_ == Attempts::Merged) return {{balanced_order(rest, family.lists)}};
  if (kind_ == Attempts::Blocks) {
    family.sets = rounded_sets(rest, family.lists, block_units_);
  } else if (rest.is_partition()) {
    constexpr double kBytesForStep = 64;
    require_memory(kBytesForStep * list_table_steps(rest, family.lists),
                   fmt::format("the table of attempts for a class of {}", rest.size()),
                   "merged attempts fit at any size");
  }
  return family;
}

}  // namespace mbt
