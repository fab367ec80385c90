// Checks that pruning the order of increasing probability can be far from optimal. That order pays
// for all the variables that are surely 0 before it tests the one that decides f.
#include <mbt/algorithms.hpp>

#include "verify/claims/common/instances.hpp"
#include "verify/claims/section1/pruning_gap.hpp"

namespace mbt::paper {
namespace {

Instance sure_zeros_and_a_likely_one(int m) { return one_class(1, {{0, m}, {1 - fraction(1, m)}}); }

Sides measure_increasing_order_gap(int m, const Instance& instance, const CheckSettings& settings) {
  Sides sides = against_pruned_order(instance, increasing_order(instance), settings);
  if (!settings.mutant.empty()) return sides;
  const Rational epsilon = fraction(1, m);
  sides.stated = {{"the stated optimum",
                   {kBestChance, sides.larger.low},
                   Relation::Equal,
                   {"epsilon", epsilon}},
                  {"the stated best pruning",
                   {kBestPruning, sides.smaller.low},
                   Relation::Equal,
                   {"2 epsilon / (1/epsilon + 1)", 2 * epsilon / (m + 1)}}};
  return sides;
}

}  // namespace

Claim increasing_order_gap() {
  return with_gap(
      {.id = "increasing-order-gap",
       .paper = {"Section 1.1", "sec:techoverview"},
       .statement = "Pruning the increasing order does not approximate MP0: with k = 1, 1/epsilon "
                    "sure zeros and one variable at 1 - epsilon, it loses a factor of at least "
                    "1/(2 epsilon) at budget 2.",
       .method =
           "Both chances are exact, from q* and from the curve of best prunings. They are also "
           "compared with the values that the paper gives.",
       .mutants = {inside_out_instead()}},
      {.members = {.number = "1/epsilon",
                   .instance = sure_zeros_and_a_likely_one,
                   .quick = {2, 4, 8, 16},
                   .standard = {32, 64},
                   .deep = {128, 256}},
       .larger = kBestChance,
       .smaller = kBestPruning,
       .measure = measure_increasing_order_gap,
       .constant = fraction(1, 2),
       .wrong_constant = fraction(3, 5)});
}

}  // namespace mbt::paper
