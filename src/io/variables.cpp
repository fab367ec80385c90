#include "src/io/variables.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <mbt/limits.hpp>

#include "src/io/input_limits.hpp"
#include "src/io/names.hpp"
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
  if (cost >= 0) return cost;
  throw InputError(fmt::format("expected a cost of 0 or more, found {}", in_quotes(text)));
}

std::string parse_name(std::string_view given) {
  std::string text = composed(trim(given));
  if (text.size() > kMaxNameBytes) {
    throw InputError(fmt::format("the name {} is longer than the limit of {} bytes",
                                 in_quotes(text), kMaxNameBytes));
  }
  if (printable(text) != text) {
    throw InputError(
        fmt::format("the name {} holds a line break or other control character", in_quotes(text)));
  }
  return text;
}

Integer parse_whole_number(std::string_view text, const Integer& least, const Integer& most) {
  const Rational value = parse_rational(text);
  if (text.find_first_of("/%") != std::string_view::npos || value.get_den() != 1 || value < least ||
      value > most) {
    throw InputError(fmt::format("expected a whole number from {} to {}, found {}", least.get_str(),
                                 most.get_str(), in_quotes(text)));
  }
  return value.get_num();
}

Threshold parse_threshold(std::string_view text) {
  const auto whole = [](std::string_view part) {
    return static_cast<int>(parse_whole_number(part, 0, kMaxVariables).get_si());
  };
  const std::string folded = lower_case(trim(text));
  const std::size_t gap = folded.find_first_not_of("0123456789");
  const std::size_t last = folded.find_last_not_of("0123456789");
  if (gap > 0 && gap != std::string::npos && last + 1 < folded.size()) {
    std::string word = folded.substr(gap, last + 1 - gap);
    std::erase_if(word, [](char letter) { return letter == ' ' || letter == '-'; });
    if (word == "/" || word == "of" || word == "oo" || word == "outof") {
      return {whole(folded.substr(0, gap)), whole(folded.substr(last + 1))};
    }
  }
  return {whole(text)};
}

std::string default_name(int index) { return fmt::format("x{}", index + 1); }

std::string numbered_name(std::string_view name, int number) {
  return parse_name(fmt::format("{}_{}", name, number));
}

void SizeGuard::expect(std::size_t count) const {
  if (count > kMaxVariables - variables_) {
    throw InputError(
        fmt::format("the instance has more than the limit of {} variables", kMaxVariables));
  }
}

void SizeGuard::admit(const Variable& pattern, int count) {
  expect(count);
  variables_ += count;
  const std::size_t each = digits_of(pattern.p) + digits_of(pattern.cost);
  if (each > (kMaxInstanceDigits - digits_) / count) {
    throw InputError(fmt::format("the instance's numbers have more than the limit of {} digits",
                                 kMaxInstanceDigits));
  }
  digits_ += each * count;
}

void VariableExpander::append(std::vector<Variable>& variables, const Variable& pattern, int count,
                              int copy, int copies) {
  check_limits();
  guard_.expect(std::min<std::int64_t>(std::int64_t{count} * (copies - copy), kMaxVariables + 1));
  guard_.admit(pattern, count);
  is_named_.resize(is_named_.size() + count, !pattern.name.empty());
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
