// The symbolic number type: a real expression that can be written as SMT-LIB, or worked out in
// rationals at a point. The second is what confirms a solver's counterexample without the solver.
#pragma once

#include <mbt/claim.hpp>
#include <memory>
#include <string>

namespace mbt::paper {

class Term {
 public:
  // These conversions are implicit, so that code written for rationals runs unchanged.
  Term(int constant);
  Term(const Rational& constant);

  /// `name` must be a simple SMT-LIB symbol.
  static Term unknown(std::string name);

  const std::string& smt() const;
  bool has_unknowns() const;
  /// Evaluates the term at `point`. An unknown that `point` lacks is taken to be 0.
  Rational at(const Parameters& point) const;

  friend Term operator+(const Term& left, const Term& right);
  friend Term operator-(const Term& left, const Term& right);
  friend Term operator*(const Term& left, const Term& right);
  /// The result is 0 where the denominator is 0, as with quotient() in cases.hpp.
  friend Term quotient(const Term& numerator, const Term& denominator);

 private:
  struct Node;

  explicit Term(Node node);
  bool is(int constant) const;

  std::shared_ptr<const Node> node_;
};

struct Comparison {
  Term left;
  Relation relation;
  Term right;

  std::string smt() const;
  bool holds_at(const Parameters& point) const;
};

}  // namespace mbt::paper
