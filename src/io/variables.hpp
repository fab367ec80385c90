// What the JSON and CSV readers share: the rules for one variable, and the expansion of `count`.
// These throw InputError without a place, which the reader adds.
#pragma once

#include <mbt/instance.hpp>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

namespace mbt {

Rational parse_probability(std::string_view text);
Rational parse_cost(std::string_view text);
std::string parse_name(std::string_view text);

/// Of the variable at `index`, if it is given none.
std::string default_name(int index);

/// Of the `number`-th, from 1, of several things that were given one name.
std::string numbered_name(std::string_view name, int number);

/// Names the variables of one file in input order, and holds the file to the limits.
class VariableExpander {
 public:
  /// Appends `count` variables like `pattern`. Its class is copy `copy`, from 0, of `copies`.
  void append(std::vector<Variable>& variables, const Variable& pattern, int count, int copy = 0,
              int copies = 1);

 private:
  std::unordered_set<std::string> names_;
  std::size_t digits_ = 0;
};

}  // namespace mbt
