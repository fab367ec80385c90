#include "verify/claims/lemma3_opt1/best_chances.hpp"

#include <mbt/limits.hpp>

namespace mbt::paper {

BestChances::BestChances(const Instance& instance, const Restrictions& restrictions)
    : instance_(instance), restrictions_(restrictions) {
  for (int id = 0; id <= restrictions.root(); ++id) {
    check_limits();
    const Restriction& restriction = restrictions[id];
    Integer& denominator = denominators_.emplace_back(1);
    for (const int variable : restriction.untested) {
      denominator *= instance.variable(variable).p.get_den();
    }
    entries_.emplace_back(restriction.untested.size() + 1);
    if (restriction.certificate == Certificate::One) {
      for (Entry& certain : entries_.back()) certain.numerator = denominator;
    } else if (restriction.certificate == Certificate::None) {
      for (const int variable : restriction.untested) try_first_test(id, variable);
    }
  }
}

void BestChances::try_first_test(int id, int variable) {
  const Rational& p = instance_.variable(variable).p;
  const Integer inactive = p.get_den() - p.get_num();
  const int on_zero = restrictions_.after(id, variable, false);
  const int on_one = restrictions_.after(id, variable, true);
  Integer chance;
  for (int budget = 1; budget < std::ssize(entries_[id]); ++budget) {
    chance = inactive * entry(on_zero, budget - 1).numerator;
    mpz_addmul(chance.get_mpz_t(), p.get_num_mpz_t(),
               entry(on_one, budget - 1).numerator.get_mpz_t());
    Entry& best = entries_[id][budget];
    const bool is_first = best.first_test < 0;
    if (!is_first && chance != best.numerator) best.has_worse = true;
    if (is_first || chance > best.numerator) {
      best.numerator = chance;
      best.first_test = variable;
    }
  }
}

Rational BestChances::best(int id, int budget) const {
  return fraction(entry(id, budget).numerator, denominators_[id]);
}

NodeId BestChances::build(int id, int budget, Strategy& strategy) const {
  const Entry& best = entry(id, budget);
  if (best.first_test < 0 || best.numerator == 0) return Strategy::kStop;
  const auto after = [&](bool active) {
    return build(restrictions_.after(id, best.first_test, active), budget - 1, strategy);
  };
  const NodeId on_zero = after(false);
  const NodeId on_one = after(true);
  return strategy.add_test(best.first_test, on_zero, on_one);
}

Strategy BestChances::strategy(int id, int budget) const {
  Strategy strategy;
  build(id, budget, strategy);
  return strategy;
}

}  // namespace mbt::paper
