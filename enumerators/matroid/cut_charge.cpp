#include "enumerators/matroid/cut_charge.hpp"

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <array>
#include <map>
#include <mbt/limits.hpp>
#include <utility>

#include "enumerators/common/rounding.hpp"
#include "enumerators/matroid/boundary.hpp"

namespace mbt::general {
namespace {

/// What can happen to a series chain, which the sweep treats as one edge.
struct ChainOutcome {
  double chance;
  /// The number of inactive edges, where 2 stands for two or more.
  int failures = 0;
  /// The weight of the lightest inactive edge, and of the lightest two together.
  double lightest = 0;
  double pair = tuned::kInfinity;
  /// The charge for two failures if the ends of the chain are joined some other way and the
  /// network has also failed elsewhere.
  double raised_pair = 0;
  /// The expected charge if this chain is the only failure of the network. Two inactive edges then
  /// leave only two pieces and are charged 0; with a third, the charge is `pair`.
  double pair_if_alone = 0;
};

/// The least cost per chance of finding a second failure, once `first` has been found inactive and
/// charged its weight: the Gittins index of starting with `first`. The chain is sorted by weight.
double index_of_first_failure(const System& system, const ElementSet& chain, int first) {
  double cost = system.charge_if_inactive(first);
  double chance = 0;
  double all_active = 1;
  double least = System::kHighestCharge;
  for (const int member : chain) {
    if (member == first) continue;
    const Element& each = system.element(member);
    cost += all_active * each.q * system.charge_if_inactive(member);
    chance += all_active * each.q;
    all_active *= each.p;
    // Below this chance, underflow could make the quotient too high.
    least = std::min(least, cost / std::max(chance, 1 / tuned::kMostPriceInBounds));
  }
  return least;
}

std::vector<ChainOutcome> outcomes_of_chain(const System& system, const ElementSet& chain) {
  const std::size_t size = chain.size();
  // Entry i is about the edges from place i on: the chance that none of them fails, the chance that
  // some does, and the least Gittins index among them.
  std::vector<double> none_fails(size + 1, 1);
  std::vector<double> some_fails(size + 1);
  std::vector<double> least_index(size + 1, System::kHighestCharge);
  for (std::size_t i = size; i-- > 0;) {
    const Element& each = system.element(chain[i]);
    none_fails[i] = each.p * none_fails[i + 1];
    some_fails[i] = each.q + each.p * some_fails[i + 1];
    least_index[i] = std::min(least_index[i + 1], index_of_first_failure(system, chain, chain[i]));
  }
  std::vector<ChainOutcome> outcomes{{none_fails[0]}};
  double before = 1;
  for (std::size_t i = 0; i < size; before *= system.element(chain[i++]).p) {
    const double lightest = system.charge_if_inactive(chain[i]);
    double chance = before * system.element(chain[i]).q;
    outcomes.push_back({chance * none_fails[i + 1], 1, lightest});
    for (std::size_t j = i + 1; j < size; chance *= system.element(chain[j++]).p) {
      const double second = system.charge_if_inactive(chain[j]);
      outcomes.push_back({chance * system.element(chain[j]).q, 2, lightest, lightest + second,
                          std::max(least_index[i], second),
                          (lightest + second) * some_fails[j + 1]});
    }
  }
  return outcomes;
}

/// The core as chains, each sorted by weight. Edges are in series if they lie in the same
/// fundamental circuits. A long chain is split, since its outcomes grow with the square of its
/// size.
std::vector<ElementSet> series_chains(const System& system) {
  constexpr std::size_t kLongestChain = 16;
  std::vector<ElementSet> circuits(system.size());
  for (const GreedyBasis::Chord& chord :
       system.greedy_basis(nothing_known(system.instance())).chords) {
    circuits[chord.element].push_back(chord.element);
    for (const int member : chord.circuit) circuits[member].push_back(chord.element);
  }
  ElementSet core = system.core();
  std::ranges::stable_sort(core, {}, [&](int edge) { return system.element(edge).failure_rank; });
  std::vector<ElementSet> chains;
  std::map<ElementSet, std::size_t> places;
  for (const int edge : core) {
    auto [place, is_new] = places.try_emplace(std::move(circuits[edge]));
    if (is_new || chains[place->second].size() == kLongestChain) {
      place->second = chains.size();
      chains.emplace_back();
    }
    chains[place->second].push_back(edge);
  }
  return chains;
}

/// The inactive chains between two blocks, of which `from` has the smaller name.
struct FailedLink {
  char from;
  char to;
  double weight;
  /// The least ChainOutcome::pair among them. It applies if the two blocks are never joined.
  double pair;

  auto operator<=>(const FailedLink&) const = default;
  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, const FailedLink& link) {
    return Hash::combine(std::move(hash), link.from, link.to, link.weight, link.pair);
  }
};
using FailedLinks = absl::InlinedVector<FailedLink, 3>;

/// Renames the blocks. Links inside a block vanish, and parallel links become one.
void rename_blocks(FailedLinks& links, const auto& new_name) {
  for (FailedLink& link : links) {
    std::tie(link.from, link.to) = std::minmax({new_name(link.from), new_name(link.to)});
  }
  std::sort(links.begin(), links.end());
  FailedLinks merged;
  for (const FailedLink& link : links) {
    if (link.from == link.to) continue;
    if (merged.empty() || merged.back().from != link.from || merged.back().to != link.to) {
      merged.push_back(link);
    } else {
      merged.back().weight += link.weight;
      merged.back().pair = std::min(merged.back().pair, link.pair);
    }
  }
  links = std::move(merged);
}

/// Returns the charge for the cut around a block that closes, and merges the block into the
/// neighbour with the heaviest link. If its other links together weigh more than that one, they are
/// scaled down to it, so that no cut of the remaining blocks becomes heavier.
double close_block(FailedLinks& links, char block) {
  const auto touches = [&](const FailedLink& link) {
    return link.from == block || link.to == block;
  };
  const FailedLink* heaviest = nullptr;
  for (const FailedLink& link : links) {
    if (touches(link) && (heaviest == nullptr || link.weight > heaviest->weight)) heaviest = &link;
  }
  if (heaviest == nullptr) return 0;
  const FailedLink kept = *heaviest;
  double others = 0;
  double pair = tuned::kInfinity;
  for (FailedLink& link : links) {
    if (!touches(link)) continue;
    if (&link != heaviest) others += link.weight;
    pair = std::min(pair, std::exchange(link.pair, tuned::kInfinity));
  }
  for (FailedLink& link : links) {
    if (touches(link) && others > kept.weight) link.weight *= kept.weight / others;
  }
  const char neighbour = kept.from == block ? kept.to : kept.from;
  rename_blocks(links, [&](char name) { return name == block ? neighbour : name; });
  return std::min(pair, kept.weight + others);
}

/// The expectation of a least charge is the integral over t of the chance that it is above t. That
/// chance is kept for so many ranges of t.
constexpr std::size_t kRangesOfCharge = 24;
using ByRangeOfCharge = std::array<double, kRangesOfCharge>;

/// The inputs that lead to one state, by their number of failures so far. A failure here is a
/// block that closes, an inactive bridge, or a chain with two or more inactive edges.
struct FailureLaw {
  double chance = 0;
  double without_failure = 0;
  /// The charge of the inputs with one failure if no other follows, times their chance.
  double charge_if_alone = 0;
  /// For the inputs with one failure, and those with several: their chance, times the share of each
  /// range of t that lies below all the charges recorded so far.
  ByRangeOfCharge with_one{};
  ByRangeOfCharge with_several{};

  void add(const FailureLaw& other, double factor) {
    chance += factor * other.chance;
    without_failure += factor * other.without_failure;
    charge_if_alone += factor * other.charge_if_alone;
    for (std::size_t i = 0; i < kRangesOfCharge; ++i) {
      with_one[i] += factor * other.with_one[i];
      with_several[i] += factor * other.with_several[i];
    }
  }
};

class CutSweep {
 public:
  explicit CutSweep(const System& system) {
    // A cut weighs about as much as one to four edges, so the ranges end at quantiles of those.
    std::vector<double> typical{0};
    for (int edge = 0; edge < system.size(); ++edge) {
      if (system.element(edge).q == 0) continue;
      for (const int edges : {1, 2, 4}) typical.push_back(edges * system.charge_if_inactive(edge));
    }
    // The low quantiles lie closer together, since the least of many charges is usually low.
    std::ranges::sort(typical);
    for (std::size_t i = 0; i <= kRangesOfCharge; ++i) {
      ends_[i] = typical[i * i * (typical.size() - 1) / (kRangesOfCharge * kRangesOfCharge)];
    }
    // Taken by increasing weight, the first bridge that fails is the only one whose charge counts.
    FailureLaw law{1, 1};
    for (const int bridge : system.bridges()) {
      const Element& each = system.element(bridge);
      for (std::size_t i = 0; i < kRangesOfCharge; ++i) {
        law.with_several[i] += each.q * law.with_one[i];
        law.with_one[i] =
            each.p * law.with_one[i] +
            each.q * law.without_failure * share(i, system.charge_if_inactive(bridge));
      }
      law.without_failure *= each.p;
    }
    states_.push_back({{}, law});
    operations_ = 32.0 * (system.size() + kRangesOfCharge);
  }

  void take(const BoundaryStep& step, const std::vector<ChainOutcome>& outcomes) {
    std::vector<State> before = std::exchange(states_, {});
    places_.clear();
    for (const State& state : before) {
      check_limits();
      for (const ChainOutcome& outcome : outcomes) {
        if (outcome.chance > 0) add(after(state, step, outcome), outcome.chance);
      }
    }
    operations_ += 32.0 * static_cast<double>(step.vertices.size());
  }

  /// Keeps the `most` likeliest states whole. The others forget the weights of their links, which
  /// merges many of them. If more than twice `most` are still left, the least likely are dropped.
  void trim(std::size_t most) {
    if (states_.size() <= most) return;
    const auto likeliest_first = [](std::vector<State>& states, std::size_t count) {
      std::ranges::nth_element(states, states.begin() + count, std::greater{},
                               [](const State& state) { return state.law.chance; });
    };
    std::vector<State> before = std::exchange(states_, {});
    likeliest_first(before, most);
    places_.clear();
    for (std::size_t i = 0; i < before.size(); ++i) {
      if (i >= most) {
        for (const FailedLink& link : std::exchange(before[i].key.second, {})) {
          record_charge(before[i].law, link.pair);
        }
      }
      add(std::move(before[i]), 1);
    }
    if (states_.size() <= 2 * most) return;
    likeliest_first(states_, 2 * most);
    states_.resize(2 * most);
  }

  double result() const {
    double total = 0;
    for (const State& state : states_) {
      total += state.law.charge_if_alone;
      for (std::size_t i = 0; i < kRangesOfCharge; ++i) {
        total += (ends_[i + 1] - ends_[i]) * state.law.with_several[i];
      }
    }
    return tuned::Rounding::of_operations(operations_).below(total);
  }

 private:
  using Key = std::pair<Blocks, FailedLinks>;
  struct State {
    Key key;
    FailureLaw law;
  };

  void add(State state, double chance) {
    const auto [place, is_new] = places_.try_emplace(state.key, states_.size());
    if (is_new) states_.push_back({std::move(state.key), {}});
    states_[place->second].law.add(state.law, chance);
    ++operations_;
  }

  /// How much of a range lies below the charge.
  double share(std::size_t range, double charge) const {
    if (charge >= ends_[range + 1]) return 1;
    return charge <= ends_[range] ? 0 : (charge - ends_[range]) / (ends_[range + 1] - ends_[range]);
  }

  /// A product of shares is at most the least of them, so the least charge is never overrated.
  void record_charge(FailureLaw& law, double charge) const {
    for (std::size_t i = kRangesOfCharge; i > 0 && charge < ends_[i]; --i) {
      law.with_one[i - 1] *= share(i - 1, charge);
      law.with_several[i - 1] *= share(i - 1, charge);
    }
  }

  void record_failure(FailureLaw& law, double charge, double charge_if_alone = 0) const {
    for (std::size_t i = 0; i < kRangesOfCharge; ++i) {
      law.with_several[i] += std::exchange(law.with_one[i], law.without_failure);
    }
    law.charge_if_alone = charge_if_alone * std::exchange(law.without_failure, 0);
    record_charge(law, charge);
  }

  State after(State state, const BoundaryStep& step, const ChainOutcome& outcome) const {
    Blocks blocks = step.with_new_vertices(std::move(state.key.first));
    FailedLinks& links = state.key.second;
    if (outcome.failures == 0) {
      blocks = step.with_ends_joined(std::move(blocks));
    } else {
      links.push_back({blocks[step.from], blocks[step.to], outcome.lightest, outcome.pair});
    }
    // A block is named by one of its places, so the entry at that place is its name now.
    rename_blocks(links, [&](char name) { return blocks[name]; });
    if (outcome.failures == 2) {
      record_failure(state.law, outcome.raised_pair, outcome.pair_if_alone);
    }
    for (const char block : step.cut_off(blocks)) {
      record_failure(state.law, close_block(links, block));
    }
    rename_blocks(links, [&](char name) { return *step.name_after(blocks, name); });
    state.key.first = step.after(blocks);
    return state;
  }

  std::array<double, kRangesOfCharge + 1> ends_{};
  std::vector<State> states_;
  absl::flat_hash_map<Key, std::size_t> places_;
  /// At least the number of roundings that any one figure has gone through.
  double operations_;
};

}  // namespace

double cut_charge(const System& system, double most_work) {
  constexpr double kMovesPerWork = 1.5;
  constexpr double kMostMovesPerStep = 2e5;
  const std::vector<ElementSet> chains = series_chains(system);
  ElementSet contracted = system.bridges();
  ElementSet firsts;
  for (const ElementSet& chain : chains) {
    firsts.push_back(chain.front());
    contracted.insert(contracted.end(), chain.begin() + 1, chain.end());
  }
  const Network reduced = system.network()->minor(contracted, firsts);
  const ElementSet order = narrow_order(reduced);
  const auto steps = boundary_steps(reduced.minor({}, order));
  if (!steps) return 0;
  const double moves = kMovesPerWork * most_work / static_cast<double>(1 + order.size());
  CutSweep sweep(system);
  for (std::size_t i = 0; i < order.size(); ++i) {
    const std::vector<ChainOutcome> outcomes = outcomes_of_chain(system, chains[order[i]]);
    sweep.trim(1 + static_cast<std::size_t>(std::min(moves, kMostMovesPerStep)) / outcomes.size());
    sweep.take((*steps)[i], outcomes);
  }
  return sweep.result();
}

}  // namespace mbt::general
