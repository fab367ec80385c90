// How the worst figure of a claim depends on the size, as a search by size finds it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "verify/results.hpp"

namespace mbt {

/// Instances that follow one pattern in a whole number m.
struct ScaledFamily {
  struct Member {
    int m;
    Rational value;
    Instance instance;
  };

  /// Such as "k = m + 1 of: m x (p = 1, cost 2), 1 x (p = 1/2, cost 2m)".
  std::string pattern;
  /// By increasing m.
  std::vector<Member> members;
};

/// What finitely many instances suggest. None of these is a proof.
enum class Trend { LevelsOff, Grows, Unclear };

/// The word in JSON: "levels off", "grows" or "unclear".
std::string_view name_of(Trend trend);

struct Growth {
  /// The worst case found with each number of variables, from the fewest up.
  std::vector<WorstCase> by_size{};
  /// Set if the search found a family whose figure keeps getting worse.
  std::optional<ScaledFamily> family{};
  Trend trend = Trend::Unclear;
  /// The reason for `trend`, in a sentence or two.
  std::string evidence{};
  /// Unless a family grows: the largest number of variables that the trend was judged on.
  int searched_up_to = 0;
};

}  // namespace mbt
