// The best chance of a certificate when no run may pass the budget.
//
// The answer depends on the state and on the budget that is left. One pass from the root lists the
// pairs that can occur, and one pass back gives each its value.
#include <map>
#include <utility>

#include "enumerators/reference/plain/solvers.hpp"
#include "enumerators/reference/plain/state_space.hpp"
#include "src/core/requirements.hpp"

namespace mbt::plain {
namespace {

/// Numbers the budgets that can be left, so that the tables compare integers and not fractions.
class Budgets {
 public:
  static constexpr int kWhole = 0;
  static constexpr int kOverdrawn = -1;

  Budgets(const Instance& instance, const Rational& whole) {
    std::map<Rational, std::size_t> index_of;
    for (const Variable& variable : instance.variables()) {
      const auto [entry, is_new] = index_of.try_emplace(variable.cost, costs_.size());
      if (is_new) costs_.push_back(variable.cost);
      cost_of_.push_back(entry->second);
    }
    number(whole);
  }

  int after_test(int budget, int variable) {
    const std::size_t cost = cost_of_[variable];
    const std::size_t cell = budget * costs_.size() + cost;
    if (after_[cell] == kNotYetAsked) {
      const int left = number(*amounts_[budget] - costs_[cost]);
      after_[cell] = left;
    }
    return after_[cell];
  }

 private:
  static constexpr int kNotYetAsked = -2;

  int number(const Rational& amount) {
    if (amount < 0) return kOverdrawn;
    const auto [entry, is_new] = numbers_.try_emplace(amount, static_cast<int>(amounts_.size()));
    if (is_new) {
      amounts_.push_back(&entry->first);
      after_.resize(after_.size() + costs_.size(), kNotYetAsked);
    }
    return entry->second;
  }

  std::vector<Rational> costs_;
  std::vector<std::size_t> cost_of_;
  std::map<Rational, int> numbers_;
  std::vector<const Rational*> amounts_;
  std::vector<int> after_;
};

/// The chance of success, by open state and then by budget left.
using Chances = std::map<StateId, std::map<int, Rational>>;

Chances reachable_pairs(const StateSpace& space, Budgets& budgets) {
  Chances chances;
  chances[space.root()].try_emplace(Budgets::kWhole);
  for (auto entry = chances.end(); entry != chances.begin();) {
    --entry;
    for (const Move& move : space.moves(entry->first)) {
      for (const auto& [budget, chance] : entry->second) {
        check_limits();
        const int left = budgets.after_test(budget, move.variable);
        if (left == Budgets::kOverdrawn) continue;
        for (const StateId next : {move.on_zero, move.on_one}) {
          if (next >= kFirstOpenState) chances[next].try_emplace(left);
        }
      }
    }
  }
  return chances;
}

}  // namespace

Rational best_probability_within(const Instance& instance, Certificate wanted,
                                 const Rational& hard_budget) {
  if (wanted == Certificate::None) throw InputError("the certificate wanted must be 0 or 1");
  require_budget(hard_budget);
  const auto space = state_space(instance, 2 * bytes_per_value(instance));
  const std::vector<Rational> at_certificate{wanted == Certificate::Zero ? 1 : 0,
                                             wanted == Certificate::One ? 1 : 0};
  if (space->root() < kFirstOpenState) return at_certificate[space->root()];

  Budgets budgets(instance, hard_budget);
  Chances chances = reachable_pairs(*space, budgets);
  const auto chance_at = [&](StateId state, int budget) -> const Rational& {
    return state < kFirstOpenState ? at_certificate[state] : chances.at(state).at(budget);
  };
  Rational chance;
  for (auto& [state, by_budget] : chances) {
    for (const Move& move : space->moves(state)) {
      for (auto& [budget, best] : by_budget) {
        check_limits();
        const int left = budgets.after_test(budget, move.variable);
        if (left == Budgets::kOverdrawn) continue;
        const Rational& on_zero = chance_at(move.on_zero, left);
        const Rational& on_one = chance_at(move.on_one, left);
        // An average cannot beat `best` if neither of its terms does. This skips the arithmetic for
        // most pairs, which are 0 and 0.
        if (on_zero <= best && on_one <= best) continue;
        chance = on_one - on_zero;
        chance *= instance.variable(move.variable).p;
        chance += on_zero;
        if (chance > best) std::swap(best, chance);
      }
    }
  }
  return chance_at(space->root(), Budgets::kWhole);
}

}  // namespace mbt::plain
