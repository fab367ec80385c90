#include "cli/instance/options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mbt/io.hpp>

#include "cli/reading.hpp"
#include "reports/dot.hpp"
#include "src/algorithms/attempt_method.hpp"
#include "src/core/requirements.hpp"
#include "src/io/files.hpp"
#include "src/io/input_limits.hpp"
#include "src/io/strategy_json.hpp"
#include "src/io/text.hpp"
#include "src/io/variable_names.hpp"

namespace mbt::cli {
namespace {

/// Splits at commas, but for those inside the name of a variable.
std::vector<std::string_view> split_list(std::string_view list,
                                         const std::function<bool(std::string_view)>& is_item) {
  std::vector<std::string_view> items;
  while (!trim(list).empty()) {
    const auto end_from = [&](std::size_t at) { return std::min(list.find(',', at), list.size()); };
    std::size_t end = end_from(0);
    for (std::size_t longer = end; longer <= 2 * kMaxNameBytes; longer = end_from(longer + 1)) {
      const bool found = is_item(trim(list.substr(0, longer)));
      if (found) end = longer;
      if (found || longer == list.size()) break;
    }
    items.push_back(trim(list.substr(0, end)));
    list.remove_prefix(std::min(end + 1, list.size()));
  }
  return items;
}

/// Calls `read`, and names the option in any InputError from it.
template <typename Read>
auto blame(std::string_view option, const Read& read) {
  try {
    return read();
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", option, error.what()));
  }
}

[[noreturn]] void refuse_repeat(const Instance& instance, int variable) {
  throw InputError(fmt::format("{} is there twice", in_quotes(instance.variable(variable).name)));
}

workbench::Order parse_order(std::string_view list, const Instance& instance) {
  const VariableNames names(instance);
  std::vector<bool> listed(instance.size());
  workbench::Order order;
  for (const auto name : split_list(list, [&](auto item) { return names.contains(item); })) {
    const int variable = order.emplace_back(names.index_of(name));
    if (listed[variable]) refuse_repeat(instance, variable);
    listed[variable] = true;
  }
  if (order.empty()) throw InputError("expected names of variables, such as x3,x1");
  return order;
}

Assignment parse_known(std::string_view list, const Instance& instance) {
  const VariableNames names(instance);
  const auto name_in = [](std::string_view item) { return trim(item.substr(0, item.rfind('='))); };
  const auto is_item = [&](std::string_view item) {
    return item.find('=') != std::string_view::npos && names.contains(name_in(item));
  };
  Assignment known = nothing_known(instance);
  for (const std::string_view item : split_list(list, is_item)) {
    const std::size_t sign = item.rfind('=');
    const std::optional<bool> active =
        parse_answer(sign == std::string_view::npos ? "" : item.substr(sign + 1));
    if (!active) {
      throw InputError(fmt::format("expected NAME=0 or NAME=1, found {}", in_quotes(item)));
    }
    const int variable = names.index_of(name_in(item));
    if (known[variable] != Value::Unknown) refuse_repeat(instance, variable);
    known[variable] = *active ? Value::One : Value::Zero;
  }
  return known;
}

bool has_extension(const std::string& path, std::string_view extension) {
  return lower_case(path).ends_with(extension);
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

std::optional<bool> parse_answer(std::string_view line) {
  if (line.starts_with("\uFEFF")) line.remove_prefix(std::string_view("\uFEFF").size());
  const std::string word = lower_case(trim(line));
  for (const char* yes : {"1", "y", "yes", "true", "active"}) {
    if (word == yes) return true;
  }
  for (const char* no : {"0", "n", "no", "false", "inactive"}) {
    if (word == no) return false;
  }
  return std::nullopt;
}

Option file_option() {
  return {.name = "FILE",
          .help = "The instance, as JSON, CSV, GML or GraphML; - is standard input",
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

Instance instance_of(const Arguments& arguments) { return read_and_tell(arguments, "FILE"); }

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

std::optional<workbench::Choice> choice_of(const Arguments& arguments, const Instance& instance) {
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
    return {{blame("--order", [&] { return parse_order(*list, instance); }), "order " + *list}};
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
  return {{strategy_from_json(read_json(*name), instance), origin_of(*name)}};
}

Assignment known_of(const Arguments& arguments, const Instance& instance) {
  const std::string list = arguments.text("--known").value_or("");
  return blame("--known", [&] { return parse_known(list, instance); });
}

OutputFiles::OutputFiles(const Arguments& arguments) : arguments_(arguments) {
  require_extension(arguments, "--strategy-out", {".json", ".dot"});
  require_extension(arguments, "--plot", {".svg"});
  std::vector<std::string> earlier{"FILE", "--strategy"};
  for (const char* option : {"--strategy-out", "--certificate", "--plot"}) {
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
    add("--strategy-out", Json::document().merge(to_json(mixture, instance)).dump());
  }
}

std::string OutputFiles::write() const {
  std::string lines;
  for (const auto& [path, text] : files_) {
    write_file(path, text);
    lines += fmt::format("Wrote {}\n", printable(path));
  }
  return lines;
}

}  // namespace mbt::cli
