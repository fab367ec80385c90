#include <fmt/format.h>

#include <algorithm>
#include <mbt/instance.hpp>
#include <mbt/limits.hpp>
#include <unordered_map>

namespace mbt {
namespace {

void require_distinct_names(const std::vector<Variable>& variables) {
  std::unordered_map<std::string_view, std::size_t> first_with(variables.size());
  for (std::size_t i = 0; i < variables.size(); ++i) {
    const auto [first, is_new] = first_with.emplace(variables[i].name, i);
    if (is_new) continue;
    throw InputError(fmt::format("variables {} and {} are both named \"{}\"", first->second + 1,
                                 i + 1, variables[i].name));
  }
}

void name_and_validate(std::vector<Variable>& variables) {
  bool any_named = false;
  for (std::size_t i = 0; i < variables.size(); ++i) {
    Variable& variable = variables[i];
    any_named = any_named || !variable.name.empty();
    if (variable.name.empty()) variable.name = "x" + std::to_string(i + 1);
    variable.p.canonicalize();
    variable.cost.canonicalize();
    if (variable.p < 0 || variable.p > 1) {
      throw InputError(fmt::format("{}: p is {}, but must be from 0 to 1", variable.name,
                                   to_display(variable.p)));
    }
    if (variable.cost < 0) {
      throw InputError(fmt::format("{}: the cost is {}, but must be 0 or more", variable.name,
                                   to_display(variable.cost)));
    }
  }
  if (any_named) require_distinct_names(variables);
}

}  // namespace

Instance Instance::partition(const std::vector<ClassSpec>& classes) {
  std::vector<Matroid::Block> blocks;
  std::vector<Variable> variables;
  for (const ClassSpec& spec : classes) {
    blocks.push_back({static_cast<int>(spec.variables.size()), spec.k});
    variables.insert(variables.end(), spec.variables.begin(), spec.variables.end());
  }
  Instance instance = general(Matroid::partition(std::move(blocks)), std::move(variables));
  for (std::size_t i = 0; i < classes.size(); ++i) instance.classes_[i].name = classes[i].name;
  return instance;
}

Instance Instance::k_of_n(int k, const std::vector<Rational>& probabilities) {
  std::vector<Variable> variables;
  variables.reserve(probabilities.size());
  for (const Rational& p : probabilities) variables.push_back({p});
  return general(Matroid::uniform(k, static_cast<int>(probabilities.size())), std::move(variables));
}

Instance Instance::general(Matroid matroid, std::vector<Variable> variables) {
  if (matroid.size() != std::ssize(variables)) {
    throw InputError(fmt::format("the matroid has {} elements, but there are {} probabilities",
                                 matroid.size(), variables.size()));
  }
  name_and_validate(variables);
  Instance instance;
  instance.matroid_ = std::move(matroid);
  instance.variables_ = std::move(variables);
  if (const auto* partition = std::get_if<Matroid::Partition>(&instance.matroid_.form())) {
    for (const Matroid::Block& block : partition->blocks) {
      const auto first = static_cast<int>(instance.class_of_.size());
      instance.class_of_.resize(first + block.size, static_cast<int>(instance.classes_.size()));
      instance.classes_.push_back({first, block.size, block.k, ""});
    }
  }
  return instance;
}

bool Instance::has_unit_costs() const {
  return std::ranges::all_of(variables_, [](const Variable& each) { return each.cost == 1; });
}

bool Instance::is_partition() const {
  return std::holds_alternative<Matroid::Partition>(matroid_.form());
}

Instance Instance::only_class(int index) const {
  const PartitionClass& only = classes_.at(index);
  return partition(
      {{only.k, {variables_.begin() + only.first, variables_.begin() + only.end()}, only.name}});
}

}  // namespace mbt
