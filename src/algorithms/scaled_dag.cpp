#include "src/algorithms/scaled_dag.hpp"

#include <cmath>
#include <tuple>

#include "src/core/assertion.hpp"

namespace mbt {

Density::Density(const Integer& utility, const Integer& cost) : utility_(&utility), cost_(&cost) {
  MBT_ASSERT(utility >= 0 && cost > 0);
  long cost_exponent = 0;
  mantissa_ = mpz_get_d_2exp(&exponent_, utility.get_mpz_t());
  mantissa_ /= mpz_get_d_2exp(&cost_exponent, cost.get_mpz_t());
  exponent_ -= cost_exponent;
}

// A mantissa is 0 or lies between 1/2 and 2. After two truncations and a division its relative
// error is below 2^-50, so doubles that differ by a factor of 1 + 2^-40 are in the true order.
// Closer ratios are compared exactly, by cross-multiplying the integers.
std::strong_ordering Density::operator<=>(const Density& other) const {
  if (mantissa_ == 0 || other.mantissa_ == 0) return sgn(*utility_) <=> sgn(*other.utility_);
  const long shift = exponent_ - other.exponent_;
  if (shift < -2 || shift > 2) return shift <=> 0;
  const double left = mantissa_ * (1U << (shift + 2));
  const double right = other.mantissa_ * 4;
  constexpr double kMargin = 1 + 0x1p-40;
  if (left * kMargin < right) return std::strong_ordering::less;
  if (right * kMargin < left) return std::strong_ordering::greater;
  return cmp(*utility_ * *other.cost_, *other.utility_ * *cost_) <=> 0;
}

ScaledDag::ScaledDag(const Prunable& dag) : dag_(dag), nodes_(dag.size()) {
  for (int i = 0; i < dag.size(); ++i) {
    if (dag.cost(i).get_den() != 1) unit_ = lcm(unit_, dag.cost(i).get_den());
  }
  // Each denominator is stored once, and so is each test's probability, so addresses serve as keys.
  const Integer* const one = &*denominators_.insert(1).first;
  std::map<std::tuple<const Rational*, const Integer*, const Integer*>, const Scale*> known;
  const auto denominator_of = [&](int i) {
    return dag.is_leaf(i) ? one : nodes_[i].scale->denominator;
  };
  double bytes = 0;
  for (int i = dag.size() - 1; i >= 0; --i) {
    check_limits();
    if (dag.is_leaf(i)) continue;
    const Rational& p = dag.probability_of_one(i);
    const int children[2] = {dag[i].on_zero, dag[i].on_one};
    const Integer* below[2] = {denominator_of(children[0]), denominator_of(children[1])};
    const auto [entry, is_new] = known.try_emplace({&p, below[0], below[1]});
    if (is_new) {
      Scale& scale = scales_.emplace_back();
      const Integer common = lcm(*below[0], *below[1]);
      const Integer chance[2] = {p.get_den() - p.get_num(), p.get_num()};
      scale.denominator = &*denominators_.insert(common * p.get_den()).first;
      scale.own_cost = *scale.denominator * dag.cost(i).get_num() * unit_ / dag.cost(i).get_den();
      for (const int side : {0, 1}) {
        scale.weight[side] = chance[side] * (common / *below[side]);
        scale.prize[side] = chance[side] * common * unit_;
      }
      entry->second = &scale;
    }
    nodes_[i].scale = entry->second;
    for (const int side : {0, 1}) {
      nodes_[i].earns[side] = dag.has_utility(children[side]) && !dag.has_utility(i);
    }
    bytes +=
        2.0 * sizeof(mp_limb_t) * static_cast<double>(mpz_size(denominator_of(i)->get_mpz_t()));
  }
  require_memory(bytes, "pruning the strategy", "smaller classes or shorter fractions would fit");
}

void ScaledDag::act(int i) {
  Node& node = nodes_[i];
  node.cost = node.scale->own_cost;
  node.utility = 0;
  for (const int side : {0, 1}) {
    const Node& child = nodes_[side == 0 ? dag_[i].on_zero : dag_[i].on_one];
    const mpz_srcptr weight = node.scale->weight[side].get_mpz_t();
    mpz_addmul(node.cost.get_mpz_t(), child.cost.get_mpz_t(), weight);
    mpz_addmul(node.utility.get_mpz_t(), child.utility.get_mpz_t(), weight);
    if (node.earns[side]) node.utility += node.scale->prize[side];
  }
}

void ScaledDag::stop(int i) {
  nodes_[i].cost = 0;
  nodes_[i].utility = 0;
}

Corner ScaledDag::total() const {
  const Node& root = nodes_[0];
  if (root.cost == 0 && root.utility == 0) return {0, 0};
  const Integer denominator = *root.scale->denominator * unit_;
  return {fraction(root.cost, denominator), fraction(root.utility, denominator)};
}

}  // namespace mbt
