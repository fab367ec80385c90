// Whether Coq accepts a theorem as a proof of its statement, with nothing admitted.
//
// The proofs' own files are not believed. A new file ascribes to each theorem its statement from
// Statements.v and prints its assumptions, and only that file's outcome is read.
#pragma once

#include <array>
#include <string_view>

#include "verify/coq_driver/coq_build.hpp"

namespace mbt::formal {

/// The standard library builds the real numbers on these. No other axiom is allowed.
inline constexpr std::array<std::string_view, 3> kAxiomsOfTheReals = {
    "Coq.Reals.ClassicalDedekindReals.sig_forall_dec",
    "Coq.Reals.ClassicalDedekindReals.sig_not_dec",
    "Coq.Logic.FunctionalExtensionality.functional_extensionality_dep"};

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

struct Judgement {
  /// Why it does not count as proved.
  std::optional<std::string> fault{};
  /// Those of kAxiomsOfTheReals that it, or a theorem checked with it, uses.
  std::vector<std::string> axioms{};
};

class CheckedProofs {
 public:
  CheckedProofs(Sources sources, const std::vector<Theorem>& theorems,
                const std::filesystem::path& cache);

  /// For one of the theorems given.
  Judgement judge(const Theorem& theorem) const;

  /// Has coqchk, the stand-alone checker, go over the compiled sources. Returns its complaint.
  std::optional<std::string> recheck() const;

  const CoqBuild& build() const { return *build_; }

 private:
  Sources sources_;
  std::optional<CoqBuild> build_;
  Judgement on_all_;
};

}  // namespace mbt::formal
