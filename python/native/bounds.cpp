// <mbt/bounds.hpp>.
#include <fmt/format.h>

#include <mbt/bounds.hpp>
#include <utility>

#include "python/native/module.hpp"
#include "python/native/record.hpp"
#include "python/native/strategies.hpp"
#include "src/core/host.hpp"

namespace mbt::python {
namespace {

/// A policy trusts that what it is told is about its own instance.
struct SizedPolicy {
  Policy policy;
  int variables;

  const Policy& for_size(std::size_t given) const {
    if (std::cmp_equal(given, variables)) return policy;
    throw InputError(fmt::format("the policy is for {} variables, not {}", variables, given));
  }
};

struct SizedBounds : CostBounds {
  int variables;
};

SizedBounds bound(const Instance& instance, const std::optional<Number>& gap, bool until_limit,
                  Search search, bool with_estimates) {
  const BoundsSettings settings{.gap = Passed<std::optional<Rational>>::convert(gap),
                                .until_limit = until_limit,
                                .search = search,
                                .with_estimates = with_estimates};
  SizedBounds bounds{bound_optimal_cost(instance, settings), instance.size()};
  check_interrupt();
  return bounds;
}

void bind_policies(nb::module_& module) {
  nb::class_<SizedPolicy>(module, "Policy",
                          "A strategy whose graph may be too large to build. Given what its own "
                          "tests have shown, it names the next one, or None once f is decided.")
      .def(
          "__call__",
          [](const SizedPolicy& self, const Assignment& known) {
            return self.for_size(known.size())(known);
          },
          "known"_a, Long());
  module.def(
      "run",
      [](const Instance& instance, const SizedPolicy& policy, const Outcomes& outcomes) {
        const OutcomeSource test = source_of(outcomes);
        const LongCall call;
        return run(instance, policy.for_size(instance.size()), test);
      },
      "instance"_a, "policy"_a, "outcomes"_a);
  module.def(
      "graph_of_policy",
      [](const Instance& instance, const SizedPolicy& policy) {
        return graph_of_policy(instance, policy.for_size(instance.size()));
      },
      "instance"_a, "policy"_a, Long(), Drawn(), "Follows the policy on all outcomes.");
}

}  // namespace

void bind_bounds(nb::module_& module) {
  using Self = const SizedBounds&;
  bind_policies(module);
  record(module, "SampleMean", "With half the width of its 95% interval. It proves nothing.",
         required(&SampleMean::mean, "mean"), required(&SampleMean::margin, "margin"));
  record(module, "CostEstimates", "From simulated runs.", required(&CostEstimates::runs, "runs"),
         required(&CostEstimates::lower, "lower"),
         required(&CostEstimates::policy_cost, "policy_cost"));
  nb::enum_<Search>(module, "Search", "How long to look for the optimum itself.")
      .value("Usual", Search::Usual)
      .value("Brief", Search::Brief)
      .value("None_", Search::None);
  nb::class_<SizedBounds>(module, "CostBounds",
                          "lower <= optimal cost <= cost of `policy` <= upper, all proved.")
      .def_prop_ro("lower", [](Self self) -> Rational { return self.lower; })
      .def_prop_ro("upper", [](Self self) -> Rational { return self.upper; })
      .def_prop_ro("policy",
                   [](Self self) {
                     return SizedPolicy{self.policy, self.variables};
                   })
      .def_prop_ro("estimates", [](Self self) { return self.estimates; })
      .def_prop_ro(
          "limit", [](Self self) { return self.limit; }, "The limit that ended the work, if any.")
      .def_prop_ro("is_exact", [](Self self) { return self.is_exact(); })
      .def(
          "is_within", [](Self self, const Number& gap) { return self.is_within(gap); }, "gap"_a)
      .def("__repr__", [](Self self) {
        return fmt::format("<CostBounds: {} to {}>", to_display(self.lower),
                           to_display(self.upper));
      });
  module.def(
      "bound_optimal_cost", bound, "instance"_a, nb::kw_only(), "gap"_a = nb::none(),
      "until_limit"_a = false, "search"_a = Search::Usual, "with_estimates"_a = true, Long(),
      "On any instance. With `gap`, it goes on until upper <= (1 + gap) lower. At a limit it "
      "returns the best so far.");
}

}  // namespace mbt::python
