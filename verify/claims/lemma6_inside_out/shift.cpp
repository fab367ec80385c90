#include "verify/claims/lemma6_inside_out/shift.hpp"

namespace mbt::paper {
namespace {

/// Shifts the subtree `old`, which is about to run the given round. The shifted strategy has
/// already made that round's test from the other list, with the outcome `other_value`.
Tree shifted(const PseudoLists& lists, const Tree& old, std::size_t round, int other_value) {
  if (!old) return nullptr;
  const int own = old->variable(lists.side);
  // Once x_i's list has run out, nothing is left to shift.
  if (own == kAbsent) return mix({{old->chance, old->after(lists.side, 0, other_value)}});
  return make_round(old->chance, lists.side, own, lists.other_at(round + 1),
                    [&](int own_value, int next_value) {
                      return shifted(lists, old->after(lists.side, own_value, other_value),
                                     round + 1, next_value);
                    });
}

}  // namespace

Tree shift_rounds(const PseudoLists& lists, const std::array<Tree, 2>& branches) {
  return make_round(1, lists.side, lists.leader, lists.other_at(0), [&](int leader, int other) {
    return shifted(lists, branches[leader], 0, other);
  });
}

}  // namespace mbt::paper
