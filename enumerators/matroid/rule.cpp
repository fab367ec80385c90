// The rule looks only at small cuts: bridges, pairs in series, the fundamental cuts of the greedy
// basis, and in a network the edges at a vertex. They only guide its choice within the basis, and
// no bound depends on them, so they are found by hashing and their chances are rough.
#include "enumerators/matroid/rule.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <utility>

namespace mbt::general {
namespace {

std::uint64_t scrambled(std::uint64_t value) {
  value = (value + 1) * 0x9E37'79B9'7F4A'7C15U;
  return (value ^ (value >> 29U)) * 0xD6E8'FEB8'6659'FD93U;
}

/// A plan for completing a failed cut, once an element of the series chain `chain` has failed.
struct FollowUp {
  int chain;
  double cost;
  /// The chance that the plan ends in a 0-certificate.
  double chance;
  /// The element that the plan tests, if it tests just one, and otherwise -1.
  int element = -1;
  double price = 0;
};

/// Elements in series: any two form a cut, and any one can replace another in a larger cut.
struct SeriesChain {
  /// The chance that some element fails, and the expected cost of testing them until one does.
  double chance = 0;
  double cost = 0;
  bool is_bridges = false;
};

class SmallCuts {
 public:
  SmallCuts(const System& system, const GreedyBasis& greedy)
      : system_(system), chain_of_(system.size(), -1) {
    find_chains(greedy);
    std::vector<ElementSet> crossing(chains_.size());
    for (const GreedyBasis::Chord& chord : greedy.chords) {
      for (const int member : chord.circuit) {
        ElementSet& cut = crossing[chain_of_[member]];
        if (cut.empty()) {
          cut.reserve(4);
          cut.push_back(member);
        }
        if (cut.front() == member) cut.push_back(chord.element);
      }
    }
    for (const ElementSet& cut : crossing) add_cut(cut);
    for (const ElementSet& star : greedy.stars) add_cut(star);
    for (FollowUp& plan : follow_ups_) plan.price = plan.cost / plan.chance;
    std::ranges::stable_sort(follow_ups_, [](const FollowUp& left, const FollowUp& right) {
      return left.chain != right.chain ? left.chain < right.chain : left.price < right.price;
    });
  }

  /// The least cost per chance of a 0-certificate, among plans that start with this element.
  double index_of(int member) const {
    const Element& first = system_.element(member);
    const int chain = chain_of_[member];
    if (first.q == 0) return std::numeric_limits<double>::infinity();
    double cost = first.cost / first.q;
    if (chains_[chain].is_bridges) return cost;
    double chance = 0;
    for (auto plan = std::ranges::lower_bound(follow_ups_, chain, {}, &FollowUp::chain);
         plan != follow_ups_.end() && plan->chain == chain; ++plan) {
      if (plan->element == member) continue;
      if (plan->cost * chance > cost * plan->chance) break;
      cost += (1 - chance) * plan->cost;
      chance += (1 - chance) * plan->chance;
    }
    return chance > 0 ? cost / chance : std::numeric_limits<double>::infinity();
  }

 private:
  /// In a network, elements are in series if they lie in the same fundamental circuits.
  void find_chains(const GreedyBasis& greedy) {
    std::vector<std::uint64_t> circuits(system_.size());
    std::vector<int> count(system_.size());
    std::vector<std::pair<std::uint64_t, int>> sorted;
    for (const GreedyBasis::Chord& chord : greedy.chords) {
      sorted.emplace_back(scrambled(chord.element), chord.element);
      for (const int member : chord.circuit) {
        circuits[member] += sorted.back().first;
        ++count[member];
      }
    }
    for (const int member : greedy.basis) {
      const bool is_sure = system_.network() || count[member] <= 1;
      sorted.emplace_back(is_sure ? circuits[member] : scrambled(member), member);
    }
    std::ranges::sort(sorted);
    for (std::size_t i = 0; i < sorted.size(); ++i) {
      const auto [label, member] = sorted[i];
      if (i == 0 || label != sorted[i - 1].first) chains_.push_back({.is_bridges = label == 0});
      chain_of_[member] = static_cast<int>(chains_.size()) - 1;
      SeriesChain& chain = chains_.back();
      const Element& each = system_.element(member);
      chain.cost += (1 - chain.chance) * each.cost;
      chain.chance += (1 - chain.chance) * each.q;
      if (each.q > 0) follow_ups_.push_back({chain_of_[member], each.cost, each.q, member});
    }
  }

  void add_cut(const ElementSet& cut) {
    constexpr std::size_t kMostMembers = 12;
    if (cut.size() < 3 || cut.size() > kMostMembers) return;
    std::uint64_t name = 0;
    for (const int member : cut) {
      const int chain = chain_of_[member];
      // A set with a bridge, or with two elements of one chain, contains a smaller cut.
      if (chains_[chain].is_bridges) return;
      if (std::ranges::count(cut, chain, [&](int other) { return chain_of_[other]; }) > 1) return;
      name += scrambled(chain);
    }
    const auto place = std::ranges::lower_bound(names_, name);
    if (place != names_.end() && *place == name) return;
    names_.insert(place, name);
    for (const int member : cut) {
      FollowUp plan{chain_of_[member], std::numeric_limits<double>::infinity(), 1};
      for (const int other : cut) {
        if (other == member) continue;
        plan.cost = std::min(plan.cost, chains_[chain_of_[other]].cost);
        plan.chance *= chains_[chain_of_[other]].chance;
      }
      if (plan.chance > 0) follow_ups_.push_back(plan);
    }
  }

  const System& system_;
  std::vector<int> chain_of_;
  std::vector<SeriesChain> chains_;
  /// The sorted hashes of the cuts added so far, so that none is added twice.
  std::vector<std::uint64_t> names_;
  std::vector<FollowUp> follow_ups_;
};

}  // namespace

int test_by_rule(const System& system, const GreedyBasis& greedy) {
  const SmallCuts cuts(system, greedy);
  std::vector<std::pair<double, int>> merits;
  merits.reserve(greedy.basis.size());
  for (const int member : greedy.basis) {
    merits.emplace_back(cuts.index_of(member), system.element(member).failure_rank);
  }
  return greedy.basis[std::ranges::min_element(merits) - merits.begin()];
}

Policy policy_of_rule(std::shared_ptr<const System> system) {
  return [system = std::move(system)](const Assignment& known) -> std::optional<int> {
    const GreedyBasis greedy = system->greedy_basis(known);
    if (greedy.held != Certificate::None) return std::nullopt;
    return test_by_rule(*system, greedy);
  };
}

}  // namespace mbt::general
