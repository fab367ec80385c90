// Checks that deciding one class after another is optimal if every class has k = 1, which makes f a
// read-once CNF.
#include <fmt/format.h>

#include <algorithm>
#include <mbt/algorithms.hpp>
#include <numeric>
#include <ranges>

#include "src/core/requirements.hpp"
#include "verify/claims/section1/classical.hpp"

namespace mbt::paper {
namespace {

/// Decides the classes in the given order, each from its likeliest variable down.
Strategy depth_first_in(const Instance& instance, const std::vector<int>& class_order) {
  const std::vector<int> increasing = increasing_order(instance);
  Strategy strategy;
  for (const int index : std::views::reverse(class_order)) {
    const NodeId next_class = strategy.root();
    NodeId next_variable = Strategy::kStop;
    for (const int variable : increasing) {
      if (instance.class_of(variable) != index) continue;
      next_variable = strategy.add_test(variable, next_variable, next_class);
    }
  }
  return strategy;
}

std::vector<int> likeliest_false_first(const Instance& instance) {
  std::vector<int> order(instance.classes().size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {},
                           [&](int index) { return probability_true(instance.only_class(index)); });
  return order;
}

void require_read_once(const Instance& instance) {
  require_partition(instance, "read-once-depth-first");
  require_unit_costs(instance, "read-once-depth-first");
  for (std::size_t index = 0; index < instance.classes().size(); ++index) {
    if (const int k = instance.classes()[index].k; k != 1) {
      throw InputError(fmt::format(
          "read-once-depth-first needs k = 1 in every class; class {} has k = {}", index + 1, k));
    }
  }
}

Outcome check_read_once_depth_first(const Case& given, const CheckSettings& settings) {
  const Instance& instance = given.instance;
  require_read_once(instance);
  const Quantity optimum = plain_optimum(instance);
  std::vector<int> order = likeliest_false_first(instance);
  Outcome outcome;
  require_optimal(instance,
                  {"depth-first", settings.mutant.empty() ? best_depth_first(instance)
                                                          : depth_first_in(instance, order)},
                  optimum, outcome);
  std::ranges::reverse(order);
  outcome.count_case(evaluate(instance, depth_first_in(instance, order)).cost > optimum.value);
  return outcome;
}

Instance with_k_one(const Instance& instance) {
  std::vector<ClassSpec> classes;
  for (const PartitionClass& each : instance.classes()) {
    if (each.size == 0) continue;
    const auto first = instance.variables().begin() + each.first;
    classes.push_back({1, {first, first + each.size}});
  }
  return Instance::partition(classes);
}

Domain domain() {
  return {.max_variables = 14,
          .binding_variables = 5,
          .max_classes = 5,
          .max_states = 1 << 9,
          .adjust = with_k_one};
}

Suite read_once_depth_first_suite(Effort effort, std::uint64_t seed) {
  const int most = by_effort(effort, 3, 5, 7);
  return grid_then_drawn("read-once CNF",
                         {.most_variables = most, .most_classes = most, .only_k = 1}, domain(),
                         seed, by_effort(effort, 20, 500, 10000));
}

}  // namespace

Claim read_once_depth_first() {
  return {
      .id = "read-once-depth-first",
      .paper = {"Section 1", "sec:Intro"},
      .statement =
          "If every class has k = 1, some optimal strategy decides each class before it "
          "starts another.",
      .method =
          "The exact cost of the best depth-first strategy against the plain dynamic program, "
          "which may switch classes freely.",
      .binding_when = "starting with the class that is likeliest to be true is strictly worse",
      .figure = {"its cost over the optimal cost", Figure::Worse::Higher, "exactly 1"},
      .mutants = {{"likeliest-false-first",
                   "Orders the classes by their chance of being false, whatever they cost."}},
      .suite = read_once_depth_first_suite,
      .domain = domain(),
      .check = check_read_once_depth_first,
  };
}

}  // namespace mbt::paper
