#include "src/io/variable_names.hpp"

#include <mbt/limits.hpp>
#include <unordered_set>

#include "src/io/input_limits.hpp"
#include "src/io/names.hpp"
#include "src/io/text.hpp"
#include "src/io/variables.hpp"

namespace mbt {

std::vector<std::string> storable_names(std::vector<std::string> names,
                                        const std::function<std::string(int)>& substitute) {
  constexpr std::size_t kLongestStem = kMaxNameBytes - std::string_view("_200000").size();
  std::unordered_set<std::string> taken;
  std::vector<int> unsettled;
  for (int index = 0; index < std::ssize(names); ++index) {
    const std::string& name = names[index];
    const bool stays = !name.empty() && name_from_label(name) == name && taken.insert(name).second;
    if (!stays) unsettled.push_back(index);
  }
  std::unordered_map<std::string, int> repeats;
  for (const int index : unsettled) {
    std::string& name = names[index];
    name = name_from_label(name);
    if (name.empty()) name = name_from_label(substitute(index));
    if (name.empty() || name.size() > kLongestStem) name = default_name(index);
    const std::string stem = name;
    while (!taken.insert(name).second) name = numbered_name(stem, ++repeats[stem] + 1);
  }
  return names;
}

std::vector<std::string> storable_names(const Instance& instance) {
  std::vector<std::string> names;
  names.reserve(instance.size());
  for (const Variable& variable : instance.variables()) names.push_back(variable.name);
  return storable_names(std::move(names), default_name);
}

VariableNames::VariableNames(const Instance& instance) : instance_(instance) {
  const std::vector<std::string> stored = storable_names(instance);
  for (int index = 0; index < instance.size(); ++index) indices_.emplace(stored[index], index);
  for (int index = 0; index < instance.size(); ++index) {
    indices_.emplace(composed(instance.variable(index).name), index);
  }
}

void VariableNames::accept_default_names() {
  if (!instance_.is_partition()) return;
  for (int index = 0; index < instance_.size(); ++index) {
    if (indices_.contains(default_name(index))) return;
  }
  for (int index = 0; index < instance_.size(); ++index)
    indices_.emplace(default_name(index), index);
}

bool VariableNames::contains(std::string_view name) const {
  return indices_.contains(composed(name));
}

int VariableNames::index_of(std::string_view name) const {
  if (const auto found = indices_.find(composed(name)); found != indices_.end())
    return found->second;
  std::vector<std::string> names;
  names.reserve(indices_.size());
  for (const Variable& variable : instance_.variables()) names.push_back(variable.name);
  throw InputError(unknown_name_message("variable", name, names));
}

}  // namespace mbt
