// What `plan` prints: a strategy in a form that a technician can follow with no computer.
#pragma once

#include "workbench/flowchart.hpp"

namespace mbt::workbench {

/// An order that skips what is settled. It takes one line for each variable at any size.
struct TestList {
  struct Line {
    int variable;
    /// The test is skipped if all the variables of one of these sets have passed.
    std::vector<ElementSet> skip_after_passes{};
    /// If the test fails, f is 0 when all the variables of one of these sets have failed too.
    std::vector<ElementSet> fatal_after_failures{};
  };

  std::vector<Line> lines;
  /// f is 1 when this many of the tests that were not skipped have passed.
  int passes_needed;
  /// Whether the lines have their sets. Classes and networks have simpler rules and need none, and
  /// another matroid may have too many sets to print.
  bool has_sets = false;
};

struct Checklist {
  /// The outcomes that were known beforehand.
  Assignment known;
  StrategyNote strategy;
  std::variant<Flowchart, TestList> form{};
  /// The costs of following `form`.
  Figure expected_cost{};
  Rational worst_cost{};
  /// The expected cost of testing in the order of the input file, skipping what is settled.
  Figure listed_order_cost{};
  /// This is empty where it is out of reach.
  std::optional<Rational> chance_of_working{};
  /// Whether `form` stands in for a strategy that is too long to print.
  bool is_short_form = false;
  /// For a short form, the expected cost of the full strategy, if that is known.
  std::optional<Figure> full_cost{};
};

/// The course as a flowchart of at most `most_steps` steps, or else the cheapest short form that
/// can be found. `listed_order` has all the variables in the order of the input file.
Checklist checklist_of(const Course& course, const Order& listed_order, int most_steps);

}  // namespace mbt::workbench
