#include "tests/bench/networks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <ctime>
#include <filesystem>
#include <mbt/bounds.hpp>
#include <mbt/io.hpp>
#include <mbt/limits.hpp>
#include <mbt/optimum.hpp>
#include <sstream>
#include <stdexcept>
#include <utility>

#include "enumerators/common/rounding.hpp"
#include "enumerators/matroid/rule.hpp"
#include "src/core/random.hpp"
#include "tests/bench/peak_memory.hpp"
#include "tests/support/networks.hpp"

namespace mbt::bench {
namespace {

constexpr int kSeeds = 3;
constexpr std::size_t kMemory = std::size_t{4} << 30;

/// The T1 backbone of 1991: 14 sites and 21 links.
Matroid nsfnet() {
  return Matroid::graphic({{0, 1},  {0, 2},  {0, 7},  {1, 2},   {1, 3},   {2, 5},   {3, 4},
                           {3, 10}, {4, 5},  {4, 6},  {5, 9},   {5, 12},  {6, 7},   {7, 8},
                           {8, 9},  {8, 11}, {8, 13}, {10, 11}, {10, 13}, {11, 12}, {12, 13}});
}

/// A ring, and further edges between vertices drawn at random.
Matroid ring_with_chords(int vertices, int edges) {
  std::vector<Matroid::Edge> links = std::get<Matroid::Graphic>(test::ring(vertices).form()).edges;
  for (Random random(1); std::ssize(links) < edges;) {
    const int from = random.between(0, vertices - 1);
    links.push_back({from, (from + random.between(2, vertices - 2)) % vertices});
  }
  return Matroid::graphic(links);
}

struct Shape {
  std::string name;
  Matroid matroid;
  double most_seconds = 60;

  std::string work(int seed) const { return fmt::format("network/{}/seed-{}", name, seed); }
};

std::vector<Shape> shapes() {
  return {{"petersen", test::petersen(), 1}, {"grid-3x4", test::grid(3, 4), 1},
          {"k7", test::complete_graph(7)},   {"nsfnet", nsfnet()},
          {"grid-4x4", test::grid(4, 4)},    {"k8", test::complete_graph(8)}};
}

/// These may run into a limit, which is a miss and no error.
std::vector<Shape> shapes_of_30_edges() {
  return {{"30-edges-on-12", ring_with_chords(12, 30)},
          {"30-edges-on-22", ring_with_chords(22, 30)}};
}

Job exact(const Instance& instance) {
  return [instance] {
    const LimitScope scope({.memory_bytes = kMemory});
    optimal_cost(instance);
  };
}

Job exact_by_table(const Instance& instance) {
  return [instance, tuned = optimal_cost(instance)] {
    if (optimal_cost(instance, Solver::Plain) == tuned) return;
    throw std::runtime_error("the tuned solver disagrees");
  };
}

Job first_advice(const Instance& instance) {
  return [instance] {
    bound_optimal_cost(instance, {.search = Search::Brief}).policy(nothing_known(instance));
  };
}

/// In doubles, over every run of the policy.
double cost_of(const Instance& instance, const Policy& policy, Assignment& known) {
  const std::optional<int> test = policy(known);
  if (!test) return 0;
  const double p = instance.variable(*test).p.get_d();
  double cost = instance.variable(*test).cost.get_d();
  for (const bool active : {false, true}) {
    known[*test] = active ? Value::One : Value::Zero;
    cost += (active ? p : 1 - p) * cost_of(instance, policy, known);
  }
  known[*test] = Value::Unknown;
  return cost;
}

void report(bool met, const std::string& words) {
  fmt::print(stderr, "{:<7}{}\n", met ? "met" : "MISSED", words);
}

/// The rule alone, with no search at all, against the optimum.
void measure_rule() {
  std::vector<double> excesses;
  for (const Matroid& matroid : {test::petersen(), test::grid(3, 4), test::complete_graph(6),
                                 nsfnet(), ring_with_chords(11, 14), ring_with_chords(18, 22)}) {
    for (int seed = 1; seed <= kSeeds; ++seed) {
      const Instance instance = test::reliable(matroid, seed);
      const Policy rule = general::policy_of_rule(std::make_shared<general::System>(instance));
      Assignment known = nothing_known(instance);
      excesses.push_back(cost_of(instance, rule, known) / optimal_cost(instance).cost.get_d() - 1);
    }
  }
  double mean = 0;
  for (const double excess : excesses) mean += excess / static_cast<double>(excesses.size());
  report(mean <= 0.05,
         fmt::format("the rule costs {:.2f}% more than the optimum on average (at most 5), and "
                     "{:.2f}% at worst, on {} networks",
                     100 * mean, 100 * std::ranges::max(excesses), excesses.size()));
}

struct Answered {
  /// As fractions of the lower bound; both are 0 for an exact answer.
  double proved_gap;
  double confident_gap;
  double mebibytes;
};

double gap_between(const Rational& lower, const Rational& upper) {
  if (lower == upper) return 0;
  return lower == 0 ? tuned::kInfinity : Rational(upper / lower - 1).get_d();
}

/// Does what `mbt solve --time-limit` does, and prints a line on the network.
Answered answer(const std::string& label, const Instance& instance, double most_seconds) {
  forget_peak_memory();
  const auto start = std::chrono::steady_clock::now();
  const std::clock_t processor_start = std::clock();
  const CostBounds found = [&] {
    const LimitScope scope({std::chrono::duration<double>(most_seconds), kMemory});
    return bound_optimal_cost(instance, {.until_limit = true});
  }();
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  const Answered result{
      gap_between(found.lower, found.upper),
      found.confident ? gap_between(found.confident->lower, found.confident->upper) : 0,
      peak_mebibytes()};
  const std::string words =
      found.is_exact()
          ? fmt::format("exact {:.6g}", found.lower.get_d())
          : fmt::format("{:.5g} to {:.5g}: proved {:.2f}%, confident {:.2f}%", found.lower.get_d(),
                        found.upper.get_d(), 100 * result.proved_gap, 100 * result.confident_gap);
  fmt::print(stderr, "{:<20}{:>4} edges  {:<52}{:6.2f} s, {:6.2f} s of processor, {:5.0f} MiB\n",
             label, instance.size(), words, seconds.count(),
             static_cast<double>(std::clock() - processor_start) / CLOCKS_PER_SEC,
             result.mebibytes);
  return result;
}

/// The higher of the middle two, if the count is even.
double median_of(std::vector<double> values) {
  std::ranges::sort(values);
  return values[values.size() / 2];
}

void summarise(const std::vector<Answered>& answers, double seconds) {
  std::vector<double> proved;
  std::vector<double> confident;
  double mebibytes = 0;
  for (const Answered& each : answers) {
    mebibytes = std::max(mebibytes, each.mebibytes);
    if (each.proved_gap == 0) continue;
    proved.push_back(100 * each.proved_gap);
    confident.push_back(100 * each.confident_gap);
  }
  const std::size_t exact = answers.size() - proved.size();
  report(203 * exact >= 150 * answers.size(),
         fmt::format("{} of {} networks are exact within {:g} s each (150 of the Zoo's 203)", exact,
                     answers.size(), seconds));
  report(mebibytes <= 4096, fmt::format("peak memory {:.0f} MiB (at most 4096)", mebibytes));
  if (proved.empty()) return;
  const auto report_gap = [&](const char* kind, double percent, double most) {
    report(percent <= most, fmt::format("{} gap of the other {}: {:.2f}% (at most {:g})", kind,
                                        proved.size(), percent, most));
  };
  report_gap("median proved", median_of(proved), 6);
  report_gap("largest proved", std::ranges::max(proved), 30);
  report_gap("median confident", median_of(confident), 3);
}

/// Takes only the graph from each file of the folder, and draws its costs and chances with seed 1.
/// MBT_NETWORK_SECONDS is the time allowed for each, and MBT_NETWORK_NAMES lists a subset, with
/// commas between the names. A file that is no network, or a name without a file, is an error.
void answer_folder(const std::string& folder) {
  const char* const allowed = std::getenv("MBT_NETWORK_SECONDS");
  const double seconds = allowed != nullptr ? parse_rational(allowed).get_d() : 10;
  std::vector<std::filesystem::path> files(std::filesystem::directory_iterator(folder), {});
  if (files.empty()) throw std::runtime_error(folder + " is empty");
  std::ranges::sort(files);
  if (const char* const subset = std::getenv("MBT_NETWORK_NAMES")) {
    const std::vector<std::filesystem::path> all = std::exchange(files, {});
    std::istringstream names(subset);
    for (std::string name; std::getline(names, name, ',');) {
      const auto file =
          std::ranges::find(all, std::filesystem::path(name), &std::filesystem::path::stem);
      if (file == all.end())
        throw std::runtime_error(fmt::format("{} has no network {}", folder, name));
      files.push_back(*file);
    }
    fmt::print(stderr, "Only {} of the {} files, by MBT_NETWORK_NAMES.\n", files.size(),
               all.size());
  }
  std::vector<Answered> answers;
  for (const std::filesystem::path& file : files) {
    const Reading given = read_with_notes(file.string(), {.edge_probability = Rational(1, 2)});
    if (given.instance.is_partition()) throw std::runtime_error(file.string() + " is no network");
    answers.push_back(
        answer(file.stem().string(), test::reliable(given.instance.matroid(), 1), seconds));
  }
  summarise(answers, seconds);
}

}  // namespace

std::vector<Work> network_work() {
  std::vector<Work> work;
  for (const Shape& shape : shapes()) {
    for (int seed = 1; seed <= kSeeds; ++seed) {
      work.push_back(
          {shape.work(seed), [=] { return exact(test::reliable(shape.matroid, seed)); }});
    }
  }
  for (const Shape& shape : shapes_of_30_edges()) {
    for (int seed = 1; seed <= kSeeds; ++seed) {
      const Job job = [=] {
        report(answer(shape.name, test::reliable(shape.matroid, seed), shape.most_seconds)
                       .proved_gap == 0,
               shape.work(seed) + " exact within a minute and 4 GiB");
      };
      work.push_back({"long/" + shape.work(seed), [=] { return Job(job); }});
    }
  }
  work.push_back({"network-plain/petersen/seed-1",
                  [] { return exact_by_table(test::reliable(test::petersen(), 1)); }});
  work.push_back({"network-frontier/petersen", [] {
                    return Job([net = test::reliable(test::petersen(), 1)] { frontier(net); });
                  }});
  work.push_back({"network-advice/rule", [] { return Job(measure_rule); }});
  for (const int vertices : {40, 100, 170}) {
    work.push_back({fmt::format("network-advice/200-edges-on-{}", vertices), [=] {
                      return first_advice(test::reliable(ring_with_chords(vertices, 200), 1));
                    }});
  }
  if (const char* const folder = std::getenv("MBT_NETWORKS")) {
    work.push_back({"network-folder", [=] { return Job([=] { answer_folder(folder); }); }});
  }
  return work;
}

std::vector<Target> network_targets() {
  std::vector<Target> targets{
      {"network/petersen/seed-1", 1.0 / 100, "network-plain/petersen/seed-1"}};
  for (const Shape& shape : shapes()) {
    for (int seed = 1; seed <= kSeeds; ++seed) {
      targets.push_back({shape.work(seed), shape.most_seconds, "", 4096});
    }
  }
  for (const int vertices : {40, 100, 170}) {
    targets.push_back({fmt::format("network-advice/200-edges-on-{}", vertices), 1});
  }
  return targets;
}

}  // namespace mbt::bench
