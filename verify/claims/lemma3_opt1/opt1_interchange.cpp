// Checks the case analysis in the proof of Lemma 3. The strategy Z tests some x_j and then runs
// OPT1, whose own first test would be x_l. The strategy Z~ tests x_l before x_j instead. Both are
// built and evaluated, and each equation of the proof is checked against them.
#include <fmt/format.h>

#include <mbt/algorithms.hpp>

#include "src/core/requirements.hpp"
#include "verify/claims/lemma3_opt1/matroid_suites.hpp"
#include "verify/claims/lemma3_opt1/opt1_rivals.hpp"

namespace mbt::paper {
namespace {

constexpr const char* kBaseCase = "base case";
constexpr const char* kIndependent = "case 1: independent";
constexpr const char* kParallelBases = "case 2: parallel, rank 1";
constexpr const char* kParallel = "case 2: parallel, higher rank";

class Interchange {
 public:
  Interchange(const Instance& instance, int j, int l, int budget, Outcome& outcome)
      : instance_(instance), j_(j), l_(l), budget_(budget), outcome_(outcome) {}

  void check() {
    const Strategy z = FirstTest(instance_, j_).then([&](const Instance& minor) {
      return opt1(minor, budget_ - 1);
    });
    std::vector<int> order{l_, j_};
    for (const int variable : decreasing_order(instance_)) {
      if (variable != l_ && variable != j_) order.push_back(variable);
    }
    const Strategy swapped = greedy_in_order(instance_, order, budget_);
    const Quantity of_z{"chance of Z", evaluate(instance_, z).one_certificate};
    const Quantity of_swapped{"chance of Z~", evaluate(instance_, swapped).one_certificate};
    outcome_.count_case(of_z.value > 0);
    if (of_z.value > 0) outcome_.lower_figure(of_swapped.value / of_z.value);

    const char* const name = case_name();
    ++outcome_.tallies[name];
    const bool equal = name == kIndependent || name == kParallelBases;
    outcome_.require({name, of_z, equal ? Relation::Equal : Relation::AtMost, of_swapped});
    if (name == kParallel) check_formulas(of_z, of_swapped);

    if (outcome_.violation && outcome_.violation->context.empty()) {
      outcome_.violation->context =
          fmt::format("B = {}, x_j is {} and x_l is {}", budget_, instance_.variable(j_).name,
                      instance_.variable(l_).name);
      outcome_.violation->strategies = {{"Z", z}, {"Z~", swapped}};
    }
  }

 private:
  const char* case_name() const {
    if (budget_ == 1) return kBaseCase;
    if (instance_.matroid().is_independent({j_, l_})) return kIndependent;
    return instance_.matroid().rank() == 1 ? kParallelBases : kParallel;
  }

  /// Returns OPT1's chance of a 1-certificate of the paper's f_uv, which is f with x_j = u and x_l
  /// = v.
  Rational chance(Value u, Value v, int budget) const {
    Assignment known = nothing_known(instance_);
    known[j_] = u;
    known[l_] = v;
    if (certificate_of(instance_, known) == Certificate::Zero) return 0;
    const Instance rest = residual(instance_, known).instance;
    return evaluate(rest, opt1(rest, budget)).one_certificate;
  }

  void check_formulas(const Quantity& of_z, const Quantity& of_swapped) {
    using enum Value;
    const Rational& p_j = instance_.variable(j_).p;
    const Rational& p_l = instance_.variable(l_).p;
    const Quantity p_01{"P_01", (1 - p_j) * p_l};
    const Quantity p_10{"P_10", p_j * (1 - p_l)};
    const Rational neither = (1 - p_j) * (1 - p_l) * chance(Zero, Zero, budget_ - 2);
    const Rational for_z = p_j * chance(One, Unknown, budget_ - 1) +
                           p_01.value * chance(Zero, One, budget_ - 2) + neither;
    const Rational for_swapped = p_l * chance(Unknown, One, budget_ - 1) +
                                 p_10.value * chance(One, Zero, budget_ - 2) + neither;
    outcome_.require({"formula for Z", of_z, Relation::Equal, {"formula", for_z}});
    outcome_.require({"formula for Z~", of_swapped, Relation::Equal, {"formula", for_swapped}});

    const Quantity common{"chance on f_1*", chance(One, Unknown, budget_ - 1)};
    for (const Quantity& other : {Quantity{"chance on f_*1", chance(Unknown, One, budget_ - 1)},
                                  Quantity{"chance on f_01", chance(Zero, One, budget_ - 1)},
                                  Quantity{"chance on f_10", chance(One, Zero, budget_ - 1)}}) {
      outcome_.require({"the four minors agree", common, Relation::Equal, other});
    }
    outcome_.require({"more budget is no worse",
                      {"with one test less", chance(One, Unknown, budget_ - 2)},
                      Relation::AtMost,
                      common});
    outcome_.require({"x_l is the likelier", p_10, Relation::AtMost, p_01});
  }

  const Instance& instance_;
  int j_;
  int l_;
  int budget_;
  Outcome& outcome_;
};

Outcome check_opt1_interchange(const Case& given, const CheckSettings& settings) {
  const Instance& instance = given.instance;
  require_unit_costs(instance, "Lemma 3");
  require_small(instance.size());
  std::vector<int> candidates = decreasing_order(instance);
  std::erase_if(candidates, [&](int variable) { return instance.matroid().is_loop(variable); });
  Outcome outcome;
  if (candidates.empty()) return outcome;
  const int l = settings.mutant.empty() ? candidates.front() : candidates.back();
  for (const int j : candidates) {
    if (j == l) continue;
    for (int budget = 1; budget <= instance.size(); ++budget) {
      check_limits();
      Interchange(instance, j, l, budget, outcome).check();
    }
  }
  return outcome;
}

}  // namespace

Claim opt1_interchange() {
  return {
      .id = "opt1-interchange",
      .kind = Claim::Kind::Step,
      .paper = {"Proof of Lemma 3", "OPT1BOptimal"},
      .statement =
          "Let Z test some x_j and then run OPT1. Interchanging x_j with OPT1's first test "
          "keeps Z's chance if the two are independent or the rank is 1, and otherwise "
          "does not lower it, by the two formulas of the proof.",
      .method =
          "Both strategies are built and evaluated for every j and B. For parallel elements, "
          "each term of the formulas comes from running OPT1 on its minor.",
      .binding_when = "Z can find a 1-certificate",
      .figure = {"chance after the interchange over chance before", Figure::Worse::Lower,
                 "at least 1"},
      .mutants = {{"least-likely-first", "x_l is the least likely variable that is no loop."}},
      .required_tallies = {kBaseCase, kIndependent, kParallelBases, kParallel},
      .suite = suite_of_step,
      .domain = small_matroids(6),
      .check = check_opt1_interchange,
  };
}

}  // namespace mbt::paper
