// The names of variables in files, and from a name that a user typed back to the variable.
#pragma once

#include <functional>
#include <mbt/instance.hpp>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace mbt {

/// Distinct names that the readers give back unchanged. Those that are so already stay. Any other
/// is tidied, or replaced by `substitute(index)` if that leaves nothing, and numbered if taken:
/// "a_2".
std::vector<std::string> storable_names(std::vector<std::string> names,
                                        const std::function<std::string(int)>& substitute);

/// A program can give its variables any names, and what it writes must still open.
std::vector<std::string> storable_names(const Instance& instance);

/// Knows a variable by its name in either Unicode normal form, and by its storable name.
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
