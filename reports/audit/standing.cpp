#include "reports/audit/standing.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/audit/outline.hpp"
#include "reports/formulas.hpp"
#include "verify/claims/registry.hpp"

namespace mbt::report {
namespace {

using Evidence = Claim::Evidence;

bool states(const Claim& claim, PaperResult result) {
  return claim.result == result && topic_of(claim) == Topic::Result;
}

bool is_accepted_proof(const ClaimResult* result) {
  return result->claim->evidence == Evidence::Formal && result->verdict == Verdict::Proved;
}

/// Whether all the symbolic statements that the result has were run and proved.
bool has_symbolic_part(const Standing& standing) {
  const auto is_symbolic = [&](const Claim& claim) {
    return claim.evidence == Evidence::Symbolic && states(claim, standing.numbered.result);
  };
  const auto proved = std::ranges::count_if(standing.claims, [&](const ClaimResult* result) {
    return result->verdict == Verdict::Proved && is_symbolic(*result->claim);
  });
  return proved > 0 && proved == std::ranges::count_if(paper_claims(), is_symbolic);
}

/// The status of a result with these statements, given whether Coq has proved all of it.
Verdict status_from(const std::vector<const ClaimResult*>& statements, bool proved_formally) {
  if (statements.empty()) return Verdict::Incomplete;
  const Verdict least = weakest(statements);
  if (least != Verdict::Refuted && proved_formally) return Verdict::Proved;
  return least == Verdict::Proved ? Verdict::Holds : least;
}

}  // namespace

Verdict status_of(const Audit& audit, PaperResult result) {
  std::vector<const ClaimResult*> statements;
  for (const ClaimResult& each : audit.claims) {
    if (states(*each.claim, result)) statements.push_back(&each);
  }
  return status_from(statements, std::ranges::any_of(statements, is_accepted_proof));
}

bool Standing::was_run() const {
  return std::ranges::any_of(
      claims, [&](const ClaimResult* result) { return states(*result->claim, numbered.result); });
}

std::vector<std::string> Standing::evidence() const {
  if (!was_run()) return {"not run"};
  if (status == Verdict::Refuted) return {"a counterexample"};
  if (!passed(status)) return {"no verdict"};
  std::vector<std::string> phrases;
  if (status == Verdict::Proved) {
    phrases.emplace_back("Coq, for all sizes");
  } else if (has_symbolic_part(*this)) {
    phrases.emplace_back(numbered.symbolic_part);
  }
  if (measured != nullptr && passed(measured->verdict)) phrases.emplace_back("tests on instances");
  if (phrases.empty()) phrases.emplace_back("some of its statements");
  return phrases;
}

std::string Standing::tight_figure() const {
  if (measured == nullptr || !measured->worst) return "";
  const Rational& value = measured->worst->value;
  if (value.get_den() == 1 || value < 0) return brief(value);
  constexpr int kScale = 10'000;
  const Rational scaled = value * kScale;
  const Integer digits = scaled.get_num() / scaled.get_den();
  return fmt::format("{}.{:0>4}{}", Integer(digits / kScale).get_str(),
                     Integer(digits % kScale).get_str(), scaled.get_den() == 1 ? "" : "…");
}

std::string Standing::bound() const {
  // An irrational bound is followed by its first digits, for which a table has no room.
  const std::string& allowed = measured->claim->figure.bound;
  return with_symbols(allowed.substr(0, allowed.find(" = ")));
}

std::string Standing::closest_case() const {
  const std::string figure = tight_figure();
  if (figure.empty()) return "";
  // The theorem says only O(1), so its bound must not pass for the paper's.
  const bool ours = numbered.result == PaperResult::Theorem1;
  return fmt::format("{} {} ({}: {}).", numbered.figure, figure,
                     ours ? "by our reading of the proof" : "claimed", bound());
}

bool has_table(const std::vector<Standing>& standings) {
  return std::ranges::any_of(standings, &Standing::was_run);
}

std::vector<Standing> standings_of(const Audit& audit, const std::vector<Concern>& concerns) {
  std::vector<Standing> standings;
  for (const NumberedResult& numbered : numbered_results()) {
    Standing standing{numbered, status_of(audit, numbered.result)};
    for (const ClaimResult& result : audit.claims) {
      if (result_of(*result.claim) != numbered.result) continue;
      standing.claims.push_back(&result);
      if (result.claim->id == numbered.measured_by) standing.measured = &result;
    }
    const auto is_about_it = [&](const Concern* each) { return each->about == numbered.result; };
    for (const Concern& concern : concerns) {
      if (std::ranges::none_of(concern.instances(), is_about_it)) continue;
      if (concern.gravity == Concern::Gravity::OurReading) continue;
      (concern.is_major() ? standing.major : standing.minor).push_back(&concern);
    }
    standings.push_back(std::move(standing));
  }
  return standings;
}

const Standing& standing_of(PaperResult result, const std::vector<Standing>& standings) {
  return *std::ranges::find(standings, result,
                            [](const Standing& each) { return each.numbered.result; });
}

std::vector<OwnStanding> own_standings_of(const Audit& audit) {
  std::vector<OwnStanding> standings;
  for (const OwnResult& own : own_results()) {
    const auto is_part = [&](const Claim& claim) {
      return topic_of(claim) == Topic::Ours && own_result_of(claim.id) == &own;
    };
    std::vector<const ClaimResult*> claims;
    for (const ClaimResult& result : audit.claims) {
      if (is_part(*result.claim)) claims.push_back(&result);
    }
    const auto proofs = std::ranges::count_if(paper_claims(), [&](const Claim& claim) {
      return claim.evidence == Evidence::Formal && is_part(claim);
    });
    const bool proved = proofs > 0 && std::ranges::count_if(claims, is_accepted_proof) == proofs;
    standings.push_back({own, status_from(claims, proved), claims});
  }
  return standings;
}

}  // namespace mbt::report
