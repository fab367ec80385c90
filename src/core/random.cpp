#include "src/core/random.hpp"

#include <mbt/strategy.hpp>
#include <memory>

namespace mbt {
namespace {

/// SplitMix64's finaliser: nearby inputs give unrelated outputs.
std::uint64_t scramble(std::uint64_t value) {
  value += 0x9e3779b97f4a7c15U;
  value = (value ^ (value >> 30U)) * 0xbf58476d1ce4e5b9U;
  value = (value ^ (value >> 27U)) * 0x94d049bb133111ebU;
  return value ^ (value >> 31U);
}

}  // namespace

Random::Random(std::uint64_t seed, std::uint64_t stream)
    : engine_(scramble(scramble(seed) + stream)) {}

int Random::between(int least, int most) {
  const auto count = static_cast<std::uint64_t>(std::int64_t{most} - least + 1);
  const std::uint64_t biased_below = -count % count;
  std::uint64_t draw = bits();
  while (draw < biased_below) draw = bits();
  return static_cast<int>(least + static_cast<std::int64_t>(draw % count));
}

// Compares a uniform real with the probability, one binary digit at a time, until they differ.
bool Random::chance(const Rational& probability) {
  if (probability >= 1) return true;
  Integer rest = probability.get_num();
  while (rest > 0) {
    rest *= 2;
    const bool digit = rest >= probability.get_den();
    if (digit) rest -= probability.get_den();
    const bool drawn = (bits() >> 63U) != 0;
    if (drawn != digit) return digit;
  }
  return false;
}

CoinSource seeded_coins(std::uint64_t seed) {
  return [random = std::make_shared<Random>(seed)](const Rational& probability) {
    return random->chance(probability);
  };
}

}  // namespace mbt
