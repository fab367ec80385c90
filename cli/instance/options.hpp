// The options that several instance commands share, and how they are read.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "cli/command.hpp"
#include "cli/reading.hpp"
#include "workbench/remainder.hpp"

namespace mbt::cli {

/// Capital letters make no difference.
bool has_extension(const std::string& path, std::string_view extension);

Option file_option();
/// The help of this option lists the named strategies, without those in `but`.
Option strategy_option(const std::string& purpose, const std::vector<workbench::Named>& but = {});
Option order_option();
Option skip_settled_option();
/// The --gap that picks a near-optimal strategy. `solve` has a --gap of its own.
Option gap_option();
Option attempts_option();
Option known_option();
/// The options with which `advise` and `plan` say what to follow.
std::vector<Option> course_options();

std::optional<Rational> budget_of(const Arguments& arguments);
std::optional<Rational> gap_of(const Arguments& arguments);
/// The strategy that the options name, if any. The caller adds its budget.
std::optional<workbench::Choice> choice_of(const Arguments& arguments, const Reading& reading);
Assignment known_of(const Arguments& arguments, const Reading& reading);
/// What --known leaves of the instance and of `choice`, which it also tells a person. Without that
/// option, both stay as they are.
workbench::Remainder left_to_answer(const Arguments& arguments, const Reading& reading,
                                    std::optional<workbench::Choice> choice = {});

/// The files that a command writes. None is written until all are ready.
class OutputFiles {
 public:
  /// Refuses, before any work, a wrong extension and a path that is an input or is named twice.
  explicit OutputFiles(const Arguments& arguments);

  void add(const std::string& option, std::string text);
  /// Adds the file of --strategy-out, as JSON or as DOT according to its extension.
  void add_strategy(const Mixture& mixture, const Instance& instance);
  /// Writes the files, and returns a line such as "Wrote plan.html" for each.
  std::string write() const;

 private:
  const Arguments& arguments_;
  std::vector<std::pair<std::string, std::string>> files_;
};

}  // namespace mbt::cli
