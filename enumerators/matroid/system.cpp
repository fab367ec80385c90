#include "enumerators/matroid/system.hpp"

#include <algorithm>
#include <mbt/limits.hpp>
#include <numeric>
#include <tuple>
#include <utility>

#include "enumerators/common/rounding.hpp"
#include "src/core/cost_ratio.hpp"

namespace mbt::general {
namespace {

/// `open` has the untested edges in the order by c/p, and `names` their elements.
GreedyBasis greedy_basis_of_network(const Network& open, const ElementSet& names) {
  if (open.vertices == 1) return {Certificate::One};
  GreedyBasis greedy;
  std::vector<ElementSet> edges_at(open.vertices);
  std::vector<bool> in_tree(names.size());
  DisjointSets joined(open.vertices);
  for (int edge = 0; edge < std::ssize(names); ++edge) {
    const auto [from, to] = open.edges[edge];
    if (from == to) continue;
    for (const int end : {from, to}) {
      edges_at[end].reserve(4);
      edges_at[end].push_back(edge);
    }
    in_tree[edge] = joined.join(from, to);
    if (in_tree[edge]) greedy.basis.push_back(names[edge]);
  }
  if (std::ssize(greedy.basis) < open.vertices - 1) return {Certificate::Zero};

  struct Link {
    int parent = 0;
    int edge = -1;
    int depth = 0;
  };
  std::vector<Link> up(open.vertices);
  std::vector<int> reached{0};
  for (std::size_t next = 0; next < reached.size(); ++next) {
    const int vertex = reached[next];
    for (const int edge : edges_at[vertex]) {
      if (!in_tree[edge] || edge == up[vertex].edge) continue;
      const int child = open.edges[edge].from + open.edges[edge].to - vertex;
      up[child] = {vertex, edge, up[vertex].depth + 1};
      reached.push_back(child);
    }
  }
  ElementSet path;
  for (int edge = 0; edge < std::ssize(names); ++edge) {
    auto [from, to] = open.edges[edge];
    if (in_tree[edge] || from == to) continue;
    // A large network has so many long circuits that listing them takes a while.
    if (greedy.chords.size() % 1024 == 1023) check_limits();
    for (path.clear(); from != to; from = up[from].parent) {
      if (up[from].depth < up[to].depth) std::swap(from, to);
      path.push_back(names[up[from].edge]);
    }
    greedy.chords.push_back({names[edge], path});
  }
  for (ElementSet& star : edges_at) {
    for (int& edge : star) edge = names[edge];
  }
  greedy.stars = std::move(edges_at);
  return greedy;
}

GreedyBasis greedy_basis_by_ranks(const Matroid& matroid, const ElementSet& active,
                                  const ElementSet& open) {
  ElementSet independent;
  const auto extends = [&](int element) {
    check_limits();
    independent.push_back(element);
    if (std::ssize(independent) <= matroid.rank() && matroid.is_independent(independent)) {
      return true;
    }
    independent.pop_back();
    return false;
  };
  for (const int element : active) extends(element);
  if (std::ssize(independent) == matroid.rank()) return {Certificate::One};
  const std::size_t contracted = independent.size();

  GreedyBasis greedy;
  for (const int element : open) {
    if (extends(element)) {
      greedy.basis.push_back(element);
      continue;
    }
    GreedyBasis::Chord chord{element, {}};
    for (std::size_t i = contracted; i < independent.size(); ++i) {
      const int replaced = std::exchange(independent[i], element);
      if (matroid.is_independent(independent)) chord.circuit.push_back(replaced);
      independent[i] = replaced;
    }
    if (!chord.circuit.empty()) greedy.chords.push_back(std::move(chord));
  }
  if (std::ssize(independent) < matroid.rank()) return {Certificate::Zero};
  return greedy;
}

double charge_on_outcome(const Rational& cost, const Rational& chance) {
  if (cost == 0) return 0;
  if (cost >= chance * static_cast<long>(System::kHighestCharge)) return System::kHighestCharge;
  return Rational(cost / chance).get_d();
}

}  // namespace

System::System(Instance instance, Bridges bridges)
    : instance_(std::move(instance)), network_(network_of(instance_.matroid())), order_(size()) {
  for (const Variable& each : instance_.variables()) unit_cost_ = std::max(unit_cost_, each.cost);
  if (unit_cost_ == 0) unit_cost_ = 1;
  std::vector<CostPerChance> per_one;
  std::vector<CostPerChance> per_zero;
  for (const Variable& each : instance_.variables()) {
    check_limits();
    const Rational q = 1 - each.p;
    const Rational cost = each.cost / unit_cost_;
    elements_.push_back({each.p.get_d(), q.get_d(), cost.get_d(), 0});
    charges_if_active_.push_back(charge_on_outcome(cost, each.p));
    charges_if_inactive_.push_back(charge_on_outcome(cost, q));
    per_one.emplace_back(each.cost, each.p);
    per_zero.emplace_back(each.cost, q);
  }
  std::iota(order_.begin(), order_.end(), 0);
  const auto sort_by = [this](const std::vector<CostPerChance>& ratios) {
    std::ranges::stable_sort(order_, [&](int x, int y) {
      check_limits();
      return ratios[x] < ratios[y];
    });
  };
  sort_by(per_zero);
  for (int i = 1; i < size(); ++i) {
    const bool ties = per_zero[order_[i]] == per_zero[order_[i - 1]];
    elements_[order_[i]].failure_rank = ties ? elements_[order_[i - 1]].failure_rank : i;
  }
  sort_by(per_one);

  const GreedyBasis whole = greedy_basis(nothing_known(instance_));
  std::vector<bool> in_core(size());
  for (const GreedyBasis::Chord& chord : whole.chords) {
    in_core[chord.element] = true;
    for (const int member : chord.circuit) in_core[member] = true;
  }
  for (const int member : whole.basis) {
    if (bridges == Bridges::InCore) in_core[member] = true;
    if (!in_core[member]) bridges_.push_back(member);
  }
  std::ranges::stable_sort(bridges_, {}, [&](int each) { return elements_[each].failure_rank; });
  for (const int member : order_) {
    if (in_core[member]) core_.push_back(member);
  }
}

GreedyBasis System::greedy_basis(const Assignment& known) const {
  ElementSet active;
  ElementSet open;
  active.reserve(order_.size());
  open.reserve(order_.size());
  for (const int member : order_) {
    if (known[member] == Value::One) active.push_back(member);
    if (known[member] == Value::Unknown) open.push_back(member);
  }
  return network_ ? greedy_basis_of_network(network_->minor(active, open), open)
                  : greedy_basis_by_ranks(instance_.matroid(), active, open);
}

double System::greedy_basis_work() const {
  const double rank = instance_.matroid().rank();
  return 20 + size() * (network_ ? 4.5 : 2 + rank * rank * (1 + rank / 4));
}

Rational System::cost_below(double cost, double error) const {
  return tuned::Rounding::of_relative_error(error).cost_below(cost, unit_cost_);
}

Rational System::cost_above(double cost, double error) const {
  return tuned::Rounding::of_relative_error(error).cost_above(cost, unit_cost_);
}

}  // namespace mbt::general
