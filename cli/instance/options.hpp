// The options that several instance commands share, and how they are read.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "cli/command.hpp"
#include "workbench/choice.hpp"

namespace mbt::cli {

/// Whether a word such as "1" or "no" says that a variable is active; empty for any other word.
std::optional<bool> parse_answer(std::string_view line);

Option file_option();
/// Its help lists the named strategies, `but` for those that the command cannot use.
Option strategy_option(const std::string& purpose, const std::vector<workbench::Named>& but = {});
Option order_option();
/// For the commands that follow a strategy.
Option gap_option();
Option attempts_option();

Instance instance_of(const Arguments& arguments);
std::optional<Rational> budget_of(const Arguments& arguments);
std::optional<Rational> gap_of(const Arguments& arguments);
/// From --strategy or --order, without a budget.
std::optional<workbench::Choice> choice_of(const Arguments& arguments, const Instance& instance);
Assignment known_of(const Arguments& arguments, const Instance& instance);

/// The files that a command writes. None is written until all are ready.
class OutputFiles {
 public:
  /// Refuses, before any work, a wrong extension and a path that is an input or is named twice.
  explicit OutputFiles(const Arguments& arguments);

  void add(const std::string& option, std::string text);
  /// For --strategy-out, as JSON or DOT by its extension.
  void add_strategy(const Mixture& mixture, const Instance& instance);
  /// Returns a line for each file, for people.
  std::string write() const;

 private:
  const Arguments& arguments_;
  std::vector<std::pair<std::string, std::string>> files_;
};

}  // namespace mbt::cli
