// The dialogue of `advise`. Each question is a whole line, flushed before the answer is read, so a
// program at the other end of two pipes can play the user. With --json the dialogue goes to
// standard error, which leaves standard output to the one object.
#include <fmt/format.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>

#include "cli/instance/commands.hpp"
#include "cli/instance/options.hpp"
#include "reports/instance/advice_report.hpp"
#include "src/io/text.hpp"

namespace mbt::cli {
namespace {

constexpr std::size_t kLongestAnswer = 1000;
constexpr int kMillisecondsBetweenLimitChecks = 100;

struct InputEnded {};

/// Unbuffered, so that waiting can notice a limit or Ctrl-C. Empty at the end of input.
std::optional<std::string> read_line() {
  std::string line;
  while (true) {
    check_limits();
    pollfd input{STDIN_FILENO, POLLIN, 0};
    if (poll(&input, 1, kMillisecondsBetweenLimitChecks) <= 0) continue;
    char byte = 0;
    const ssize_t count = read(STDIN_FILENO, &byte, 1);
    if (count < 0 && (errno == EINTR || errno == EAGAIN)) continue;
    if (count <= 0 && line.empty()) return std::nullopt;
    if (count <= 0 || byte == '\n') return line;
    if (line.size() < kLongestAnswer) line += byte;
  }
}

class Dialogue {
 public:
  Dialogue(const Arguments& arguments, const Instance& instance)
      : as_json_(arguments.json()), instance_(instance), known_(known_of(arguments, instance)) {}

  void hold(const std::optional<workbench::Choice>& choice, std::uint64_t seed) {
    const auto announce = [this](const workbench::Plan& plan) {
      log_.plans.push_back(plan);
      say(plan_text(log_));
    };
    const auto outcome = [this](int variable) { return ask(variable); };
    try {
      log_.conclusion = workbench::advise(instance_, known_, choice, {announce, outcome, seed});
    } catch (const InputEnded&) {
      if (as_json_) print(advice_json(instance_, log_).dump());
      throw InputError(fmt::format("the input ended before f was known, at the test of {}{}",
                                   in_quotes(instance_.variable(*log_.unanswered).name),
                                   how_to_resume()));
    } catch (const LimitError& error) {
      throw LimitError(error.what() + how_to_resume());
    }
    print(as_json_ ? advice_json(instance_, log_).dump() : conclusion_text(instance_, log_));
  }

 private:
  void say(const std::string& text) const {
    if (as_json_) {
      std::fputs(text.c_str(), stderr);
    } else {
      print(text);
    }
  }

  bool ask(int variable) {
    log_.unanswered = variable;
    const bool typed = isatty(STDIN_FILENO) != 0 && isatty(STDOUT_FILENO) != 0;
    while (true) {
      say(question_text(instance_, variable) + (typed ? " " : "\n"));
      const std::optional<std::string> line = read_line();
      if (!line) {
        if (typed) say("\n");
        throw InputEnded{};
      }
      if (const std::optional<bool> active = parse_answer(*line)) {
        log_.tests.push_back({variable, *active});
        known_[variable] = *active ? Value::One : Value::Zero;
        return *active;
      }
      say(fmt::format("Please answer 1 or 0 (or yes or no), not {}.\n", in_quotes(trim(*line))));
    }
  }

  /// Tests cost something, so no answer is lost.
  std::string how_to_resume() const {
    std::vector<std::string> values;
    for (int index = 0; index < instance_.size(); ++index) {
      if (known_[index] == Value::Unknown) continue;
      values.push_back(instance_.variable(index).name +
                       (known_[index] == Value::One ? "=1" : "=0"));
    }
    return values.empty() ? "" : "; to go on, use --known " + shell_word(join(values, ","));
  }

  bool as_json_;
  const Instance& instance_;
  Assignment known_;
  AdviceLog log_;
};

ExitCode run_advise(const Arguments& arguments) {
  if (arguments.text("FILE") == "-" || arguments.text("--strategy") == "-") {
    throw InputError("advise reads the outcomes from standard input, so it needs files by name");
  }
  const Instance instance = instance_of(arguments);
  Dialogue(arguments, instance)
      .hold(choice_of(arguments, instance), arguments.whole_number("--seed").value_or(1));
  return ExitCode::Done;
}

}  // namespace

Command advise_command() {
  Option file = file_option();
  file.help = "The instance, as JSON, CSV, GML or GraphML";
  return {"advise",
          "Name the next test, read its outcome, and go on until f is known",
          {"mbt advise examples/cooling.csv", "mbt advise examples/and-or.json --known x1=1,x2=0"},
          {file,
           strategy_option("What to follow (default: optimal if quick, or near-optimal)",
                           {workbench::Named::SteepestAscent}),
           gap_option(),
           attempts_option(),
           {"--known", "VALUES", "Outcomes that are known already, such as x1=0,x4=1"},
           {"--seed", "S", "The seed of the strategy's coins (default: 1)"}},
          run_advise};
}

}  // namespace mbt::cli
