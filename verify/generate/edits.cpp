#include "verify/generate/edits.hpp"

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

namespace mbt::runner {
namespace {

/// Appends a copy of `draft` and returns it for editing. The reference is valid until the next
/// call.
Draft& add_copy(std::vector<Draft>& edits, const Draft& draft) { return edits.emplace_back(draft); }

std::set<Rational> probabilities_in(const Draft& draft) {
  std::set<Rational> values;
  for (const GroupPlace place : draft.places()) values.insert(draft.at(place).p);
  return values;
}

/// The first edits change all variables of one probability together, since a failure may depend on
/// their being tied.
void add_simpler_probabilities(std::vector<Draft>& edits, const Draft& draft) {
  const std::set<Rational> values = probabilities_in(draft);
  for (const Rational& value : values) {
    std::vector<Rational> targets = simpler_fractions(value);
    targets.insert(targets.end(), values.begin(), values.end());
    for (const Rational& target : targets) {
      add_copy(edits, draft).replace_probability(value, target);
    }
  }
  for (const GroupPlace place : draft.places()) {
    for (const Rational& target : simpler_fractions(draft.at(place).p)) {
      add_copy(edits, draft).at(place).p = target;
    }
  }
}

void add_simpler_costs(std::vector<Draft>& edits, const Draft& draft) {
  for (const GroupPlace place : draft.places()) {
    const Rational& cost = draft.at(place).cost;
    if (cost == 1) continue;
    const Integer whole = cost.get_num() / cost.get_den();
    for (const Integer& target : std::set<Integer>{1, whole / 2, whole - 1, whole, whole + 1}) {
      if (target > 0) add_copy(edits, draft).at(place).cost = target;
    }
  }
}

void add_other_ks(std::vector<Draft>& edits, const Draft& draft) {
  if (draft.matroid) return;
  for (std::size_t index = 0; index < draft.classes.size(); ++index) {
    const int k = draft.classes[index].k;
    const int size = draft.classes[index].size();
    for (const int other : std::set{1, k / 2, k - 1, k + 1, size}) {
      if (other != k && other >= 1 && other <= size) {
        add_copy(edits, draft).classes[index].k = other;
      }
    }
  }
}

}  // namespace

std::vector<Draft> removals(const Draft& draft) {
  std::vector<Draft> edits;
  if (draft.classes.size() > 1) {
    for (std::size_t index = 0; index < draft.classes.size(); ++index) {
      add_copy(edits, draft).classes[index].groups.clear();
    }
  }
  for (const GroupPlace place : draft.places()) {
    for (int count = draft.at(place).count; count > 0; count /= 2) {
      add_copy(edits, draft).remove(place, count, Removal::Delete);
      if (draft.matroid || draft.classes[place.class_index].k > 1) {
        add_copy(edits, draft).remove(place, count, Removal::Contract);
      }
    }
  }
  return edits;
}

std::vector<Draft> simplifications(const Draft& draft) {
  std::vector<Draft> edits;
  if (!draft.matroid) {
    for (DraftClass& drafted : add_copy(edits, draft).classes) {
      std::ranges::sort(drafted.groups, {},
                        [](const DraftGroup& group) { return std::tie(group.p, group.cost); });
    }
  }
  add_simpler_probabilities(edits, draft);
  add_simpler_costs(edits, draft);
  add_other_ks(edits, draft);
  return edits;
}

std::vector<Draft> pushes(const Draft& draft) {
  std::vector<Draft> edits;
  add_other_ks(edits, draft);
  for (const GroupPlace place : draft.places()) {
    for (const Rational& target : extreme_probabilities()) {
      if (target == draft.at(place).p) continue;
      add_copy(edits, draft).at(place).p = target;
      if (draft.at(place).count == 1) continue;
      Draft& one_odd = add_copy(edits, draft);
      one_odd.split_off_one(place);
      one_odd.at(place).p = target;
    }
  }
  return edits;
}

std::vector<Rational> simpler_fractions(const Rational& value) {
  // The best approximations of a number are its ancestors in the Stern-Brocot tree. They come in
  // runs, one per term of its continued fraction, and bisecting a long run is enough.
  constexpr int kMostTerms = 10;
  std::vector<Rational> simpler;
  const auto add = [&](const Rational& candidate) {
    if (candidate != value && std::ranges::count(simpler, candidate) == 0) {
      simpler.push_back(candidate);
    }
  };
  add(0);
  add(1);
  if (value.get_den() <= 2) return simpler;
  add(fraction(1, 2));

  struct Convergent {
    Integer numerator;
    Integer denominator;
  };
  Convergent older{1, 0};
  Convergent newer{0, 1};
  Rational rest = value;
  for (int depth = 0; depth < kMostTerms && rest != 0; ++depth) {
    rest = 1 / rest;
    const Integer term = rest.get_num() / rest.get_den();
    rest -= term;
    const auto after = [&](const Integer& steps) -> Convergent {
      return {older.numerator + steps * newer.numerator,
              older.denominator + steps * newer.denominator};
    };
    for (const Integer& steps :
         std::set<Integer>{1, 9, 99, term / 2, term - term / 8, term - 2, term - 1, term}) {
      if (steps < 1 || steps > term) continue;
      add(fraction(after(steps).numerator, after(steps).denominator));
    }
    older = std::exchange(newer, after(term));
  }
  return simpler;
}

const std::vector<Rational>& extreme_probabilities() {
  static const std::vector<Rational> values = {
      0, 1, fraction(1, 1000), fraction(999, 1000), fraction(1, 2), fraction(501, 1000)};
  return values;
}

}  // namespace mbt::runner
