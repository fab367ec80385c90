// Seeded draws that are the same on every platform, which the standard distributions are not.
#pragma once

#include <cstdint>
#include <mbt/rational.hpp>
#include <random>
#include <utility>
#include <vector>

namespace mbt {

class Random {
 public:
  /// Different streams of one seed are unrelated, so case i needs no draws of the cases before it.
  explicit Random(std::uint64_t seed, std::uint64_t stream = 0);

  std::uint64_t bits() { return engine_(); }
  /// Draws uniformly from `least` to `most`, both included.
  int between(int least, int most);
  /// True with exactly this probability.
  bool chance(const Rational& probability);

  template <typename T>
  const T& pick(const std::vector<T>& items) {
    return items[static_cast<std::size_t>(between(0, static_cast<int>(items.size()) - 1))];
  }

  template <typename T>
  void shuffle(std::vector<T>& items) {
    for (int last = static_cast<int>(items.size()) - 1; last > 0; --last) {
      std::swap(items[static_cast<std::size_t>(last)],
                items[static_cast<std::size_t>(between(0, last))]);
    }
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace mbt
