// The names under which variables are written to files, and the look-up of a variable by its name.
#pragma once

#include <functional>
#include <mbt/instance.hpp>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace mbt {

/// Makes names storable: distinct, and such that reading a file gives them back unchanged. A name
/// that is already so stays. Any other is tidied, or replaced by `substitute(index)` if nothing is
/// left of it, and gets a number, as in "a_2", if it is taken.
std::vector<std::string> storable_names(std::vector<std::string> names,
                                        const std::function<std::string(int)>& substitute);

/// The names to write for an instance. A program can give its variables any names, and the files
/// that it writes must still open.
std::vector<std::string> storable_names(const Instance& instance);

/// Finds a variable by its name, however its accents are composed, or by its storable name.
class VariableNames {
 public:
  /// `instance` must outlive this.
  explicit VariableNames(const Instance& instance);

  /// Lets x1, x2, ... stand for the variables of a partition instance in order, unless it uses one
  /// of those names itself. A stored strategy has them if its sheet's names were not read at the
  /// time.
  void accept_default_names();

  bool contains(std::string_view name) const;
  /// Throws InputError for an unknown name, and suggests a similar one.
  int index_of(std::string_view name) const;

 private:
  const Instance& instance_;
  std::unordered_map<std::string, int> indices_;
};

}  // namespace mbt
