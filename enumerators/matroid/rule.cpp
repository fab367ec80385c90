// The cuts that the rule looks at are the bridges, the pairs in series, the fundamental cuts of the
// basis, and in a network the edges at a vertex. Only the pick within the basis rests on them, and
// no bound does, so they are found by hashing and weighed roughly.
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

/// A way to go on once an element has failed.
struct Lead {
  int chain;
  double cost;
  /// That it ends in a 0-certificate.
  double chance;
  /// The one element that it tests, if so.
  int element = -1;
  double price = 0;
};

/// Elements in series. Any one of them can stand for the others in a cut.
struct Chain {
  /// That some element fails, and the cost of looking for one.
  double chance = 0;
  double cost = 0;
  bool is_bridges = false;
};

class Cuts {
 public:
  Cuts(const System& system, const Skeleton& skeleton)
      : system_(system), chain_of_(system.size(), -1) {
    find_chains(skeleton);
    std::vector<ElementSet> crossing(chains_.size());
    for (const Skeleton::Chord& chord : skeleton.chords) {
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
    for (const ElementSet& star : skeleton.stars) add_cut(star);
    for (Lead& lead : leads_) lead.price = lead.cost / lead.chance;
    std::ranges::stable_sort(leads_, [](const Lead& left, const Lead& right) {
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
    for (auto lead = std::ranges::lower_bound(leads_, chain, {}, &Lead::chain);
         lead != leads_.end() && lead->chain == chain; ++lead) {
      if (lead->element == member) continue;
      if (lead->cost * chance > cost * lead->chance) break;
      cost += (1 - chance) * lead->cost;
      chance += (1 - chance) * lead->chance;
    }
    return chance > 0 ? cost / chance : std::numeric_limits<double>::infinity();
  }

 private:
  /// In a network, elements are in series if they lie in the same fundamental circuits.
  void find_chains(const Skeleton& skeleton) {
    std::vector<std::uint64_t> circuits(system_.size());
    std::vector<int> count(system_.size());
    std::vector<std::pair<std::uint64_t, int>> sorted;
    for (const Skeleton::Chord& chord : skeleton.chords) {
      sorted.emplace_back(scrambled(chord.element), chord.element);
      for (const int member : chord.circuit) {
        circuits[member] += sorted.back().first;
        ++count[member];
      }
    }
    for (const int member : skeleton.basis) {
      const bool is_sure = system_.network() || count[member] <= 1;
      sorted.emplace_back(is_sure ? circuits[member] : scrambled(member), member);
    }
    std::ranges::sort(sorted);
    for (std::size_t i = 0; i < sorted.size(); ++i) {
      const auto [label, member] = sorted[i];
      if (i == 0 || label != sorted[i - 1].first) chains_.push_back({.is_bridges = label == 0});
      chain_of_[member] = static_cast<int>(chains_.size()) - 1;
      Chain& chain = chains_.back();
      const Element& each = system_.element(member);
      chain.cost += (1 - chain.chance) * each.cost;
      chain.chance += (1 - chain.chance) * each.q;
      if (each.q > 0) leads_.push_back({chain_of_[member], each.cost, each.q, member});
    }
  }

  void add_cut(const ElementSet& cut) {
    constexpr std::size_t kMostMembers = 12;
    if (cut.size() < 3 || cut.size() > kMostMembers) return;
    std::uint64_t name = 0;
    for (const int member : cut) {
      const int chain = chain_of_[member];
      // With a bridge, or two of a chain, it holds a smaller cut.
      if (chains_[chain].is_bridges) return;
      if (std::ranges::count(cut, chain, [&](int other) { return chain_of_[other]; }) > 1) return;
      name += scrambled(chain);
    }
    const auto place = std::ranges::lower_bound(names_, name);
    if (place != names_.end() && *place == name) return;
    names_.insert(place, name);
    for (const int member : cut) {
      Lead lead{chain_of_[member], std::numeric_limits<double>::infinity(), 1};
      for (const int other : cut) {
        if (other == member) continue;
        lead.cost = std::min(lead.cost, chains_[chain_of_[other]].cost);
        lead.chance *= chains_[chain_of_[other]].chance;
      }
      if (lead.chance > 0) leads_.push_back(lead);
    }
  }

  const System& system_;
  std::vector<int> chain_of_;
  std::vector<Chain> chains_;
  /// Of the cuts so far, increasing.
  std::vector<std::uint64_t> names_;
  std::vector<Lead> leads_;
};

}  // namespace

int test_by_rule(const System& system, const Skeleton& skeleton) {
  const Cuts cuts(system, skeleton);
  std::vector<std::pair<double, int>> merits;
  merits.reserve(skeleton.basis.size());
  for (const int member : skeleton.basis) {
    merits.emplace_back(cuts.index_of(member), system.element(member).failure_rank);
  }
  return skeleton.basis[std::ranges::min_element(merits) - merits.begin()];
}

Policy policy_of_rule(std::shared_ptr<const System> system) {
  return [system = std::move(system)](const Assignment& known) -> std::optional<int> {
    const Skeleton skeleton = system->skeleton(known);
    if (skeleton.held != Certificate::None) return std::nullopt;
    return test_by_rule(*system, skeleton);
  };
}

}  // namespace mbt::general
