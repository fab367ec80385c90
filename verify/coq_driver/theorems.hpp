// Decides whether a theorem counts as proved.
//
// Nothing that the proofs' own files print is believed. We write a new file, the "question", which
// gives the theorem the type of its statement and asks Coq what it assumes. The theorem is proved
// if Coq compiles the question and lists only allowed axioms, and if the independent checker coqchk
// then accepts the question and all of our files below it, and reports nothing unsafe in them.
// Both steps are needed. `Print Assumptions` can miss a switched-off check that has passed through
// a functor, and coqchk does not say which of the loaded axioms a theorem uses.
#pragma once

#include "verify/coq_driver/coq_build.hpp"
#include "verify/coq_driver/coq_output.hpp"

namespace mbt::formal {

/// A theorem to check. Modules are named as in Coq: "Gap.Optimum" is the file Gap/Optimum.v.
struct Theorem {
  /// The name of the proposition, which no other theorem may have.
  std::string statement;
  /// The module that proves the proposition, under the name `statement`_proved.
  std::string module;
  /// The module that defines the proposition, and the module of the definitions that it uses.
  std::string statements = "Statements";
  std::string model = "Model";
};

class CheckedProofs {
 public:
  CheckedProofs(Sources sources, const std::vector<Theorem>& theorems,
                const std::filesystem::path& cache,
                StandardLibrary library = StandardLibrary::Trusted);

  /// `theorem` must be one of those given to the constructor.
  Judgement judge(const Theorem& theorem) const { return judgements_.at(theorem.statement); }

  const std::string& coq_version() const { return coq_version_; }

 private:
  std::string coq_version_;
  std::map<std::string, Judgement> judgements_;
};

}  // namespace mbt::formal
