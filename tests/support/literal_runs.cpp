#include "tests/support/literal_runs.hpp"

#include <rapidcheck.h>

#include <numeric>

#include "src/core/random.hpp"

namespace mbt::test {
namespace {

NodeId grow(Strategy& tree, std::vector<int> untested, Random& random) {
  if (untested.empty() || random.between(0, 6) == 0) return Strategy::kStop;
  const bool coin = random.between(0, 6) == 0;
  const int variable = random.pick(untested);
  if (!coin) std::erase(untested, variable);
  const NodeId on_zero = grow(tree, untested, random);
  const NodeId on_one = grow(tree, untested, random);
  return coin ? tree.add_coin(fraction(random.between(1, 2), 3), on_zero, on_one)
              : tree.add_test(variable, on_zero, on_one);
}

}  // namespace

Evaluation evaluate_by_running(const Instance& instance, const Procedure& procedure) {
  Evaluation total;
  // The decisions of the current run. It counts up in binary, skipping what has probability 0.
  std::vector<bool> decisions;
  do {
    std::size_t used = 0;
    Rational probability = 1;
    Rational cost = 0;
    Rational amortized = 0;
    const auto decide = [&](const Rational& p) -> bool {
      if (p == 0 || p == 1) return p == 1;
      if (used == decisions.size()) decisions.push_back(false);
      probability *= decisions[used] ? p : Rational(1 - p);
      return decisions[used++];
    };
    const auto test = [&](int index) {
      const Variable& variable = instance.variable(index);
      const bool active = decide(variable.p);
      cost += variable.cost;
      if (active == (2 * variable.p > 1)) amortized += variable.cost;
      return active;
    };
    const Certificate held = certificate_of(instance, procedure(test, decide));
    total.cost += probability * cost;
    total.amortized_cost += probability * amortized;
    if (held == Certificate::Zero) total.zero_certificate += probability;
    if (held == Certificate::One) total.one_certificate += probability;
    while (!decisions.empty() && decisions.back()) decisions.pop_back();
    if (!decisions.empty()) decisions.back() = true;
  } while (!decisions.empty());
  return total;
}

Strategy any_tree(const Instance& instance) {
  Random random(*rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>()));
  std::vector<int> all(instance.size());
  std::iota(all.begin(), all.end(), 0);
  Strategy tree;
  grow(tree, all, random);
  return tree;
}

}  // namespace mbt::test
