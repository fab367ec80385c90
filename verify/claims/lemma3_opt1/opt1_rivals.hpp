// The strategies that the claims about OPT1 compare, and what they read off them.
#pragma once

#include <array>
#include <functional>
#include <mbt/claim.hpp>
#include <optional>
#include <string_view>
#include <vector>

namespace mbt::paper {

/// The wrong versions of OPT1 that fail on any matroid, and that the order of the probabilities
/// fixes.
std::vector<Mutant> opt1_mutants();
/// All that opt1_or_mutant() knows.
std::vector<Mutant> all_opt1_mutants();

/// opt1() itself if `mutant` is empty.
Strategy opt1_or_mutant(const Instance& instance, int budget, std::string_view mutant,
                        TieOrder ties = {});

/// Goes through `order`, skipping each variable that the active ones span or that costs more than
/// is left of the budget.
Strategy greedy_in_order(const Instance& instance, const std::vector<int>& order,
                         const Rational& budget);

/// One test, and what is left after each of its outcomes.
class FirstTest {
 public:
  FirstTest(const Instance& instance, int variable);

  /// The test, followed by a strategy for what is left. It stops at a 0-certificate.
  Strategy then(const std::function<Strategy(const Instance&)>& continuation) const;

 private:
  int variable_;
  /// By outcome; empty at a 0-certificate.
  std::array<std::optional<Residual>, 2> residuals_;
};

/// A strategy for a residual instance, in the variables of the instance that it came from.
Strategy lifted(const Strategy& strategy, const Residual& rest);

/// That no path of the strategy makes more than `budget` tests.
Inequality within_budget(const Strategy& strategy, int budget);

/// For each set of active variables, by mask: 1 if a strategy without coins finds a basis, else 0.
std::vector<int> successes(const Strategy& strategy, const std::vector<std::uint8_t>& ranks);

}  // namespace mbt::paper
