// The bindings of <mbt/algorithms.hpp> and <mbt/optimum.hpp>.
#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "python/native/module.hpp"
#include "python/native/record.hpp"
#include "python/native/strategies.hpp"

namespace mbt::python {
namespace {

template <typename Settings>
Settings with_solver_in_force(Settings settings) {
  settings.solver = in_force(settings.solver);
  return settings;
}

template <auto solve>
auto solved(const Instance& instance, Solver solver) {
  return solve(instance, in_force(solver));
}

auto ties() { return "ties"_a = TieOrder::EarlierFirst; }
auto solver() { return "solver"_a = Solver::Tuned; }

void bind_orders(nb::module_& module) {
  module.def("increasing_order", increasing_order, "instance"_a, ties(),
             "The variables, the least likely to be active first.");
  module.def("decreasing_order", decreasing_order, "instance"_a, ties(),
             "The variables, the likeliest to be active first.");
  module.def("fixed_order", fixed_order, "instance"_a, "order"_a, Long(), Drawn(),
             "Tests in `order`, which may leave variables out, and stops at a certificate.");
  module.def("optimal_k_of_n", optimal_k_of_n, "instance"_a, ties(), Long(), Drawn(),
             "The optimal strategy for one class.");
  module.def("two_ended_round_robin", two_ended_round_robin, "instance"_a, ties(), Long(), Drawn(),
             "Takes the likeliest and the least likely variable of one class in turn.");
  module.def("best_depth_first", best_depth_first, "instance"_a, Long(), Drawn(),
             "The cheapest strategy that decides each class before it starts another.");
  module.def("opt1", opt1, "instance"_a, "budget"_a, ties(), Long(), Drawn(),
             "OPT1, on any matroid: at most `budget` tests.");
  module.def("round_robin", round_robin, "instance"_a, "first"_a, "second"_a, Long(), Drawn(),
             "RoundRobin with round completion. The test from `first` comes first in a round.");
  module.def("balanced_order", balanced_order, "instance"_a, "lists"_a,
             "Merges lists of variables so as to spend evenly on them.");
  module.def("balanced_round_robin", balanced_round_robin, "instance"_a, "lists"_a, Long(), Drawn(),
             "Tests in balanced_order(), and stops at a certificate.");
  record(module, "InsideOutLists", "`low` has p <= 1/2, decreasing; `high` the rest, increasing.",
         required(&InsideOutLists::low, "low"), required(&InsideOutLists::high, "high"));
  module.def("inside_out_lists", inside_out_lists, "instance"_a, ties(),
             "The two lists between which InsideOut alternates.");
  module.def("inside_out", inside_out, "instance"_a, ties(), Long(), Drawn(),
             "InsideOut on one class, as an elementary DAG.");
  module.def("pseudo_inside_out", pseudo_inside_out, "instance"_a, "leader"_a, ties(), Long(),
             Drawn(), "InsideOut with `leader` moved to the front of its list.");
}

void bind_pruning(nb::module_& module) {
  nb::enum_<Goal>(module, "Goal", "The certificates that have utility 1.")
      .value("ZeroCertificate", Goal::ZeroCertificate)
      .value("OneCertificate", Goal::OneCertificate)
      .value("AnyCertificate", Goal::AnyCertificate);
  nb::enum_<StopAt>(module, "StopAt")
      .value("AnyTest", StopAt::AnyTest)
      .value("EndOfRound", StopAt::EndOfRound);
  record(module, "PruningSettings", "", defaulted(&PruningSettings::goal, "goal"),
         defaulted(&PruningSettings::stop_at, "stop_at"), defaulted(&PruningSettings::ties, "ties"),
         defaulted(&PruningSettings::solver, "solver"));
  module.def(
      "pruning_function",
      [](const Instance& instance, const Strategy& strategy, const PruningSettings& settings) {
        return pruning_function(instance, strategy, with_solver_in_force(settings));
      },
      "instance"_a, "strategy"_a, "settings"_a = PruningSettings(), Long(),
      "ComputePruningFunction: the best that a pruning of `strategy` attains for each budget.");
  module.def(
      "pruned_strategy",
      [](const Instance& instance, const Strategy& strategy, const Number& budget,
         const PruningSettings& settings) {
        return pruned_strategy(instance, strategy, budget, with_solver_in_force(settings));
      },
      "instance"_a, "strategy"_a, "budget"_a, "settings"_a = PruningSettings(), Long(), Drawn(),
      "ComputePrunedStrategy: a pruning that attains the pruning function at `budget`.");
}

void bind_ascent(nb::module_& module) {
  record(module, "TieRules", "", defaulted(&TieRules::variables, "variables"),
         defaulted(&TieRules::classes, "classes"), defaulted(&TieRules::pruning, "pruning"));
  module.def(
      "steepest_ascent_budgets",
      [](const Instance& instance, const Number& budget, const TieRules& rules, Solver asked) {
        return steepest_ascent_budgets(instance, budget, rules, in_force(asked));
      },
      "instance"_a, "budget"_a, "ties"_a = TieRules(), solver(), Long(),
      "SteepestAscent's budget for each class.");
  module.def(
      "inside_out_per_class",
      [](const Instance& instance, const std::vector<Number>& budgets, const TieRules& rules,
         Solver asked) {
        return inside_out_per_class(instance, Passed<std::vector<Rational>>::convert(budgets),
                                    rules, in_force(asked));
      },
      "instance"_a, "budgets"_a, "ties"_a = TieRules(), solver(), Long(), Drawn(),
      "InsideOut on each class in turn, pruned to that class's budget.");
  module.def(
      "steepest_ascent",
      [](const Instance& instance, const Number& budget, const TieRules& rules, Solver asked) {
        return steepest_ascent(instance, budget, rules, in_force(asked));
      },
      "instance"_a, "budget"_a, "ties"_a = TieRules(), solver(), Long(), Drawn(),
      "SteepestAscent: a search for a 0-certificate whose expected cost is at most `budget`.");
}

void bind_alg(nb::module_& module) {
  nb::enum_<AlgStop>(module, "AlgStop")
      .value("AfterPhase", AlgStop::AfterPhase, "ALG as printed.")
      .value("AtCertificate", AlgStop::AtCertificate);
  record(module, "AlgSettings", "", defaulted(&AlgSettings::stop, "stop"),
         defaulted(&AlgSettings::ascent_factor, "ascent_factor"),
         defaulted(&AlgSettings::ties, "ties"), defaulted(&AlgSettings::solver, "solver"));
  record(module, "AlgState", "Assignments that start a phase and leave the same instance.",
         required(&AlgState::example, "example"), required(&AlgState::probability, "probability"),
         required(&AlgState::zero_certificate, "zero_certificate"),
         required(&AlgState::one_certificate, "one_certificate"));
  record(module, "AlgPhase", "", required(&AlgPhase::states, "states"),
         required(&AlgPhase::unfinished, "unfinished"), required(&AlgPhase::cost, "cost"),
         required(&AlgPhase::cost_of_runs_ending, "cost_of_runs_ending"));
  record(module, "AlgAnalysis", "", required(&AlgAnalysis::expected_cost, "expected_cost"),
         required(&AlgAnalysis::phases, "phases"));
  module.def(
      "analyse_alg",
      [](const Instance& instance, const AlgSettings& settings) {
        return analyse_alg(instance, with_solver_in_force(settings));
      },
      "instance"_a, "settings"_a = AlgSettings(), Long(), "Exact, over all outcomes and coins.");
  module.def(
      "run_alg",
      [](const Instance& instance, const Outcomes& outcomes, const Coins& coins,
         const AlgSettings& settings) {
        const OutcomeSource test = source_of(outcomes);
        const CoinSource toss = source_of(coins);
        const LongCall call;
        return run_alg(instance, test, toss, with_solver_in_force(settings));
      },
      "instance"_a, "outcomes"_a, "coins"_a = nb::none(), "settings"_a = AlgSettings(),
      "Runs ALG once and returns what it has seen, a certificate.");
}

void bind_least_price(nb::module_& module) {
  using Settings = LeastPriceSettings;
  nb::enum_<Attempts>(module, "Attempts", "Where least_price() looks for its attempts.")
      .value("All", Attempts::All, "Among all strategies: the ratio 5, in exponential time.")
      .value("Lists", Attempts::Lists, "Along a few fixed lists: the ratio 9.")
      .value("Blocks", Attempts::Blocks, "The lists in blocks: the ratio 17, in polynomial time.")
      .value("Merged", Attempts::Merged, "Along one order: a ratio of O(log n), and the fastest.");
  record(module, "LeastPriceSettings",
         "By default Lists where that table is small, or else Merged.",
         nullable(&Settings::attempts, "attempts"), defaulted(&Settings::gamma, "gamma"),
         nullable(&Settings::block_units, "block_units"), defaulted(&Settings::solver, "solver"));
  module.def(
      "least_price",
      [](const Instance& instance, const Settings& settings) {
        return least_price(instance, with_solver_in_force(settings));
      },
      "instance"_a, "settings"_a = Settings(), Long(), Drawn(),
      "Our strategy for arbitrary costs, within least_price_guarantee() times the optimal cost.");
  module.def(
      "least_price_rule",
      [](const Instance& instance, const Settings& settings) -> Rule {
        return [rule = least_price_rule(instance, with_solver_in_force(settings))](
                   const Assignment& known) {
          const LongCall call;
          return rule(known);
        };
      },
      "instance"_a, "settings"_a = Settings(), Long(),
      "The same without a graph: `rule(known)` is the next test, or None once f is decided.");
  module.def("least_price_guarantee", least_price_guarantee, "instance"_a,
             "settings"_a = Settings(), Long(),
             "The proved bound on the cost of least_price() over the optimal cost.");
}

void bind_optima(nb::module_& module) {
  record(module, "Optimum", "`first_test` is None if f is constant.",
         required(&Optimum::cost, "cost"), nullable(&Optimum::first_test, "first_test"));
  record(module, "BestOrder", "", required(&BestOrder::order, "order"),
         required(&BestOrder::cost, "cost"));
  module.def("optimal_cost", solved<optimal_cost>, "instance"_a, solver(), Long(),
             "The least expected cost of finding a certificate.");
  module.def(
      "optimal_strategy",
      [](const Instance& instance, Solver asked, TieOrder order) {
        return optimal_strategy(instance, in_force(asked), order);
      },
      "instance"_a, solver(), ties(), Long(), Drawn(),
      "A strategy that finds a certificate at the least expected cost.");
  module.def("best_fixed_order", solved<best_fixed_order>, "instance"_a, solver(), Long(),
             "The best non-adaptive strategy. Time and memory double with each variable.");
  module.def("adaptivity_gap", solved<adaptivity_gap>, "instance"_a, solver(), Long(),
             "The cost of the best fixed order over the optimal cost.");
  module.def(
      "best_probability_within",
      [](const Instance& instance, Certificate wanted, const Number& budget, Solver asked) {
        return best_probability_within(instance, wanted, budget, in_force(asked));
      },
      "instance"_a, "wanted"_a, "hard_budget"_a, solver(), Long(),
      "The best chance of that certificate when no run may cost more than `hard_budget`.");
  module.def("frontier", solved<frontier>, "instance"_a, solver(), Long(),
             "q*: the best chance of a 0-certificate for each expected budget.");
  module.def(
      "frontier_strategy",
      [](const Instance& instance, const Number& budget, Solver asked) {
        return frontier_strategy(instance, budget, in_force(asked));
      },
      "instance"_a, "budget"_a, solver(), Long(),
      "At most two deterministic strategies whose mixture attains q*(budget).");
}

}  // namespace

void bind_solvers(nb::module_& module) {
  bind_orders(module);
  bind_pruning(module);
  bind_ascent(module);
  bind_alg(module);
  bind_least_price(module);
  bind_optima(module);
}

}  // namespace mbt::python
