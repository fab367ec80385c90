// Carries out the induction that proves Lemma 6 on a decision tree, from the leaves up.
//
// When a test is reached, its two subtrees have already been replaced by prunings of InsideOut. The
// shift (shift.hpp) moves the test into the first round, and the surgery of Lemma 7 moves it on to
// its sorted place. The general evaluator measures every stage on the instance that remains there.
#include <fmt/format.h>

#include <mbt/algorithms.hpp>

#include "verify/claims/common/instances.hpp"
#include "verify/claims/lemma6_inside_out/shift.hpp"
#include "verify/claims/lemma7_surgery/rc_pruning.hpp"
#include "verify/claims/lemma7_surgery/surgery_suites.hpp"
#include "verify/claims/lemma7_surgery/sweeps.hpp"

namespace mbt::paper {
namespace {

using enum Relation;

/// The instance that remains after some tests. It evaluates strategies that still number the
/// variables as the whole instance does.
class Subinstance {
 public:
  Subinstance(const Instance& whole, const Assignment& known)
      : left_(residual(whole, known)), index_(whole.size(), kAbsent) {
    for (int index = 0; index < left_.instance.size(); ++index) {
      index_[left_.original[index]] = index;
    }
  }

  const Instance& instance() const { return left_.instance; }
  int index_of(int variable) const { return index_[variable]; }

  Strategy renamed(const Strategy& strategy) const {
    Strategy copy;
    copy.add_copy(strategy, Strategy::kStop, index_);
    return copy;
  }

  Evaluation measure(const Strategy& strategy) const {
    return evaluate(instance(), renamed(strategy));
  }

 private:
  Residual left_;
  std::vector<int> index_;
};

/// The pruning of InsideOut that replaces one subtree, with the evaluations before and after.
struct Built {
  Tree tree;
  Evaluation given;
  Evaluation result;
};

/// The evaluations of the proof's four strategies at one test: the given S, R with its subtrees
/// replaced, R' after the shift, and R'' after the surgery.
struct Stages {
  Evaluation s;
  Evaluation r;
  Evaluation r_shifted;
  Evaluation r_sorted;
};

/// Says which steps of the proof are carried out. Each mutant leaves one out.
struct Steps {
  bool cut_at_certificates;
  bool surgery;
};

class Construction {
 public:
  Construction(Outcome& outcome, const Instance& instance, const Strategy& given, TieOrder ties,
               const CheckSettings& settings)
      : outcome_(outcome),
        instance_(instance),
        given_(given),
        ties_(ties),
        half_constant_(settings.constant.value_or(6) / 2),
        steps_{settings.mutant != "no-cut", settings.mutant != "no-surgery"},
        known_(nothing_known(instance)) {}

  /// Replaces the subtree at `id`. The result is meaningless once a violation has been recorded.
  Built build(NodeId id, Needs needs) {
    check_limits();
    if (id == Strategy::kStop || needs.has_certificate()) {
      const Rational utility = needs.zeros <= 0 ? 1 : 0;
      const Rational cost = id == Strategy::kStop ? 0 : evaluate(instance_, subtree(id)).cost;
      return {nullptr, {cost, 0, utility, 0}, {0, 0, utility, 0}};
    }
    const Strategy::Node& node = given_.node(id);
    if (node.kind == Strategy::Kind::Coin) return build_coin(id, needs);
    std::array<Built, 2> below;
    for (const int value : {0, 1}) {
      known_[node.variable] = value == 0 ? Value::Zero : Value::One;
      below[value] = build(value == 0 ? node.on_zero : node.on_one, needs.after(value));
    }
    known_[node.variable] = Value::Unknown;
    if (outcome_.violation) return {};
    return build_test(id, needs, below);
  }

 private:
  Built build_coin(NodeId id, Needs needs) {
    const Rational& heads = given_.heads_probability(id);
    const Tree on_tails = build(given_.node(id).on_zero, needs).tree;
    const Tree on_heads = build(given_.node(id).on_one, needs).tree;
    // mix() needs two trees that test in the same order. They might not if a mutant skips the
    // surgery, but then a violation has been recorded by now.
    if (outcome_.violation) return {};
    const Tree tree = mix({{1 - heads, on_tails}, {heads, on_heads}});
    const Subinstance left(instance_, known_);
    return {tree, left.measure(subtree(id)), left.measure(to_strategy(tree))};
  }

  Built build_test(NodeId id, Needs needs, const std::array<Built, 2>& below) {
    const int leader = given_.node(id).variable;
    const Subinstance left(instance_, known_);
    const PseudoLists lists = pseudo_lists(instance_, leader, ties_, known_);

    Strategy replaced;
    const NodeId on_zero = replaced.add_copy(to_strategy(below[0].tree));
    replaced.add_test(leader, on_zero, replaced.add_copy(to_strategy(below[1].tree)));

    Tree tree = shift_rounds(lists, {below[0].tree, below[1].tree});
    if (steps_.cut_at_certificates) tree = cut_at_certificates(tree, needs);
    const Strategy shifted = to_strategy(tree);
    require_rc_pruning(outcome_, left.instance(), left.renamed(shifted), "R'",
                       pseudo_inside_out(left.instance(), left.index_of(leader), ties_),
                       "pseudo-IO");
    if (!outcome_.violation && steps_.surgery) tree = transform(instance_, lists, needs, tree).tree;
    const Strategy sorted = to_strategy(tree);
    require_rc_pruning(outcome_, left.instance(), left.renamed(sorted), "R''",
                       inside_out(left.instance(), ties_), "InsideOut");

    const Strategy given = subtree(id);
    const Stages stages{left.measure(given), left.measure(replaced), left.measure(shifted),
                        left.measure(sorted)};
    require_costs(stages, below, instance_.variable(leader).p);
    require_utilities(stages, below, instance_.variable(leader).p);
    if (outcome_.violation) {
      explain({{"S", given}, {"R", replaced}, {"R'", shifted}, {"R''", sorted}});
    }
    return {tree, stages.s, stages.r_sorted};
  }

  void require_costs(const Stages& at, const std::array<Built, 2>& below, const Rational& p) {
    const Rational given_below = (1 - p) * below[0].given.cost + p * below[1].given.cost;
    const Rational built_below =
        (1 - p) * below[0].result.amortized_cost + p * below[1].result.amortized_cost;
    const Quantity r{"acost(R)", at.r.amortized_cost};
    const Quantity shifted{"acost(R')", at.r_shifted.amortized_cost};
    const Quantity sorted{"acost(R'')", at.r_sorted.amortized_cost};
    const Quantity outer{"1 + the mean acost of the new subtrees", 1 + built_below};
    const Quantity overall{"3 + C/2 times the mean cost of the subtrees",
                           3 + half_constant_ * given_below};
    const Quantity core{"C/2 times cost(S)", half_constant_ * at.s.cost};
    outcome_.require({"equation (10)",
                      {"cost(S)", at.s.cost},
                      Equal,
                      {"1 + the mean cost of the subtrees", 1 + given_below}});
    outcome_.require({"equation (11)", r, AtMost, outer});
    outcome_.require(
        {"equation (12)",
         outer,
         AtMost,
         {"1 + C/2 times the mean cost of the subtrees", 1 + half_constant_ * given_below}});
    outcome_.require({"equation (13)", shifted, AtMost, {"1 + acost(R)", 1 + r.value}});
    outcome_.require({"equation (15)", sorted, AtMost, {"1 + acost(R')", 1 + shifted.value}});
    outcome_.require({"equation (8)", sorted, AtMost, core});
    outcome_.require({"equation (17)", sorted, AtMost, overall});
    outcome_.require({"equation (19)", overall, AtMost, core});
  }

  void require_utilities(const Stages& at, const std::array<Built, 2>& below, const Rational& p) {
    const Quantity s{"U(S)", at.s.zero_certificate};
    const Quantity r{"U(R)", at.r.zero_certificate};
    const Quantity shifted{"U(R')", at.r_shifted.zero_certificate};
    const Quantity sorted{"U(R'')", at.r_sorted.zero_certificate};
    const Rational given_below =
        (1 - p) * below[0].given.zero_certificate + p * below[1].given.zero_certificate;
    outcome_.require({"utility of S", s, Equal, {"the mean utility of the subtrees", given_below}});
    outcome_.require({"utility after replacing the subtrees", r, AtLeast, s});
    outcome_.require({"utility after the shift", shifted, AtLeast, r});
    outcome_.require({"utility after the surgery", sorted, AtLeast, shifted});
    outcome_.require({"equation (9)", sorted, AtLeast, s});
  }

  void explain(std::vector<NamedStrategy> stages) {
    std::string known;
    for (int variable = 0; variable < instance_.size(); ++variable) {
      if (known_[variable] == Value::Unknown) continue;
      known +=
          fmt::format("{}{} = {}", known.empty() ? "" : ", ", instance_.variable(variable).name,
                      known_[variable] == Value::One ? 1 : 0);
    }
    Violation& violation = *outcome_.violation;
    violation.context =
        fmt::format("at {}{}{}", known.empty() ? "the root" : "the node with " + known,
                    violation.context.empty() ? "" : "; ", violation.context);
    violation.strategies = std::move(stages);
  }

  Strategy subtree(NodeId id) const {
    Strategy copy = given_;
    copy.set_root(id);
    return copy.trimmed();
  }

  Outcome& outcome_;
  const Instance& instance_;
  const Strategy& given_;
  TieOrder ties_;
  Rational half_constant_;
  Steps steps_;
  Assignment known_;
};

void check_tree(Outcome& outcome, const Instance& instance, const Strategy& given, TieOrder ties,
                const CheckSettings& settings) {
  outcome.count_case(find_departure(instance, given, inside_out(instance, ties)).has_value());
  const Built built = Construction(outcome, instance, given, ties, settings)
                          .build(given.root(), needs_of(instance));
  if (outcome.violation || built.given.cost == 0) return;
  outcome.raise_figure(built.result.cost / built.given.cost);
  outcome.require({"Lemma 6",
                   {"expected cost of the pruning of InsideOut", built.result.cost},
                   AtMost,
                   {"C times that of the tree", settings.constant.value_or(6) * built.given.cost}});
}

Outcome check_six_b_construction(const Case& given, const CheckSettings& settings) {
  return sweep_trees(given, [&](Outcome& outcome, const Strategy& tree) {
    const TieOrder turn = outcome.cases % 2 == 0 ? TieOrder::EarlierFirst : TieOrder::LaterFirst;
    const TieOrder ties = given_ties(given).value_or(turn);
    check_tree(outcome, given.instance, tree, ties, settings);
    if (outcome.violation) record_ties(*outcome.violation, given.instance, ties);
  });
}

Domain six_b_construction_domain() { return k_of_n_domain(12, 3); }

Suite six_b_construction_suite(Effort effort, std::uint64_t seed) {
  constexpr std::string_view kAll = "every decision tree";
  Suite cases;
  add_grid(cases, kAll, 1, 2, probabilities_with_ends());
  if (effort != Effort::Quick) {
    add_grid(cases, kAll, 3, 3,
             effort == Effort::Deep ? probabilities_with_ends()
                                    : std::vector{fraction(1, 5), fraction(1, 2), fraction(2, 3)});
  }
  add_samples(cases, six_b_construction_domain(), seed, by_effort(effort, 10, 120, 5000));
  add_costliest_instance(cases);
  cases.scope += "; with the base case and Cases 1.2 and 1.6 repaired";
  return cases;
}

}  // namespace

Claim six_b_construction_claim() {
  return {.id = "six-b-construction",
          .paper = {"Proof of Lemma 6", "subsec:analysisofIO"},
          .statement =
              "The induction turns any decision tree for a k-of-n function into a randomized "
              "RC-pruning of InsideOut with no less utility and at most 6 times the expected "
              "cost, and each numbered inequality of the proof holds at each node.",
          .method =
              "Runs the induction from the leaves up: replace the subtrees, shift the rounds, "
              "apply the repaired surgery. The general evaluator measures each stage on the "
              "instance that is left at that node. Where f is constant, nothing is tested.",
          .binding_when = "the tree is not already an RC-pruning of InsideOut",
          .rests_on = {"surgery", "round-shift", "amortized-cost"},
          .figure = {"expected cost after over before", Figure::Worse::Higher, "at most 6"},
          .constant = 6,
          .mutants = {{"no-surgery", "leaves x_i at the front of its list"},
                      {"no-cut", "keeps the rounds that the shift puts after a certificate"}},
          .suite = six_b_construction_suite,
          .domain = six_b_construction_domain(),
          .check = check_six_b_construction};
}

}  // namespace mbt::paper
