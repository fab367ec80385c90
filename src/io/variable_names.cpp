#include "src/io/variable_names.hpp"

#include <mbt/limits.hpp>

#include "src/io/names.hpp"
#include "src/io/text.hpp"

namespace mbt {

VariableNames::VariableNames(const Instance& instance) : instance_(instance) {
  for (int index = 0; index < instance.size(); ++index) {
    indices_.emplace(composed(instance.variable(index).name), index);
  }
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
