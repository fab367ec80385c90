// The paper's InsideOut, for one class at unit costs: a round robin of two lists that start at the
// probability 1/2 and work outward, one towards 0 and one towards 1. Lemma 6 says that a pruning of
// it matches any strategy's chance of a 0-certificate, at a constant times that strategy's cost.
#include <algorithm>
#include <mbt/algorithms.hpp>

#include "src/core/requirements.hpp"

namespace mbt {

InsideOutLists inside_out_lists(const Instance& instance, TieOrder ties) {
  require_k_of_n(instance, "inside-out");
  const Rational half = fraction(1, 2);
  InsideOutLists lists{decreasing_order(instance, ties), increasing_order(instance, ties)};
  std::erase_if(lists.low, [&](int variable) { return instance.variable(variable).p > half; });
  std::erase_if(lists.high, [&](int variable) { return instance.variable(variable).p <= half; });
  return lists;
}

Strategy inside_out(const Instance& instance, TieOrder ties) {
  const InsideOutLists lists = inside_out_lists(instance, ties);
  return round_robin(instance, lists.low, lists.high);
}

Strategy pseudo_inside_out(const Instance& instance, int leader, TieOrder ties) {
  if (leader < 0 || leader >= instance.size()) {
    throw InputError("the leader of pseudo-IO is not a variable of the instance");
  }
  InsideOutLists lists = inside_out_lists(instance, ties);
  for (std::vector<int>* list : {&lists.low, &lists.high}) {
    const auto place = std::ranges::find(*list, leader);
    if (place != list->end()) std::rotate(list->begin(), place, place + 1);
  }
  return round_robin(instance, lists.low, lists.high);
}

}  // namespace mbt
