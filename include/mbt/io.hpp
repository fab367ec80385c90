// Instances and strategies as files; docs/formats.md describes them. Readers throw InputError.
#pragma once

#include <map>
#include <mbt/strategy.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mbt {

/// JSON, CSV, an .xlsx workbook, GML or GraphML, told apart by content. "-" is standard input.
Instance read_instance(const std::string& path);

/// `origin` names the bytes in error messages.
Instance parse_instance(std::string_view bytes, const std::string& origin = "input");
Strategy parse_strategy(std::string_view bytes, const Instance& instance,
                        const std::string& origin = "input");

struct ReadOptions {
  /// For each edge of a network that has no probability of its own.
  std::optional<Rational> edge_probability{};
  /// Whether to read the links that a file marks as directed, instead of refusing the file. Each
  /// becomes an edge without a direction.
  bool undirected = false;
  /// For a role such as "p" or "from", the heading of the column or the name of the edge attribute
  /// that has this role. An empty heading says that no column has it.
  std::map<std::string, std::string> columns{};
  /// The sheet to read from a workbook. It is needed only if several sheets hold an instance.
  std::optional<std::string> sheet{};
};

/// An instance, with what its file said besides.
struct Reading {
  Instance instance{};
  /// The names of a network's vertices, by number. Empty if the file only numbers them.
  std::vector<std::string> vertices{};
  /// What the file's author should be told, such as the columns that were left out. One line each.
  std::vector<std::string> notes{};
  /// How many edges took ReadOptions::edge_probability.
  int edges_given_p = 0;
  /// The indices of the variables, in the order in which the file lists them. An instance keeps the
  /// variables of a class together, so this differs from 0, 1, 2, ... if a sheet mixes its classes.
  std::vector<int> input_order{};
};

Reading read_with_notes(const std::string& path, const ReadOptions& options = {});
Reading parse_with_notes(std::string_view bytes, const std::string& origin = "input",
                         const ReadOptions& options = {});

std::string instance_to_json(const Instance& instance);
std::string strategy_to_json(const Strategy& strategy, const Instance& instance);

}  // namespace mbt
