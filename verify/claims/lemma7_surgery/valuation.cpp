#include "verify/claims/lemma7_surgery/valuation.hpp"

#include <fmt/format.h>

namespace mbt::paper {
namespace {

constexpr int kFarOff = 5;

/// What stands for an absent x_b1 or x_b2 among a violation's parameters.
constexpr int kAbsentValue = -1;

std::string count_in_words(int needed) {
  return fmt::format("{}{}", needed, needed == kFarOff ? " or more" : "");
}

std::string value_in_words(std::optional<int> value) {
  return value ? fmt::format("= {}", *value) : "absent";
}

Term chance_of(const Term& zero_chance, int value) {
  return value == 0 ? zero_chance : 1 - zero_chance;
}

void add_scenarios(std::vector<Scenario>& scenarios, Scenario scenario) {
  const int tests = 2 + (scenario.b1 ? 1 : 0) + (scenario.b2 ? 1 : 0);
  if (scenario.start.zeros + scenario.start.ones - 1 < tests) return;
  const Needs needs = scenario.after_b1();
  for (const bool on_zero : {true, false}) {
    for (const bool on_one : {true, false}) {
      if (on_zero && needs.after(0).has_certificate()) continue;
      if (on_one && needs.after(1).has_certificate()) continue;
      scenario.top = given_top(on_zero, on_one);
      if (case_of(scenario.top, scenario.which.side, needs) == scenario.which) {
        scenarios.push_back(scenario);
      }
    }
  }
}

}  // namespace

Needs Scenario::after_two_rounds(int first, int second) const {
  const Needs needs = after_b1().after(first).after(second);
  return b2 ? needs.after(*b2) : needs;
}

std::string Scenario::in_words() const {
  return fmt::format("case {}; zeros needed: {}, ones needed: {}; x_b1 {}, x_b2 {}", which.number(),
                     count_in_words(start.zeros), count_in_words(start.ones), value_in_words(b1),
                     value_in_words(b2));
}

Goal Scenario::goal(Comparison comparison) const {
  return {in_words(),
          {{"case", which.side == Side::Low ? 1 : 2},
           {"subcase", static_cast<int>(which.pattern)},
           {"zeros_needed", start.zeros},
           {"ones_needed", start.ones},
           {"x_b1", b1.value_or(kAbsentValue)},
           {"x_b2", b2.value_or(kAbsentValue)}},
          std::move(comparison)};
}

std::vector<Scenario> scenarios_of(SurgeryCase which) {
  const std::array<std::optional<int>, 3> values{std::nullopt, 0, 1};
  std::vector<Scenario> scenarios;
  for (const std::optional<int>& b1 : values) {
    for (const std::optional<int>& b2 : values) {
      if (b2 && !b1) continue;
      for (int zeros = 1; zeros <= kFarOff; ++zeros) {
        for (int ones = 1; ones <= kFarOff; ++ones) {
          add_scenarios(scenarios, {which, {zeros, ones}, b1, b2, {}});
        }
      }
    }
  }
  return scenarios;
}

ZeroChances<Term> chances_in_range(Side side, Premises& premises) {
  const Term qi = premises.unknown("qi");
  const Term qa = premises.unknown("qa");
  const Rational half(1, 2);
  if (side == Side::Low) {
    premises.assume({half, Relation::AtMost, qa});
    premises.assume({qa, Relation::AtMost, qi});
    premises.assume({qi, Relation::AtMost, 1});
  } else {
    premises.assume({0, Relation::AtMost, qi});
    premises.assume({qi, Relation::AtMost, qa});
    premises.assume({qa, Relation::Below, half});
  }
  return {qi, qa};
}

void assume_uncertain(const ZeroChances<Term>& chances, Premises& premises) {
  premises.assume({0, Relation::Below, chances.leader});
  premises.assume({chances.leader, Relation::Below, 1});
}

Valuation::Valuation(const Scenario& scenario, Measure measure, Premises& premises)
    : scenario_(scenario),
      measure_(measure),
      premises_(premises),
      chances_(chances_in_range(scenario.which.side, premises)) {}

Term Valuation::of_test(const Term& zero_chance) const {
  if (measure_ == Measure::Utility) return 0;
  return chance_of(zero_chance, scenario_.which.side == Side::Low ? 0 : 1);
}

Term Valuation::of_fixed_test(std::optional<int> value) const {
  const int charged = opposite(scenario_.which.side) == Side::Low ? 0 : 1;
  return measure_ == Measure::AmortizedCost && value == charged ? 1 : 0;
}

Term Valuation::of_stop(Needs needs) const {
  return measure_ == Measure::Utility && needs.zeros <= 0 ? 1 : 0;
}

Term Valuation::non_negative(const std::string& name) {
  Term unknown = premises_.unknown(name);
  premises_.assume({0, Relation::AtMost, unknown});
  return unknown;
}

Term Valuation::of_subtree(int leader_value, int rival_value) {
  const Needs needs = scenario_.after_two_rounds(leader_value, rival_value);
  if (needs.has_certificate()) return of_stop(needs);
  const bool utility = measure_ == Measure::Utility;
  Term value = non_negative(
      fmt::format("{}_T{}{}", utility ? "utility" : "acost", leader_value, rival_value));
  if (utility) premises_.assume({value, Relation::AtMost, 1});
  return value;
}

Term Valuation::of_placed(Subtree subtree, Needs needs) {
  if (subtree == Subtree::Stop || needs.has_certificate()) return of_stop(needs);
  const Origin origin = origin_of(subtree);
  Term whole = of_subtree(origin.leader_value, origin.rival_value);
  if (!origin.cut) return whole;
  // In Cases 1.4 and 2.4 the subtree starts with one more zero. So the runs that ended one zero
  // short now succeed, and the rounds after a certificate are cut off. Each effect is an unknown >=
  // 0.
  if (measure_ == Measure::Utility) {
    return whole + non_negative(fmt::format("one_short_T1{}", origin.rival_value));
  }
  return whole - non_negative(fmt::format("cut_off_T1{}", origin.rival_value));
}

Term Valuation::of_top(const Top& top, const Term& first, const Term& second,
                       const std::function<Term(int)>& change) {
  Term total = of_test(first) + of_b1();
  for (const int u : {0, 1}) {
    Term branch = of_stop(scenario_.after_b1().after(u));
    if (top[u]) {
      branch = of_test(second) + of_b2();
      for (const int v : {0, 1}) {
        const Term subtree = of_placed((*top[u])[v], scenario_.after_two_rounds(u, v));
        branch = branch + chance_of(second, v) * subtree;
      }
      branch = branch + change(u);
    }
    total = total + chance_of(first, u) * branch;
  }
  return total;
}

Term Valuation::of_leader_first(const Top& top) {
  return of_top(top, chances_.leader, chances_.rival, [](int) { return Term(0); });
}

Term Valuation::of_given() { return of_leader_first(scenario_.top); }

Term Valuation::of_reduction(const Recipe& recipe) {
  const Term alpha = value_of(recipe.alpha, chances_);
  const Term on_heads = of_leader_first(recipe.heads);
  return alpha * on_heads + (1 - alpha) * of_leader_first(recipe.tails);
}

Replacement<Term> Valuation::replacement(const RecipeBook& book) const {
  return replace(scenario_.top, scenario_.which.side, scenario_.after_b1(), chances_, book);
}

Term Valuation::of_parts(const RecipeBook& book, const Change& change) {
  const auto parts = replacement(book).parts;
  Term total = 0;
  for (std::size_t index = 0; index < parts.size(); ++index) {
    const auto change_after = [&](int value) {
      return parts[index].by_induction ? change(index, value) : Term(0);
    };
    total = total + parts[index].weight *
                        of_top(parts[index].top, chances_.rival, chances_.leader, change_after);
  }
  return total;
}

Term Valuation::of_replacement(const RecipeBook& book, const Rational& allowance) {
  return of_parts(book, [&](std::size_t part, int value) {
    const std::string place = fmt::format("part{}_after{}", part + 1, value);
    if (measure_ == Measure::Utility) return non_negative("gained_" + place);
    Term added = premises_.unknown("added_" + place);
    premises_.assume({added, Relation::AtMost, allowance});
    return added;
  });
}

Term Valuation::of_worst_replacement(const RecipeBook& book, const Rational& allowance) {
  return of_parts(book, [&](std::size_t, int) {
    return measure_ == Measure::Utility ? Term(0) : Term(allowance);
  });
}

}  // namespace mbt::paper
