// A round robin for tests with costs: the lists take turns by what they have paid, not by count.
#include <fmt/format.h>

#include <mbt/algorithms.hpp>
#include <optional>

namespace mbt {

std::vector<int> balanced_order(const Instance& instance,
                                const std::vector<std::vector<int>>& lists) {
  for (std::size_t list = 0; list < lists.size(); ++list) {
    for (const int variable : lists[list]) {
      if (variable >= 0 && variable < instance.size()) continue;
      throw InputError(
          fmt::format("list {} has variable {}, but the {} variables are numbered from 0", list,
                      variable, instance.size()));
    }
  }
  std::vector<std::size_t> next(lists.size());
  std::vector<Rational> paid(lists.size());
  std::vector<bool> taken(instance.size());
  std::vector<int> order;
  while (true) {
    check_limits();
    std::optional<std::size_t> turn;
    Rational least;
    for (std::size_t list = 0; list < lists.size(); ++list) {
      while (next[list] < lists[list].size() && taken[lists[list][next[list]]]) ++next[list];
      if (next[list] == lists[list].size()) continue;
      const Rational after = paid[list] + instance.variable(lists[list][next[list]]).cost;
      if (turn && after >= least) continue;
      turn = list;
      least = after;
    }
    if (!turn) return order;
    paid[*turn] = least;
    order.push_back(lists[*turn][next[*turn]]);
    taken[order.back()] = true;
  }
}

Strategy balanced_round_robin(const Instance& instance,
                              const std::vector<std::vector<int>>& lists) {
  return fixed_order(instance, balanced_order(instance, lists));
}

}  // namespace mbt
