#include "verify/claims/factor_four/price_form.hpp"

#include <algorithm>
#include <utility>

namespace mbt::paper {

std::vector<Rational> after_seeing(const Rational& zero_chance, std::vector<Rational> profits) {
  for (std::size_t zeros = profits.size() - 1; zeros > 0; --zeros) {
    profits[zeros] += zero_chance * (profits[zeros - 1] - profits[zeros]);
  }
  return profits;
}

std::vector<Rational> best_profits(const ZeroChances& first, const ZeroChances& second,
                                   int most_zeros, const Rational& price) {
  std::vector<Rational> profits(most_zeros + 1);
  profits.front() = price;
  for (std::size_t round = std::max(first.size(), second.size()); round-- > 0;) {
    for (const ZeroChances* list : {&first, &second}) {
      if (round < list->size()) profits = after_seeing((*list)[round], std::move(profits));
    }
    for (int zeros = 1; zeros <= most_zeros; ++zeros) {
      profits[zeros] = std::max<Rational>(0, profits[zeros] - 1);
    }
  }
  return profits;
}

}  // namespace mbt::paper
