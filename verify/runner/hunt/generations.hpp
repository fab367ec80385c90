// Makes the instances of a fuzzing run. Some are drawn at random, and the others are small changes
// to the worst instances so far.
//
// They come in batches, called generations. A generation is fixed by the seed and by the figures of
// the earlier generations. So its instances can be decided in any order, on any number of threads,
// and the run is still the same.
#pragma once

#include <cstdint>
#include <mbt/claim.hpp>
#include <optional>
#include <vector>

namespace mbt::runner {

class Generations {
 public:
  /// The claim must have a domain, and must outlive this object.
  Generations(const Claim& claim, std::uint64_t seed) : claim_(claim), seed_(seed) {}

  /// The next generation. The suite is valid until the next call.
  Suite next();
  /// Records the figure of an entry of the current generation. Entries must come by increasing
  /// index.
  void note(std::size_t index, const Instance& instance, const Rational& figure);

 private:
  /// A climber fills a fixed range of each generation with neighbours of its instance, `here`, and
  /// afterwards moves to the worst of them.
  struct Climber {
    std::optional<Instance> here{};
    /// The figure of `move_to` if that is set, and otherwise the figure of `here`.
    std::optional<Rational> figure{};
    /// The instance to move to once this generation is over. Until then, other threads still read
    /// `here`.
    std::optional<Instance> move_to{};
    /// `age` counts the generations since the climber started. `idle` counts those since its figure
    /// last got much worse, and `milestone` is the figure that it reached then.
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
