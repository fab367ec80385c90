// The words for results, in files and on the command line. Scripts depend on the names.
#include "verify/results.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "src/io/text.hpp"

namespace mbt {
namespace {

template <std::size_t Count>
using Names = std::array<std::string_view, Count>;

// In the order of the enumerations.
constexpr Names<5> kVerdicts = {"proved", "holds", "refuted", "vacuous", "incomplete"};
constexpr Names<3> kEfforts = {"quick", "standard", "deep"};
constexpr Names<2> kKinds = {"statement", "step"};
constexpr Names<9> kResults = {"Theorem 1", "Lemma 1", "Lemma 2", "Lemma 3", "Lemma 4",
                               "Lemma 5",   "Lemma 6", "Lemma 7", "Lemma 8"};
constexpr Names<5> kRelations = {"<", "<=", "=", ">=", ">"};

template <typename Enum, std::size_t Count>
Enum named(std::string_view what, std::string_view name, const Names<Count>& names) {
  const auto found = std::ranges::find(names, name);
  if (found != names.end()) return static_cast<Enum>(found - names.begin());
  throw InputError(
      unknown_name_message(what, name, std::vector<std::string>(names.begin(), names.end())));
}

std::uint64_t tally_of(const ClaimResult& result, const char* name) {
  const auto found = result.tallies.find(name);
  return found == result.tallies.end() ? 0 : found->second;
}

}  // namespace

std::string_view name_of(Verdict verdict) { return kVerdicts[static_cast<std::size_t>(verdict)]; }

std::string_view name_of(Effort effort) { return kEfforts[static_cast<std::size_t>(effort)]; }

std::string_view name_of(Claim::Kind kind) { return kKinds[static_cast<std::size_t>(kind)]; }

std::string_view name_of(PaperResult result) { return kResults[static_cast<std::size_t>(result)]; }

std::string_view name_of(Relation relation) {
  return kRelations[static_cast<std::size_t>(relation)];
}

Verdict verdict_named(std::string_view name) { return named<Verdict>("verdict", name, kVerdicts); }

Effort effort_named(std::string_view name) { return named<Effort>("effort", name, kEfforts); }

std::uint64_t ClaimResult::skipped() const {
  return tally_of(*this, kOutsideClaimTally) + tally_of(*this, kOverLimitTally);
}

std::vector<std::string> ClaimResult::caveats() const {
  std::vector<std::string> sentences;
  if (const std::uint64_t count = tally_of(*this, kGaveUpTally); count > 0) {
    sentences.push_back(fmt::format(
        "On {}, a rule or strategy gave up before f was known. Its cost there is not the cost of "
        "deciding f.",
        counted(count, "instance")));
  }
  if (counterexample && !counterexample->unconfirmed.empty()) {
    sentences.push_back(fmt::format("Not confirmed by a second implementation: {}.",
                                    join(counterexample->unconfirmed)));
  }
  return sentences;
}

}  // namespace mbt
