// The states of a partition matroid, numbered by arithmetic so that no table of them is kept.
//
// The part of a state that belongs to one class is how many variables of each group are untested,
// and how many more active ones the class needs; all satisfied parts are one. A family of equal
// classes contributes the multiset of its parts, and a state is one multiset per family.
//
// At each of these three levels the numbering is lexicographic. So a test lowers the number, and
// the states come in the order that docs/certificates.md prescribes for tables.
#include <algorithm>
#include <functional>
#include <numeric>
#include <optional>
#include <ranges>
#include <utility>

#include "enumerators/reference/plain/spaces.hpp"
#include "enumerators/reference/plain/symmetry.hpp"

namespace mbt::plain {
namespace {

using PartId = std::size_t;
constexpr PartId kSatisfied = 0;

/// Gives a number to each part, that is, to each state that one class can be in.
class Parts {
 public:
  struct Part {
    /// The untested counts, as the digits of one number.
    std::size_t counts;
    int untested;
    int need;
  };

  explicit Parts(const ClassFamily& family) : k_(family.k), weights_(family.shape().size()) {
    if (k_ == 0) return;
    std::size_t all_counts = 1;
    for (std::size_t group = weights_.size(); group-- > 0;) {
      weights_[group] = all_counts;
      all_counts *= family.shape()[group].size() + 1;
      variables_ += static_cast<int>(family.shape()[group].size());
    }
    first_with_.reserve(all_counts + 1);
    for (std::size_t counts = 0; counts < all_counts; ++counts) {
      const int untested = digit_sum(counts);
      first_with_.push_back(first_with_.back() + std::min(k_, untested) - least_need(untested) + 1);
    }
  }

  PartId size() const { return first_with_.back(); }

  /// The part with this number, which must not be kSatisfied.
  Part decode(PartId id) const {
    const std::size_t counts = std::ranges::upper_bound(first_with_, id) - first_with_.begin() - 1;
    const int untested = digit_sum(counts);
    return {counts, untested, least_need(untested) + static_cast<int>(id - first_with_[counts])};
  }

  std::size_t untested_in(const Part& part, std::size_t group) const {
    return (group == 0 ? part.counts : part.counts % weights_[group - 1]) / weights_[group];
  }

  /// The part after a test in `group`. Empty if the class can then no longer be satisfied.
  std::optional<PartId> after(const Part& part, std::size_t group, bool active) const {
    const int need = part.need - (active ? 1 : 0);
    if (need == 0) return kSatisfied;
    if (need == part.untested) return std::nullopt;
    return first_with_[part.counts - weights_[group]] + need - least_need(part.untested - 1);
  }

 private:
  int least_need(int untested) const { return std::max(1, k_ - (variables_ - untested)); }

  int digit_sum(std::size_t counts) const {
    std::size_t sum = 0;
    for (const std::size_t weight : weights_) {
      sum += counts / weight;
      counts %= weight;
    }
    return static_cast<int>(sum);
  }

  int k_;
  int variables_ = 0;
  std::vector<std::size_t> weights_;
  /// For each value of Part::counts, the number of the first part with these counts, which is the
  /// one of least need. The last entry is the number of parts.
  std::vector<PartId> first_with_{kSatisfied + 1};
};

/// Numbers the multisets of `copies` parts, each read as a list that never increases.
class Multisets {
 public:
  Multisets(PartId parts, std::size_t copies) : below_(copies) {
    below_[0].resize(parts + 1);
    std::iota(below_[0].begin(), below_[0].end(), 0);
    for (std::size_t rest = 1; rest < copies; ++rest) {
      below_[rest].resize(parts + 1);
      std::partial_sum(below_[rest - 1].begin(), below_[rest - 1].end(), below_[rest].begin());
    }
  }

  std::size_t size() const { return below_.back().back(); }

  /// The number of `sorted` once one copy of `old_part` has become the smaller `new_part`.
  std::size_t number(const std::vector<PartId>& sorted, PartId old_part, PartId new_part) const {
    std::size_t sum = 0;
    for (std::size_t at = 0; at < sorted.size(); ++at) {
      const std::size_t rest = sorted.size() - 1 - at;
      // The parts between the new and the old one shift by one place, and the new part takes the
      // place that is freed.
      const bool moves = new_part < sorted[at] && sorted[at] <= old_part;
      const PartId next = rest == 0 ? kSatisfied : sorted[at + 1];
      sum += below_[rest][moves ? std::max(next, new_part) : sorted[at]];
    }
    return sum;
  }

  std::size_t number(const std::vector<PartId>& sorted) const {
    return number(sorted, kSatisfied, kSatisfied);
  }

  void append_parts(std::size_t number, Position& position) const {
    for (const std::vector<std::size_t>& row : std::views::reverse(below_)) {
      const auto part = std::ranges::upper_bound(row, number) - 1;
      position.push_back(part - row.begin());
      number -= *part;
    }
  }

 private:
  /// below_[rest][part] is the number of lists with rest + 1 entries whose first entry is less than
  /// `part`.
  std::vector<std::vector<std::size_t>> below_;
};

/// A position holds the part of each class, family after family.
class PartitionSpace final : public StateSpace {
 public:
  PartitionSpace(std::vector<ClassFamily> families, int variables, TieOrder ties)
      : places_(variables), ties_(ties) {
    std::size_t slot = 0;
    for (ClassFamily& classes : families) {
      const std::size_t first_slot = slot;
      for (const GroupedClass& member : classes.members) {
        for (std::size_t group = 0; group < member.size(); ++group) {
          for (const int variable : member[group]) {
            places_[variable] = {families_.size(), slot, group};
          }
        }
        ++slot;
      }
      Parts parts(classes);
      Multisets multisets(parts.size(), classes.members.size());
      families_.push_back(
          {std::move(classes.members), std::move(parts), std::move(multisets), first_slot});
    }
    for (Family& family : std::views::reverse(families_)) {
      family.weight = combinations_;
      combinations_ *= family.multisets.size();
    }
  }

  StateId size() const override { return kOneState + combinations_; }

  Position position_of(StateId state) const override {
    Position position;
    for (const Family& family : families_) {
      family.multisets.append_parts((state - kOneState) / family.weight % family.multisets.size(),
                                    position);
    }
    return position;
  }

  std::vector<Move> moves_at(const Position& position) const override {
    std::vector<std::vector<PartId>> sorted;
    StateId state = kOneState;
    for (const Family& family : families_) {
      const auto first = position.begin() + family.first_slot;
      sorted.emplace_back(first, first + family.members.size());
      std::ranges::sort(sorted.back(), std::greater{});
      state += family.weight * family.multisets.number(sorted.back());
    }
    std::vector<Move> moves;
    for (std::size_t index = 0; index < families_.size(); ++index) {
      add_moves(families_[index], sorted[index], position, state, moves);
    }
    return moves;
  }

  Position after(Position position, int variable, bool active) const override {
    const Place& place = places_[variable];
    const Parts& parts = families_[place.family].parts;
    position[place.slot] =
        parts.after(parts.decode(position[place.slot]), place.group, active).value();
    return position;
  }

 private:
  struct Family {
    std::vector<GroupedClass> members;
    Parts parts;
    Multisets multisets;
    std::size_t first_slot;
    std::size_t weight = 0;
  };
  struct Place {
    std::size_t family;
    std::size_t slot;
    std::size_t group;
  };

  /// Picks the class to test among those of `family` whose part is `part`.
  const GroupedClass& member_at(const Family& family, const Position& position, PartId part) const {
    const bool earlier = ties_ == TieOrder::EarlierFirst;
    std::size_t member = earlier ? 0 : family.members.size() - 1;
    while (position[family.first_slot + member] != part) member = earlier ? member + 1 : member - 1;
    return family.members[member];
  }

  int next_variable(const EqualVariables& group, std::size_t untested) const {
    return group[ties_ == TieOrder::EarlierFirst ? group.size() - untested : untested - 1];
  }

  void add_moves(const Family& family, const std::vector<PartId>& sorted, const Position& position,
                 StateId state, std::vector<Move>& moves) const {
    const StateId of_others = state - family.weight * family.multisets.number(sorted);
    for (std::size_t at = 0; at < sorted.size() && sorted[at] != kSatisfied; ++at) {
      if (at > 0 && sorted[at] == sorted[at - 1]) continue;
      const Parts::Part part = family.parts.decode(sorted[at]);
      const GroupedClass& member = member_at(family, position, sorted[at]);
      const auto successor = [&](std::size_t group, bool active) {
        const std::optional<PartId> next = family.parts.after(part, group, active);
        return next ? of_others + family.weight * family.multisets.number(sorted, sorted[at], *next)
                    : kZeroState;
      };
      for (std::size_t group = 0; group < member.size(); ++group) {
        const std::size_t untested = family.parts.untested_in(part, group);
        if (untested == 0) continue;
        moves.push_back({next_variable(member[group], untested), successor(group, false),
                         successor(group, true)});
      }
    }
  }

  std::vector<Family> families_;
  std::vector<Place> places_;
  TieOrder ties_;
  std::size_t combinations_ = 1;
};

}  // namespace

std::unique_ptr<StateSpace> partition_space(const Instance& instance, double bytes_per_state,
                                            TieOrder ties) {
  std::vector<ClassFamily> families = class_families(instance);
  require_room(count_states(families), bytes_per_state + 2 * sizeof(PartId), 2.35,
               " if no two are alike; equal ones in a class count for far less, but each class "
               "multiplies the states");
  return std::make_unique<PartitionSpace>(std::move(families), instance.size(), ties);
}

}  // namespace mbt::plain
