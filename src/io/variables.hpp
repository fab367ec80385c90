// What the JSON and CSV readers share: the rules for one variable, and the expansion of `count`.
// These throw InputError without a place, which the reader adds.
#pragma once

#include <mbt/instance.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

namespace mbt {

Rational parse_probability(std::string_view text);
Rational parse_cost(std::string_view text);
std::string parse_name(std::string_view given);

/// Refuses fractions and percentages, since whoever writes "2/2" or "100%" does not mean 1.
Integer parse_whole_number(std::string_view text, const Integer& least, const Integer& most);

/// The k of a class, written "2", or with the size of the class: "2 of 3", "2/3" or "2oo3".
struct Threshold {
  int k;
  std::optional<int> size{};
};
Threshold parse_threshold(std::string_view text);

/// The name that the variable at `index` gets if it has none: x1 for index 0.
std::string default_name(int index);

/// "valve_2" for the second of several variables or classes that were all called "valve".
std::string numbered_name(std::string_view name, int number);

/// Counts the variables of one file and their digits, and refuses more than input_limits.hpp
/// allows.
class SizeGuard {
 public:
  /// Call it before making `count` variables like `pattern`.
  void admit(const Variable& pattern, int count);
  /// Throws at once if `count` more variables would exceed the limit, without counting them yet.
  void expect(std::size_t count) const;

 private:
  std::size_t variables_ = 0;
  std::size_t digits_ = 0;
};

/// Writes out `count` and `copies` into single variables, names them in the order of the file, and
/// checks the limits on size.
class VariableExpander {
 public:
  /// Appends `count` variables like `pattern`. If their class is repeated `copies` times, `copy`
  /// says which repeat this is, from 0.
  void append(std::vector<Variable>& variables, const Variable& pattern, int count, int copy = 0,
              int copies = 1);
  /// Whether the file named the variable at `index`.
  bool is_named(int index) const { return is_named_[index]; }

 private:
  std::unordered_set<std::string> names_;
  std::vector<bool> is_named_;
  SizeGuard guard_;
};

}  // namespace mbt
