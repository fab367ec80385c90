// Statements about real numbers, and how they are decided.
//
// Z3 reads the very SMT-LIB text that the audit hands out, so another solver can repeat its work.
// Its "sat" is never believed: the point that it offers is worked out again in rationals.
#pragma once

#include <mbt/claim.hpp>
#include <string>
#include <vector>

#include "verify/claims/lemma7_surgery/term.hpp"

namespace mbt::paper {

class Premises {
 public:
  /// Declares the unknown, unless that has been done.
  Term unknown(const std::string& name);
  /// Repeats are dropped.
  void assume(const Comparison& premise);

  /// The first premise that is false there, or null.
  const Comparison* broken_at(const Parameters& point) const;

  const std::vector<std::string>& unknowns() const { return unknowns_; }
  const std::vector<Comparison>& assumed() const { return assumed_; }

 private:
  std::vector<std::string> unknowns_;
  std::vector<Comparison> assumed_;
};

struct Goal {
  /// The discrete situation that the goal is for, in words and as parameters.
  std::string situation;
  Parameters where;
  Comparison comparison;
};

/// For all real values that meet the premises, every goal is true.
struct Obligation {
  std::string name;
  std::string left_label;
  std::string right_label;
  Premises premises{};
  std::vector<Goal> goals{};
};

/// A script that is unsatisfiable exactly if the obligation is true.
std::string smt_script(const Obligation& obligation);

inline constexpr const char* kFormulaIsBinding =
    "a case is one distinct formula; it binds if it has an unknown, and its premises can be "
    "satisfied";

/// One case for each distinct formula of an obligation. One without unknowns is not binding, and
/// none is if some obligation's premises contradict each other. Given the parameters of a
/// violation, it decides that point alone and starts no solver.
Outcome decide(const std::vector<Obligation>& obligations, const Case& given);

/// A suite of the one case that a symbolic claim has.
Suite symbolic_suite(std::string scope);

}  // namespace mbt::paper
