// A strategy as numbered steps of the form "test this; if it passes go there, if it fails there".
#pragma once

#include "workbench/course.hpp"

namespace mbt::workbench {

struct Flowchart {
  /// Where an outcome leads: to the index of a later step, or to an ending.
  using Target = std::variant<int, Ending>;

  struct Step {
    int variable;
    Target on_pass;
    Target on_fail;
  };

  /// Work starts at the first step. There are no steps if f is decided already.
  std::vector<Step> steps;
  Rational expected_cost;
  Rational worst_cost;
};

/// Follows the course from `known` on every outcome, and ends as soon as f is decided. Where the
/// course stops short of that, the best quick strategy takes over. The result is empty if the
/// flowchart has more than `most_steps` steps, or too many paths to follow.
std::optional<Flowchart> flowchart_of(const Course& course, const Assignment& known,
                                      int most_steps);

/// What can be expected of the rest of a course.
struct Outlook {
  /// The expected cost of the tests still to come. It is empty if the course may stop undecided
  /// and is too large to follow into the strategies that would then take over.
  std::optional<Figure> cost_left;
  /// The chance that f is 1.
  Figure chance_of_working;
};

/// `known` holds the start of the course and the outcomes of its tests so far.
Outlook outlook_of(const Course& course, const Assignment& known, Sampling sampling);

}  // namespace mbt::workbench
