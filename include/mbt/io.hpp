// These functions read and write instances and strategies, in the formats that docs/formats.md
// describes. A function that reads throws InputError if its input is missing or malformed.
#pragma once

#include <map>
#include <mbt/strategy.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mbt {

/// Reads an instance from a file of JSON, CSV, GML or GraphML, or from an .xlsx workbook. The
/// format is recognised by the content of the file. The path "-" stands for standard input.
Instance read_instance(const std::string& path);

/// Like read_instance(), but for content that is in memory already. Error messages call that
/// content `origin`, which is usually the name of its file.
Instance parse_instance(std::string_view bytes, const std::string& origin = "input");
/// Reads a strategy for `instance` from JSON, as strategy_to_json() writes it.
Strategy parse_strategy(std::string_view bytes, const Instance& instance,
                        const std::string& origin = "input");

/// These options supply what a file leaves out, or settle what it leaves in doubt.
struct ReadOptions {
  /// The probability of being active for those edges of a network to which the file gives none.
  std::optional<Rational> edge_probability{};
  /// Whether to read the links that a file marks as directed, instead of refusing the file. Each
  /// becomes an edge without a direction.
  bool undirected = false;
  /// Says which column holds what, for headings that are not recognised. A key is a role such as
  /// "p" or "from". Its value is the heading of the column, or the name of the edge attribute, that
  /// has this role. An empty value says that no column has the role.
  std::map<std::string, std::string> columns{};
  /// The name of the sheet to read from a workbook, needed only if several sheets hold an instance.
  std::optional<std::string> sheet{};
};

/// An instance that was read from a file, with the facts about the file that an Instance lacks.
struct Reading {
  Instance instance{};
  /// For a network, vertices[i] is the name of vertex i. The list is empty if the file only numbers
  /// the vertices.
  std::vector<std::string> vertices{};
  /// Remarks of one line each on how the file was understood, such as which columns were left out.
  /// Show them to the user, who can tell whether the file was meant that way.
  std::vector<std::string> notes{};
  /// How many edges had no probability in the file, and were given ReadOptions::edge_probability.
  int edges_given_p = 0;
  /// The indices of the variables, in the order in which the file lists them. An instance keeps the
  /// variables of a class together, so this differs from 0, 1, 2, ... if a sheet mixes its classes.
  std::vector<int> input_order{};
};

/// These two work like read_instance() and parse_instance(), but take options and return a Reading.
Reading read_with_notes(const std::string& path, const ReadOptions& options = {});
Reading parse_with_notes(std::string_view bytes, const std::string& origin = "input",
                         const ReadOptions& options = {});

/// These two return JSON text that parse_instance() and parse_strategy() can read back.
std::string instance_to_json(const Instance& instance);
std::string strategy_to_json(const Strategy& strategy, const Instance& instance);

}  // namespace mbt
