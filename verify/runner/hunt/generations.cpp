#include "verify/runner/hunt/generations.hpp"

#include <algorithm>
#include <utility>

#include "verify/generate/generate.hpp"
#include "verify/generate/neighbour.hpp"
#include "verify/runner/sweep/configured_claim.hpp"

namespace mbt::runner {
namespace {

/// A climber's part of a generation, and how many of that it draws afresh while it climbs.
constexpr std::size_t kStretch = 8;
constexpr std::size_t kDrawnInStretch = 1;
/// In generations: how long it only draws, and how long it goes on without progress.
constexpr int kLookAround = 8;
constexpr int kPatienceInGenerations = 16;
/// A long run gains climbers, since wider generations keep more threads busy.
constexpr std::uint64_t kInstancesPerClimber = 2000;
constexpr std::uint64_t kMostClimbers = 64;

/// Progress that is worth a climber's patience: over a percent.
bool is_much_worse(const Figure& figure, const Rational& value, const Rational& other) {
  return is_worse(figure, value, other) && 100 * abs(value - other) > abs(other);
}

}  // namespace

Suite Generations::next() {
  for (Climber& climber : climbers_) move_on(climber);
  first_ += climbers_.size() * kStretch;
  climbers_.resize(claim_.figure.name.empty()
                       ? kMostClimbers
                       : std::min(1 + first_ / kInstancesPerClimber, kMostClimbers));
  return {.size = climbers_.size() * kStretch,
          .at = [this](std::size_t index) { return Case{instance_at(index)}; }};
}

void Generations::note(std::size_t index, const Instance& instance, const Rational& figure) {
  if (claim_.figure.name.empty()) return;
  Climber& climber = climbers_[index / kStretch];
  // It moves on a tie too, which carries it across plateaus.
  if (climber.figure && is_worse(claim_.figure, *climber.figure, figure)) return;
  climber.figure = figure;
  climber.move_to = instance;
}

Instance Generations::instance_at(std::size_t index) const {
  const Climber& climber = climbers_[index / kStretch];
  if (climber.here && climber.age >= kLookAround && index % kStretch >= kDrawnInStretch) {
    Random random(seed_, first_ + index);
    std::optional<Instance> near =
        random_neighbour(*climber.here, *claim_.domain, Sizing::UpToMost, random);
    if (near) return std::move(*near);
  }
  return draw_instance(*claim_.domain, seed_, first_ + index);
}

void Generations::move_on(Climber& climber) const {
  if (climber.move_to) climber.here = std::exchange(climber.move_to, std::nullopt);
  ++climber.age;
  if (!climber.figure) return;
  if (!climber.milestone || is_much_worse(claim_.figure, *climber.figure, *climber.milestone)) {
    climber.milestone = climber.figure;
    climber.idle = 0;
  } else if (climber.age > kLookAround && ++climber.idle >= kPatienceInGenerations) {
    climber = {};
  }
}

}  // namespace mbt::runner
