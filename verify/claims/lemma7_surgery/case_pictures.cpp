#include "verify/claims/lemma7_surgery/case_pictures.hpp"

#include <fmt/format.h>

#include <mbt/algorithms.hpp>

#include "enumerators/reference/literal/decision_trees.hpp"
#include "verify/claims/lemma7_surgery/transform.hpp"

namespace mbt::paper {
namespace {

constexpr int kLeader = 0;

/// Returns an instance on which the case occurs. Usually x_i belongs behind two other variables of
/// its list. Only Certificate-Certificate needs a variable in the other list instead.
Instance instance_for(SurgeryCase which) {
  const auto variable = [&](int tenths_on_low_side, const char* name) {
    const int tenths = which.side == Side::Low ? tenths_on_low_side : 10 - tenths_on_low_side;
    return Variable{.p = fraction(tenths, 10), .name = name};
  };
  const Variable third =
      which.pattern == Pattern::CertificateCertificate ? variable(7, "b1") : variable(3, "a2");
  const bool one_zero_ends = which.pattern == Pattern::CertificateContinue ||
                             which.pattern == Pattern::CertificateAbort ||
                             which.pattern == Pattern::CertificateCertificate;
  return Instance::partition(
      {{one_zero_ends ? 3 : 2, {variable(2, "i"), variable(4, "a1"), third}}});
}

std::string caption_of(const Instance& instance, const Strategy& before, const Strategy& after) {
  const Evaluation was = evaluate(instance, before);
  const Evaluation is = evaluate(instance, after);
  return fmt::format(
      "The chance of a 0-certificate goes from {} to {}, and the expected amortized cost from "
      "{} to {}.",
      to_decimal(was.zero_certificate), to_decimal(is.zero_certificate),
      to_decimal(was.amortized_cost), to_decimal(is.amortized_cost));
}

/// Draws the surgery on the largest pruning whose first round falls under the case.
Exhibit picture_of(SurgeryCase which) {
  const Instance instance = instance_for(which);
  const PseudoLists lists = pseudo_lists(instance, kLeader, {}, nothing_known(instance));
  Strategy before;
  Strategy after;
  all_prunings(pseudo_inside_out(instance, kLeader), StopAt::EndOfRound)
      .for_each([&](const Strategy& pruning) {
        if (pruning.size() <= before.size()) return;
        const Transformed result =
            transform(instance, lists, needs_of(instance), to_tree(instance, pruning));
        if (result.cases.front() != which) return;
        before = pruning;
        after = to_strategy(result.tree);
      });
  return {fmt::format("Case {} ({})", which.number(), which.title()),
          caption_of(instance, before, after),
          StrategyPictures{instance, {{"before", before}, {"after", after}}}};
}

}  // namespace

std::vector<Exhibit> case_pictures() {
  std::vector<Exhibit> pictures;
  for (const SurgeryCase which : all_cases()) pictures.push_back(picture_of(which));
  return pictures;
}

}  // namespace mbt::paper
