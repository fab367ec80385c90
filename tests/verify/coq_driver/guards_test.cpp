// What must take `proved` away, shown on a small development that Coq checks in a moment.
#include <gmock/gmock.h>

#include <mbt/limits.hpp>

#include "tests/support/programs.hpp"
#include "tests/support/shell.hpp"
#include "verify/coq_driver/statement_text.hpp"
#include "verify/coq_driver/theorems.hpp"

namespace mbt::formal {
namespace {

using testing::HasSubstr;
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
  EXPECT_THAT(judged().fault, Optional(HasSubstr("Not equal")));
}

TEST_F(Guards, ALoopThatWasNotChecked) {
  sources["Facts/And.v"] =
      "Unset Guard Checking.\nFixpoint loop (n : nat) : False := loop n.\n"
      "Lemma flip A B : A /\\ B -> B /\\ A. Proof. destruct (loop 0). Qed.\n";
  EXPECT_THAT(judged().fault, Optional(HasSubstr("And.")));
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
