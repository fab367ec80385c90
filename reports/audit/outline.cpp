#include "reports/audit/outline.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <map>
#include <tuple>

#include "reports/audit/wording.hpp"
#include "src/io/text.hpp"
#include "verify/claims/registry.hpp"

namespace mbt::report {
namespace {

constexpr int kShortestSeries = 4;

/// Theorems, then lemmas, then facts, each by number. Empty if the reference names none of them.
std::optional<std::pair<int, int>> place_in_paper(std::string_view reference) {
  int kind = 0;
  for (const std::string_view word : {"Theorem ", "Lemma ", "Fact "}) {
    if (const std::size_t at = reference.find(word); at != std::string_view::npos) {
      int number = 0;
      std::from_chars(reference.data() + at + word.size(), reference.data() + reference.size(),
                      number);
      return std::pair(kind, number);
    }
    ++kind;
  }
  return std::nullopt;
}

/// "surgery-case" for "surgery-case-1.2".
std::string stem_of(const std::string& id) {
  const std::size_t dash = id.find_last_not_of("0123456789.");
  return dash != std::string::npos && id[dash] == '-' ? id.substr(0, dash) : id;
}

std::vector<Entry> entries_of(const std::vector<const ClaimResult*>& results) {
  std::map<std::string, int> sizes;
  for (const ClaimResult* result : results) ++sizes[stem_of(result->claim->id)];
  std::vector<Entry> entries;
  for (const ClaimResult* result : results) {
    const std::string& id = result->claim->id;
    const std::string stem = stem_of(id);
    const std::string name = stem != id && sizes[stem] >= kShortestSeries ? stem + "-*" : id;
    const auto series = std::ranges::find(entries, name, &Entry::name);
    if (series == entries.end()) {
      entries.push_back({name, {result}});
    } else {
      series->members.push_back(result);
    }
  }
  return entries;
}

}  // namespace

Topic topic_of(const Claim& claim) {
  if (std::ranges::count(paper_claims(), claim.id, &Claim::id) == 0) return Topic::Own;
  if (claim.kind == Claim::Kind::Step) {
    return claim.id.ends_with("-repaired") ? Topic::Repair : Topic::Step;
  }
  return place_in_paper(claim.paper.number) ? Topic::Result : Topic::Background;
}

Verdict Entry::verdict() const {
  for (const Verdict verdict :
       {Verdict::Refuted, Verdict::Incomplete, Verdict::Vacuous, Verdict::Holds}) {
    if (std::ranges::count(members, verdict, &ClaimResult::verdict) > 0) return verdict;
  }
  return Verdict::Proved;
}

std::string Entry::place() const {
  const std::string& number = first().claim->paper.number;
  if (!is_series()) return number;
  const auto agrees = [&](const ClaimResult* member) {
    return member->claim->paper.number.starts_with(number.substr(0, number.find(',')));
  };
  return std::ranges::all_of(members, agrees) ? number.substr(0, number.find(',')) : "";
}

std::string Entry::scope() const {
  std::vector<std::string> parts;
  for (auto run = members.begin(); run != members.end();) {
    const std::string scope = scope_text(**run);
    const auto end = std::find_if(run, members.end(), [&](const ClaimResult* member) {
      return scope_text(*member) != scope;
    });
    if (run == members.begin() && end == members.end()) return scope_text(first());
    // The name ends in a star where the numbers stand.
    const auto number = [&](const ClaimResult* member) {
      return member->claim->id.substr(name.size() - 1);
    };
    parts.push_back(fmt::format("{}{}: {}", number(*run),
                                end == run + 1 ? "" : " to " + number(*(end - 1)), scope));
    run = end;
  }
  return join(parts, ". ");
}

std::uint64_t Entry::cases() const {
  std::uint64_t sum = 0;
  for (const ClaimResult* member : members) sum += member->cases;
  return sum;
}

std::uint64_t Entry::binding_cases() const {
  std::uint64_t sum = 0;
  for (const ClaimResult* member : members) sum += member->binding_cases;
  return sum;
}

std::vector<MutantResult> Entry::mutants() const {
  std::vector<MutantResult> all;
  for (const ClaimResult* member : members) {
    all.insert(all.end(), member->mutants.begin(), member->mutants.end());
  }
  return all;
}

std::vector<const ClaimResult*> Section::results() const {
  std::vector<const ClaimResult*> all;
  for (const Entry& entry : entries) {
    all.insert(all.end(), entry.members.begin(), entry.members.end());
  }
  return all;
}

std::vector<Section> sections_of(const Audit& audit) {
  std::vector<Section> sections{{Topic::Own, "Your own claims"},
                                {Topic::Result, "Theorem and lemmas"},
                                {Topic::Background, "Other statements"},
                                {Topic::Step, "Steps as printed"},
                                {Topic::Repair, "Proposed repairs"}};
  for (Section& section : sections) {
    std::vector<const ClaimResult*> results;
    for (const ClaimResult& result : audit.claims) {
      if (topic_of(*result.claim) == section.topic) results.push_back(&result);
    }
    section.entries = entries_of(results);
    if (section.topic == Topic::Own) continue;
    std::ranges::stable_sort(section.entries, {}, [](const Entry& entry) {
      const auto place = place_in_paper(entry.first().claim->paper.number);
      return std::tuple(!place, place, entry.is_series());
    });
  }
  std::erase_if(sections, [](const Section& section) { return section.entries.empty(); });
  return sections;
}

bool passed(Verdict verdict) { return verdict == Verdict::Proved || verdict == Verdict::Holds; }

}  // namespace mbt::report
