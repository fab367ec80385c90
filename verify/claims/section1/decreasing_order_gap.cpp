// Checks that pruning the order of decreasing probability can be far from optimal, because it
// spends its budget on variables that are almost never inactive. The overview names two families:
// that of Lemma 8, and any instance padded with such variables.
#include <mbt/algorithms.hpp>

#include "verify/claims/common/instances.hpp"
#include "verify/claims/lemma8_gap/lemma8_family.hpp"
#include "verify/claims/section1/pruning_gap.hpp"

namespace mbt::paper {
namespace {

Sides measure_decreasing_order_gap(int /*m*/, const Instance& instance,
                                   const CheckSettings& settings) {
  return against_pruned_order(instance, decreasing_order(instance), settings);
}

/// Returns a 2-of-3 function padded with m almost surely active variables, with k raised by
/// `raise`.
Instance padded(int m, int raise) {
  return one_class(
      2 + raise,
      {{fraction(1, 4)}, {fraction(1, 2)}, {fraction(3, 4)}, {1 - fraction(1, m * m), m}});
}

Sides measure_padded(int m, const Instance& instance, const CheckSettings& settings) {
  return measure_decreasing_order_gap(m, settings.mutant == "same-k" ? padded(m, 0) : instance,
                                      settings);
}

}  // namespace

Claim decreasing_order_gap() {
  return with_gap(
      {.id = "decreasing-order-gap",
       .paper = {"Section 1.1", "sec:techoverview"},
       .statement = "Pruning the decreasing order does not approximate MP0: on the instance of "
                    "Lemma 8 it loses a factor of at least 1/(4 epsilon) at budget 2.",
       .method = "Both chances are exact, from q* and from the curve of best prunings.",
       .mutants = {inside_out_instead()}},
      {.members = {.number = "1/epsilon",
                   .instance = lemma8_instance,
                   .quick = {2, 4, 8, 16},
                   .standard = {32, 64},
                   .deep = {128}},
       .larger = kBestChance,
       .smaller = kBestPruning,
       .measure = measure_decreasing_order_gap,
       .constant = fraction(1, 4),
       .wrong_constant = fraction(1, 2)});
}

Claim decreasing_order_padding() {
  return with_gap(
      {.id = "decreasing-order-padding",
       .kind = Claim::Kind::Step,
       .paper = {"Section 1.1", "sec:techoverview"},
       .statement =
           "Adding many variables that are almost surely active makes the decreasing order "
           "bad for MP0, provided that k rises with each, which the paper leaves unsaid.",
       .method = "Two of three at 1/4, 1/2 and 3/4 gets 1/epsilon more variables at 1 - epsilon^2. "
                 "Both chances are exact.",
       .mutants = {{"same-k", "k stays 2."}}},
      {.members = {.number = "1/epsilon",
                   .instance = [](int m) { return padded(m, m); },
                   .quick = {2, 4, 8, 16},
                   .standard = {32},
                   .deep = {64}},
       .larger = kBestChance,
       .smaller = kBestPruning,
       .measure = measure_padded,
       .constant = fraction(1, 4),
       .wrong_constant = 1});
}

}  // namespace mbt::paper
