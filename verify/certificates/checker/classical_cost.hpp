// The cost of the classical rules. That they are optimal is the one theorem that the checker
// assumes, and only a `classical_cost` certificate rests on it.
#pragma once

#include <algorithm>
#include <ranges>

#include "strategy.hpp"

namespace certcheck {

struct ChanceAndCost {
  Number chance;
  Number cost;
};

/// Whether the first cost per chance is the lower. What is free comes first, whatever its chance.
inline bool is_lower_ratio(const Number& cost, const Number& chance, const Number& other_cost,
                           const Number& other_chance) {
  return cost == Number(0) ? other_cost != Number(0) : cost * other_chance < other_cost * chance;
}

/// For testing by increasing cost/p until `needed` variables are active: the chance that so many
/// are active, and the part of the expected cost that falls on those inputs.
inline ChanceAndCost until_enough(std::vector<Group> variables, std::size_t needed) {
  std::ranges::sort(variables, [](const Group& a, const Group& b) {
    return is_lower_ratio(a.cost, a.p, b.cost, b.p);
  });
  // The chance of each number of active variables so far, times `denominator`.
  std::vector<Int> exactly(needed);
  exactly[0] = 1;
  Int denominator = 1;
  Number spent;
  ChanceAndCost side;
  for (const Group& next : variables) {
    spent += next.cost;
    const Number ends_here = Number(exactly.back(), denominator) * next.p;
    side = {side.chance + ends_here, side.cost + ends_here * spent};
    for (std::size_t active = needed; active-- > 0;) {
      exactly[active] *= next.p.denominator() - next.p.numerator();
      if (active > 0) exactly[active] += exactly[active - 1] * next.p.numerator();
    }
    denominator *= next.p.denominator();
  }
  return side;
}

inline Figures figures_of_class(std::vector<Group> variables, std::size_t k) {
  const ChanceAndCost ones = until_enough(variables, k);
  for (Group& variable : variables) variable.p = Number(1) - variable.p;
  const ChanceAndCost zeros = until_enough(variables, variables.size() - k + 1);
  return {ones.cost + zeros.cost, zeros.chance, ones.chance};
}

inline Number classical_cost_of(const Instance& instance) {
  if (instance.variables.size() > 5000) {
    throw Rejection("there are over 5000 variables", Ruling::Kind::TooLarge);
  }
  std::vector<Figures> parts;
  for (const Family& family : instance.families) {
    if (family.k == 0) continue;
    std::vector<Group> variables;
    for (const Group& group : family.groups) variables.insert(variables.end(), group.count, group);
    if (instance.classes_to_satisfy == 1 || family.k == 1) {
      parts.insert(parts.end(), family.copies, figures_of_class(variables, family.k));
      continue;
    }
    require(family.k == family.size, "one of several classes needs neither 1 nor all variables");
    for (const Group& variable : variables) {
      parts.insert(parts.end(), family.copies, figures_of_class({variable}, 1));
    }
  }
  std::ranges::sort(parts, [](const Figures& a, const Figures& b) {
    return is_lower_ratio(a.cost, a.zero, b.cost, b.zero);
  });
  Number cost;
  for (const Figures& part : std::views::reverse(parts)) cost = part.cost + part.one * cost;
  return cost;
}

}  // namespace certcheck
