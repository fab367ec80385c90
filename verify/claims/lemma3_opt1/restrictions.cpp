#include "verify/claims/lemma3_opt1/restrictions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mbt/limits.hpp>
#include <unordered_map>

#include "src/core/assignment.hpp"

namespace mbt::paper {
namespace {

constexpr int kMostVariables = 10;

ElementMask active_in(const Assignment& known) {
  ElementMask active = 0;
  for (std::size_t variable = 0; variable < known.size(); ++variable) {
    if (known[variable] == Value::One) active |= ElementMask{1} << variable;
  }
  return active;
}

}  // namespace

Restrictions::Restrictions(const Matroid& matroid) {
  require_small(matroid.size());
  const std::vector<std::uint8_t> ranks = matroid.rank_table();
  for (std::size_t place = 1; std::ssize(place_values_) < matroid.size(); place *= 3) {
    place_values_.push_back(place);
  }
  // As in a binary decision diagram, a function is identified by its first variable and the two
  // functions that the outcomes of that variable leave. The functions of no variable are 0 and 1.
  std::unordered_map<std::uint64_t, int> id_by_name;
  Assignment known(matroid.size(), Value::Zero);
  do {
    const std::size_t code = id_by_code_.size();
    const auto first = std::ranges::find(known, Value::Unknown);
    std::uint64_t name = 0;
    Certificate certificate = Certificate::None;
    if (first == known.end()) {
      name = ranks[active_in(known)] == matroid.rank() ? 1 : 0;
      certificate = name == 1 ? Certificate::One : Certificate::Zero;
    } else {
      const std::uint64_t variable = first - known.begin();
      const std::uint64_t on_zero = id_by_code_[code - 2 * place_values_[variable]];
      const std::uint64_t on_one = id_by_code_[code - place_values_[variable]];
      name = (variable + 1) << 48 | on_zero << 24 | on_one;
      if (on_zero == on_one) certificate = restrictions_[on_zero].certificate;
    }
    const auto [entry, is_new] = id_by_name.try_emplace(name, root() + 1);
    if (is_new) {
      restrictions_.push_back({known, 0, with_value(known, Value::Unknown), certificate});
      example_codes_.push_back(code);
    }
    ++restrictions_[entry->second].assignments;
    id_by_code_.push_back(entry->second);
  } while (next_assignment(known));
}

int Restrictions::after(int id, int variable, bool active) const {
  return id_by_code_[example_codes_[id] - (active ? 1 : 2) * place_values_[variable]];
}

void require_small(int variables) {
  if (variables > kMostVariables) {
    throw LimitError(fmt::format(
        "this check visits every outcome, which fits up to {} variables; the instance has {}",
        kMostVariables, variables));
  }
}

bool next_assignment(Assignment& known) {
  for (Value& value : known) {
    if (value != Value::Unknown) {
      value = value == Value::Zero ? Value::One : Value::Unknown;
      return true;
    }
    value = Value::Zero;
  }
  return false;
}

}  // namespace mbt::paper
