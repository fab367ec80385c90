#include "enumerators/partition/bounds/chains.hpp"

#include <algorithm>
#include <mbt/limits.hpp>
#include <numeric>
#include <ranges>

namespace mbt::bounds {
namespace {

/// The highest cost with which a variable of probability `p` dominates the next one in a chain.
template <typename Number>
Number highest_dominating_cost(const Number& p, const Number& next_p, const Number& next_cost) {
  if (p == next_p) return next_cost;
  return p < next_p ? Number(next_cost * p / next_p) : Number(next_cost * (1 - p) / (1 - next_p));
}

/// Moves one variable at a time to the place, in any chain, where least cost is lost.
class ChainSearch {
 public:
  struct Link {
    int variable;
    double lowered_cost = 0;
  };
  using Chain = std::vector<Link>;

  ChainSearch(const std::vector<RoundedVariable>& variables, int count)
      : variables_(variables), chains_(count) {
    // The search starts with one chain for each range of probabilities, which suits equal costs.
    const auto [least, most] = std::ranges::minmax(variables, {}, &RoundedVariable::one);
    ElementSet members(variables.size());
    std::iota(members.begin(), members.end(), 0);
    for (const int member : members) {
      const double along = (variables[member].one - least.one) / (most.one - least.one + 1e-9);
      chains_[static_cast<std::size_t>(along * count)].push_back({member});
    }
    for (Chain& chain : chains_) {
      const double kept = sort_by_cost_per(&RoundedVariable::one, chain);
      if (sort_by_cost_per(&RoundedVariable::zero, chain) < kept)
        sort_by_cost_per(&RoundedVariable::one, chain);
    }
    std::ranges::stable_sort(members, {}, [&](int member) { return variables[member].cost; });
    constexpr int kSweeps = 8;
    for (int sweep = 0; sweep < kSweeps; ++sweep) {
      for (const int member : members) move_to_best_place(member);
    }
  }

  const std::vector<Chain>& chains() const { return chains_; }

 private:
  /// The lowered cost of `variable` if it stands just before `next`, or last if that is null.
  double cost_before(int variable, const Link* next) const {
    const RoundedVariable& own = variables_[variable];
    if (next == nullptr) return own.cost;
    return std::min(own.cost, highest_dominating_cost(own.one, variables_[next->variable].one,
                                                      next->lowered_cost));
  }

  /// Returns the total cost that the chain then keeps.
  double sort_by_cost_per(double RoundedVariable::*chance, Chain& chain) const {
    std::ranges::stable_sort(chain, {}, [&](const Link& link) {
      const RoundedVariable& own = variables_[link.variable];
      return own.cost / std::max(own.*chance, tuned::kLeastChance);
    });
    return lower(chain);
  }

  /// Sets the lowered costs from the last link back, and returns their sum.
  double lower(Chain& chain) const {
    double kept = 0;
    const Link* next = nullptr;
    for (Link& link : std::views::reverse(chain)) {
      link.lowered_cost = cost_before(link.variable, next);
      kept += link.lowered_cost;
      next = &link;
    }
    return kept;
  }

  /// The cost that is lost if `variable` goes before chain[place]. The sum stops at `enough`.
  double loss_of(int variable, const Chain& chain, std::size_t place, double enough) const {
    Link next{variable, cost_before(variable, place < chain.size() ? &chain[place] : nullptr)};
    double loss = variables_[variable].cost - next.lowered_cost;
    while (place-- > 0 && loss < enough) {
      next = {chain[place].variable, cost_before(chain[place].variable, &next)};
      if (next.lowered_cost >= chain[place].lowered_cost) break;
      loss += chain[place].lowered_cost - next.lowered_cost;
    }
    return loss;
  }

  void move_to_best_place(int variable) {
    check_limits();
    const auto is_own = [&](const Link& link) { return link.variable == variable; };
    for (Chain& chain : chains_) {
      if (std::erase_if(chain, is_own) > 0) lower(chain);
    }
    double least = tuned::kInfinity;
    Chain* best_chain = &chains_.front();
    std::size_t best_place = 0;
    for (Chain& chain : chains_) {
      for (std::size_t place = 0; place <= chain.size(); ++place) {
        const double loss = loss_of(variable, chain, place, least);
        if (loss >= least) continue;
        least = loss;
        best_chain = &chain;
        best_place = place;
      }
    }
    best_chain->insert(best_chain->begin() + best_place, {variable});
    lower(*best_chain);
  }

  const std::vector<RoundedVariable>& variables_;
  std::vector<Chain> chains_;
};

}  // namespace

std::vector<Rational> costs_in_chains(const Instance& instance, const ScaledInstance& scale,
                                      const PartitionClass& part, int chains) {
  const auto first = scale.variables().begin() + part.first;
  const std::vector<RoundedVariable> variables(first, first + part.size);
  const ChainSearch search(variables, chains);
  std::vector<Rational> costs(part.size);
  for (const ChainSearch::Chain& chain : search.chains()) {
    for (std::size_t place = chain.size(); place-- > 0;) {
      const Variable& own = instance.variable(part.first + chain[place].variable);
      Rational& cost = costs[chain[place].variable] = own.cost;
      if (place + 1 == chain.size()) continue;
      const int next = chain[place + 1].variable;
      cost = std::min(cost, highest_dominating_cost(own.p, instance.variable(part.first + next).p,
                                                    costs[next]));
    }
  }
  return costs;
}

}  // namespace mbt::bounds
