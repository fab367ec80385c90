// Claims whose truth is plain to see, so that the runner can be tested apart from the paper.
#pragma once

#include <mbt/claim.hpp>

namespace mbt::test {

/// "The expected number of active variables is at most the constant." Binding on more variables
/// than that. The mutant `doubled` counts each twice.
inline Claim expected_ones_at_most(std::string id, const Rational& constant) {
  return {.id = std::move(id),
          .statement = "Few variables are active.",
          .figure = {.name = "expected ones"},
          .constant = constant,
          .mutants = {{"doubled", "Counts each variable twice"}, {"tiny", "Allows one", 1}},
          .domain = Domain{.max_variables = 12, .binding_variables = 8},
          .check = [](const Case& given, const CheckSettings& settings) {
            if (settings.mutant == "tiny") throw std::logic_error("a constant has no name here");
            Rational ones = 0;
            for (const Variable& variable : given.instance.variables()) ones += variable.p;
            if (settings.mutant == "doubled") ones *= 2;
            Outcome outcome;
            outcome.count_case(given.instance.size() > *settings.constant);
            outcome.raise_figure(ones);
            ++outcome.tallies[given.instance.size() % 2 == 0 ? "even" : "odd"];
            outcome.require(
                {"ones", {"expected", ones}, Relation::AtMost, {"allowed", *settings.constant}});
            return outcome;
          }};
}

/// Entry i has `sizes[i]` variables of probability 1/2.
inline auto suite_of_halves(const std::vector<int>& sizes) {
  return [sizes](Effort, std::uint64_t) {
    Suite suite{.scope = "fair variables"};
    suite.add(sizes.size(), [sizes](std::size_t index) {
      return Case{Instance::k_of_n(1, std::vector(sizes[index], fraction(1, 2)))};
    });
    return suite;
  };
}

}  // namespace mbt::test
