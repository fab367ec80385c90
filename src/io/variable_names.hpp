// From a name that a user typed to the variable, in whichever Unicode normal form.
#pragma once

#include <mbt/instance.hpp>
#include <string>
#include <string_view>
#include <unordered_map>

namespace mbt {

class VariableNames {
 public:
  /// `instance` must outlive this.
  explicit VariableNames(const Instance& instance);

  bool contains(std::string_view name) const;
  /// Throws InputError, with a suggestion.
  int index_of(std::string_view name) const;

 private:
  const Instance& instance_;
  std::unordered_map<std::string, int> indices_;
};

}  // namespace mbt
