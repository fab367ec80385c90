// From a name that a user typed to the variable.
#pragma once

#include <mbt/instance.hpp>
#include <string_view>
#include <unordered_map>

namespace mbt {

class VariableNames {
 public:
  /// `instance` must outlive this.
  explicit VariableNames(const Instance& instance);

  bool contains(std::string_view name) const { return indices_.contains(name); }
  /// Throws InputError, with a suggestion.
  int index_of(std::string_view name) const;

 private:
  const Instance& instance_;
  std::unordered_map<std::string_view, int> indices_;
};

}  // namespace mbt
