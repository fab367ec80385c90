#include "verify/claims/lemma7_surgery/surgery_suites.hpp"

#include <fmt/format.h>

#include "enumerators/reference/literal/grid.hpp"
#include "src/core/requirements.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/lemma7_surgery/sweeps.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {
namespace {

void add_scope(Suite& suite, std::string_view words) {
  suite.scope += fmt::format("{}{}", suite.scope.empty() ? "" : "; ", words);
}

Instance without_certain_variables(const Instance& instance) {
  require_k_of_n(instance, "this claim");
  std::vector<Rational> probabilities;
  for (const Variable& variable : instance.variables()) {
    const Rational& p = variable.p;
    probabilities.push_back(p == 0 ? fraction(1, 4) : p == 1 ? fraction(3, 4) : p);
  }
  return Instance::k_of_n(needs_of(instance).ones, probabilities);
}

}  // namespace

std::vector<Rational> inner_probabilities() {
  return {fraction(1, 5), fraction(1, 2), fraction(2, 3), fraction(9, 10)};
}

std::vector<Rational> probabilities_with_ends() {
  std::vector<Rational> probabilities = inner_probabilities();
  probabilities.insert(probabilities.begin(), 0);
  probabilities.emplace_back(1);
  return probabilities;
}

Domain inner_k_of_n_domain(int max_variables, int binding_variables) {
  Domain domain = k_of_n_domain(max_variables, binding_variables);
  domain.adjust = without_certain_variables;
  return domain;
}

void add_grid(Suite& suite, std::string_view objects, int least_variables, int most_variables,
              const std::vector<Rational>& probabilities) {
  const InstanceGrid grid = partition_grid(
      probabilities, {.least_variables = least_variables, .most_variables = most_variables});
  suite.add(grid.size, [grid](std::size_t index) { return Case{grid.at(index), {{kListAll, 1}}}; });
  std::string values;
  for (const Rational& p : probabilities) values += (values.empty() ? "" : ", ") + to_string(p);
  const std::string sizes = least_variables == most_variables
                                ? std::to_string(most_variables)
                                : fmt::format("{} to {}", least_variables, most_variables);
  add_scope(suite, fmt::format("{} on every k-of-n instance of {} variables with p in {{{}}}",
                               objects, sizes, values));
}

void add_samples(Suite& suite, const Domain& domain, std::uint64_t seed, std::size_t count) {
  add_drawn_instances(suite, domain, seed, count);
  add_scope(suite, fmt::format("a sample on {} random instances of up to {} variables", count,
                               domain.max_variables));
}

void add_cases(Suite& suite, std::string_view description, std::vector<Case> cases) {
  suite.add(std::move(cases));
  add_scope(suite, description);
}

Instance costly_instance(int fair) {
  std::vector<Rational> probabilities(fair, fraction(1, 2));
  probabilities.emplace_back(0);
  probabilities.insert(probabilities.end(), fair + 1, 1);
  return Instance::k_of_n(static_cast<int>(probabilities.size()), probabilities);
}

void add_costliest_instance(Suite& suite) {
  const Instance instance = costly_instance(16);
  add_cases(suite, fmt::format("the costliest family known, at {} variables", instance.size()),
            {{instance}});
}

}  // namespace mbt::paper
