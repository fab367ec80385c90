#include "verify/claims/lemma7_surgery/cases.hpp"

#include <fmt/format.h>

#include <stdexcept>

namespace mbt::paper {
namespace {

using enum Subtree;

constexpr Branch kStops = std::nullopt;

constexpr Branch go_on(Subtree on_zero, Subtree on_one) { return std::array{on_zero, on_one}; }

Recipe continue_abort(Side side) {
  const Top swapped{go_on(T00, T01), kStops};
  // Swapping x_i and x_a1 makes the subtree T01 rarer in Case 1 and more frequent in Case 2. The
  // coin restores its probability.
  if (side == Side::Low) return {{go_on(T00, T01), go_on(T01, Stop)}, Alpha::MakeUpLoss, swapped};
  return {swapped, Alpha::GiveBackGain, {go_on(T00, Stop), kStops}};
}

Recipe abort_continue(Side side) {
  const Top moved{go_on(Cut10, Cut11), kStops};
  if (side == Side::Low) return {moved, Alpha::MoveToZero, {kStops, kStops}, Then::OtherCases};
  return {{go_on(Cut10, Cut11), go_on(T10, T11)}, Alpha::KeepRate, moved, Then::OtherCases};
}

Recipe certificate_abort(Side side) {
  if (side == Side::High) return {{kStops, kStops}};
  return {{kStops, go_on(Stop, Stop)}, Alpha::MakeUpLoss, {kStops, kStops}, Then::Nothing};
}

}  // namespace

std::string SurgeryCase::number() const {
  return fmt::format("{}.{}", side == Side::Low ? 1 : 2, static_cast<int>(pattern));
}

std::string SurgeryCase::title() const {
  static constexpr std::array kTitles{
      "Continue-Continue", "Continue-Abort",    "Certificate-Continue",   "Abort-Continue",
      "Abort-Abort",       "Certificate-Abort", "Certificate-Certificate"};
  return kTitles[static_cast<int>(pattern) - 1];
}

std::vector<SurgeryCase> all_cases() {
  std::vector<SurgeryCase> cases;
  for (const Side side : {Side::Low, Side::High}) {
    for (int number = 1; number <= static_cast<int>(Pattern::CertificateCertificate); ++number) {
      cases.push_back({side, static_cast<Pattern>(number)});
    }
  }
  return cases;
}

Origin origin_of(Subtree subtree) {
  return {.leader_value = subtree == T00 || subtree == T01 ? 0 : 1,
          .rival_value = subtree == T00 || subtree == T10 || subtree == Cut10 ? 0 : 1,
          .cut = subtree == Cut10 || subtree == Cut11};
}

Top given_top(bool continues_on_zero, bool continues_on_one) {
  return {continues_on_zero ? go_on(T00, T01) : kStops,
          continues_on_one ? go_on(T10, T11) : kStops};
}

std::optional<Pattern> pattern_of(const Top& top, Needs needs) {
  using enum Pattern;
  const auto certificate_on = [&](int value) {
    return !top[value] && needs.after(value).zeros <= 0;
  };
  if (certificate_on(1)) {
    return certificate_on(0) ? std::optional(CertificateCertificate) : std::nullopt;
  }
  if (certificate_on(0)) return top[1] ? CertificateContinue : CertificateAbort;
  if (top[0]) return top[1] ? ContinueContinue : ContinueAbort;
  return top[1] ? AbortContinue : AbortAbort;
}

SurgeryCase case_of(const Top& given, Side side, Needs needs) {
  const std::optional<Pattern> pattern = pattern_of(given, needs);
  if (!pattern) throw std::logic_error("the surgery met a round after a 0-certificate");
  return {side, *pattern};
}

Recipe printed_recipe(SurgeryCase which, Needs /*needs*/) {
  switch (which.pattern) {
    case Pattern::ContinueContinue:
      return {{go_on(T00, T10), go_on(T01, T11)}};
    case Pattern::ContinueAbort:
      return continue_abort(which.side);
    case Pattern::CertificateContinue:
      return {{kStops, go_on(Stop, T11)}};
    case Pattern::AbortContinue:
      return abort_continue(which.side);
    case Pattern::CertificateAbort:
      return certificate_abort(which.side);
    case Pattern::AbortAbort:
    case Pattern::CertificateCertificate:
      break;
  }
  return {{kStops, kStops}};
}

Recipe recipe_stopping_at_certificates(SurgeryCase which, Needs needs) {
  const Recipe printed = printed_recipe(which, needs);
  const bool overruns =
      which == SurgeryCase{Side::Low, Pattern::ContinueAbort} && needs.after(1).has_certificate();
  return overruns ? Recipe{printed.tails} : printed;
}

Recipe repaired_recipe(SurgeryCase which, Needs needs) {
  Recipe recipe = recipe_stopping_at_certificates(which, needs);
  if (recipe.then == Then::Nothing) recipe.then = Then::Induction;
  return recipe;
}

RecipeBook recipes_with_alpha(Alpha alpha) {
  return [alpha](SurgeryCase which, Needs needs) {
    Recipe recipe = repaired_recipe(which, needs);
    if (recipe.alpha != Alpha::One) recipe.alpha = alpha;
    return recipe;
  };
}

Rational quotient(const Rational& numerator, const Rational& denominator) {
  if (denominator == 0) return 0;
  return numerator / denominator;
}

Top substitute(Top top, const Top& given) {
  for (Branch& branch : top) {
    if (!branch) continue;
    for (Subtree& subtree : *branch) {
      if (subtree == Stop) continue;
      const Origin origin = origin_of(subtree);
      if (!origin.cut) subtree = given[origin.leader_value].value()[origin.rival_value];
    }
  }
  return top;
}

}  // namespace mbt::paper
