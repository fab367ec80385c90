#include "reports/audit/results_json.hpp"

#include "reports/audit/conclusion.hpp"
#include "src/io/instance_json.hpp"
#include "verify/runner/sweep/counterexample_file.hpp"

namespace mbt {

namespace {

using namespace report;

template <typename Map>
Json object_of(const Map& map) {
  return Json::object(Json::Object(map.begin(), map.end()));
}

/// What a claim says, whatever the run.
Json description_of(const Claim& claim) {
  Json entry = Json::object(
      {{"paper", Json::object({{"number", claim.paper.number}, {"label", claim.paper.label}})},
       {"statement", claim.statement},
       {"method", claim.method},
       {"binding_when", claim.binding_when},
       {"rests_on", Json::array_of(claim.rests_on)}});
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

std::string_view weight_name(Finding::Weight weight) {
  if (weight == Finding::Weight::OurReading) return "our_reading";
  return weight == Finding::Weight::Minor ? "minor" : "needs_repair";
}

Json finding_of(const ClaimResult& result) {
  const Finding& finding = *result.claim->finding;
  return Json::object(
      {{"paper_says", finding.paper_says},
       {"what_happens", finding.what_happens},
       {"repair", finding.repair},
       {"weight", weight_name(finding.weight)},
       {"survives_if", Json::array_of(finding.survives_if)},
       {"lemma_verdict", result.lemma_verdict ? Json(name_of(*result.lemma_verdict)) : Json()}});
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
                             {"tallies", object_of(result.tallies)},
                             {"worst", worst_of(result)},
                             {"mutants", mutants}});
  if (!result.reason.empty()) entry.set("reason", result.reason);
  if (!result.settings.mutant.empty()) entry.set("mutant", result.settings.mutant);
  if (result.settings.constant) entry.set("constant", *result.settings.constant);
  if (result.counterexample) entry.set("counterexample", to_json(*result.counterexample));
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
  return Json::document()
      .set("version", audit.version)
      .set("effort", name_of(audit.effort))
      .set("seed", audit.seed)
      .set("started", timestamp(audit.started) + "Z")
      .set("seconds", Json::approximate(audit.elapsed.count()))
      .set("conclusion", conclusion_of(audit).headline)
      .set("claims", claims_array(audit.claims))
      .set("unchecked", unchecked)
      .set("misprints", misprints);
}

}  // namespace mbt
