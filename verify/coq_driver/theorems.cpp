#include "verify/coq_driver/theorems.hpp"

#include <fmt/format.h>

namespace mbt::formal {
namespace {

constexpr const char* kQuestionOnAll = "Assumptions.v";

std::string question_file(const Theorem& theorem) {
  return fmt::format("Assumptions/{}.v", theorem.statement);
}

std::string question(const std::vector<Theorem>& theorems) {
  std::string text;
  std::string all = "I";
  for (const Theorem& theorem : theorems) {
    text += fmt::format(
        "Require Mbt.{2} Mbt.{1}.\nDefinition {0}_checked : Mbt.{2}.{0} := Mbt.{1}.{0}_proved.\n",
        theorem.statement, theorem.module, theorem.statements);
    all = fmt::format("(conj {}_checked {})", theorem.statement, all);
  }
  return fmt::format("{}Definition checked := {}.\nPrint Assumptions checked.\n", text, all);
}

Judgement compiler_judgement(const CoqBuild& build, const std::string& question_path) {
  const Finished& answer = build.outcome_of(question_path);
  if (!answer.succeeded) return {"Coq does not accept it: " + on_one_line(answer.output)};
  return read_assumptions(answer.output);
}

std::optional<std::string> checker_fault(const CoqBuild& build,
                                         const std::vector<std::string>& question_paths,
                                         StandardLibrary library) {
  const Finished answer = build.run_checker(question_paths, library);
  if (!answer.succeeded) return "coqchk does not accept it: " + on_one_line(answer.output);
  return fault_in_checker_summary(answer.output);
}

/// Judges each theorem by a question of its own, so that a fault costs no other theorem its proof.
std::map<std::string, Judgement> judge_separately(Sources sources,
                                                  const std::vector<Theorem>& theorems,
                                                  const std::filesystem::path& cache,
                                                  StandardLibrary library) {
  for (const Theorem& theorem : theorems) sources[question_file(theorem)] = question({theorem});
  const CoqBuild build(std::move(sources), cache);
  std::map<std::string, Judgement> judgements;
  std::vector<std::string> compiled;
  for (const Theorem& theorem : theorems) {
    judgements[theorem.statement] = compiler_judgement(build, question_file(theorem));
    if (!judgements[theorem.statement].fault) compiled.push_back(question_file(theorem));
  }
  // Usually the compiler has found the fault, and one run of coqchk accepts all the other theorems.
  if (compiled.empty() || !checker_fault(build, compiled, library)) return judgements;
  for (const Theorem& theorem : theorems) {
    std::optional<std::string>& fault = judgements[theorem.statement].fault;
    if (!fault) fault = checker_fault(build, {question_file(theorem)}, library);
  }
  return judgements;
}

}  // namespace

CheckedProofs::CheckedProofs(Sources sources, const std::vector<Theorem>& theorems,
                             const std::filesystem::path& cache, StandardLibrary library) {
  // Each question takes seconds, so we first ask a single one about all the theorems together.
  sources[kQuestionOnAll] = question(theorems);
  Judgement on_all;
  {
    const CoqBuild build(sources, cache);
    coq_version_ = build.coq_version();
    on_all = compiler_judgement(build, kQuestionOnAll);
    if (!on_all.fault) on_all.fault = checker_fault(build, {kQuestionOnAll}, library);
  }
  for (const Theorem& theorem : theorems) judgements_[theorem.statement] = on_all;
  if (on_all.fault) judgements_ = judge_separately(std::move(sources), theorems, cache, library);
}

}  // namespace mbt::formal
