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
#include "cli/instance/variable_lists.hpp"
#include "reports/instance/advice_report.hpp"
#include "src/io/text.hpp"

namespace mbt::cli {
namespace {

using workbench::Reply;
using workbench::Session;

constexpr std::size_t kLongestAnswer = 1000;
constexpr int kMillisecondsBetweenLimitChecks = 100;

/// Beyond this many variables, finding the outlook takes long enough to hold up a script.
constexpr int kMostVariablesWithOutlook = 200;

bool is_input_ready(int milliseconds_to_wait) {
  pollfd input{STDIN_FILENO, POLLIN, 0};
  return poll(&input, 1, milliseconds_to_wait) > 0;
}

/// The result is empty at the end of the input. Reading is unbuffered, so that the wait can notice
/// a limit or Ctrl-C.
std::optional<std::string> read_line() {
  std::string line;
  while (true) {
    check_limits();
    if (!is_input_ready(kMillisecondsBetweenLimitChecks)) continue;
    char byte = 0;
    const ssize_t count = read(STDIN_FILENO, &byte, 1);
    if (count < 0 && (errno == EINTR || errno == EAGAIN)) continue;
    if (count <= 0 && line.empty()) return std::nullopt;
    if (count <= 0 || byte == '\n') return line;
    if (line.size() < kLongestAnswer) line += byte;
  }
}

std::optional<Reply> parse_reply(std::string_view line) {
  if (const std::optional<bool> active = parse_answer(line))
    return *active ? Reply::Pass : Reply::Fail;
  for (const Reply reply : {Reply::Skip, Reply::Undo}) {
    if (lower_case(trim(line)) == workbench::word_for(reply)) return reply;
  }
  return std::nullopt;
}

class Dialogue {
 public:
  Dialogue(const Arguments& arguments, const Instance& instance, const Assignment& given)
      : as_json_(arguments.json()),
        path_(arguments.text("--session")),
        instance_(instance),
        session_(path_ ? workbench::open_session(*path_, instance, given) : Session{given}) {}

  void hold(const std::optional<workbench::Choice>& choice, std::uint64_t seed) try {
    // Saving at once shows a file that cannot be written before any test is paid for.
    record(session_);
    if (!session_.answers.empty()) say(resumption_text(instance_, session_));
    if (!workbench::ending_of(instance_, session_.known())) {
      say("Answer pass or fail, skip for a test that cannot be done now, or undo.\n");
    } else if (!session_.answers.empty()) {
      offer_last_undo();
    }
    const workbench::Conclusion conclusion =
        workbench::advise(instance_, session_, choice, seed,
                          {[this](const auto& question) { return ask(question); },
                           [this](const Session& changed) { record(changed); }});
    print(as_json_ ? advice_json(instance_, session_, conclusion).dump()
                   : conclusion_text(instance_, session_, conclusion));
  } catch (const LimitError& error) {
    throw LimitError(error.what() + how_to_resume());
  } catch (const InputError& error) {
    throw InputError(error.what() + how_to_resume());
  }

 private:
  void say(const std::string& text) const {
    if (as_json_) {
      std::fputs(text.c_str(), stderr);
    } else {
      print(text);
    }
  }

  std::optional<std::string> prompt(const std::string& text) const {
    const bool typed = isatty(STDIN_FILENO) != 0 && isatty(STDOUT_FILENO) != 0;
    say(text + (typed ? " " : "\n"));
    std::optional<std::string> line = read_line();
    if (!line && typed) say("\n");
    return line;
  }

  void record(Session changed) {
    if (changed.answers.size() < session_.answers.size()) {
      say("Taken back: " + answer_text(instance_, session_.answers.back()) + ".\n");
    }
    session_ = std::move(changed);
    is_saved_ = false;
    if (!path_) return;
    workbench::save_session(*path_, instance_, session_);
    is_saved_ = true;
  }

  /// The answer that decides f ends the program, so a slip in it can be undone only in a later run.
  void offer_last_undo() {
    const auto line = prompt("This session is finished. Type undo to reopen it, or press Enter.");
    if (!line || parse_reply(*line) != Reply::Undo) return;
    record({session_.given, {session_.answers.begin(), session_.answers.end() - 1}});
  }

  Reply ask(const workbench::Question& question) {
    const bool is_first = announced_.empty() && session_.answers.empty();
    if (question.strategies.back().label != announced_) {
      announced_ = question.strategies.back().label;
      say(announcement_text(question.strategies));
    }
    if (!is_first && (instance_.size() <= kMostVariablesWithOutlook || !is_input_ready(0))) {
      say(outlook_text(question.outlook()));
    }
    if (question.was_skipped) say("Only tests that were skipped can settle it now.\n");
    while (const auto line = prompt(question_text(instance_, question.variable))) {
      const std::optional<Reply> reply = parse_reply(*line);
      if (!reply) {
        say(fmt::format("Please answer 1 or 0 (or yes or no), not {}.\n", in_quotes(trim(*line))));
      } else if (reply == Reply::Undo && session_.answers.empty()) {
        say("There is no answer to undo.\n");
      } else {
        return *reply;
      }
    }
    if (as_json_) print(advice_json(instance_, session_, question).dump());
    throw InputError("the input ended before f was known, at the test of " +
                     in_quotes(instance_.variable(question.variable).name));
  }

  /// Tests cost something, so whatever ends a run early, its message must keep the answers.
  std::string how_to_resume() const {
    if (is_saved_ && !session_.answers.empty())
      return "; the answers are saved: to go on, use --session " + shell_word(*path_);
    const Assignment known = session_.known();
    std::vector<std::string> values;
    for (int index = 0; index < instance_.size(); ++index) {
      if (known[index] == Value::Unknown) continue;
      values.push_back(instance_.variable(index).name + (known[index] == Value::One ? "=1" : "=0"));
    }
    return values.empty() ? "" : "; to go on, use --known " + shell_word(join(values, ","));
  }

  bool as_json_;
  std::optional<std::string> path_;
  const Instance& instance_;
  Session session_;
  bool is_saved_ = false;
  /// The label of the strategy that was announced last.
  std::string announced_;
};

ExitCode run_advise(const Arguments& arguments) {
  if (arguments.text("FILE") == "-" || arguments.text("--strategy") == "-") {
    throw InputError("advise reads the outcomes from standard input, so it needs files by name");
  }
  const OutputFiles refuses_a_bad_session_path(arguments);
  const Reading reading = read_with_report(arguments, "FILE");
  const std::optional<workbench::Choice> choice = choice_of(arguments, reading);
  const std::uint64_t seed = arguments.whole_number("--seed").value_or(1);
  Dialogue(arguments, reading.instance, known_of(arguments, reading)).hold(choice, seed);
  return ExitCode::Done;
}

}  // namespace

Command advise_command() {
  std::vector<Option> options = course_options();
  options.insert(options.begin(), file_option());
  options.front().help = "The instance, as JSON, CSV, XLSX, GML or GraphML";
  options.push_back(
      {"--session", "F", "Keep the answers in F, and go on from those that it holds"});
  return {"advise",
          "Name the next test, read its outcome, and go on until f is known",
          {"mbt advise examples/cooling.csv --session monday.json",
           "mbt advise examples/and-or.json --known x1=1,x2=0"},
          std::move(options),
          run_advise};
}

}  // namespace mbt::cli
