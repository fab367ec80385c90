// The instances of a fuzzing run: some drawn afresh, and the others near the worst so far.
//
// They come in generations. Each is fixed by the seed and the figures of those before it, so its
// members can be decided in any order, on any number of threads, and the run is still the same.
#pragma once

#include <cstdint>
#include <mbt/claim.hpp>
#include <optional>
#include <vector>

namespace mbt::runner {

class Generations {
 public:
  /// The claim has a domain, and outlives this.
  Generations(const Claim& claim, std::uint64_t seed) : claim_(claim), seed_(seed) {}

  /// Valid until the next call.
  Suite next();
  /// The figure of an entry of the present generation. Call it by increasing index.
  void note(std::size_t index, const Instance& instance, const Rational& figure);

 private:
  /// Owns a stretch of each generation, and moves to the worst instance in it.
  struct Climber {
    std::optional<Instance> here{};
    /// That of `move_to` if it is set, and else that of `here`.
    std::optional<Rational> figure{};
    /// It waits here for the next generation, as other threads are still reading `here`.
    std::optional<Instance> move_to{};
    /// In generations: since it started, and since its figure was last much worse than before.
    int age = 0;
    int idle = 0;
    std::optional<Rational> milestone{};
  };

  Instance instance_at(std::size_t index) const;
  void move_on(Climber& climber) const;

  const Claim& claim_;
  std::uint64_t seed_;
  std::vector<Climber> climbers_;
  /// How many instances came before the present generation.
  std::uint64_t first_ = 0;
};

}  // namespace mbt::runner
