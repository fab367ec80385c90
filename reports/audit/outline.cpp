#include "reports/audit/outline.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "reports/audit/wording.hpp"
#include "src/io/text.hpp"
#include "verify/claims/numbered_results.hpp"
#include "verify/claims/registry.hpp"

namespace mbt::report {
namespace {

bool belongs_to(const Section& section, const Claim& claim) {
  const Topic topic = topic_of(claim);
  if (topic == Topic::Own) return section.kind == Section::Kind::Own;
  if (topic == Topic::Ours) {
    const OwnResult* own = own_result_of(claim.id);
    const bool is_result = own != nullptr || claim.result;
    return section.own == own &&
           section.kind == (is_result ? Section::Kind::Ours : Section::Kind::Toolkit);
  }
  return claim.result ? section.result == claim.result : section.kind == Section::Kind::Background;
}

void add_entry(std::vector<Entry>& entries, const ClaimResult& result) {
  const Claim& claim = *result.claim;
  const auto series = std::ranges::find_if(entries, [&](const Entry& entry) {
    const std::optional<SeriesMember>& other = entry.first().claim->series;
    return claim.series && other && other->series == claim.series->series;
  });
  if (series == entries.end()) {
    entries.push_back({claim.id, {&result}});
  } else {
    series->name = claim.series->series + "-*";
    series->members.push_back(&result);
  }
}

}  // namespace

Topic topic_of(const Claim& claim) {
  if (std::ranges::count(paper_claims(), claim.id, &Claim::id) == 0) return Topic::Own;
  if (claim.origin == Claim::Origin::Ours) return Topic::Ours;
  if (claim.origin == Claim::Origin::Repair) return Topic::Repair;
  if (claim.kind == Claim::Kind::Step) return Topic::Step;
  return claim.result ? Topic::Result : Topic::Background;
}

std::optional<PaperResult> result_of(const Claim& claim) {
  const Topic topic = topic_of(claim);
  return topic == Topic::Own || topic == Topic::Ours ? std::nullopt : claim.result;
}

std::string_view role_of(const Claim& claim) {
  if (claim.evidence == Claim::Evidence::Formal) return "formal proof";
  return topic_of(claim) == Topic::Repair ? "our repair" : name_of(claim.kind);
}

bool passed(Verdict verdict) { return verdict == Verdict::Proved || verdict == Verdict::Holds; }

Verdict weakest(const std::vector<const ClaimResult*>& results) {
  for (const Verdict verdict :
       {Verdict::Refuted, Verdict::Incomplete, Verdict::Vacuous, Verdict::Holds}) {
    if (std::ranges::count(results, verdict, &ClaimResult::verdict) > 0) return verdict;
  }
  return Verdict::Proved;
}

std::string Entry::place() const {
  const Claim& claim = *first().claim;
  if (!is_series()) return claim.paper.number;
  return claim.result ? std::string(name_of(*claim.result)) : "";
}

std::string Entry::scope() const {
  std::vector<std::string> parts;
  for (auto run = members.begin(); run != members.end();) {
    const std::string scope = scope_text(**run);
    const auto end = std::find_if(run, members.end(), [&](const ClaimResult* member) {
      return scope_text(*member) != scope;
    });
    if (run == members.begin() && end == members.end()) return scope_text(first());
    const auto number = [](const ClaimResult* member) { return member->claim->series->number; };
    parts.push_back(fmt::format("{}{}: {}", number(*run),
                                end == run + 1 ? "" : " to " + number(*(end - 1)), scope));
    run = end;
  }
  return join(parts, ". ");
}

ClaimResult Entry::total() const {
  ClaimResult sum{.claim = first().claim, .verdict = verdict()};
  for (const ClaimResult* member : members) {
    sum.cases += member->cases;
    sum.binding_cases += member->binding_cases;
    for (const auto& [tally, count] : member->tallies) sum.tallies[tally] += count;
    sum.mutants.insert(sum.mutants.end(), member->mutants.begin(), member->mutants.end());
  }
  return sum;
}

std::string_view title_of(Section::Kind kind) {
  static constexpr std::array<std::string_view, 5> kTitles{
      "Your own claims", "Result by result", "The introduction and the conclusion",
      "Beyond the paper: our own results", "Checks of mbt itself"};
  return kTitles[static_cast<std::size_t>(kind)];
}

std::string Section::title() const {
  if (own != nullptr) return fmt::format("Our own result: {}", own->name);
  return std::string(result ? name_of(*result) : title_of(kind));
}

std::vector<const ClaimResult*> Section::results() const {
  std::vector<const ClaimResult*> all;
  for (const Entry& entry : entries) {
    all.insert(all.end(), entry.members.begin(), entry.members.end());
  }
  return all;
}

std::vector<Section> sections_of(const Audit& audit) {
  std::vector<Section> sections{{Section::Kind::Own}};
  for (const OwnResult& own : own_results()) {
    sections.push_back({.kind = Section::Kind::Ours, .own = &own});
  }
  sections.push_back({Section::Kind::Ours});
  for (const NumberedResult& numbered : numbered_results()) {
    sections.push_back({Section::Kind::Result, numbered.result});
  }
  sections.push_back({Section::Kind::Background});
  sections.push_back({Section::Kind::Toolkit});
  for (Section& section : sections) {
    for (const ClaimResult& result : audit.claims) {
      if (belongs_to(section, *result.claim)) add_entry(section.entries, result);
    }
    std::ranges::stable_sort(section.entries, {}, [](const Entry& entry) {
      const Claim& claim = *entry.first().claim;
      return std::pair(topic_of(claim), claim.evidence != Claim::Evidence::Formal);
    });
  }
  std::erase_if(sections, [](const Section& section) { return section.entries.empty(); });
  return sections;
}

}  // namespace mbt::report
