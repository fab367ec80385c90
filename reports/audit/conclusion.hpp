// Does the paper hold up, and how far can that be trusted? Every sentence is computed from the
// results, and all reports print the same ones. They count the paper's results, not our checks.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reports/audit/wording.hpp"

namespace mbt::report {

inline constexpr std::string_view kPaperTitle =
    "Approximating Matroid Basis Testing for Partition Matroids using Budget-In-Expectation";
inline constexpr std::string_view kPaperAuthors =
    "Lisa Hellerstein, Benedikt M. Plank and Kevin Schewior";
inline constexpr std::string_view kPaperAddress = "https://arxiv.org/abs/2601.06723";

inline constexpr std::string_view kFoundByReading =
    "By reading, and model-labelled: no instance can show it.";
inline constexpr std::string_view kMisprintsAreRead =
    "These were found by reading, not by computation, and are model-labelled. None affects a "
    "result.";

struct Conclusion {
  std::string headline;
  std::vector<std::string> sentences;
};

Conclusion conclusion_of(const Audit& audit);

/// What the verdicts of this audit rest on. A fact with empty text does not apply, and is not
/// shown.
std::vector<Fact> trust_facts(const Audit& audit);

std::vector<Fact> misprint_facts(const Audit& audit);

/// The version, the settings and the time of the run.
std::vector<Fact> run_facts(const Audit& audit);

}  // namespace mbt::report
