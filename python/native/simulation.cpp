// mbt.simulate, the Python side of `mbt evaluate --simulate`.
#include "workbench/simulation.hpp"

#include <fmt/format.h>
#include <oneapi/tbb/task_arena.h>

#include "python/native/module.hpp"
#include "python/native/record.hpp"
#include "python/native/strategies.hpp"
#include "src/core/host.hpp"
#include "src/core/rule.hpp"
#include "src/io/text.hpp"

namespace mbt::python {
namespace {

using workbench::Estimate;
using workbench::Simulation;

constexpr const char* kSimulateDoc =
    R"(Estimates a strategy's expected cost, and its chance of each certificate, from random runs.

`strategy` is a Strategy, a name that `mbt evaluate --strategy` takes, a Policy, or a rule as for
strategy_from_rule(). A rule is asked only along the runs that are drawn, so it may be far too large
to expand into a graph. The result depends on `seed`, and not on the number of threads. It is an
estimate, and proves nothing. At a time or memory limit it covers the runs that were finished.)";

Simulation simulate_walk(const Instance& instance, const workbench::Walk& walk, std::uint64_t runs,
                         std::uint64_t seed) {
  if (runs < 2) throw InputError(fmt::format("an interval needs 2 runs or more, not {}", runs));
  Simulation result = workbench::simulate(instance, walk, runs, seed);
  check_interrupt();
  return result;
}

Simulation simulate_graph(const Instance& instance, const Strategy& strategy, std::uint64_t runs,
                          std::uint64_t seed) {
  validate(instance, strategy);
  return simulate_walk(instance, workbench::walk_of(instance, {strategy, ""}), runs, seed);
}

Simulation simulate_named(const Instance& instance, const std::string& name, std::uint64_t runs,
                          std::uint64_t seed) {
  const std::optional<workbench::Named> named = workbench::find_named(name);
  if (!named) throw InputError(unknown_name_message("strategy", name, workbench::strategy_names()));
  return simulate_walk(instance, workbench::walk_of(instance, workbench::choose(*named)), runs,
                       seed);
}

Simulation simulate_rule(const Instance& instance, const PythonRule& python_rule,
                         std::uint64_t runs, std::uint64_t seed) {
  Simulation result;
  use_rule(python_rule, [&](const Rule& rule) {
    const workbench::Walk walk = [&](const OutcomeSource& outcomes, const CoinSource& /*coins*/) {
      Assignment known = nothing_known(instance);
      ElementSet path;
      while (certificate_of(instance, known) == Certificate::None) {
        check_limits();
        const std::optional<int> next = ask_rule(instance, rule, known, path);
        if (!next) break;
        known[path.emplace_back(*next)] = outcomes(*next) ? Value::One : Value::Zero;
      }
      return known;
    };
    tbb::task_arena(1).execute([&] { result = simulate_walk(instance, walk, runs, seed); });
  });
  return result;
}

}  // namespace

void bind_simulation(nb::module_& module) {
  constexpr std::uint64_t kUsualRuns = 10'000;
  record(module, "Estimate", "A sample mean with its 95% confidence interval. It proves nothing.",
         required(&Estimate::value, "value"), required(&Estimate::low, "low"),
         required(&Estimate::high, "high"));
  record(module, "Simulation",
         "`limit` names a limit that ended the runs early. `unseen_cost` is what runs too rare to "
         "be seen could add to the cost, if that is more than its interval allows for.",
         required(&Simulation::runs, "runs"), required(&Simulation::seed, "seed"),
         required(&Simulation::cost, "cost"),
         required(&Simulation::zero_certificate, "zero_certificate"),
         required(&Simulation::one_certificate, "one_certificate"),
         nullable(&Simulation::limit, "limit"), nullable(&Simulation::unseen_cost, "unseen_cost"));
  const auto define = [&](auto function, auto... extras) {
    module.def("simulate", function, "instance"_a, "strategy"_a, "runs"_a = kUsualRuns,
               "seed"_a = 1, kSimulateDoc, extras...);
  };
  define(simulate_graph, Long());
  define(simulate_named, Long());
  define(simulate_rule);
}

}  // namespace mbt::python
