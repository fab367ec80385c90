#include "verify/claims/lemma7_surgery/z3_reals.hpp"

#include <fmt/format.h>
#include <z3++.h>

namespace mbt::paper {
namespace {

constexpr unsigned kDigitsOfIrrationals = 30;

Rational rational_near(const z3::expr& value) {
  if (value.is_algebraic()) return rational_near(value.algebraic_lower(kDigitsOfIrrationals));
  return Rational(Z3_get_numeral_string(value.ctx(), value));
}

}  // namespace

struct Z3Reals::Context : z3::context {};

Z3Reals::Z3Reals(unsigned most_steps)
    : context_(std::make_unique<Context>()), most_steps_(most_steps) {}

Z3Reals::~Z3Reals() = default;

std::optional<Parameters> Z3Reals::satisfy(const std::string& script,
                                           const std::vector<std::string>& unknowns) try {
  check_limits();
  // Z3's default tactic for this logic switches methods on timers. This one does not, so its
  // answers can be reproduced.
  z3::solver solver = z3::tactic(*context_, "qfnra-nlsat").mk_solver();
  solver.set("rlimit", most_steps_);
  // Otherwise Z3 takes over SIGINT, for the whole process, and swallows it.
  solver.set("ctrl_c", false);
  solver.add(context_->parse_string(script.c_str()));
  const z3::check_result answer = solver.check();
  if (answer == z3::unsat) return std::nullopt;
  if (answer == z3::unknown) {
    throw LimitError(
        fmt::format("Z3 gave no answer in {} steps: {}", most_steps_, solver.reason_unknown()));
  }
  const z3::model model = solver.get_model();
  Parameters point;
  for (const std::string& name : unknowns) {
    point[name] = rational_near(model.eval(context_->real_const(name.c_str()), true));
  }
  return point;
} catch (const z3::exception& error) {
  throw LimitError(fmt::format("Z3 gave no answer: {}", error.msg()));
}

}  // namespace mbt::paper
