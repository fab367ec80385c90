#include "src/core/requirements.hpp"

#include <fmt/format.h>

#include <mbt/limits.hpp>

namespace mbt {

void require_partition(const Instance& instance, std::string_view who) {
  if (instance.is_partition()) return;
  throw InputError(fmt::format("{} needs a partition matroid: an instance with \"classes\"", who));
}

void require_one_class(const Instance& instance, std::string_view who) {
  require_partition(instance, who);
  if (instance.classes().size() == 1) return;
  throw InputError(
      fmt::format("{} needs a single class (a k-of-n function), and this instance has {}", who,
                  instance.classes().size()));
}

void require_unit_costs(const Instance& instance, std::string_view who) {
  for (const Variable& variable : instance.variables()) {
    if (variable.cost == 1) continue;
    throw InputError(fmt::format("{} needs unit costs, and {} costs {}", who, variable.name,
                                 to_string(variable.cost)));
  }
}

void require_k_of_n(const Instance& instance, std::string_view who) {
  require_one_class(instance, who);
  require_unit_costs(instance, who);
}

void require_budget(const Rational& budget) {
  if (budget >= 0) return;
  throw InputError(fmt::format("the budget is {}, but must be 0 or more", to_display(budget)));
}

}  // namespace mbt
