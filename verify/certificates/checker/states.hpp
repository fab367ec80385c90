// Lists the states of an instance in the order in which a table gives their values.
// docs/certificates.md defines parts, states, moves, ZERO and ONE.
#pragma once

#include <algorithm>
#include <functional>
#include <optional>

#include "instance.hpp"

namespace certcheck {

/// The states of one family with k > 0, in increasing order, and the moves between them.
class FamilyStates {
 public:
  /// A test in `group`, with the rank of the state that each outcome leads to. `zero` is empty if
  /// outcome 0 gives a 0-certificate.
  struct Move {
    std::size_t group;
    std::size_t one;
    std::optional<std::size_t> zero;
  };

  /// Rejects the certificate if the family has more than `most` states, so that a file with a short
  /// table cannot make the checker list a huge number of them.
  FamilyStates(const Family& family, std::size_t most) : family_(family), most_(most) {
    // Each set of groups can be the untested ones, so there are at least 2^groups states. Checking
    // that first also bounds the depth of the recursion in list_parts().
    require_room(std::size_t{1} << std::min<std::size_t>(family.groups.size(), 63));
    Part part;
    list_parts(part, 0);
    State state;
    list_states(state, parts_.size(), family.copies);
    for (const State& each : states_) moves_.push_back(moves_from(each));
  }

  std::size_t size() const { return states_.size(); }
  const std::vector<Move>& moves(std::size_t rank) const { return moves_[rank]; }

  std::string describe(std::size_t rank) const {
    std::string text;
    for (const RepeatedPart& run : states_[rank]) {
      text += (text.empty() ? "" : " and ") + (run.copies > 1 ? show(run.copies) + " times " : "");
      for (const std::size_t left : parts_[run.part].untested) text += show(left) + ",";
      text += show(parts_[run.part].need);
    }
    return text.empty() ? "satisfied" : text;
  }

 private:
  struct Part {
    std::vector<std::size_t> untested;
    std::size_t need = 0;
    auto operator<=>(const Part&) const = default;
  };
  struct RepeatedPart {
    std::size_t part;
    std::size_t copies;
    auto operator<=>(const RepeatedPart&) const = default;
  };
  /// A state of the family: its unsatisfied parts in decreasing order, each with its number of
  /// copies. Such lists compare in the same order as the full lists of parts do.
  using State = std::vector<RepeatedPart>;

  void require_room(std::size_t count) const {
    if (count > most_) throw Rejection("a table has fewer numerators than there are open states");
  }

  void list_parts(Part& part, std::size_t left) {
    if (part.untested.size() == family_.groups.size()) {
      const std::size_t tested = family_.size - left;
      for (part.need = family_.k > tested ? family_.k - tested : 1;
           part.need <= std::min(family_.k, left); ++part.need) {
        parts_.push_back(part);
        require_room(parts_.size());
      }
      return;
    }
    const std::size_t count = family_.groups[part.untested.size()].count;
    for (std::size_t untested = 0; untested <= count; ++untested) {
      part.untested.push_back(untested);
      list_parts(part, left + untested);
      part.untested.pop_back();
    }
  }

  void list_states(State& state, std::size_t parts_below, std::size_t copies_left) {
    states_.push_back(state);
    require_room(states_.size());
    for (std::size_t part = 0; part < parts_below && copies_left > 0; ++part) {
      for (std::size_t copies = 1; copies <= copies_left; ++copies) {
        state.push_back({part, copies});
        list_states(state, part, copies_left - copies);
        state.pop_back();
      }
    }
  }

  template <typename T>
  static std::size_t rank_in(const std::vector<T>& sorted, const T& item) {
    const auto place = std::lower_bound(sorted.begin(), sorted.end(), item);
    if (place == sorted.end() || *place != item) throw Rejection("a move leads to no state");
    return place - sorted.begin();
  }

  /// The rank of `state` once one class with part `from` has part `to` instead.
  std::size_t rank_after(const State& state, std::size_t from, const Part& to) const {
    std::map<std::size_t, std::size_t, std::greater<>> copies_of;
    for (const RepeatedPart& run : state) copies_of[run.part] = run.copies;
    if (--copies_of[from] == 0) copies_of.erase(from);
    if (to.need > 0) ++copies_of[rank_in(parts_, to)];
    State next;
    for (const auto& [part, copies] : copies_of) next.push_back({part, copies});
    return rank_in(states_, next);
  }

  std::vector<Move> moves_from(const State& state) const {
    std::vector<Move> moves;
    for (const RepeatedPart& run : state) {
      const Part& part = parts_[run.part];
      std::size_t left = 0;
      for (const std::size_t untested : part.untested) left += untested;
      for (std::size_t group = 0; group < part.untested.size(); ++group) {
        if (part.untested[group] == 0) continue;
        Part next = part;
        --next.untested[group];
        std::optional<std::size_t> zero;
        if (next.need <= left - 1) zero = rank_after(state, run.part, next);
        --next.need;
        moves.push_back({group, rank_after(state, run.part, next), zero});
      }
    }
    return moves;
  }

  const Family& family_;
  std::size_t most_;
  std::vector<Part> parts_;
  std::vector<State> states_;
  std::vector<std::vector<Move>> moves_;
};

/// The states of the whole instance. A state's place in a table is a mixed-radix number, with one
/// digit for each family with k > 0.
struct StateSpace {
  struct Digit {
    const Family* family;
    FamilyStates states;
    std::size_t weight = 1;
  };

  StateSpace(const Instance& instance, std::size_t most) {
    for (const Family& family : instance.families) {
      if (family.k == 0) continue;
      digits.push_back({&family, FamilyStates(family, most / size)});
      const std::size_t radix = digits.back().states.size();
      for (std::size_t d = 0; d + 1 < digits.size(); ++d) digits[d].weight *= radix;
      size *= radix;
    }
  }

  static std::size_t rank(const Digit& digit, std::size_t place) {
    return place / digit.weight % digit.states.size();
  }

  std::string describe(std::size_t place) const {
    std::string text;
    for (const Digit& digit : digits) {
      text += (text.empty() ? "(" : " | ") + digit.states.describe(rank(digit, place));
    }
    return text + ")";
  }

  std::vector<Digit> digits;
  /// The number of states, including ONE, which has place 0.
  std::size_t size = 1;
};

}  // namespace certcheck
