// The strategies that the claims about OPT1 compare it with, and helpers that measure them.
#pragma once

#include <array>
#include <functional>
#include <mbt/claim.hpp>
#include <optional>
#include <string_view>
#include <vector>

namespace mbt::paper {

/// Lists the wrong versions of OPT1 that apply to every kind of matroid and that, like OPT1, depend
/// only on the order of the probabilities.
std::vector<Mutant> opt1_mutants();
/// Lists every wrong version that opt1_or_mutant() can build.
std::vector<Mutant> all_opt1_mutants();

/// Builds the wrong version of OPT1 that `mutant` names, or OPT1 itself if the name is empty.
Strategy opt1_or_mutant(const Instance& instance, int budget, std::string_view mutant,
                        TieOrder ties = {});

/// Builds the strategy that tests in `order`, but skips a variable if the active ones span it or if
/// it costs more than is left of the budget.
Strategy greedy_in_order(const Instance& instance, const std::vector<int>& order,
                         const Rational& budget);

/// Builds strategies that start by testing one given variable.
class FirstTest {
 public:
  FirstTest(const Instance& instance, int variable);

  /// Returns the strategy that makes the test and then follows `continuation` on the remaining
  /// instance. It stops if the test gives a 0-certificate.
  Strategy then(const std::function<Strategy(const Instance&)>& continuation) const;

 private:
  int variable_;
  /// The instance that remains after outcome 0 and after outcome 1, or nothing at a 0-certificate.
  std::array<std::optional<Residual>, 2> residuals_;
};

/// Renumbers a strategy for a residual instance to the variables of the original instance.
Strategy lifted(const Strategy& strategy, const Residual& rest);

/// Returns the inequality which says that no path of the strategy makes more than `budget` tests.
Inequality within_budget(const Strategy& strategy, int budget);

/// Returns a table with an entry for each set of active variables, indexed by bit mask: 1 if the
/// strategy finds a basis on that input, and otherwise 0. The strategy must have no coins.
std::vector<int> successes(const Strategy& strategy, const std::vector<std::uint8_t>& ranks);

}  // namespace mbt::paper
