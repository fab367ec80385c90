#include "cli/parser.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <memory>
#include <utility>

#include "src/io/text.hpp"

namespace mbt::cli {
namespace {

constexpr const char* kAbout =
    "Exact verification and proof checking of matroid basis testing.\n"
    "`mbt COMMAND --help` describes a command, with an example.";

constexpr const char* kExitCodes =
    "Exit codes: 0 done, or what was checked holds; 1 refuted; 2 bad usage or input;\n"
    "3 no verdict, because a limit was hit or a suite was vacuous.";

const std::vector<Option> kCommonOptions = {
    {.name = "--json", .help = "Print one JSON object instead of text"},
    {"--threads", "N", "Use at most N threads (default: one per core, within any CPU quota)"},
    {"--time-limit", "SECONDS", "Stop after this long"},
    {"--memory-limit", "MIB", "Stop before using more memory (default: most of what is free)"},
};

/// Our own layout of the help. From version 2.5 on, CLI11's would rewrap the examples and leave out
/// the word "Usage".
class HelpLayout : public CLI::Formatter {
 public:
  std::string make_help(const CLI::App* app, std::string name,
                        CLI::AppFormatMode mode) const override {
    const std::string usage(trim(make_usage(app, std::move(name))));
    return fmt::format("{}\n{}{}\n{}{}{}\n{}\n", app->get_description(),
                       usage.starts_with("Usage:") ? "" : "Usage: ", usage, make_positionals(app),
                       make_groups(app, mode), make_subcommands(app, mode), app->get_footer());
  }
};

CLI::Option* declare(CLI::App& app, const Option& option) {
  if (option.name.starts_with("--") && option.value_name.empty()) {
    return app.add_flag(option.name)->description(option.help)->disable_flag_override();
  }
  CLI::Option* declared = app.add_option(option.name)->description(option.help);
  declared->type_name(option.value_name)->required(option.required);
  // Accept a repeated option here, so that collect() can refuse it with a clearer message.
  declared->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  if (option.many && !option.name.starts_with("--")) declared->expected(1, -1)->allow_extra_args();
  if (!option.choices.empty()) declared->check(CLI::IsMember(option.choices));
  return declared;
}

void declare(CLI::App& app, const Command& command) {
  CLI::App& own = *app.add_subcommand(command.name, command.summary);
  for (const Option& option : command.options) declare(own, option);
  for (const Option& option : command.options) {
    for (const std::string& other : option.excludes) own.get_option(option.name)->excludes(other);
    for (const std::string& other : option.needs) own.get_option(option.name)->needs(other);
  }
  for (const Option& option : kCommonOptions) declare(own, option)->group("Every command");
  std::string footer = command.examples.size() == 1 ? "Example:" : "Examples:";
  for (const std::string& example : command.examples) footer += "\n  " + example;
  own.footer(footer);
}

void collect(const CLI::App& app, const std::vector<Option>& options, Arguments::Values& values) {
  for (const Option& option : options) {
    const CLI::Option& parsed = *app.get_option(option.name);
    if (parsed.count() > 1 && !option.value_name.empty() && !option.many) {
      throw InputError(fmt::format("{} is given more than once", option.name));
    }
    if (parsed.count() > 0) values[option.name] = parsed.results();
  }
}

/// If a command or an option is mistyped, throws an InputError that suggests the right name.
void refuse_unknown_word(const CLI::App& app, const std::vector<Command>& commands) {
  const std::vector<std::string> extras = app.remaining(true);
  if (extras.empty()) return;
  const std::string word = extras.front().substr(0, extras.front().find('='));
  const bool in_command = !app.get_subcommands().empty();
  const bool is_option = word.starts_with("--");
  if (in_command && !is_option) return;
  std::vector<std::string> known;
  if (is_option) {
    for (const CLI::Option* option :
         (in_command ? app.get_subcommands().front() : &app)->get_options()) {
      known.push_back(option->get_name());
    }
  } else {
    for (const Command& command : commands) known.push_back(command.name);
  }
  throw InputError(unknown_name_message(is_option ? "option" : "command", word, known));
}

}  // namespace

std::optional<Invocation> parse_command_line(int argc, const char* const* argv,
                                             const std::vector<Command>& commands) {
  CLI::App app(kAbout, "mbt");
  app.formatter(std::make_shared<HelpLayout>());
  app.set_version_flag("--version", fmt::format("mbt {}", version()));
  app.require_subcommand(0, 1);
  for (const Command& command : commands) declare(app, command);
  // The options of every command may also stand before its name.
  for (const Option& option : kCommonOptions) declare(app, option);
  app.footer(kExitCodes);
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    print(app.help());
    return std::nullopt;
  } catch (const CLI::CallForVersion& asked) {
    print(fmt::format("{}\n", asked.what()));
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    refuse_unknown_word(app, commands);
    throw InputError(fmt::format("{}; see --help", error.what()));
  }
  for (const Command& command : commands) {
    const CLI::App& own = *app.get_subcommand(command.name);
    if (!own.parsed()) continue;
    Invocation invocation{&command, {}};
    collect(app, kCommonOptions, invocation.values);
    collect(own, kCommonOptions, invocation.values);
    collect(own, command.options, invocation.values);
    return invocation;
  }
  throw InputError(
      "a command is needed; `mbt --help` lists them, and `mbt audit` checks the paper");
}

}  // namespace mbt::cli
