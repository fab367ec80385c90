// The states of any small matroid.
//
// All that matters about the active elements is their closure, and the outcome of an element in it
// cannot change f. So an open state is a flat short of full rank, and a spanning set around it of
// the elements that are in the flat or untested. Every such pair can be reached.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <mbt/limits.hpp>

#include "enumerators/reference/plain/spaces.hpp"

namespace mbt::plain {
namespace {

/// Beyond this, even counting the states takes too long for a prompt refusal.
constexpr int kMostElements = 24;
constexpr double kGrowth = 2.7;

using Mask = std::uint32_t;

/// A state: `spanned` is the closure of the active elements, and `alive` is that with the untested
/// elements. A Position lists these two masks in the order alive, spanned.
struct Minor {
  Mask alive;
  Mask spanned;

  Mask untested() const { return alive & ~spanned; }
  /// A test shrinks the untested set, so it lowers the key.
  std::uint64_t key() const { return std::uint64_t{untested()} << 32U | spanned; }
};

class MatroidSpace final : public StateSpace {
 public:
  MatroidSpace(const Matroid& matroid, double bytes_per_state)
      : elements_(matroid.size()), all_((Mask{1} << elements_) - 1), rank_(matroid.rank_table()) {
    const std::vector<Mask> flats = proper_flats();
    const double states = count_pairs(flats);
    require_room(states, bytes_per_state + sizeof(Minor), kGrowth, "");
    open_.reserve(static_cast<std::size_t>(states));
    for (const Mask flat : flats) add_spanning_sets({all_, flat}, 0);
    std::ranges::sort(open_, {}, &Minor::key);
  }

  StateId size() const override { return kFirstOpenState + open_.size(); }

  Position position_of(StateId state) const override {
    const Minor& minor = open_[state - kFirstOpenState];
    return {minor.alive, minor.spanned};
  }

  std::vector<Move> moves_at(const Position& position) const override {
    const Minor minor = minor_at(position);
    std::vector<Move> moves;
    moves.reserve(elements_);
    for (int element = 0; element < elements_; ++element) {
      if (!is_untested(minor, element)) continue;
      moves.push_back({element, state_of(tested(minor, element, false)),
                       state_of(tested(minor, element, true))});
    }
    return moves;
  }

  Position after(Position position, int variable, bool active) const override {
    const Minor minor = tested(minor_at(position), variable, active);
    return {minor.alive, minor.spanned};
  }

 private:
  static Mask bit(int element) { return Mask{1} << element; }
  static bool is_untested(const Minor& minor, int element) {
    return (minor.untested() & bit(element)) != 0;
  }
  static Minor minor_at(const Position& position) {
    return {static_cast<Mask>(position[0]), static_cast<Mask>(position[1])};
  }

  bool spans(Mask set) const { return rank_[set] == rank_[all_]; }

  Mask closure(Mask set) const {
    Mask result = set;
    for (int element = 0; element < elements_; ++element) {
      if (rank_[set | bit(element)] == rank_[set]) result |= bit(element);
    }
    return result;
  }

  Minor tested(const Minor& minor, int element, bool active) const {
    if (!active) return {minor.alive & ~bit(element), minor.spanned};
    const Mask spanned = closure(minor.spanned | bit(element));
    return {minor.alive | spanned, spanned};
  }

  StateId state_of(const Minor& minor) const {
    if (spans(minor.spanned)) return kOneState;
    if (!spans(minor.alive)) return kZeroState;
    const auto found = std::ranges::lower_bound(open_, minor.key(), {}, &Minor::key);
    return kFirstOpenState + (found - open_.begin());
  }

  std::vector<Mask> proper_flats() const {
    std::vector<Mask> flats;
    for (Mask set = 0; set < all_; ++set) {
      check_limits();
      if (!spans(set) && closure(set) == set) flats.push_back(set);
    }
    return flats;
  }

  double count_pairs(const std::vector<Mask>& flats) const {
    std::vector<std::uint32_t> spanning_around(rank_.size());
    for (Mask set = 0; set <= all_; ++set) spanning_around[set] = spans(set) ? 1 : 0;
    for (int element = 0; element < elements_; ++element) {
      check_limits();
      for (Mask set = 0; set <= all_; ++set) {
        if ((set & bit(element)) == 0) spanning_around[set] += spanning_around[set | bit(element)];
      }
    }
    double pairs = 0;
    for (const Mask flat : flats) pairs += spanning_around[flat];
    return pairs;
  }

  /// Adds `minor` to the open states, and every open state that results from deleting some of its
  /// elements numbered `first` or higher.
  void add_spanning_sets(const Minor& minor, int first) {
    check_limits();
    open_.push_back(minor);
    for (int element = first; element < elements_; ++element) {
      const Minor without = tested(minor, element, false);
      if (is_untested(minor, element) && spans(without.alive)) {
        add_spanning_sets(without, element + 1);
      }
    }
  }

  int elements_;
  Mask all_;
  std::vector<std::uint8_t> rank_;
  std::vector<Minor> open_;
};

}  // namespace

std::unique_ptr<StateSpace> matroid_space(const Instance& instance, double bytes_per_state) {
  if (instance.size() > kMostElements) {
    throw LimitError(fmt::format(
        "a general matroid of {} elements has too many states for an exact optimum; about 16 "
        "elements would fit, and at most {}",
        instance.size(), kMostElements));
  }
  // Every set of non-loops is the untested set of some state, which gives a quick lower bound on
  // the number of states.
  int useful = 0;
  for (int element = 0; element < instance.size(); ++element) {
    useful += instance.matroid().is_loop(element) ? 0 : 1;
  }
  require_room(std::ldexp(1, useful), bytes_per_state, kGrowth, "");
  return std::make_unique<MatroidSpace>(instance.matroid(), bytes_per_state);
}

}  // namespace mbt::plain
