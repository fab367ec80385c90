// The runner and the command line, as functions.
#include <fmt/format.h>
#include <oneapi/tbb/task_arena.h>

#include <csignal>

#include "cli/command.hpp"
#include "python/native/module.hpp"
#include "python/native/record.hpp"
#include "src/core/host.hpp"
#include "verify/claims/registry.hpp"
#include "verify/runner/hunt/fuzz.hpp"
#include "verify/runner/hunt/search.hpp"

namespace mbt::python {
namespace {

constexpr int kMostThreads = 1024;

using Count = std::optional<std::int64_t>;
using Seconds = std::optional<double>;

std::optional<std::uint64_t> positive(Count count, std::string_view name) {
  if (!count || *count > 0) return count;
  throw InputError(fmt::format("{}: expected a whole number from 1, not {}", name, *count));
}

/// Does the work on that many threads, or on all cores if no number is given.
ClaimResult run_on(Count threads, const Claim& claim, const std::function<ClaimResult()>& work) {
  if (!claim.check) throw InputError(fmt::format("the claim '{}' has no check", claim.id));
  if (threads && (*threads < 1 || *threads > kMostThreads)) {
    throw InputError(fmt::format("threads: expected a whole number from 1 to {}, not {}",
                                 kMostThreads, *threads));
  }
  ClaimResult result = threads ? tbb::task_arena(static_cast<int>(*threads)).execute(work) : work();
  // Python may run on with the partial result before it looks at the signal.
  check_interrupt();
  return result;
}

ClaimResult run_fuzz(const Claim& claim, std::uint64_t seed, Count runs, Seconds time,
                     const CheckSettings& settings, Count threads) {
  return run_on(threads, claim, [&] {
    FuzzResult fuzzed = fuzz(claim, {seed, positive(runs, "runs"), time_limit(time)}, settings);
    fuzzed.result.command = fmt::format("fuzz(seed={}, runs={})", seed, fuzzed.runs);
    fuzzed.result.seed = seed;
    return std::move(fuzzed.result);
  });
}

ClaimResult run_search(const Claim& claim, std::uint64_t seed, Count climbs, Seconds time,
                       std::optional<Instance> start, bool keep_going, bool by_size,
                       std::optional<int> max_variables, const CheckSettings& settings,
                       Count threads) {
  positive(max_variables, "max_variables");
  const SearchOptions options{.seed = seed,
                              .climbs = positive(climbs, "climbs"),
                              .time = time_limit(time),
                              .from = std::move(start),
                              .keep_going = keep_going,
                              .by_size = by_size,
                              .max_variables = max_variables};
  ClaimResult result = run_on(threads, claim, [&] { return search(claim, options, settings); });
  result.command = fmt::format("search(seed={}{})", seed, by_size ? ", by_size=True" : "");
  result.seed = seed;
  return result;
}

ClaimResult run_suite(const Claim& claim, Effort effort, std::uint64_t seed,
                      const CheckSettings& settings, Count threads) {
  ClaimResult result = run_on(threads, claim, [&] {
    if (settings.mutant.empty() && !settings.constant && settings.solver == Solver::Tuned) {
      return check_with_mutants(claim, {effort, seed});
    }
    return check_suite(claim, {effort, seed}, settings);
  });
  result.effort = effort;
  result.seed = seed;
  return result;
}

ClaimResult run_case(const Claim& claim, const Case& given, bool shrink,
                     const CheckSettings& settings, Count threads) {
  ClaimResult result = run_on(threads, claim, [&] {
    return check_case(claim, given, settings, shrink ? Shrinking::On : Shrinking::Off);
  });
  result.command = "check_case(claim, case)";
  return result;
}

/// The command line takes a signal over for good, and Python has to get it back.
class LentSignal {
 public:
  explicit LentSignal(int signal) : signal_(signal) { sigaction(signal_, nullptr, &before_); }
  ~LentSignal() { sigaction(signal_, &before_, nullptr); }
  LentSignal(const LentSignal&) = delete;
  LentSignal& operator=(const LentSignal&) = delete;

 private:
  int signal_;
  struct sigaction before_ {};
};

int run_hosted(const std::vector<nb::bytes>& words, std::vector<Claim> own_claims,
               const nb::bytes& command, const std::vector<nb::bytes>& files) {
  std::vector<const char*> argv{"mbt"};
  for (const nb::bytes& word : words) argv.push_back(word.c_str());
  hosted_program() = HostedProgram{command.c_str(), {}};
  for (const nb::bytes& file : files) hosted_program()->files.emplace_back(file.c_str());
  // Its own limits are the only ones, since --memory-limit may be above the default.
  const Stoppable stoppable(Stoppable::Memory::Unwatched);
  const LentSignal interrupt(SIGINT);
  const LentSignal terminate(SIGTERM);
  const nb::gil_scoped_release released;
  return run_command_line(static_cast<int>(argv.size()), argv.data(), std::move(own_claims));
}

}  // namespace

void bind_runner(nb::module_& module) {
  // A result points to its claim.
  const nb::keep_alive<0, 1> keep_claim;
  const auto seed = "seed"_a = kDefaultSeed;
  const auto time = "time"_a = nb::none();
  const auto settings = "settings"_a = CheckSettings();
  const auto threads = "threads"_a = nb::none();
  module.def("fuzz", run_fuzz, "claim"_a, nb::kw_only(), seed, "runs"_a = nb::none(), time,
             settings, threads, Long(), keep_claim,
             "Tries `runs` cases, or cases for `time` seconds, and shrinks the first that fails.");
  module.def("search", run_search, "claim"_a, nb::kw_only(), seed, "climbs"_a = nb::none(), time,
             "start"_a = nb::none(), "keep_going"_a = false, "by_size"_a = false,
             "max_variables"_a = nb::none(), settings, threads, Long(), keep_claim,
             "Hunts for the worst figure, for a minute unless `climbs` or `time` is given.");
  module.def("check_suite", run_suite, "claim"_a, nb::kw_only(), "effort"_a = Effort::Standard,
             seed, settings, threads, Long(), keep_claim, "Sweeps the claim's suite and mutants.");
  module.def("check_case", run_case, "claim"_a, "case"_a, nb::kw_only(), "shrink"_a = false,
             settings, threads, Long(), keep_claim, "Decides one case.");
  module.def(
      "paper_claims", [] { return paper_claims(); }, "Every claim that an audit checks.");
  module.def(
      "find_claim", [](std::string_view id) { return find_claim(paper_claims(), id); }, "id"_a,
      "One of the paper's claims.");
  module.def("_run_command_line", run_hosted, "words"_a, "own_claims"_a, "command"_a, "files"_a);
  module.def("_version", cli::version);
}

}  // namespace mbt::python
