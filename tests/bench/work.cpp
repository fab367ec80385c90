#include "tests/bench/work.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>
#include <memory>
#include <stdexcept>
#include <utility>

#include "enumerators/export/export.hpp"
#include "src/algorithms/alg.hpp"
#include "tests/bench/dense_table.hpp"
#include "tests/bench/least_price.hpp"
#include "tests/bench/networks.hpp"
#include "tests/bench/systems.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/shell.hpp"

namespace mbt::bench {
namespace {

using test::shell_word;

void require(bool condition, const std::string& complaint) {
  if (!condition) throw std::runtime_error(complaint);
}

std::string output_of(const std::string& command) {
  const test::ShellResult result = test::run_shell(command);
  require(result.exit_code == 0,
          fmt::format("exit code {} from {}\n{}", result.exit_code, command, result.output));
  return result.output;
}

Job tuned_solve(const Instance& instance) {
  return [instance] { optimal_cost(instance); };
}

Job plain_solve(const Instance& instance) {
  return [instance, tuned = optimal_cost(instance)] {
    require(optimal_cost(instance, Solver::Plain) == tuned, "the tuned solver disagrees");
  };
}

Job dense_solve(const Instance& instance) {
  return [instance, tuned = optimal_cost(instance).cost.get_d()] {
    require(std::abs(dense_table_cost(instance) - tuned) < 1e-9, "the tuned solver disagrees");
  };
}

Job tuned_frontier(const Instance& instance) {
  return [instance] { frontier(instance); };
}

/// Writing the program is not timed.
Job esolver_at_one_budget(const Instance& instance) {
  const Rational budget = 2;
  const auto folder = std::make_shared<test::ScratchFolder>();
  const std::string command =
      fmt::format("esolver -L -O {0} {1} && grep Value {0}", shell_word(folder->path("solution")),
                  shell_word(folder->write("model.lp", lp_text(instance, budget))));
  return [folder, command, value = to_string(frontier(instance).at(budget))] {
    require(output_of(command).find("Value = " + value + "\n") != std::string::npos,
            "the tuned solver disagrees");
  };
}

Job inside_out_curve(const Instance& instance) {
  return [instance] { pruning_function(instance, inside_out(instance)); };
}

Job inside_out_factor(const Instance& instance) {
  return [instance] {
    const Curve curve = pruning_function(instance, inside_out(instance));
    require(budget_factor(curve, frontier(instance)).has_value(), "there is no factor");
  };
}

/// Runs ALG until it asks for a test after `tests_before` others, all of which were active.
Job alg_until(const Instance& instance, int tests_before) {
  return [instance, tests_before] {
    struct Asked {};
    int tests = 0;
    const auto outcome = [&](int /*variable*/) {
      return tests++ < tests_before ? true : throw Asked{};
    };
    try {
      run_alg(instance, outcome, seeded_coins(1));
    } catch (const Asked&) {
      return;
    }
    throw std::runtime_error("ALG ended too soon");
  };
}

Job first_advice(const Instance& instance) { return alg_until(instance, 0); }

Job first_ascent_advice(const Instance& instance) {
  return alg_until(instance, budgets_of_phase(0, {}).opt1);
}

Job audit(const std::string& effort) {
  return [effort] {
    const test::ScratchFolder folder;
    output_of(fmt::format("{} audit --effort {} --out {}", shell_word(MBT_PROGRAM), effort,
                          shell_word(folder.path("report"))));
  };
}

void build_from_nothing() {
  const test::ScratchFolder folder;
  output_of(
      fmt::format("export CCACHE_DISABLE=1; cmake -G Ninja -S {0} -B {1} && "
                  "cmake --build {1} -j \"$(nproc)\" --target mbt mbt-certcheck",
                  shell_word(MBT_SOURCE_DIR), shell_word(folder.path("build"))));
}

Instance classes_of_20(int count) { return test::consecutive_classes(count, 20); }

/// One class, with k = n/2 rounded up.
Instance three_probabilities(int n) {
  std::vector<Rational> probabilities;
  probabilities.reserve(n);
  for (int i = 0; i < n; ++i) probabilities.push_back(test::single(3).variable(i % 3).p);
  return Instance::k_of_n((n + 1) / 2, probabilities);
}

}  // namespace

std::vector<Work> all_work() {
  std::vector<Work> work;
  const auto add = [&](std::string_view name, Job (*job)(const Instance&), Instance (*family)(int),
                       std::initializer_list<int> sizes) {
    for (const int size : sizes) {
      work.push_back({fmt::format("{}-{}", name, size), [=] { return job(family(size)); }});
    }
  };
  add("solve/ladder", tuned_solve, test::ladder, {6, 18, 21, 24, 30, 42, 48});
  add("solve-plain/ladder", plain_solve, test::ladder, {6, 18});
  add("solve-dense-doubles/ladder", dense_solve, test::ladder, {18, 21});
  add("frontier/single", tuned_frontier, test::single, {12, 18});
  add("frontier/ladder", tuned_frontier, test::ladder, {18, 30});
  add("esolver-one-budget/single", esolver_at_one_budget, test::single, {12});
  add("inside-out-curve/single", inside_out_curve, test::single, {100, 200, 400});
  add("budget-factor/three-probabilities", inside_out_factor, three_probabilities, {45});
  add("alg-first-test/classes", first_advice, classes_of_20, {50, 500});
  add("alg-first-ascent-test/classes", first_ascent_advice, classes_of_20, {50, 500});
  std::ranges::move(system_work(), std::back_inserter(work));
  std::ranges::move(least_price_work(), std::back_inserter(work));
  std::ranges::move(network_work(), std::back_inserter(work));
  work.push_back({"audit/quick", [] { return audit("quick"); }});
  work.push_back({"audit/standard", [] { return audit("standard"); }});

  add("long/solve/ladder", tuned_solve, test::ladder, {54});
  work.push_back({"long/audit/deep", [] { return audit("deep"); }});
  work.push_back({"long/cold-build", [] { return Job(build_from_nothing); }});
  return work;
}

std::vector<Target> all_targets() {
  std::vector<Target> targets{
      {"solve/ladder-18", 1.0 / 100, "solve-plain/ladder-18"},
      {"solve/ladder-21", 1, "solve-dense-doubles/ladder-21", 1024},
      {"solve/ladder-24", 30, "", 4096},
      {"solve/ladder-30", 60},
      {"frontier/single-12", 1.0 / 200, "esolver-one-budget/single-12"},
      {"frontier/single-18", 30},
      {"inside-out-curve/single-100", 1},
      {"budget-factor/three-probabilities-45", 5},
      {"alg-first-test/classes-50", 1},
      {"alg-first-test/classes-500", 12, "alg-first-test/classes-50"},
      {"alg-first-ascent-test/classes-50", 1},
      {"alg-first-ascent-test/classes-500", 12, "alg-first-ascent-test/classes-50"},
      {"audit/quick", 10},
      {"audit/standard", 60},
      {"long/audit/deep", 3600},
      {"long/cold-build", 240},
  };
  std::ranges::move(system_targets(), std::back_inserter(targets));
  std::ranges::move(least_price_targets(), std::back_inserter(targets));
  std::ranges::move(network_targets(), std::back_inserter(targets));
  return targets;
}

}  // namespace mbt::bench
