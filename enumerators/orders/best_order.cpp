// The best fixed order, by a dynamic program over subsets.
//
// An order pays for a test unless those before it hold a certificate, and the chance of that
// depends only on their set. With open(S) the chance that the outcomes of S hold none, the cost
// still to come after S is rest(S) = min over x outside S of cost(x) open(S) + rest(S + x).
//
// The plain twin finds open(S) by trying every outcome of S, in 3^n steps. The tuned one gets all
// of them from the table of ranks, in n 2^n steps on integers.
#include <fmt/format.h>

#include <cmath>
#include <mbt/optimum.hpp>

#include "src/core/recheck.hpp"

namespace mbt {
namespace {

ElementMask only(int variable) { return ElementMask{1} << variable; }

/// `table` starts as open() and ends as rest(). The cost is in the units of its product with
/// `costs`.
template <typename Number>
BestOrder cheapest_chain(std::vector<Number> table, const std::vector<Number>& costs) {
  const int size = static_cast<int>(costs.size());
  std::vector<std::uint8_t> best_next(table.size());
  Number best;
  Number candidate;
  for (ElementMask tested = table.size() - 1; tested-- > 0;) {
    check_limits();
    bool first = true;
    for (int next = 0; next < size; ++next) {
      if ((tested & only(next)) != 0) continue;
      candidate = costs[next] * table[tested];
      candidate += table[tested | only(next)];
      if (!first && candidate >= best) continue;
      best.swap(candidate);
      best_next[tested] = static_cast<std::uint8_t>(next);
      first = false;
    }
    table[tested] = best;
  }
  BestOrder found{{}, Rational(table.front())};
  for (ElementMask tested = 0; tested + 1 < table.size(); tested |= only(found.order.back())) {
    found.order.push_back(best_next[tested]);
  }
  return found;
}

/// Adds `chance` to open() of `tested`, and goes on with every later variable and outcome.
void add_open_outcomes(const Instance& instance, Assignment& known, ElementMask tested, int first,
                       const Rational& chance, std::vector<Rational>& open) {
  check_limits();
  if (chance == 0 || certificate_of(instance, known) != Certificate::None) return;
  open[tested] += chance;
  for (int next = first; next < instance.size(); ++next) {
    const Rational& p = instance.variable(next).p;
    known[next] = Value::One;
    add_open_outcomes(instance, known, tested | only(next), next + 1, chance * p, open);
    known[next] = Value::Zero;
    add_open_outcomes(instance, known, tested | only(next), next + 1, chance * (1 - p), open);
    known[next] = Value::Unknown;
  }
}

BestOrder plain_best_order(const Instance& instance) {
  std::vector<Rational> open(only(instance.size()));
  Assignment known = nothing_known(instance);
  add_open_outcomes(instance, known, 0, 0, 1, open);
  std::vector<Rational> costs;
  for (const Variable& variable : instance.variables()) costs.push_back(variable.cost);
  return cheapest_chain(std::move(open), costs);
}

/// For each set, the chance that its outcomes prove f to be `value`, times its denominators. It
/// starts as whether they do if all are `value`, and each pass lets one more variable be random.
std::vector<Integer> chances_of_proving(const Instance& instance,
                                        const std::vector<std::uint8_t>& ranks, bool value) {
  const ElementMask all = ranks.size() - 1;
  std::vector<Integer> chances(ranks.size());
  for (ElementMask set = 0; set <= all; ++set) {
    if (value ? ranks[set] == ranks[all] : ranks[all ^ set] < ranks[all]) chances[set] = 1;
  }
  for (int variable = 0; variable < instance.size(); ++variable) {
    const Rational& p = instance.variable(variable).p;
    const Integer hit = value ? p.get_num() : Integer(p.get_den() - p.get_num());
    const Integer miss = p.get_den() - hit;
    for (ElementMask set = only(variable); set <= all; set = (set + 1) | only(variable)) {
      check_limits();
      chances[set] *= hit;
      mpz_addmul(chances[set].get_mpz_t(), chances[set ^ only(variable)].get_mpz_t(),
                 miss.get_mpz_t());
    }
  }
  return chances;
}

/// For each subset of the variables from `first` to `end - 1`, the product of its denominators.
std::vector<Integer> denominator_products(const Instance& instance, int first, int end) {
  std::vector<Integer> products{1};
  for (int variable = first; variable < end; ++variable) {
    for (std::size_t set = 0, before = products.size(); set < before; ++set) {
      Integer product = products[set] * instance.variable(variable).p.get_den();
      products.push_back(std::move(product));
    }
  }
  return products;
}

BestOrder tuned_best_order(const Instance& instance) {
  const std::vector<std::uint8_t> ranks = instance.matroid().rank_table();
  const int half = instance.size() / 2;
  const std::vector<Integer> lower = denominator_products(instance, 0, half);
  const std::vector<Integer> upper = denominator_products(instance, half, instance.size());
  const Integer certainty = lower.back() * upper.back();

  std::vector<Integer> open = chances_of_proving(instance, ranks, true);
  {
    const std::vector<Integer> zero = chances_of_proving(instance, ranks, false);
    Integer decided;
    for (ElementMask set = 0; set < open.size(); ++set) {
      check_limits();
      const ElementMask untested = (open.size() - 1) ^ set;
      decided = open[set] + zero[set];
      decided *= lower[untested % lower.size()];
      decided *= upper[untested >> half];
      open[set] = certainty - decided;
    }
  }
  Integer cost_unit = 1;
  for (const Variable& variable : instance.variables()) {
    cost_unit = lcm(cost_unit, variable.cost.get_den());
  }
  std::vector<Integer> costs;
  for (const Variable& variable : instance.variables()) {
    costs.emplace_back(variable.cost.get_num() * (cost_unit / variable.cost.get_den()));
  }
  BestOrder found = cheapest_chain(std::move(open), costs);
  found.cost /= Integer(certainty * cost_unit);
  return found;
}

}  // namespace

BestOrder best_fixed_order(const Instance& instance, Solver solver) {
  // Two numbers for each set, each with a header and a block on the heap.
  double bytes_per_set = 2 * 48;
  for (const Variable& variable : instance.variables()) {
    bytes_per_set += 2 * static_cast<double>(mpz_sizeinbase(variable.p.get_den_mpz_t(), 2)) / 8;
  }
  require_memory(std::ldexp(bytes_per_set, instance.size()),
                 fmt::format("the best fixed order of {} variables", instance.size()),
                 "each variable fewer halves that");
  const auto plain = [&] { return plain_best_order(instance); };
  if (solver == Solver::Plain) return plain();
  const auto work = [&] { return std::pow(3, instance.size()) * instance.size(); };
  return rechecked("the best fixed order", tuned_best_order(instance), work, plain);
}

Rational adaptivity_gap(const Instance& instance, Solver solver) {
  const Rational fixed = best_fixed_order(instance, solver).cost;
  if (fixed == 0) return 1;
  return fixed / optimal_cost(instance, solver).cost;
}

}  // namespace mbt
