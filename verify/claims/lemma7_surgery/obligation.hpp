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
  /// Returns the unknown of this name, and declares it if it is new.
  Term unknown(const std::string& name);
  /// Adds a premise, unless the same one is already assumed.
  void assume(const Comparison& premise);

  /// Returns the first premise that is false at `point`, or null if all hold.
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

/// Decides the obligations with Z3, and counts each distinct formula as one case. A formula without
/// unknowns is not binding, and no formula is if some obligation's premises contradict each other.
/// If `given` has the parameters of a violation, only that point is checked, without Z3.
Outcome decide(const std::vector<Obligation>& obligations, const Case& given);

/// Returns the suite of a symbolic claim, which is a single case with no instance.
Suite symbolic_suite(std::string scope);

}  // namespace mbt::paper
