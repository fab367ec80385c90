#include "enumerators/partition/search/integer_scale.hpp"

#include "src/core/assertion.hpp"

namespace mbt::tuned {

IntegerScale::IntegerScale(const Model& model, const Integer& also) : one_(also) {
  for (const Variable* test : model.tests()) one_ = lcm(one_, test->cost.get_den());
  for (const Variable& variable : model.instance().variables()) one_ *= variable.p.get_den();
  tests_.reserve(model.tests().size());
  for (const Variable* test : model.tests()) {
    tests_.push_back({&test->p, test->p.get_den() - test->p.get_num(), numerator_of(test->cost)});
  }
}

Integer IntegerScale::numerator_of(const Rational& value) const {
  MBT_ASSERT(mpz_divisible_p(one_.get_mpz_t(), value.get_den_mpz_t()) != 0);
  return one_ / value.get_den() * value.get_num();
}

void IntegerScale::mix(Integer& result, TestId test, const Integer& on_zero,
                       const Integer& on_one) const {
  const Test& weights = tests_[test];
  mpz_mul(result.get_mpz_t(), on_zero.get_mpz_t(), weights.zero_weight.get_mpz_t());
  mpz_addmul(result.get_mpz_t(), on_one.get_mpz_t(), weights.p->get_num_mpz_t());
  if (mpz_fits_ulong_p(weights.p->get_den_mpz_t())) {
    mpz_divexact_ui(result.get_mpz_t(), result.get_mpz_t(), weights.p->get_den().get_ui());
  } else {
    mpz_divexact(result.get_mpz_t(), result.get_mpz_t(), weights.p->get_den_mpz_t());
  }
}

}  // namespace mbt::tuned
