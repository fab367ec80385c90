#include "verify/claims/lemma7_surgery/term.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <vector>

#include "verify/claims/lemma7_surgery/cases.hpp"

namespace mbt::paper {
namespace {

enum class Operation { Constant, Unknown, Sum, Difference, Product, Quotient };

std::string smt_of(const Rational& value) {
  if (value < 0) return fmt::format("(- {})", smt_of(-value));
  if (value.get_den() == 1) return to_string(value);
  return fmt::format("(/ {} {})", value.get_num().get_str(), value.get_den().get_str());
}

}  // namespace

struct Term::Node {
  Operation operation;
  std::string smt;
  std::vector<Term> operands{};
  Rational constant{};
};

Term::Term(Node node) : node_(std::make_shared<const Node>(std::move(node))) {}
Term::Term(int constant) : Term(Rational(constant)) {}
Term::Term(const Rational& constant)
    : Term(Node{Operation::Constant, smt_of(constant), {}, constant}) {}

Term Term::unknown(std::string name) { return Term(Node{Operation::Unknown, std::move(name)}); }

const std::string& Term::smt() const { return node_->smt; }

bool Term::has_unknowns() const {
  return node_->operation == Operation::Unknown ||
         std::ranges::any_of(node_->operands, &Term::has_unknowns);
}

bool Term::is(int constant) const {
  return node_->operation == Operation::Constant && node_->constant == constant;
}

Rational Term::at(const Parameters& point) const {
  const auto operand = [&](int index) { return node_->operands[index].at(point); };
  switch (node_->operation) {
    case Operation::Constant:
      break;
    case Operation::Unknown:
      return point.contains(smt()) ? point.at(smt()) : Rational(0);
    case Operation::Sum:
      return operand(0) + operand(1);
    case Operation::Difference:
      return operand(0) - operand(1);
    case Operation::Product:
      return operand(0) * operand(1);
    case Operation::Quotient:
      return quotient(operand(0), operand(1));
  }
  return node_->constant;
}

// Zeros and ones are folded away, so that a person can read the formulas.

Term operator+(const Term& left, const Term& right) {
  if (left.is(0)) return right;
  if (right.is(0)) return left;
  return Term(
      Term::Node{Operation::Sum, fmt::format("(+ {} {})", left.smt(), right.smt()), {left, right}});
}

Term operator-(const Term& left, const Term& right) {
  if (right.is(0)) return left;
  return Term(Term::Node{
      Operation::Difference, fmt::format("(- {} {})", left.smt(), right.smt()), {left, right}});
}

Term operator*(const Term& left, const Term& right) {
  if (left.is(0) || right.is(1)) return left;
  if (right.is(0) || left.is(1)) return right;
  return Term(Term::Node{
      Operation::Product, fmt::format("(* {} {})", left.smt(), right.smt()), {left, right}});
}

Term quotient(const Term& numerator, const Term& denominator) {
  return Term(
      Term::Node{Operation::Quotient,
                 fmt::format("(ite (= {1} 0) 0 (/ {0} {1}))", numerator.smt(), denominator.smt()),
                 {numerator, denominator}});
}

std::string Comparison::smt() const {
  static constexpr std::array kSymbols{"<", "<=", "=", ">=", ">"};
  return fmt::format("({} {} {})", kSymbols[static_cast<int>(relation)], left.smt(), right.smt());
}

bool Comparison::holds_at(const Parameters& point) const {
  return Inequality{{}, {{}, left.at(point)}, relation, {{}, right.at(point)}}.holds();
}

}  // namespace mbt::paper
