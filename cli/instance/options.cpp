#include "cli/instance/options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mbt/io.hpp>

#include "cli/instance/variable_lists.hpp"
#include "reports/dot.hpp"
#include "reports/escape.hpp"
#include "reports/instance/plain_words.hpp"
#include "src/algorithms/attempt_method.hpp"
#include "src/core/requirements.hpp"
#include "src/io/files.hpp"
#include "src/io/input_limits.hpp"
#include "src/io/strategy_json.hpp"
#include "src/io/text.hpp"

namespace mbt::cli {
namespace {

/// Calls `read`, and names the option in any InputError from it.
template <typename Read>
auto blame(std::string_view option, const Read& read) {
  try {
    return read();
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", option, error.what()));
  }
}

void require_extension(const Arguments& arguments, std::string_view option,
                       const std::vector<std::string>& extensions) {
  const std::optional<std::string> path = arguments.text(option);
  const auto fits = [&](const std::string& extension) { return has_extension(*path, extension); };
  if (!path || std::ranges::any_of(extensions, fits)) return;
  throw InputError(fmt::format("{}: expected a file name that ends in {}, found {}", option,
                               join(extensions, " or "), in_quotes(*path)));
}

}  // namespace

bool has_extension(const std::string& path, std::string_view extension) {
  return lower_case(path).ends_with(extension);
}

Option file_option() {
  return {.name = "FILE",
          .help = "The instance, as JSON, CSV, XLSX, GML or GraphML; - is standard input",
          .required = true};
}

Option strategy_option(const std::string& purpose, const std::vector<workbench::Named>& but) {
  constexpr std::size_t kNamesInLine = 6;
  std::vector<std::string> names = workbench::strategy_names();
  for (const workbench::Named named : but) std::erase(names, workbench::choose(named).label);
  std::string help = purpose + ": a strategy file, or one of";
  for (std::size_t index = 0; index < names.size(); ++index) {
    help += (index % kNamesInLine == 0 ? "\n" : " ") + names[index];
  }
  return {"--strategy", "S", help};
}

Option gap_option() {
  return {"--gap", "G", "With --strategy near-optimal: take the strategy of `solve --gap G`"};
}

Option attempts_option() {
  return {.name = "--attempts",
          .value_name = "A",
          .help =
              "With --strategy least-price: all, lists, blocks or merged\n"
              "(default: lists where that table is small, and otherwise merged)",
          .choices = {kAttemptsNames.begin(), kAttemptsNames.end()},
          .excludes = {"--gap"}};
}

Option order_option() {
  return {.name = "--order",
          .value_name = "NAMES",
          .help = "In place of --strategy: test in this order, such as x3,x1,x2",
          .excludes = {"--strategy"}};
}

Option skip_settled_option() {
  return {"--skip-settled", "",
          "Let an order pass over the tests that can no longer matter;\n"
          "without --order or --strategy, take the order of the file"};
}

Option known_option() {
  return {"--known", "VALUES", "Outcomes that are known already, such as x1=fail,x4=pass"};
}

std::vector<Option> course_options() {
  return {strategy_option("What to follow (default: optimal if quick, or near-optimal)",
                          {workbench::Named::SteepestAscent}),
          order_option(),
          skip_settled_option(),
          gap_option(),
          attempts_option(),
          known_option(),
          {"--seed", "S", "The seed of the strategy's coins (default: 1)"}};
}

std::optional<Rational> budget_of(const Arguments& arguments) {
  std::optional<Rational> budget = arguments.rational("--budget");
  if (budget) blame("--budget", [&] { require_budget(*budget); });
  return budget;
}

std::optional<Rational> gap_of(const Arguments& arguments) {
  std::optional<Rational> gap = arguments.rational("--gap");
  if (!gap || *gap >= 0) return gap;
  throw InputError(fmt::format("--gap: the gap is {}, but must be 0 or more", to_display(*gap)));
}

/// The strategy before --skip-settled is applied.
static std::optional<workbench::Choice> stated_choice(const Arguments& arguments,
                                                      const Reading& reading) {
  if (const auto attempts = arguments.text("--attempts")) {
    workbench::Choice choice = workbench::choose(workbench::Named::LeastPrice);
    if (arguments.text("--strategy") != choice.label) {
      throw InputError("--attempts is for --strategy least-price");
    }
    choice.attempts = static_cast<Attempts>(std::ranges::find(kAttemptsNames, *attempts) -
                                            kAttemptsNames.begin());
    return choice;
  }
  if (arguments.has("--gap")) {
    workbench::Choice choice = workbench::choose(workbench::Named::NearOptimal);
    if (arguments.text("--strategy") != choice.label) {
      throw InputError("--gap is for --strategy near-optimal");
    }
    choice.gap = gap_of(arguments);
    return choice;
  }
  if (const auto list = arguments.text("--order")) {
    return {{blame("--order", [&] { return parse_order(*list, reading); }), "order " + *list}};
  }
  const std::optional<std::string> name = arguments.text("--strategy");
  if (!name) return std::nullopt;
  if (const auto named = workbench::find_named(*name)) return workbench::choose(*named);
  if (*name == "-" && arguments.text("FILE") == "-") {
    throw InputError("standard input can hold the instance or the strategy, but not both");
  }
  if (*name != "-" && name->find_first_of("./") == std::string::npos && !file_exists(*name)) {
    throw InputError(unknown_name_message("strategy", *name, workbench::strategy_names()));
  }
  const std::string origin = origin_of(*name);
  return {{parse_strategy(read_file(*name, kMaxStrategyBytes), reading.instance, origin), origin}};
}

std::optional<workbench::Choice> choice_of(const Arguments& arguments, const Reading& reading) {
  using workbench::Named;
  std::optional<workbench::Choice> choice = stated_choice(arguments, reading);
  if (!arguments.has("--skip-settled")) return choice;
  if (!choice) choice = {reading.input_order, "the order of the file"};
  if (!std::holds_alternative<workbench::Order>(choice->source) && !choice->is(Named::Increasing) &&
      !choice->is(Named::Decreasing) && !choice->is(Named::NonAdaptive)) {
    throw InputError(
        "--skip-settled is for a fixed order: --order, increasing, decreasing or non-adaptive");
  }
  choice->skips_settled = true;
  choice->label += ", skipping what is settled";
  return choice;
}

Assignment known_of(const Arguments& arguments, const Reading& reading) {
  const std::string list = arguments.text("--known").value_or("");
  return blame("--known", [&] { return parse_known(list, reading); });
}

workbench::Remainder left_to_answer(const Arguments& arguments, const Reading& reading,
                                    std::optional<workbench::Choice> choice) {
  const Instance& whole = reading.instance;
  if (!arguments.has("--known")) return {whole, std::move(choice)};
  const Assignment known = known_of(arguments, reading);
  if (!arguments.json()) {
    const auto ending = workbench::ending_of(whole, known);
    print(ending
              ? "The known outcomes settle it. " + report::plain(ending_text(whole, *ending)) + "\n"
              : "The figures are for what is left after the known outcomes.\n");
  }
  return workbench::remainder_of(whole, known, std::move(choice));
}

OutputFiles::OutputFiles(const Arguments& arguments) : arguments_(arguments) {
  require_extension(arguments, "--strategy-out", {".json", ".dot"});
  require_extension(arguments, "--plot", {".svg"});
  require_extension(arguments, "--out", {".html", ".md"});
  std::vector<std::string> earlier{"FILE", "--strategy"};
  for (const char* option : {"--strategy-out", "--certificate", "--plot", "--out", "--session"}) {
    const std::optional<std::string> path = arguments.text(option);
    if (!path) continue;
    if (path->empty() || *path == "-") {
      throw InputError(fmt::format("{}: expected the name of a file", option));
    }
    for (const std::string& other : earlier) {
      if (!arguments.has(other) || !same_file(*path, *arguments.text(other))) continue;
      throw InputError(
          fmt::format("{} would overwrite {}, which is also {}", option, in_quotes(*path), other));
    }
    earlier.emplace_back(option);
  }
}

void OutputFiles::add(const std::string& option, std::string text) {
  files_.emplace_back(*arguments_.text(option), std::move(text));
}

void OutputFiles::add_strategy(const Mixture& mixture, const Instance& instance) {
  if (has_extension(*arguments_.text("--strategy-out"), ".dot")) {
    add("--strategy-out", strategy_dot(flatten(mixture), instance));
  } else if (mixture.size() == 1) {
    add("--strategy-out", strategy_to_json(mixture.front().strategy, instance));
  } else {
    add("--strategy-out", mixture_to_json(mixture, instance));
  }
}

std::string OutputFiles::write() const {
  std::vector<FileToWrite> all;
  std::string lines;
  for (const auto& [path, text] : files_) {
    all.push_back({path, text});
    lines += fmt::format("Wrote {}\n", printable(path));
  }
  write_files(all);
  return lines;
}

}  // namespace mbt::cli
