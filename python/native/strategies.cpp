// The bindings of <mbt/strategy.hpp>, <mbt/rule.hpp> and <mbt/curve.hpp>.
#include "python/native/strategies.hpp"

#include <fmt/format.h>

#include <boost/container_hash/hash.hpp>
#include <mbt/curve.hpp>
#include <mbt/io.hpp>
#include <mbt/rule.hpp>
#include <random>

#include "python/native/module.hpp"
#include "python/native/record.hpp"
#include "reports/notebook/pictures.hpp"
#include "reports/strategy_lines.hpp"
#include "src/core/giving_up.hpp"
#include "src/io/text.hpp"

namespace mbt::python {
namespace {

constexpr std::size_t kMostLines = 40;

NodeId node_of(const Strategy& strategy, NodeId id) {
  if (id >= 0 && id < strategy.size()) return id;
  throw nb::index_error(fmt::format("the strategy has no node {}", id).c_str());
}

Instance instance_of(nb::handle strategy) {
  const nb::object known = nb::getattr(strategy, kInstanceAttribute, nb::none());
  return known.is_none() ? Instance() : nb::cast<Instance>(known);
}

/// The nodes of a pickled strategy, without the leaf. A coin comes with its probability of heads.
using StoredNodes = std::vector<std::pair<Strategy::Node, std::optional<Rational>>>;

nb::tuple state_of(nb::handle self) {
  const auto& strategy = nb::cast<const Strategy&>(self);
  StoredNodes nodes;
  for (NodeId id = Strategy::kStop + 1; id < strategy.size(); ++id) {
    nodes.emplace_back(strategy.node(id), std::nullopt);
    if (strategy.node(id).kind == Strategy::Kind::Coin) {
      nodes.back().second = strategy.heads_probability(id);
    }
  }
  return nb::make_tuple(nodes, strategy.root(), instance_of(self));
}

void restore(nb::pointer_and_handle<Strategy> self, const nb::tuple& state) {
  using Given = std::vector<std::pair<Strategy::Node, std::optional<Number>>>;
  Strategy strategy;
  for (const auto& [node, heads] : nb::cast<Given>(state[0])) {
    heads ? strategy.add_coin(*heads, node.on_zero, node.on_one)
          : strategy.add_test(node.variable, node.on_zero, node.on_one, node.round);
  }
  strategy.set_root(nb::cast<NodeId>(state[1]));
  nb::setattr(self.h, kInstanceAttribute, state[2]);
  new (self.p) Strategy(std::move(strategy));
}

std::size_t strategy_hash(const Strategy& strategy) {
  std::size_t hash = strategy.root();
  for (NodeId id = 0; id < strategy.size(); ++id) {
    const Strategy::Node& node = strategy.node(id);
    for (const int part : {node.variable, node.on_zero, node.on_one})
      boost::hash_combine(hash, part);
  }
  return hash;
}

void bind_strategy(nb::module_& module) {
  using Self = const Strategy&;
  using Node = Strategy::Node;
  nb::class_<Strategy> type(module, "Strategy", nb::dynamic_attr(),
                            "An acyclic graph of tests and coins, built from the leaves up.");
  nb::enum_<Strategy::Kind>(type, "Kind")
      .value("Stop", Strategy::Kind::Stop)
      .value("Test", Strategy::Kind::Test)
      .value("Coin", Strategy::Kind::Coin);
  nb::enum_<Strategy::Round>(type, "Round")
      .value("Start", Strategy::Round::Start)
      .value("Inside", Strategy::Round::Inside);
  record(type, "Node", "For a coin, 0 is tails and 1 is heads.", required(&Node::kind, "kind"),
         required(&Node::round, "round"), required(&Node::variable, "variable"),
         required(&Node::on_zero, "on_zero"), required(&Node::on_one, "on_one"));
  type.attr("STOP") = Strategy::kStop;
  type.def(nb::init<>())
      .def("add_test", &Strategy::add_test, "variable"_a, "on_zero"_a, "on_one"_a,
           "round"_a = Strategy::Round::Start, "The node that was added last is the root.")
      .def(
          "add_coin",
          [](Strategy& self, const Number& heads, NodeId on_tails, NodeId on_heads) {
            return self.add_coin(heads, on_tails, on_heads);
          },
          "heads_probability"_a, "on_tails"_a, "on_heads"_a)
      .def("add_copy", &Strategy::add_copy, "other"_a, "then"_a = Strategy::kStop,
           "rename"_a = nb::tuple(), "Copies `other`, going to `then` where it stops.")
      .def("set_root", &Strategy::set_root, "root"_a)
      .def_prop_ro("root", &Strategy::root)
      .def_prop_ro("size", &Strategy::size)
      .def(
          "node", [](Self self, NodeId id) { return self.node(node_of(self, id)); }, "id"_a)
      .def(
          "heads_probability",
          [](Self self, NodeId coin) -> Rational {
            if (self.node(node_of(self, coin)).kind != Strategy::Kind::Coin) {
              throw InputError(fmt::format("node {} is not a coin", coin));
            }
            return self.heads_probability(coin);
          },
          "coin"_a)
      .def("trimmed", &Strategy::trimmed, "Without the nodes that the root does not lead to.")
      .def(
          "__eq__", [](Self self, Self other) { return self == other; }, nb::is_operator(),
          nb::sig("def __eq__(self, other: object, /) -> bool"))
      .def("__hash__", strategy_hash)
      .def("__getstate__", state_of)
      .def("__setstate__", restore)
      .def("__repr__",
           [](Self self) { return "<Strategy of " + counted(self.size() - 1, "node") + ">"; })
      .def("__str__",
           [](nb::pointer_and_handle<Strategy> self) {
             return join(report::strategy_lines(*self.p, instance_of(self.h), kMostLines), "\n");
           })
      .def("_repr_svg_", [](nb::pointer_and_handle<Strategy> self) {
        return strategy_svg_file({"a strategy", *self.p}, instance_of(self.h));
      });
}

Strategy follow_rule(const Instance& instance, const PythonRule& rule, RuleMemory memory,
                     RuleBranches branches) {
  Strategy strategy;
  use_rule(rule, [&](const Rule& ask) {
    strategy = strategy_from_rule(instance, ask, {memory, branches});
  });
  return strategy;
}

/// Lets a conjecture's result say that a strategy whose cost it measured does not always decide f.
template <typename Evaluated>
Evaluation evaluate_watched(const Instance& instance, const Evaluated& strategy) {
  Evaluation measured = evaluate(instance, strategy);
  if (measured.zero_certificate + measured.one_certificate < 1) GivingUpWatch::note();
  return measured;
}

void bind_runs(nb::module_& module) {
  module.def(
      "seeded_coins",
      [](std::uint64_t seed) -> std::function<bool(const Number&)> { return seeded_coins(seed); },
      "seed"_a, "Coins with exactly the probability asked for. A seed fixes the sequence.");
  module.def(
      "run",
      [](const Instance& instance, const Strategy& strategy, const Outcomes& outcomes,
         const Coins& coins) {
        const Stoppable stoppable;
        return run(instance, strategy, source_of(outcomes), source_of(coins));
      },
      "instance"_a, "strategy"_a, "outcomes"_a, "coins"_a = nb::none(),
      "Follows the strategy once, and returns what it has seen. `outcomes(i)` tests variable i.");
}

void bind_rules(nb::module_& module) {
  nb::enum_<RuleMemory>(module, "RuleMemory", "What a rule's answer depends on.")
      .value("Everything", RuleMemory::Everything)
      .value("Residual", RuleMemory::Residual,
             "Only on which variables are tested, and on what the active ones span.");
  nb::enum_<RuleBranches>(module, "RuleBranches", "The outcomes after which a rule goes on.")
      .value("All", RuleBranches::All)
      .value("Possible", RuleBranches::Possible, "Not those of probability 0.");
  module.def("strategy_from_rule", follow_rule, "instance"_a, "rule"_a, nb::kw_only(),
             "memory"_a = RuleMemory::Everything, "branches"_a = RuleBranches::All, Drawn(),
             "Follows `rule` on every outcome until a certificate. `rule(known)` returns the index "
             "to test next, or None to give up; `known[i]` is 0, 1 or None.");
}

void bind_curves(nb::module_& module) {
  using Self = const Curve&;
  record(module, "Corner", "", required(&Corner::cost, "cost"),
         required(&Corner::probability, "probability"));
  nb::class_<Curve>(module, "Curve", "The best probability for each expected budget.")
      .def_static("upper_hull", Curve::upper_hull, "points"_a)
      .def_prop_ro("corners", [](Self self) { return self.corners(); })
      .def(
          "at", [](Self self, const Number& budget) { return self.at(budget); }, "budget"_a)
      .def(
          "least_budget", [](Self self, const Number& chance) { return self.least_budget(chance); },
          "probability"_a, "None if no budget attains `probability`.")
      .def(
          "__eq__", [](Self self, Self other) { return self == other; }, nb::is_operator(),
          nb::sig("def __eq__(self, other: object, /) -> bool"))
      .def("__hash__",
           [](Self self) {
             return nb::hash(nb::tuple(nb::cast(self.corners(), nb::rv_policy::copy)));
           })
      .def("__getstate__", [](Self self) { return self.corners(); })
      .def("__setstate__",
           [](Curve& self, std::vector<Corner> corners) {
             new (&self) Curve(Curve::upper_hull(std::move(corners)));
           })
      .def("__repr__",
           [](Self self) { return "<Curve of " + counted(self.corners().size(), "corner") + ">"; })
      .def("_repr_svg_", [](Self self) {
        return curves_svg_file({{"best probability", self}});
      });
  record(module, "BudgetFactor", "`tight_at` is the first corner that needs the whole factor.",
         required(&BudgetFactor::value, "value"), required(&BudgetFactor::tight_at, "tight_at"));
  module.def("budget_factor", budget_factor, "curve"_a, "benchmark"_a,
             "The least c with curve(c B) >= benchmark(B) for all B; None if there is none.");
}

}  // namespace

void use_rule(const PythonRule& rule, const std::function<void(const Rule&)>& work) {
  const Stoppable stoppable;
  std::optional<nb::python_error> cause;
  const auto ask = [&](const Assignment& known) -> std::optional<int> {
    try {
      const nb::object answer = rule(known);
      std::optional<int> variable;
      if (PyBool_Check(answer.ptr()) || !nb::try_cast(answer, variable)) {
        refuse_result(answer, "a rule", "the index of a variable or None");
      }
      return variable;
    } catch (nb::python_error& error) {
      if (!error.matches(PyExc_Exception) || is_limit_error(error)) rethrow_through_library(error);
      cause.emplace(std::move(error));
      throw std::runtime_error(nb::repr(cause->value()).c_str());
    }
  };
  try {
    work(ask);
  } catch (const RuleError& error) {
    if (cause) nb::raise_from(*cause, rule_error_type(), "%s", error.what());
    throw;
  }
}

OutcomeSource source_of(const Outcomes& outcomes) {
  return [&outcomes](int variable) {
    const nb::gil_scoped_acquire gil;
    const nb::object outcome = outcomes(variable);
    if (outcome.is_none()) refuse_result(outcome, "`outcomes`", "whether the variable is active");
    return static_cast<bool>(nb::bool_(outcome));
  };
}

CoinSource source_of(const Coins& coins) {
  if (!coins) return seeded_coins(std::random_device()());
  return [&coins](const Rational& heads) {
    const nb::gil_scoped_acquire gil;
    return static_cast<bool>(nb::bool_((*coins)(heads)));
  };
}

void bind_strategies(nb::module_& module) {
  bind_strategy(module);
  nb::enum_<TieOrder>(module, "TieOrder")
      .value("EarlierFirst", TieOrder::EarlierFirst)
      .value("LaterFirst", TieOrder::LaterFirst);
  record(module, "WeightedStrategy", "A list of these, of total weight 1, is a mixture.",
         required(&WeightedStrategy::weight, "weight"),
         required(&WeightedStrategy::strategy, "strategy"));
  record(module, "Evaluation", "Expected costs, and the chance of stopping with each certificate.",
         required(&Evaluation::cost, "cost"),
         required(&Evaluation::amortized_cost, "amortized_cost"),
         required(&Evaluation::zero_certificate, "zero_certificate"),
         required(&Evaluation::one_certificate, "one_certificate"));

  module.def("flatten", flatten, "mixture"_a, "The same behaviour as one graph.");
  module.def("validate", validate, "instance"_a, "strategy"_a, Long(),
             "Raises InputError if a path tests a variable twice, or one that is not there.");
  module.def("evaluate", evaluate_watched<Strategy>, "instance"_a, "strategy"_a, Long(),
             "The strategy's exact expected cost, and its chance of each certificate.");
  module.def("evaluate", evaluate_watched<Mixture>, "instance"_a, "strategy"_a, Long(),
             "The same for a mixture of strategies.");
  module.def("cost_distribution", cost_distribution, "instance"_a, "strategy"_a, Long(),
             "The probability of each total cost that can occur.");
  module.def("parse_strategy", parse_strategy, "text"_a, "instance"_a, "origin"_a = "input", Long(),
             nb::call_policy<RememberInstance<1>>(),
             "Reads the text of a strategy file. `origin` names that text in errors.");
  module.def(
      "strategy_to_json",
      [](const Strategy& strategy, const Instance& instance) {
        validate(instance, strategy);
        return strategy_to_json(strategy, instance);
      },
      "strategy"_a, "instance"_a, Long(),
      "The text of a strategy file, which `parse_strategy` reads.");
  bind_runs(module);
  bind_rules(module);
  bind_curves(module);
}

}  // namespace mbt::python
