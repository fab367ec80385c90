#include "workbench/remainder.hpp"

#include <mbt/limits.hpp>

#include "enumerators/matroid/solvers.hpp"
#include "src/core/assignment.hpp"

namespace mbt::workbench {
namespace {

/// Replaces each test of a known variable by the branch that its outcome takes.
Strategy past_known_tests(const Strategy& graph, const Assignment& known,
                          const std::vector<int>& new_index) {
  Strategy result;
  std::vector<NodeId> new_id(graph.size(), Strategy::kStop);
  for (NodeId id = Strategy::kStop + 1; id <= graph.root(); ++id) {
    const Strategy::Node& node = graph.node(id);
    const NodeId on_zero = new_id[node.on_zero];
    const NodeId on_one = new_id[node.on_one];
    if (node.kind == Strategy::Kind::Coin) {
      new_id[id] = result.add_coin(graph.heads_probability(id), on_zero, on_one);
    } else if (known[node.variable] == Value::Unknown) {
      new_id[id] = result.add_test(new_index[node.variable], on_zero, on_one, node.round);
    } else {
      new_id[id] = known[node.variable] == Value::One ? on_one : on_zero;
    }
  }
  result.set_root(new_id[graph.root()]);
  return result.trimmed();
}

}  // namespace

Remainder remainder_of(const Instance& whole, const Assignment& known,
                       std::optional<Choice> choice) {
  if (const std::optional<Ending> ending = ending_of(whole, known)) {
    if (choice) choice->source = Strategy();
    return {Instance(), std::move(choice), {}, !ending->works};
  }
  if (!choice || std::holds_alternative<Named>(choice->source)) {
    auto [instance, original] = residual(whole, known);
    return {std::move(instance), std::move(choice), std::move(original)};
  }
  // A user's own strategy may test the variables of satisfied classes, and must then pay for them.
  auto [instance, original] = all_untested(whole, known);
  std::vector<int> new_index(whole.size());
  for (int index = 0; index < instance.size(); ++index) new_index[original[index]] = index;
  if (auto* order = std::get_if<Order>(&choice->source)) {
    std::erase_if(*order, [&](int variable) { return known[variable] != Value::Unknown; });
    for (int& variable : *order) variable = new_index[variable];
  } else {
    choice->source = past_known_tests(std::get<Strategy>(choice->source), known, new_index);
  }
  return {std::move(instance), std::move(choice), std::move(original)};
}

std::optional<Rational> chance_of_working(const Instance& instance, const Assignment& known) {
  const Remainder rest = remainder_of(instance, known);
  if (rest.has_failed) return 0;
  if (rest.instance.is_partition()) return probability_true(rest.instance);
  return general::probability_true(rest.instance);
}

std::vector<Rational> chances_of_failing(const Instance& instance, const Assignment& known) {
  std::vector<Rational> chances;
  for (int index = 0; index < std::ssize(instance.classes()); ++index) {
    const PartitionClass& each = instance.classes()[index];
    const Assignment in_class(known.begin() + each.first, known.begin() + each.end());
    chances.emplace_back(1 - *chance_of_working(instance.only_class(index), in_class));
  }
  return chances;
}

ElementSet relevant_variables(const Instance& instance, const Assignment& known) {
  if (instance.is_partition()) return remainder_of(instance, known).original;
  if (ending_of(instance, known)) return {};
  return with_value(with_spanned_active(instance, known), Value::Unknown);
}

std::optional<Ending> ending_of(const Instance& instance, const Assignment& known) {
  const Certificate held = certificate_of(instance, known);
  if (held == Certificate::None) return std::nullopt;
  for (int index = 0; index < std::ssize(instance.classes()); ++index) {
    const PartitionClass& each = instance.classes()[index];
    if (std::ssize(with_value(known, Value::Zero, each)) >= each.zeros_needed()) {
      return Ending{false, index};
    }
  }
  return Ending{held == Certificate::One};
}

}  // namespace mbt::workbench
