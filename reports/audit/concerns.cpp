#include "reports/audit/concerns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "reports/audit/outline.hpp"
#include "reports/audit/standing.hpp"
#include "src/io/text.hpp"

namespace mbt::report {
namespace {

using Gravity = Concern::Gravity;

Gravity gravity_of(Finding::Weight weight) {
  switch (weight) {
    case Finding::Weight::NeedsRepair:
      break;
    case Finding::Weight::Minor:
      return Gravity::Minor;
    case Finding::Weight::OurReading:
      return Gravity::OurReading;
    case Finding::Weight::CornerCase:
      return Gravity::CornerCase;
    case Finding::Weight::OmittedArgument:
      return Gravity::OmittedArgument;
  }
  return Gravity::NeedsRepair;
}

Gravity gravity_of(const ClaimResult& result) {
  const Claim& claim = *result.claim;
  // A step that comes without a prepared finding was expected to pass, so its failure is an alarm.
  if (topic_of(claim) != Topic::Step || !claim.finding ||
      result.lemma_verdict == Verdict::Refuted) {
    return Gravity::Alarm;
  }
  return gravity_of(claim.finding->weight);
}

std::string survival_text(const std::vector<std::string>& claims, std::optional<Verdict> verdict) {
  if (claims.empty()) return "Not decided: no other claim speaks to it.";
  std::vector<std::string> ids;
  ids.reserve(claims.size());
  for (const std::string& id : claims) ids.push_back("`" + id + "`");
  const bool one = ids.size() == 1;
  const std::string some = (one ? "" : "at least one of ") + listed(ids);
  if (!verdict) return fmt::format("Not decided in this run; check {}.", listed(ids));
  if (passed(*verdict)) {
    return fmt::format("Yes, as far as checked: {} {}.", listed(ids),
                       one ? "passes its own check" : "pass their own checks");
  }
  if (verdict == Verdict::Refuted) return fmt::format("Not as stated: {} is refuted.", some);
  return fmt::format("Not decided: {} has no verdict.", some);
}

std::string effect_text(std::optional<Verdict> verdict) {
  if (verdict && passed(*verdict)) return "result survives";
  return verdict == Verdict::Refuted ? "result in doubt" : "effect not decided";
}

std::string consequence_of(const ClaimResult& result) {
  const Topic topic = topic_of(*result.claim);
  if (topic == Topic::Own) return "not a claim of the paper";
  if (topic == Topic::Ours) return "our claim, not the paper's";
  if (topic == Topic::Repair) return "our repair, not the paper's text";
  if (topic != Topic::Step) return "false as stated";
  if (survives(result) && gravity_of(result) == Gravity::OurReading) return "another reading holds";
  return effect_text(result.lemma_verdict);
}

Concern survivor_of(const ClaimResult& result, const MutantResult& mutant) {
  const Claim& claim = *result.claim;
  return {.gravity = Gravity::Alarm,
          .result = &result,
          .about = result_of(claim),
          .place = claim.paper.number,
          .title = fmt::format("{} does not catch its mutant {}", claim.id, mutant.name),
          .consequence = "check too weak",
          .problem = {{"The mutant", description_of(mutant, claim)},
                      {"What happens",
                       fmt::format("This wrong variant should come out refuted, and gets the "
                                   "verdict “{}”. So passing this check says little.",
                                   name_of(mutant.verdict))}}};
}

/// The weakest verdict of the claims with these ids, or nothing if one of them was not run.
std::optional<Verdict> verdict_among(const Audit& audit, const std::vector<std::string>& ids) {
  std::vector<const ClaimResult*> results;
  for (const ClaimResult& result : audit.claims) {
    if (std::ranges::count(ids, result.claim->id) > 0) results.push_back(&result);
  }
  if (ids.empty() || results.size() < ids.size()) return std::nullopt;
  return weakest(results);
}

Concern concern_from_reading(const Audit& audit, const ReadingFinding& read) {
  const Finding& finding = read.finding;
  const std::optional<Verdict> verdict = verdict_among(audit, finding.survives_if);
  return {
      .gravity = gravity_of(finding.weight),
      .about = read.result,
      .place = read.where,
      .title = finding.title,
      .consequence = effect_text(verdict),
      .problem = {{"The paper says", finding.paper_says}, {"The trouble", finding.what_happens}},
      .repair = finding.repair,
      .survival = survival_text(finding.survives_if, verdict)};
}

/// Merges findings that have one cause. A minor finding whose claim names another in
/// `same_cause_as` moves into that one's `alike`, if that one was found too and has the same
/// gravity.
void fold_by_cause(std::vector<Concern>& concerns) {
  for (auto next = concerns.begin(); next != concerns.end();) {
    const auto has_its_cause = [&](const Concern& other) {
      return &other != &*next && other.witness && other.gravity == next->gravity &&
             other.result->claim->id == next->result->claim->finding->same_cause_as;
    };
    const bool may_fold = !next->is_major() && next->witness;
    const auto first = may_fold ? std::ranges::find_if(concerns, has_its_cause) : concerns.end();
    if (first == concerns.end()) {
      ++next;
    } else {
      first->alike.push_back(std::move(*next));
      next = concerns.erase(next);
    }
  }
}

std::string distinct_parts(const Concern& concern, std::string Concern::*part,
                           std::string_view separator) {
  std::vector<std::string> parts;
  for (const Concern* instance : concern.instances()) {
    if (std::ranges::count(parts, instance->*part) == 0) parts.push_back(instance->*part);
  }
  return join(parts, separator);
}

/// The two sides of a failed inequality in words. They are rounded, unless that would make two
/// different values look equal.
std::string sides_text(const Inequality& failed) {
  const auto& [name, left, relation, right] = failed;
  const bool close = left.value != right.value && brief(left.value) == brief(right.value);
  const auto side = [close](const Quantity& quantity) {
    const std::string value = close ? to_display(quantity.value) : brief(quantity.value);
    return fmt::format("{} {}{}", quantity.label, value.starts_with("≈") ? "" : "is ", value);
  };
  return right.value == 0 && relation == Relation::Equal
             ? fmt::format("{}: {}", left.label, brief(left.value))
             : side(left) + (right.label == "zero" ? "" : ", but " + side(right));
}

std::string witness_caveat(const ClaimResult& result) {
  const auto is_certain = [](const Variable& variable) {
    return variable.p == 0 || variable.p == 1;
  };
  const Instance& instance = result.counterexample->witness.instance;
  if (topic_of(*result.claim) == Topic::Own ||
      std::ranges::none_of(instance.variables(), is_certain)) {
    return "";
  }
  return "The paper assumes 0 < p < 1, and this witness lies on the edge of that range.";
}

}  // namespace

std::vector<const Concern*> Concern::instances() const {
  std::vector<const Concern*> all{this};
  for (const Concern& other : alike) all.push_back(&other);
  return all;
}

std::string Concern::places() const { return distinct_parts(*this, &Concern::place, "; "); }

std::string Concern::repairs() const { return distinct_parts(*this, &Concern::repair, " "); }

std::vector<Fact> Concern::remedy() const {
  return {{"Repair", repair}, {"Result survives?", survival}};
}

std::span<const ConcernGroup> concern_groups() {
  static constexpr std::array<ConcernGroup, 6> kGroups{
      {{Gravity::Alarm, "failed", "Failed checks", ""},
       {Gravity::NeedsRepair, "repair", "Steps to repair", ""},
       {Gravity::OmittedArgument, "omitted", "Arguments to add",
        "What the paper says here is true, and it does not give the reason."},
       {Gravity::Minor, "minor", "Minor slips", "The argument stays as it is."},
       {Gravity::CornerCase, "corners", "Corner cases",
        "These fail only at the edge of their range."},
       {Gravity::OurReading, "reading", "Our own reading",
        "The paper leaves open what it means here, so this is no failure of the paper."}}};
  return kGroups;
}

Concern refutation_of(const ClaimResult& result) {
  const Claim& claim = *result.claim;
  const Topic topic = topic_of(claim);
  const bool of_paper = topic != Topic::Own && claim.origin == Claim::Origin::Paper;
  const std::string says = of_paper ? "The paper says" : "The claim";
  Concern concern{.gravity = gravity_of(result),
                  .result = &result,
                  .about = result_of(claim),
                  .place = claim.paper.number,
                  .title = fmt::format("{} {}", claim.id, predicate_of(result)),
                  .consequence = consequence_of(result),
                  .problem = {{says, claim.statement}},
                  .witness = result.counterexample ? &*result.counterexample : nullptr};
  if (!claim.finding) return concern;
  const Finding& finding = *claim.finding;
  if (!finding.title.empty()) concern.title = finding.title;
  concern.problem = {{says, finding.paper_says}, {"What happens", finding.what_happens}};
  concern.repair = finding.repair;
  if (claim.kind == Claim::Kind::Step) {
    concern.survival = survival_text(finding.survives_if, result.lemma_verdict);
  }
  return concern;
}

std::string_view predicate_of(const ClaimResult& result) {
  if (topic_of(*result.claim) != Topic::Step) return "is refuted";
  const std::optional<Finding>& finding = result.claim->finding;
  const bool our_reading = finding && finding->weight == Finding::Weight::OurReading;
  return our_reading ? "fails under our reading" : "fails as printed";
}

bool survives(const ClaimResult& step) { return step.lemma_verdict && passed(*step.lemma_verdict); }

std::vector<Fact> witness_facts(const ClaimResult& result) {
  const Counterexample& found = *result.counterexample;
  const Inequality& failed = found.violation.inequality;
  return {{"Smallest witness", case_text(*result.claim, found.witness)},
          {"Caveat", witness_caveat(result)},
          {"Caveat", join(result.caveats(), " ")},
          {"Where", found.violation.context},
          {"Should hold", failed.name},
          {"Computed", sides_text(failed)}};
}

std::vector<Concern> concerns_of(const Audit& audit) {
  std::vector<Concern> concerns;
  for (const Section& section : sections_of(audit)) {
    for (const ClaimResult* result : section.results()) {
      if (result->verdict == Verdict::Refuted) concerns.push_back(refutation_of(*result));
      for (const MutantResult& mutant : result->mutants) {
        if (fate_of(mutant) != MutantFate::Survived) continue;
        concerns.push_back(survivor_of(*result, mutant));
      }
    }
    for (const ReadingFinding& read : audit.found_by_reading) {
      if (section.result == read.result) concerns.push_back(concern_from_reading(audit, read));
    }
  }
  for (Concern& concern : concerns) {
    if (concern.gravity != Gravity::Alarm && concern.about &&
        status_of(audit, *concern.about) == Verdict::Proved) {
      concern.survival = fmt::format("Yes: {} is proved in Coq.", name_of(*concern.about));
    }
  }
  fold_by_cause(concerns);
  std::ranges::stable_sort(concerns, {}, &Concern::gravity);
  for (std::size_t at = 0; at < concerns.size(); ++at) concerns[at].number = at + 1;
  return concerns;
}

}  // namespace mbt::report
