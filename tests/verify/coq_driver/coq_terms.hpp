// Values of the library written as Coq terms, for the tests that tie the Coq models to the code.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <mbt/instance.hpp>
#include <string>
#include <vector>

namespace mbt::formal {

inline std::string coq_number(const Rational& value) {
  return fmt::format("({}#{})", value.get_num().get_str(), value.get_den().get_str());
}

inline std::string coq_list(const std::vector<int>& items) {
  return fmt::format("[{}]%nat", fmt::join(items, ";"));
}

inline std::string coq_matroid(const Matroid& matroid) {
  std::vector<std::string> independent;
  for (int mask = 0; mask < 1 << matroid.size(); ++mask) {
    ElementSet set;
    for (int element = 0; element < matroid.size(); ++element) {
      if ((mask >> element & 1) != 0) set.push_back(element);
    }
    if (matroid.is_independent(set)) independent.push_back(coq_list(set));
  }
  return fmt::format(
      "(fun A : assignment => if in_dec (list_eq_dec Nat.eq_dec) (filter A (variables {})) [{}] "
      "then true else false)",
      matroid.size(), fmt::join(independent, ";"));
}

}  // namespace mbt::formal
