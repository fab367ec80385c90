#include "cli/reading.hpp"

#include <fmt/format.h>

#include <mbt/io.hpp>
#include <mbt/limits.hpp>

#include "reports/escape.hpp"
#include "reports/instance/reading_text.hpp"
#include "src/io/text.hpp"
#include "src/io/variables.hpp"

namespace mbt::cli {
namespace {

ReadOptions read_options_from(const Arguments& arguments) {
  ReadOptions options{.undirected = arguments.has("--undirected"),
                      .sheet = arguments.text("--sheet")};
  for (const std::string& given : arguments.texts("--column")) {
    const std::size_t sign = given.find('=');
    if (sign == std::string::npos) {
      throw InputError("--column: expected ROLE=HEADER, as in p=Uptime, found " + in_quotes(given));
    }
    const std::string role = lower_case(trim(given.substr(0, sign)));
    if (!options.columns.emplace(role, given.substr(sign + 1)).second) {
      throw InputError(
          fmt::format("--column: the role {} is given more than once", in_quotes(role)));
    }
  }
  try {
    if (const auto p = arguments.text("--p")) options.edge_probability = parse_probability(*p);
  } catch (const InputError& error) {
    throw InputError(fmt::format("--p: {}", error.what()));
  }
  return options;
}

/// Applies --time-limit to the reading itself, so that even `search`, which otherwise watches its
/// own clock, does not wait forever on a pipe.
Reading read_in_time(const Arguments& arguments, std::string_view option) {
  std::optional<LimitScope> scope;
  if (const auto time = arguments.time_limit()) scope.emplace(Limits{.time = time});
  return read_with_notes(*arguments.text(option), read_options_from(arguments));
}

}  // namespace

Command with_reading_options(Command command, const std::string& file) {
  for (Option option : std::vector<Option>{
           {"--p", "P", "The probability of each edge of a network that has none"},
           {"--undirected", "", "Read directed links as if they had no direction"},
           {.name = "--column",
           .value_name = "ROLE=HEADER",
           .help = "The column that has a role such as p, cost or from; ROLE= for none. Repeatable",
           .many = true},
           {"--sheet", "NAME", "The sheet to read from an .xlsx workbook"}}) {
    option.needs = {file};
    command.options.push_back(std::move(option));
  }
  return command;
}

Reading read_with_report(const Arguments& arguments, std::string_view option, Audience audience) {
  Reading reading = read_in_time(arguments, option);
  if (arguments.has("--p") && reading.edges_given_p == 0) {
    reading.notes.emplace_back("--p is not used, since the file gives every probability");
  } else if (arguments.has("--p") && reading.edges_given_p < reading.instance.size()) {
    reading.notes.push_back(fmt::format("--p is used for {} of the {} edges", reading.edges_given_p,
                                        reading.instance.size()));
  }
  const bool for_people = audience == Audience::People && !arguments.json();
  if (for_people) print(reading_text(reading.instance, reading.vertices.size()));
  for (const std::string& note : reading.notes) {
    if (for_people) {
      print(fmt::format("Note: {}\n", report::plain(note)));
    } else {
      warn("note: " + note);
    }
  }
  return reading;
}

Instance read_and_tell(const Arguments& arguments, std::string_view option, Audience audience) {
  return read_with_report(arguments, option, audience).instance;
}

}  // namespace mbt::cli
