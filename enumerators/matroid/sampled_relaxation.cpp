#include "enumerators/matroid/sampled_relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "enumerators/common/rounding.hpp"

namespace mbt::general {
namespace {

/// Stoer and Wagner's minimum cut, on a matrix of weights with `size` rows. Boost's would be the
/// only use of its graph library, which is slow to compile.
double minimum_cut(std::vector<double>& matrix, int size) {
  const auto between = [&](int from, int to) -> double& { return matrix[from * size + to]; };
  std::vector<int> left(size);
  std::iota(left.begin(), left.end(), 0);
  std::vector<double> pull;
  double lightest = tuned::kInfinity;
  for (; left.size() > 1; left.pop_back()) {
    pull.assign(size, 0);
    for (auto next = left.begin(); next != left.end(); ++next) {
      std::iter_swap(next, std::ranges::max_element(next, left.end(), {},
                                                    [&](int vertex) { return pull[vertex]; }));
      for (auto later = next + 1; later != left.end(); ++later) {
        pull[*later] += between(*next, *later);
      }
    }
    const int last = left.back();
    const int before = left[left.size() - 2];
    lightest = std::min(lightest, pull[last]);
    for (const int other : left) {
      between(other, before) = between(before, other) += between(last, other);
    }
  }
  return lightest;
}

}  // namespace

Value draw_outcome(const Element& element, Random& random) {
  const double uniform = static_cast<double>(random.bits() >> 11U) * 0x1p-53;
  return uniform < element.q ? Value::Zero : Value::One;
}

Relaxation::Relaxation(const System& system) : system_(system) {
  for (int member = 0; member < system.size(); ++member) {
    const Element& each = system.element(member);
    // A weight may be taken too low, which keeps it finite.
    weights_.push_back(each.cost / std::max(each.q, 1 / tuned::kMostPriceInBounds));
  }
  if (system.network()) parallel_failures_.emplace(system, weights_);
  for (const int bridge : system.bridges()) {
    const Element& each = system.element(bridge);
    first_failures_.emplace_back(weights_[bridge], all_bridges_active_ * each.q);
    cost_of_bridges_ += all_bridges_active_ * each.cost;
    all_bridges_active_ *= each.p;
  }
}

Relaxation::GreedyRun Relaxation::run_greedy(const Assignment& input) {
  const std::optional<Network>& network = system_.network();
  ElementSet found;
  const auto is_spanned = [&](int member) {
    if (network) {
      return joined_.find(network->edges[member].from) == joined_.find(network->edges[member].to);
    }
    found.push_back(member);
    const bool is_new = system_.instance().matroid().is_independent(found);
    found.pop_back();
    return !is_new;
  };
  const auto contract = [&](int member) {
    if (network) {
      joined_.join(network->edges[member].from, network->edges[member].to);
    } else {
      found.push_back(member);
    }
  };
  if (network) joined_ = DisjointSets(network->vertices);
  for (const int bridge : system_.bridges()) contract(bridge);
  GreedyRun run{0, system_.core_rank()};
  crossing_.clear();
  for (const int member : system_.core()) {
    if (is_spanned(member)) continue;
    run.cost += system_.element(member).cost;
    if (input[member] == Value::Zero) {
      crossing_.push_back(member);
      continue;
    }
    contract(member);
    if (--run.missing_rank == 0) break;
  }
  if (run.missing_rank > 0) std::erase_if(crossing_, is_spanned);
  work_ += network ? 1 + system_.size() / 5.0 : system_.greedy_basis_work() / 4;
  return run;
}

void Relaxation::weigh_crossing(const Assignment& input) {
  crossing_weights_.clear();
  for (const int member : crossing_) crossing_weights_.push_back(weights_[member]);
  // Leaving out surcharges only lowers the bound, and their number is quadratic.
  constexpr std::size_t kMostCrossing = 100;
  if (!parallel_failures_ || crossing_.size() > kMostCrossing) return;
  const auto components_at = [&](int edge) {
    const auto [from, to] = system_.network()->edges[edge];
    return std::minmax({joined_.find(from), joined_.find(to)});
  };
  bool has_input = false;
  for (std::size_t first = 0; first < crossing_.size(); ++first) {
    const auto components = components_at(crossing_[first]);
    for (std::size_t second = 0; second < first; ++second) {
      if (components_at(crossing_[second]) != components) continue;
      if (!std::exchange(has_input, true)) parallel_failures_->set_input(input);
      crossing_weights_[first] +=
          parallel_failures_->surcharge(crossing_[first], crossing_[second]);
      work_ += 2;
    }
  }
  work_ += (has_input ? system_.size() / 4.0 : 0) + std::pow(crossing_.size(), 2) / 40;
}

/// At most the weight of the lightest cut among `crossing_`, and equal to it on most networks.
double Relaxation::lightest_failed_cut() {
  constexpr int kMostPieces = 100;
  const double lightest_element = std::ranges::min(crossing_weights_);
  if (!system_.network()) return lightest_element;

  // The pieces are the connected components of the active edges.
  std::vector<int> piece_at(system_.network()->vertices, -1);
  int pieces = 0;
  const auto piece_of = [&](int vertex) {
    int& piece = piece_at[joined_.find(vertex)];
    return piece < 0 ? piece = pieces++ : piece;
  };
  std::vector<Matroid::Edge> edges;
  edges.reserve(crossing_.size());
  for (const int member : crossing_) {
    const auto [from, to] = system_.network()->edges[member];
    edges.push_back({piece_of(from), piece_of(to)});
  }
  if (pieces > kMostPieces) return lightest_element;
  std::vector<double> matrix(static_cast<std::size_t>(pieces) * pieces);
  for (std::size_t edge = 0; edge < edges.size(); ++edge) {
    const auto [from, to] = edges[edge];
    matrix[to * pieces + from] = matrix[from * pieces + to] += crossing_weights_[edge];
  }
  work_ += 3 + pieces + std::pow(pieces, 3) / 100;
  return minimum_cut(matrix, pieces);
}

double Relaxation::charge(const Assignment& input) {
  const GreedyRun greedy = run_greedy(input);
  if (greedy.missing_rank == 0) return cost_of_bridges_ + all_bridges_active_ * greedy.cost;

  // `cut` is the weight of the lightest failed cut of the core, and `alone` what that cut is
  // charged if no bridge fails.
  weigh_crossing(input);
  double cut = 0;
  double alone = 0;
  if (greedy.missing_rank == 1) {
    cut = std::accumulate(crossing_weights_.begin(), crossing_weights_.end(), 0.0);
    for (const int member : crossing_) alone += system_.element(member).cost;
  } else {
    cut = alone = lightest_failed_cut();
  }
  double total = all_bridges_active_ * alone;
  for (const auto& [weight, chance] : first_failures_) total += chance * std::min(weight, cut);
  return total;
}

}  // namespace mbt::general
