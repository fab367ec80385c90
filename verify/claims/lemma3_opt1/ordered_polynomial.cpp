#include "verify/claims/lemma3_opt1/ordered_polynomial.hpp"

#include <algorithm>
#include <bit>
#include <map>
#include <mbt/limits.hpp>
#include <mutex>
#include <utility>

#include "src/core/integers.hpp"
#include "verify/claims/lemma3_opt1/restrictions.hpp"

namespace mbt::paper {
namespace {

/// A monomial, given by the exponent of each gap.
using Exponents = std::vector<int>;

/// The monomials of one degree.
struct Degree {
  std::vector<Exponents> monomials;
  /// Entry `monomial * gaps + gap` is the index, in the next degree, of that monomial times that
  /// gap.
  std::vector<int> products{};
};

std::vector<Degree> list_degrees(int variables) {
  std::vector<Degree> degrees{{.monomials = {Exponents(variables + 1)}}};
  while (std::ssize(degrees) <= variables) {
    Degree next;
    std::map<Exponents, int> indices;
    for (const Exponents& monomial : degrees.back().monomials) {
      for (int gap = 0; gap <= variables; ++gap) {
        Exponents product = monomial;
        ++product[gap];
        const auto [entry, is_new] = indices.try_emplace(product, next.monomials.size());
        if (is_new) next.monomials.push_back(std::move(product));
        degrees.back().products.push_back(entry->second);
      }
    }
    degrees.push_back(std::move(next));
  }
  return degrees;
}

/// Returns the monomials of each degree from 0 to `variables`. The lists are cached.
const std::vector<Degree>& degrees_for(int variables) {
  static std::mutex mutex;
  static std::map<int, std::vector<Degree>> lists;
  const std::scoped_lock lock(mutex);
  if (!lists.contains(variables)) lists[variables] = list_degrees(variables);
  return lists[variables];
}

/// A monomial is largest where the gaps are in proportion to its exponents. This returns
/// probabilities with all gaps positive, which come closer to that peak as `pull` grows.
std::vector<Rational> point_near(const Exponents& exponents, int pull) {
  const int variables = static_cast<int>(exponents.size()) - 1;
  const int total = variables * pull + variables + 1;
  std::vector<Rational> probabilities;
  int left = total;
  for (int variable = 0; variable < variables; ++variable) {
    left -= exponents[variable] * pull + 1;
    probabilities.push_back(fraction(left, total));
  }
  return probabilities;
}

}  // namespace

OrderedPolynomial::OrderedPolynomial(const std::vector<int>& payoff)
    : variables_(std::countr_zero(payoff.size())), coefficients_(payoff.begin(), payoff.end()) {
  // A coefficient is a sum of at most 10! payoffs, one for each order of a monomial's factors, so
  // it fits in 64 bits.
  require_small(variables_);
  const std::vector<Degree>& degrees = degrees_for(variables_);
  // Each step takes the expectation over one more variable. Before step i, there is one polynomial
  // of degree i for each outcome of the variables from i on.
  for (int variable = 0; variable < variables_; ++variable) {
    const std::size_t terms = degrees[variable].monomials.size();
    const std::size_t next_terms = degrees[variable + 1].monomials.size();
    const std::size_t outcomes = payoff.size() >> (variable + 1);
    std::vector<std::int64_t> next(outcomes * next_terms);
    for (std::size_t outcome = 0; outcome < outcomes; ++outcome) {
      for (std::size_t term = 0; term < terms; ++term) {
        const std::int64_t inactive = coefficients_[2 * outcome * terms + term];
        const std::int64_t active = coefficients_[(2 * outcome + 1) * terms + term];
        if (inactive == 0 && active == 0) continue;
        for (int gap = 0; gap <= variables_; ++gap) {
          const int product = degrees[variable].products[term * (variables_ + 1) + gap];
          next[outcome * next_terms + product] += gap <= variable ? inactive : active;
        }
      }
    }
    coefficients_ = std::move(next);
  }
}

bool OrderedPolynomial::is_zero() const {
  return std::ranges::all_of(coefficients_, [](std::int64_t value) { return value == 0; });
}

std::int64_t OrderedPolynomial::least_coefficient() const {
  return std::ranges::min(coefficients_);
}

Rational OrderedPolynomial::at(const std::vector<Rational>& probabilities) const {
  std::vector<Rational> gaps{1};
  for (const Rational& p : probabilities) {
    gaps.back() -= p;
    gaps.push_back(p);
  }
  const std::vector<Exponents>& monomials = degrees_for(variables_).back().monomials;
  Rational value = 0;
  for (std::size_t term = 0; term < monomials.size(); ++term) {
    if (coefficients_[term] == 0) continue;
    check_limits();
    Rational product(to_integer(coefficients_[term]));
    for (int gap = 0; gap <= variables_; ++gap) product *= power(gaps[gap], monomials[term][gap]);
    value += product;
  }
  return value;
}

std::optional<std::vector<Rational>> OrderedPolynomial::negative_point() const {
  constexpr int kMostTermsTried = 32;
  const std::vector<Exponents>& monomials = degrees_for(variables_).back().monomials;
  for (const int pull : {0, 4, 100}) {
    int tried = 0;
    for (std::size_t term = 0; term < monomials.size() && tried < kMostTermsTried; ++term) {
      if (coefficients_[term] >= 0) continue;
      ++tried;
      std::vector<Rational> point = point_near(monomials[term], pull);
      if (at(point) < 0) return point;
      if (pull == 0) break;  // With no pull, every term gives the same point.
    }
  }
  return std::nullopt;
}

}  // namespace mbt::paper
