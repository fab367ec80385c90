#include "reports/audit/results_json.hpp"

#include "reports/audit/conclusion.hpp"
#include "reports/audit/outline.hpp"
#include "reports/audit/standing.hpp"
#include "reports/growth.hpp"
#include "src/io/instance_json.hpp"
#include "verify/runner/sweep/counterexample_file.hpp"

namespace mbt {

namespace {

using namespace report;

template <typename Map>
Json object_of(const Map& map) {
  return Json::object(Json::Object(map.begin(), map.end()));
}

std::string_view origin_name(Claim::Origin origin) {
  if (origin == Claim::Origin::Repair) return "repair";
  return origin == Claim::Origin::Ours ? "ours" : "paper";
}

/// The keys that describe a claim itself, and so are the same in every run.
Json description_of(const Claim& claim) {
  Json entry = Json::object(
      {{"paper", Json::object({{"number", claim.paper.number}, {"label", claim.paper.label}})},
       {"statement", claim.statement},
       {"method", claim.method},
       {"binding_when", claim.binding_when},
       {"rests_on", Json::array_of(claim.rests_on)}});
  if (claim.result) entry.set("result", name_of(*claim.result));
  if (topic_of(claim) != Topic::Own) entry.set("origin", origin_name(claim.origin));
  if (!claim.figure.name.empty()) {
    entry.set("figure",
              Json::object(
                  {{"name", claim.figure.name},
                   {"bound", claim.figure.bound},
                   {"worse", claim.figure.worse == Figure::Worse::Higher ? "higher" : "lower"}}));
  }
  return entry;
}

Json listing_of(const Claim& claim) {
  Json mutants = Json::array();
  for (const Mutant& mutant : claim.mutants) {
    mutants.push(Json::object({{"name", mutant.name}, {"description", mutant.description}}));
  }
  Json entry = Json::object({{"id", claim.id}, {"kind", name_of(claim.kind)}});
  entry.merge(description_of(claim)).set("mutants", mutants);
  if (claim.constant) entry.set("constant", *claim.constant);
  return entry;
}

Json worst_of(const ClaimResult& result) {
  if (!result.worst) return nullptr;
  const Case& witness = result.worst->witness;
  Json worst =
      Json::object({{"value", result.worst->value}, {"instance", to_json(witness.instance)}});
  if (!witness.parameters.empty()) worst.set("parameters", object_of(witness.parameters));
  return worst;
}

/// Format 1 has only three weights, so a corner case and an omitted argument are written as minor.
std::string_view weight_name(Finding::Weight weight) {
  if (weight == Finding::Weight::OurReading) return "our_reading";
  return weight == Finding::Weight::NeedsRepair ? "needs_repair" : "minor";
}

Json finding_json(const Finding& finding) {
  return Json::object({{"title", finding.title},
                       {"paper_says", finding.paper_says},
                       {"what_happens", finding.what_happens},
                       {"repair", finding.repair},
                       {"weight", weight_name(finding.weight)},
                       {"survives_if", Json::array_of(finding.survives_if)}});
}

Json finding_of(const ClaimResult& result) {
  Json entry = finding_json(*result.claim->finding);
  entry.set("lemma_verdict", result.lemma_verdict ? Json(name_of(*result.lemma_verdict)) : Json());
  return entry;
}

Json standing_json(std::string_view name, Verdict status,
                   const std::vector<const ClaimResult*>& results) {
  std::vector<std::string> claims;
  std::vector<std::string> findings;
  for (const ClaimResult* result : results) {
    claims.push_back(result->claim->id);
    if (result->verdict == Verdict::Refuted) findings.push_back(result->claim->id);
  }
  return Json::object({{"name", name},
                       {"status", name_of(status)},
                       {"claims", Json::array_of(claims)},
                       {"findings", Json::array_of(findings)}});
}

Json standings_json(const Audit& audit) {
  const std::vector<Concern> concerns = concerns_of(audit);
  Json entries = Json::array();
  for (const Standing& standing : standings_of(audit, concerns)) {
    entries.push(standing_json(standing.name(), standing.status, standing.claims));
  }
  return entries;
}

Json own_standings_json(const Audit& audit) {
  Json entries = Json::array();
  for (const auto& [own, status, claims] : own_standings_of(audit)) {
    entries.push(standing_json(own.name, status, claims));
  }
  return entries;
}

Json entry_of(const ClaimResult& result) {
  const Claim& claim = *result.claim;
  Json mutants = Json::array();
  for (const MutantResult& mutant : result.mutants) {
    mutants.push(Json::object({{"name", mutant.name}, {"verdict", name_of(mutant.verdict)}}));
  }
  Json entry = Json::object({{"id", claim.id},
                             {"kind", name_of(claim.kind)},
                             {"verdict", name_of(result.verdict)},
                             {"scope", result.scope},
                             {"cases", result.cases},
                             {"binding_cases", result.binding_cases},
                             {"rechecked_cases", result.rechecked_cases},
                             {"tallies", object_of(result.tallies)},
                             {"worst", worst_of(result)},
                             {"mutants", mutants}});
  if (result.skipped() > 0) entry.set("skipped", result.skipped());
  if (!result.caveats().empty()) entry.set("caveats", Json::array_of(result.caveats()));
  if (!result.reason.empty()) entry.set("reason", result.reason);
  if (!result.settings.mutant.empty()) entry.set("mutant", result.settings.mutant);
  if (result.settings.constant) entry.set("constant", *result.settings.constant);
  if (result.counterexample) entry.set("counterexample", to_json(*result.counterexample));
  if (result.growth) entry.merge(growth_json(*result.growth));
  if (has_finding(result)) entry.set("finding", finding_of(result));
  entry.set("command", result.command).set("files", Json::array_of(result.files));
  return entry.merge(description_of(claim));
}

Json claims_array(const std::vector<ClaimResult>& results) {
  Json entries = Json::array();
  for (const ClaimResult& result : results) entries.push(entry_of(result));
  return entries;
}

}  // namespace

Json claims_json(const std::vector<Claim>& claims) {
  Json entries = Json::array();
  for (const Claim& claim : claims) entries.push(listing_of(claim));
  return Json::document().set("claims", entries);
}

Json results_json(const std::vector<ClaimResult>& results) {
  return Json::document().set("claims", claims_array(results));
}

Json audit_json(const Audit& audit) {
  Json unchecked = Json::array();
  for (const auto& [what, why] : audit.unchecked) {
    unchecked.push(Json::object({{"what", what}, {"why", why}}));
  }
  Json misprints = Json::array();
  for (const auto& [where, what] : audit.misprints) {
    misprints.push(Json::object({{"where", where}, {"what", what}}));
  }
  Json by_reading = Json::array();
  for (const auto& [result, where, finding] : audit.found_by_reading) {
    Json entry = Json::object({{"result", name_of(result)}, {"where", where}});
    by_reading.push(entry.merge(finding_json(finding)));
  }
  return Json::document()
      .set("version", audit.version)
      .set("effort", name_of(audit.effort))
      .set("seed", audit.seed)
      .set("started", timestamp(audit.started) + "Z")
      .set("seconds", Json::approximate(audit.elapsed.count()))
      .set("conclusion", conclusion_of(audit).headline)
      .set("results", standings_json(audit))
      .set("own_results", own_standings_json(audit))
      .set("claims", claims_array(audit.claims))
      .set("unchecked", unchecked)
      .set("misprints", misprints)
      .set("found_by_reading", by_reading);
}

}  // namespace mbt
