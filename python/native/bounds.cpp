// <mbt/bounds.hpp>.
#include <fmt/format.h>
#include <nanobind/stl/tuple.h>

#include <mbt/bounds.hpp>
#include <memory>
#include <mutex>
#include <tuple>
#include <utility>

#include "enumerators/common/answer.hpp"
#include "python/native/module.hpp"
#include "python/native/record.hpp"
#include "python/native/strategies.hpp"
#include "src/core/host.hpp"

namespace mbt::python {
namespace {

/// A policy does not check that an assignment has the size of its instance, so this wrapper does.
struct SizedPolicy {
  Policy policy;
  int variables;

  const Policy& for_size(std::size_t given) const {
    if (std::cmp_equal(given, variables)) return policy;
    throw InputError(fmt::format("the policy is for {} variables, not {}", variables, given));
  }
};

/// A policy cannot be pickled. So the bounds keep what they came from, and an unpickled copy finds
/// its policy again when that is first used.
struct SolvedBounds : CostBounds {
  Instance instance;
  BoundsSettings settings;
};

SolvedBounds bound(const Instance& instance, const std::optional<Number>& gap, bool until_limit,
                   Search search, bool with_estimates, std::uint64_t seed) {
  const BoundsSettings settings{Passed<std::optional<Rational>>::convert(gap), until_limit, search,
                                with_estimates, seed};
  SolvedBounds bounds{bound_optimal_cost(instance, settings), instance, settings};
  check_interrupt();
  return bounds;
}

Policy policy_found_again(const Instance& instance, BoundsSettings settings,
                          const Rational& upper) {
  struct Found {
    std::mutex mutex;
    Policy policy;
  };
  settings.with_estimates = false;
  return [instance, settings, upper, found = std::make_shared<Found>()](const Assignment& known) {
    const std::scoped_lock lock(found->mutex);
    if (!found->policy) {
      const CostBounds again = bounds::answer_for(instance, settings, {upper}).bounds;
      if (again.upper > upper) {
        throw LimitError("the policy of these unpickled bounds was not found again: " +
                         again.limit.value_or("they may come from another release"));
      }
      found->policy = again.policy;
    }
    return found->policy(known);
  };
}

/// Exact numbers leave as Rationals and come back as Numbers.
template <typename Exact>
using PickledBounds =
    std::tuple<Instance, Exact, Exact, std::optional<CostEstimates>, std::optional<std::string>,
               std::optional<ConfidentBounds>, std::optional<Exact>, bool, Search>;

PickledBounds<Rational> pickled(const SolvedBounds& self) {
  return {self.instance,       self.lower,     self.upper,        self.estimates,
          self.limit,          self.confident, self.settings.gap, self.settings.until_limit,
          self.settings.search};
}

void unpickle(SolvedBounds& self, const PickledBounds<Number>& state) {
  const auto& [instance, lower, upper, estimates, limit, confident, gap, until_limit, search] =
      state;
  const BoundsSettings settings{Passed<std::optional<Rational>>::convert(gap), until_limit, search};
  new (&self) SolvedBounds{
      {lower, upper, policy_found_again(instance, settings, upper), estimates, limit, confident},
      instance,
      settings};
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
      "instance"_a, "policy"_a, "outcomes"_a,
      "Follows the policy once, and returns what it has seen.");
  module.def(
      "graph_of_policy",
      [](const Instance& instance, const SizedPolicy& policy) {
        return graph_of_policy(instance, policy.for_size(instance.size()));
      },
      "instance"_a, "policy"_a, Long(), Drawn(), "Follows the policy on all outcomes.");
}

}  // namespace

void bind_bounds(nb::module_& module) {
  using Self = const SolvedBounds&;
  bind_policies(module);
  record(module, "SampleMean", "With half the width of its 95% interval. It proves nothing.",
         required(&SampleMean::mean, "mean"), required(&SampleMean::margin, "margin"));
  record(module, "CostEstimates", "From simulated runs.", required(&CostEstimates::runs, "runs"),
         required(&CostEstimates::lower, "lower"),
         required(&CostEstimates::policy_cost, "policy_cost"));
  record(module, "ConfidentBounds",
         "An interval from simulated runs. It is not proved: it misses the optimal cost with "
         "probability at most `failure_probability`.",
         required(&ConfidentBounds::lower, "lower"), required(&ConfidentBounds::upper, "upper"),
         required(&ConfidentBounds::failure_probability, "failure_probability"),
         required(&ConfidentBounds::runs, "runs"), required(&ConfidentBounds::seed, "seed"));
  nb::enum_<Search>(module, "Search", "How long to look for the optimum itself.")
      .value("Usual", Search::Usual)
      .value("Brief", Search::Brief)
      .value("None_", Search::None);
  nb::class_<SolvedBounds>(module, "CostBounds",
                           "lower <= optimal cost <= cost of `policy` <= upper, all proved.")
      .def_prop_ro("lower", [](Self self) -> Rational { return self.lower; })
      .def_prop_ro("upper", [](Self self) -> Rational { return self.upper; })
      .def_prop_ro("policy",
                   [](Self self) {
                     return SizedPolicy{self.policy, self.instance.size()};
                   })
      .def_prop_ro(
          "confident", [](Self self) { return self.confident; },
          "Narrower bounds from simulated runs, or None if the answer is exact.")
      .def_prop_ro("estimates", [](Self self) { return self.estimates; })
      .def_prop_ro(
          "limit", [](Self self) { return self.limit; }, "The limit that ended the work, if any.")
      .def_prop_ro("is_exact", [](Self self) { return self.is_exact(); })
      .def(
          "is_within", [](Self self, const Number& gap) { return self.is_within(gap); }, "gap"_a)
      .def("__getstate__", pickled)
      .def("__setstate__", unpickle)
      .def("__repr__", [](Self self) {
        return fmt::format("<CostBounds: {} to {}>", to_display(self.lower),
                           to_display(self.upper));
      });
  module.def(
      "bound_optimal_cost", bound, "instance"_a, nb::kw_only(), "gap"_a = nb::none(),
      "until_limit"_a = false, "search"_a = Search::Usual, "with_estimates"_a = true, "seed"_a = 1,
      Long(),
      "On any instance. With `gap`, it goes on until upper <= (1 + gap) lower. At a limit it "
      "returns the best so far.");
}

}  // namespace mbt::python
