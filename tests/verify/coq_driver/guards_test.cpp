// What must take `proved` away, shown on a small development that Coq checks in a moment.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <cstdlib>
#include <mbt/limits.hpp>

#include "src/io/files.hpp"
#include "src/io/text.hpp"
#include "tests/support/programs.hpp"
#include "tests/support/shell.hpp"
#include "verify/coq_driver/statement_text.hpp"
#include "verify/coq_driver/theorems.hpp"

namespace mbt::formal {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::Optional;

class Guards : public testing::Test {
 protected:
  void SetUp() override { MBT_SKIP_WITHOUT("coqc"); }

  Judgement judged() const {
    const Theorem theorem{"swap", "Swap"};
    return CheckedProofs(sources, {theorem}, cache.path("cache")).judge(theorem);
  }

  test::ScratchFolder cache;
  Sources sources = {
      {"Statements.v", "Definition swap : Prop := forall A B, A /\\ B -> B /\\ A.\n"},
      {"Facts/And.v", "Lemma flip A B : A /\\ B -> B /\\ A. Proof. tauto. Qed.\n"},
      {"Swap.v",
       "Require Import Mbt.Statements Mbt.Facts.And.\n"
       "Theorem swap_proved : swap. Proof. exact flip. Qed.\n"}};
};

TEST_F(Guards, AFileEditedAfterItsBuildIsCheckedAgain) {
  ASSERT_EQ(judged().fault, std::nullopt);
  sources["Facts/And.v"] = "Lemma flip A B : A /\\ B -> B /\\ A. Proof. auto. Qed.\n";
  EXPECT_THAT(judged().fault, Optional(HasSubstr("Facts/And.v")));
}

TEST_F(Guards, AnEditThatKeepsTheLengthIsNoticed) {
  ASSERT_EQ(judged().fault, std::nullopt);
  std::string& text = sources["Facts/And.v"];
  text.replace(text.find("tauto"), 5, "idtac");
  EXPECT_THAT(judged().fault, Optional(HasSubstr("Facts/And.v")));
}

TEST_F(Guards, TheCheckersAcceptanceDoesNotOutliveAnEditOfTheSameLength) {
  sources["Facts/And.v"] += "(* Axiom a : False. *)\n";
  ASSERT_EQ(judged().fault, std::nullopt);
  std::string& text = sources["Facts/And.v"];
  text.replace(text.find("(*"), 2, "  ");
  text.replace(text.find("*)"), 2, "  ");
  EXPECT_THAT(judged().fault, Optional(HasSubstr("load Mbt.Facts.And.a,")));
}

TEST_F(Guards, AFileRemovedAfterItsBuildIsMissed) {
  ASSERT_EQ(judged().fault, std::nullopt);
  sources.erase("Facts/And.v");
  EXPECT_THAT(judged().fault, Optional(HasSubstr("Mbt.Facts.And")));
}

TEST_F(Guards, AnAdmittedLemma) {
  sources["Facts/And.v"] = "Lemma flip A B : A /\\ B -> B /\\ A. Admitted.\n";
  EXPECT_THAT(judged().fault, Optional(HasSubstr("And.flip, which is admitted")));
}

TEST_F(Guards, ANewAxiom) {
  sources["Facts/And.v"] =
      "Axiom all : forall P : Prop, P.\nDefinition flip A B := all (A /\\ B -> B /\\ A).\n";
  EXPECT_THAT(judged().fault, Optional(HasSubstr("And.all")));
}

TEST_F(Guards, AnAxiomUnderAnAllowedName) {
  sources["Facts/And.v"] =
      "Module ClassicalDedekindReals. Axiom sig_not_dec : forall P : Prop, P.\n"
      "End ClassicalDedekindReals.\n"
      "Definition flip A B := ClassicalDedekindReals.sig_not_dec (A /\\ B -> B /\\ A).\n";
  EXPECT_THAT(judged().fault, Optional(HasSubstr("sig_not_dec")));
  sources["ClassicalDedekindReals.v"] = "Axiom sig_not_dec : forall P : Prop, P.\n";
  sources["Facts/And.v"] =
      "Require Import Mbt.ClassicalDedekindReals.\n"
      "Definition flip A B := sig_not_dec (A /\\ B -> B /\\ A).\n";
  EXPECT_THAT(judged().fault, Optional(HasSubstr("Mbt.ClassicalDedekindReals.sig_not_dec")));
}

TEST_F(Guards, ALoopThatWasNotChecked) {
  sources["Facts/And.v"] =
      "Unset Guard Checking.\nFixpoint loop (n : nat) : False := loop n.\n"
      "Lemma flip A B : A /\\ B -> B /\\ A. Proof. destruct (loop 0). Qed.\n";
  EXPECT_THAT(judged().fault, Optional(HasSubstr("And.")));
}

/// A proof of False that `Print Assumptions` calls closed: the functor copies the unchecked loop
/// into a definition that is not marked as unchecked.
constexpr const char* kLoopThroughAFunctor = R"(
Module Type Absurd. Parameter Inline absurd : nat -> False. End Absurd.
Module Copy (Given : Absurd). Definition absurd := Given.absurd. End Copy.
Unset Guard Checking.
Module Loop. Fixpoint absurd (n : nat) : False := absurd n. End Loop.
Module Copied := Copy Loop.
Set Guard Checking.
Lemma flip A B : A /\ B -> B /\ A. Proof. exact (False_ind _ (Copied.absurd 0)). Qed.
)";

TEST_F(Guards, ALoopHiddenByAFunctorCostsItsTheoremTheProofAndNoOther) {
  sources["Facts/And.v"] = kLoopThroughAFunctor;
  sources["Statements.v"] += "Definition sound : Prop := True.\n";
  sources["Sound.v"] = "Theorem sound_proved : True. Proof. exact I. Qed.\n";
  const Theorem swap{"swap", "Swap"};
  const Theorem sound{"sound", "Sound"};
  const CheckedProofs proofs(sources, {sound, swap}, cache.path("cache"));
  EXPECT_THAT(proofs.judge(swap).fault, Optional(HasSubstr("coqchk does not accept it")));
  EXPECT_EQ(proofs.judge(sound).fault, std::nullopt);
}

TEST_F(Guards, AFileThatCoqdepOverlooksIsNotTrustedLikeTheStandardLibrary) {
  ASSERT_EQ(judged().fault, std::nullopt);
  sources["Swap.v"] =
      "Redirect \"ignored\" Require Mbt.Facts.And.\n"
      "Definition swap_proved := Mbt.Facts.And.flip.\n";
  EXPECT_THAT(judged().fault, Optional(AllOf(HasSubstr("coqchk"), HasSubstr("Facts.And"))));
}

TEST_F(Guards, ACheckThatWasSwitchedOffEvenForSomethingUnused) {
  const std::string honest = sources["Facts/And.v"];
  for (const auto& [unsafe, reported] : std::map<std::string, std::string>{
           {"Unset Guard Checking. Fixpoint bad (n : nat) : False := bad n.", "fixpoints"},
           {"Unset Positivity Checking. Inductive bad := Bad (f : bad -> False).", "positivity"},
           {"Unset Universe Checking. Definition bad : Set := Set.", "type-in-type"}}) {
    sources["Facts/And.v"] = honest + unsafe;
    EXPECT_THAT(judged().fault, Optional(AllOf(HasSubstr(reported), HasSubstr("And.bad"))));
  }
}

TEST_F(Guards, TheExcludedMiddleMayBeLoadedButNotUsed) {
  sources["Facts/And.v"] += "From Coq Require Classical_Prop.\n";
  EXPECT_EQ(judged().fault, std::nullopt);
  sources["Facts/And.v"] =
      "From Coq Require Import Classical_Prop.\n"
      "Lemma flip A B : A /\\ B -> B /\\ A. Proof. apply NNPP. tauto. Qed.\n";
  EXPECT_THAT(judged().fault, Optional(HasSubstr("classic")));
}

TEST_F(Guards, WarningsNeitherFailAProofNorHideAnError) {
  std::string noisy = "#[deprecated(since=\"1\", note=\"old\")] Notation old := I.\n";
  for (int line = 0; line < 20; ++line) noisy += "Goal True. exact old. Qed.\n";
  sources["Facts/And.v"] += noisy;
  ASSERT_EQ(judged().fault, std::nullopt);
  sources["Facts/And.v"] += "Check unheard_of.\n";
  EXPECT_THAT(judged().fault, Optional(AllOf(HasSubstr("And.v\", line 23"), HasSubstr("unheard_of"),
                                             Not(HasSubstr("Warning")))));
}

TEST_F(Guards, AMissingTheorem) {
  sources["Swap.v"] = "Require Import Mbt.Statements.\n";
  EXPECT_THAT(judged().fault, Optional(HasSubstr("swap_proved was not found")));
}

TEST_F(Guards, AProofOfAnotherStatement) {
  sources["Swap.v"] = "Theorem swap_proved : True. Proof. exact I. Qed.\n";
  EXPECT_THAT(judged().fault, Optional(HasSubstr("Statements.swap")));
}

TEST_F(Guards, AStatementIsTakenFromTheFileThatTheTheoremNames) {
  sources["More/Claims.v"] = "Definition swap : Prop := False.\n";
  const Theorem theorem{"swap", "Swap", "More.Claims"};
  EXPECT_THAT(CheckedProofs(sources, {theorem}, cache.path("cache")).judge(theorem).fault,
              Optional(HasSubstr("Claims.swap")));
  EXPECT_EQ(statement_text(sources, {"swap"}, "More.Claims"), "Definition swap : Prop := False.");
}

/// Puts a lone `rocq` on the PATH, as Rocq 9 installs it without the older names. This one notes
/// its calls, prints a warning, and passes the work on to the Coq that is installed.
class LoneRocq : public Guards {
 protected:
  void install(const std::string& ocaml_version) const {
    cache.write("rocq",
                fmt::format(R"(#!/bin/sh
PATH={}
echo "$*" >> {}
echo "Warning: this is old." >&2
case "$*" in *-print-version) echo 9.2 {}; exit ;; esac
case $1 in compile) tool=coqc ;; dep) tool=coqdep ;; check) tool=coqchk ;; esac
shift
exec $tool "$@"
)",
                            shell_word(path_), shell_word(cache.path("calls")), ocaml_version));
    std::filesystem::permissions(cache.path("rocq"), std::filesystem::perms::owner_all);
    setenv("PATH", cache.path("").c_str(), 1);
  }

  /// The calls with which the sources are found to be proved.
  std::string calls(StandardLibrary library = StandardLibrary::Trusted) const {
    cache.write("calls", "");
    const Theorem theorem{"swap", "Swap"};
    EXPECT_EQ(CheckedProofs(sources, {theorem}, cache.path("cache"), library).judge(theorem).fault,
              std::nullopt);
    return read_file(cache.path("calls"));
  }

  void TearDown() override { setenv("PATH", path_.c_str(), 1); }

 private:
  std::string path_ = std::getenv("PATH");
};

TEST_F(LoneRocq, BothChecksAreCachedUntilOCamlChanges) {
  const auto compiles = HasSubstr("-noglob ./Facts/And.v");
  const auto checks = HasSubstr("-norec Mbt.Facts.And");
  install("5.3.0");
  EXPECT_THAT(calls(), AllOf(compiles, checks));
  EXPECT_THAT(calls(), Not(testing::AnyOf(compiles, checks)));
  install("5.4.1");
  EXPECT_THAT(calls(), AllOf(compiles, checks));
}

TEST_F(LoneRocq, TheStandardLibraryIsCheckedAfreshEachTimeThatIsAsked) {
  install("5.4.1");
  for (int time = 0; time < 2; ++time) {
    EXPECT_THAT(calls(StandardLibrary::Checked),
                AllOf(HasSubstr(" Mbt.Facts.And"), Not(HasSubstr("-norec"))));
  }
}

TEST(CheckerSummary, OnlyWhatIsKnownToBeSafePasses) {
  const std::string safe =
      "\n* Constants/Inductives relying on type-in-type: <none>\n"
      "\n* Constants/Inductives relying on unsafe (co)fixpoints: <none>\n"
      "\n* Inductives whose positivity is assumed: <none>\n";
  const auto with_axiom = [&](const std::string& name) {
    return fault_in_checker_summary("\n* Axioms:\n    " + name + "\n" + safe);
  };
  for (const char* name :
       {"Coq.Reals.ClassicalDedekindReals.sig_not_dec", "Stdlib.Reals.Rdefinitions.RinvImpl.Rinv",
        "Corelib.ssr.ssrunder.Under_rel.Over_rel"}) {
    EXPECT_EQ(with_axiom(name), std::nullopt);
  }
  for (const char* name : {"Mbt.Reals.ClassicalDedekindReals.sig_not_dec",
                           "Coq.Compat.AdmitAxiom.proof_admitted", "Coq"}) {
    EXPECT_THAT(with_axiom(name), Optional(HasSubstr(name)));
  }
  EXPECT_THAT(fault_in_checker_summary("\n* Theory: Set is impredicative\n* Axioms: <none>" + safe),
              Optional(HasSubstr("impredicative")));
  for (const std::string& incomplete : {std::string(), safe, std::string("\n* Axioms: <none>")}) {
    EXPECT_THAT(fault_in_checker_summary(incomplete), Optional(HasSubstr("unreadable")));
  }
}

TEST(ProofSources, TheProgramCarriesThoseOfTheCheckout) {
  EXPECT_TRUE(embedded_sources() == sources_in("verify/proofs"));
  EXPECT_TRUE(embedded_sources().contains("Model.v"));
}

TEST(ProofSources, AStatementIsShownWithItsComment) {
  const Sources sources = {{"Statements.v",
                            "(** A. *)\nDefinition a_b : Prop :=\n  True.\n\n"
                            "(** B. *)\nDefinition a : Prop :=\n  False.\n\nDefinition c := 1.\n"}};
  EXPECT_EQ(statement_text(sources, {"a"}), "(** B. *)\nDefinition a : Prop :=\n  False.");
  EXPECT_EQ(statement_text(sources, {"b"}), "");
}

TEST(ProofSources, AStatementIsShownWithTheDefinitionsThatItUses) {
  const std::string used = "Definition base := 1.\n\n(** Of c. *)\nDefinition bound c := c < base.";
  const std::string four = "(** Not aside. *)\nDefinition four := bound 4.";
  const std::string six = "Definition six := bound 6.";
  const Sources sources = {
      {"Statements.v", used + "\n\nDefinition aside := 2.\n\n" + four + "\n\n" + six + "\n"}};
  EXPECT_EQ(statement_text(sources, {"four"}), used + "\n\n" + four);
  EXPECT_EQ(statement_text(sources, {"six", "four"}), used + "\n\n" + four + "\n\n" + six);
}

}  // namespace
}  // namespace mbt::formal
