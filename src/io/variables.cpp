#include "src/io/variables.hpp"

#include <fmt/format.h>

#include <mbt/limits.hpp>

#include "src/io/input_limits.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

std::size_t digits_of(const Rational& value) {
  return mpz_sizeinbase(value.get_num_mpz_t(), 10) + mpz_sizeinbase(value.get_den_mpz_t(), 10);
}

}  // namespace

Rational parse_probability(std::string_view text) {
  Rational p = parse_rational(text);
  if (p >= 0 && p <= 1) return p;
  const bool may_be_percent = p > 1 && p <= 100 && text.find('/') == std::string_view::npos;
  throw InputError(fmt::format("expected a probability from 0 to 1, found {}{}", in_quotes(text),
                               may_be_percent ? "; a percentage needs its % sign" : ""));
}

Rational parse_cost(std::string_view text) {
  Rational cost = parse_rational(text);
  if (cost > 0) return cost;
  throw InputError(fmt::format("expected a cost above 0, found {}", in_quotes(text)));
}

std::string parse_name(std::string_view text) {
  text = trim(text);
  if (text.size() > kMaxNameBytes) {
    throw InputError(fmt::format("the name {} is longer than the limit of {} bytes",
                                 in_quotes(text), kMaxNameBytes));
  }
  if (printable(text) != text) {
    throw InputError(
        fmt::format("the name {} holds a line break or other control character", in_quotes(text)));
  }
  return std::string(text);
}

std::string default_name(int index) { return fmt::format("x{}", index + 1); }

std::string numbered_name(std::string_view name, int number) {
  return parse_name(fmt::format("{}_{}", name, number));
}

void VariableExpander::append(std::vector<Variable>& variables, const Variable& pattern, int count,
                              int copy, int copies) {
  const auto still_to_come = static_cast<std::size_t>(count) * (copies - copy);
  if (names_.size() + still_to_come > kMaxVariables) {
    throw InputError(
        fmt::format("the instance has more than the limit of {} variables", kMaxVariables));
  }
  digits_ += (digits_of(pattern.p) + digits_of(pattern.cost)) * count;
  if (digits_ > kMaxInstanceDigits) {
    throw InputError(fmt::format("the instance's numbers have more than the limit of {} digits",
                                 kMaxInstanceDigits));
  }
  for (int repeat = 0; repeat < count; ++repeat) {
    Variable& variable = variables.emplace_back(pattern);
    if (pattern.name.empty()) {
      variable.name = default_name(static_cast<int>(names_.size()));
    } else if (count > 1 || copies > 1) {
      variable.name = numbered_name(pattern.name, copy * count + repeat + 1);
    }
    if (!names_.insert(variable.name).second) {
      throw InputError(fmt::format("two variables are named {}", in_quotes(variable.name)));
    }
  }
}

}  // namespace mbt
