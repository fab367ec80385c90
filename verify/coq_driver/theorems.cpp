#include "verify/coq_driver/theorems.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>
#include <utility>

#include "src/io/text.hpp"

namespace mbt::formal {
namespace {

constexpr const char* kQuestionOnAll = "Assumptions.v";

std::string question_file(const Theorem& theorem) {
  return fmt::format("Assumptions/{}.v", theorem.statement);
}

/// "Module.axiom", as Coq prints what is required but not imported.
std::string_view printed_name(std::string_view axiom) {
  return axiom.substr(axiom.rfind('.', axiom.rfind('.') - 1) + 1);
}

std::string question(const std::vector<Theorem>& theorems) {
  std::string text = "Require Coq.Reals.ClassicalDedekindReals.\n";
  std::string all = "I";
  for (const Theorem& theorem : theorems) {
    text += fmt::format(
        "Require Mbt.{2} Mbt.{1}.\nDefinition {0}_checked : Mbt.{2}.{0} := Mbt.{1}.{0}_proved.\n",
        theorem.statement, theorem.module, theorem.statements);
    all = fmt::format("(conj {}_checked {})", theorem.statement, all);
  }
  // An axiom of ours must not borrow the printed name of an allowed one.
  for (const std::string_view axiom : kAxiomsOfTheReals) {
    text += fmt::format("Goal True. constr_eq @{} @{}. Abort.\n", printed_name(axiom), axiom);
  }
  return fmt::format("{}Definition checked := {}.\nPrint Assumptions checked.\n", text, all);
}

std::string on_one_line(const std::string& message) {
  constexpr std::size_t kMostLetters = 400;
  std::istringstream words(message);
  std::string line;
  for (std::string word; line.size() < kMostLetters && words >> word;) {
    line += (line.empty() ? "" : " ") + word;
  }
  return printable(line);
}

/// Each assumption starts a line, and its type is indented. Whatever else starts a line is a fault:
/// Coq lists a switched-off check of termination or of universes in the same way.
Judgement read_assumptions(const std::string& output) {
  if (output == "Closed under the global context\n") return {};
  std::istringstream lines(output);
  std::string line;
  if (!std::getline(lines, line) || line != "Axioms:") {
    return {"Coq's list of its assumptions is unreadable: " + on_one_line(output)};
  }
  Judgement judgement;
  while (std::getline(lines, line)) {
    if (line.empty() || line.front() == ' ') continue;
    const std::string name = line.substr(0, line.find(' '));
    const auto* axiom = std::ranges::find(kAxiomsOfTheReals, name, printed_name);
    if (axiom == kAxiomsOfTheReals.end()) {
      return {fmt::format("it rests on {}, which is admitted or assumed", printable(name))};
    }
    judgement.axioms.emplace_back(*axiom);
  }
  return judgement;
}

Judgement judge_answer(const Finished& answer) {
  if (!answer.succeeded) return {"Coq does not accept it: " + on_one_line(answer.output)};
  return read_assumptions(answer.output);
}

}  // namespace

CheckedProofs::CheckedProofs(Sources sources, const std::vector<Theorem>& theorems,
                             const std::filesystem::path& cache)
    : sources_(std::move(sources)) {
  // A question takes seconds, so they are asked one by one only to see which theorems are at fault.
  Sources asked = sources_;
  asked[kQuestionOnAll] = question(theorems);
  on_all_ = judge_answer(build_.emplace(asked, cache).outcome_of(kQuestionOnAll));
  if (!on_all_.fault) return;
  for (const Theorem& theorem : theorems) asked[question_file(theorem)] = question({theorem});
  build_.emplace(asked, cache);
}

Judgement CheckedProofs::judge(const Theorem& theorem) const {
  return on_all_.fault ? judge_answer(build_->outcome_of(question_file(theorem))) : on_all_;
}

std::optional<std::string> CheckedProofs::recheck() const {
  // -norec takes the standard library as checked, which spares several minutes.
  std::vector<std::string> arguments = {"-silent"};
  for (const auto& [path, text] : sources_) {
    std::string module = "Mbt." + path.substr(0, path.rfind('.'));
    std::ranges::replace(module, '/', '.');
    arguments.insert(arguments.end(), {"-norec", module});
  }
  const Finished finished = build_->run("coqchk", arguments);
  if (finished.succeeded) return std::nullopt;
  return on_one_line(finished.output);
}

}  // namespace mbt::formal
