#include "enumerators/matroid/sampling.hpp"

#include <algorithm>
#include <mbt/limits.hpp>
#include <optional>
#include <vector>

#include "enumerators/common/parallel.hpp"
#include "enumerators/common/rounding.hpp"

namespace mbt::general {
namespace {

/// Far more than the relative error of a sample and of the sums over all samples.
tuned::Rounding errors_of_means() { return tuned::Rounding::of_relative_error(1e-6); }

/// Feeds `mean` batches of growing size until `sampler` has done `most_work`, or `draw` gives up.
/// `least` tells how low the next samples can be.
template <typename Sampler, typename Draw, typename Least>
void sample_in_batches(bounds::MeanFromBelow& mean, const Sampler& sampler, double most_work,
                       const Draw& draw, const Least& least) {
  std::vector<double> batch;
  for (double planned = 0; sampler.work() < most_work;) {
    const double work_before = sampler.work();
    const double lowest = least();
    const auto done = static_cast<double>(mean.samples());
    const auto size = static_cast<std::size_t>(std::clamp(done / 4, 8.0, 4096.0));
    try {
      for (batch.clear(); batch.size() < size && sampler.work() < most_work;) {
        check_limits();
        const std::optional<double> sample = draw();
        if (!sample) return;
        batch.push_back(*sample);
      }
    } catch (const LimitError&) {
      // Sampling may resume after a limit, and leaving out these samples would then be selection.
      if (!batch.empty()) mean.add(batch, lowest, std::max(planned, done));
      throw;
    }
    mean.add(batch, lowest, std::max(planned, done));
    const double rate = static_cast<double>(batch.size()) / (sampler.work() - work_before);
    planned = static_cast<double>(mean.samples()) + (most_work - sampler.work()) * rate;
  }
}

}  // namespace

SampledBounds::SampledBounds(const Instance& instance, std::uint64_t seed,
                             double failure_probability)
    : system_(instance),
      seed_(seed),
      failure_probability_(failure_probability),
      relaxation_(system_),
      random_for_charges_(seed, 0),
      charges_(failure_probability / 2),
      runs_(system_),
      random_for_runs_(seed, 1),
      negated_costs_(failure_probability / 2) {}

void SampledBounds::sample_until(double work) {
  // Each side keeps to one thread, so that the result does not depend on the number of threads.
  for_each_index(2,
                 [&](std::size_t side) { side == 0 ? sample_runs(work) : sample_charges(work); });
}

void SampledBounds::sample_charges(double work) {
  const auto draw = [&] {
    if (uncharged_input_.empty()) {
      uncharged_input_.assign(system_.size(), Value::One);
      for (const int member : system_.core()) {
        uncharged_input_[member] = draw_outcome(system_.element(member), random_for_charges_);
      }
    }
    const double charge = relaxation_.charge(uncharged_input_);
    uncharged_input_.clear();
    return std::min(charge, highest_charge());
  };
  sample_in_batches(charges_, relaxation_, work, draw, [] { return 0.0; });
}

void SampledBounds::sample_runs(double work) {
  const auto draw = [&] {
    const std::optional<double> cost = runs_.run(random_for_runs_, 2 * work);
    return cost ? std::optional(-*cost) : std::nullopt;
  };
  const auto least = [&] { return -errors_of_means().above(runs_.highest_cost()); };
  sample_in_batches(negated_costs_, runs_, work, draw, least);
}

ConfidentBounds SampledBounds::bounds() const {
  // The inputs that are drawn differ from the true ones with at most this probability.
  const double off = system_.size() * kErrorOfDraw;
  const double lower = std::max(0.0, charges_.bound() - off * highest_charge());
  const double upper =
      std::clamp<double>(-negated_costs_.bound() + off * system_.size(), 0, system_.size());
  return {errors_of_means().cost_below(lower, system_.unit_cost()),
          errors_of_means().cost_above(upper, system_.unit_cost()), failure_probability_,
          charges_.samples() + negated_costs_.samples(), seed_};
}

}  // namespace mbt::general
