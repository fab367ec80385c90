// A command is a value: its help, its options, and a function from arguments to an exit code.
//
// Commands do not include the argument parser, whose header is slow to compile. Nor do they handle
// limits or errors: they throw InputError or LimitError, and command_line.cpp turns that into a
// message and an exit code.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <mbt/claim.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mbt::cli {

enum class ExitCode { Done = 0, Refuted = 1, BadInput = 2, NoVerdict = 3 };

struct Option {
  /// "--seed", or a word such as "FILE" for a positional argument.
  std::string name;
  /// The placeholder for the value in the help, such as "N". An option that starts with "--" and
  /// has no placeholder is a flag.
  std::string value_name{};
  std::string help{};
  bool required = false;
  /// Whether a positional argument takes one value or more, or an option may be repeated.
  bool many = false;
  /// If not empty, any other value is refused.
  std::vector<std::string> choices{};
  /// Options that cannot be given together with this one.
  std::vector<std::string> excludes{};
  /// Options without which this one means nothing.
  std::vector<std::string> needs{};
};

/// The arguments of a command, by Option::name. On a bad value, each accessor throws an InputError
/// that names the option.
class Arguments {
 public:
  using Values = std::map<std::string, std::vector<std::string>, std::less<>>;

  Arguments(Values values, const std::vector<Claim>& claims, std::string program);

  bool has(std::string_view name) const;
  std::vector<std::string> texts(std::string_view name) const;
  std::optional<std::string> text(std::string_view name) const;
  std::optional<Rational> rational(std::string_view name) const;
  std::optional<std::uint64_t> whole_number(
      std::string_view name, std::uint64_t least = 0,
      std::uint64_t most = std::numeric_limits<std::uint64_t>::max()) const;

  /// Whether to print one JSON object instead of text for people.
  bool json() const { return has("--json"); }
  std::optional<std::chrono::duration<double>> time_limit() const;
  /// The paper's claims and the user's own.
  const std::vector<Claim>& claims() const { return *claims_; }
  /// What to type to run this program, which is not `mbt` if it has claims of the user's.
  const std::string& program() const { return program_; }

 private:
  Values values_;
  const std::vector<Claim>* claims_;
  std::string program_;
};

struct Command {
  std::string name;
  std::string summary;
  /// Whole command lines, shown by --help.
  std::vector<std::string> examples;
  /// The command's own options. Every command also has --json, --threads, --time-limit and
  /// --memory-limit.
  std::vector<Option> options;
  std::function<ExitCode(const Arguments&)> run;
  /// Set if the command applies --time-limit itself, because running out of time is how it ends.
  bool keeps_own_time = false;
};

/// Writes to standard output and flushes. Throws if that fails, so lost output is never a success.
void print(std::string_view text);

/// Writes one line to standard error.
void warn(std::string_view message);

/// The toolkit's version, such as "0.1.0".
std::string_view version();

/// The commands that work on an instance.
std::vector<Command> instance_commands();

/// The commands that work on claims.
std::vector<Command> claim_commands();

}  // namespace mbt::cli
