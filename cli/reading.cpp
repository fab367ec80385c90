#include "cli/reading.hpp"

#include <fmt/format.h>

#include <mbt/io.hpp>
#include <mbt/limits.hpp>

#include "reports/escape.hpp"
#include "reports/instance/reading_text.hpp"
#include "src/io/variables.hpp"

namespace mbt::cli {
namespace {

ReadOptions read_options_from(const Arguments& arguments) {
  const std::optional<std::string> p = arguments.text("--p");
  if (!p) return {};
  try {
    return {parse_probability(*p)};
  } catch (const InputError& error) {
    throw InputError(fmt::format("--p: {}", error.what()));
  }
}

/// `search` keeps its own time, which must also end the wait for a pipe.
Reading read_in_time(const Arguments& arguments, std::string_view option) {
  std::optional<LimitScope> scope;
  if (const auto time = arguments.time_limit()) scope.emplace(Limits{.time = time});
  return read_with_notes(*arguments.text(option), read_options_from(arguments));
}

}  // namespace

Option edge_probability_option(const std::string& file) {
  return {.name = "--p",
          .value_name = "P",
          .help = "The probability of each edge of a network that has none",
          .needs = {file}};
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
