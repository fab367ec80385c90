// Times each piece of work with Google Benchmark, and then sets the times against their targets.
//
// A missed target is printed and is no failure, since times depend on the machine. A wrong result
// is one: the exit code is then 1.
#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <cstdio>
#include <exception>
#include <map>

#include "tests/bench/peak_memory.hpp"
#include "tests/bench/work.hpp"

namespace mbt::bench {
namespace {

constexpr const char* kPeak = "peak_MiB";

void measure(benchmark::State& state, const Work& work) {
  try {
    const Job job = work.prepare();
    forget_peak_memory();
    while (state.KeepRunning()) job();
    state.counters[kPeak] = peak_mebibytes();
  } catch (const std::exception& error) {
    state.SkipWithError(error.what());
  }
}

/// Google Benchmark 1.8 renamed the member.
bool has_failed(const auto& run) {
  if constexpr (requires { run.skipped; }) {
    return static_cast<bool>(run.skipped);
  } else {
    return run.error_occurred;
  }
}

/// Passes everything on to the reporter that the flags chose, and keeps the figures.
class TargetReporter : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& context) override { return display_->ReportContext(context); }
  void Finalize() override { display_->Finalize(); }

  void ReportRuns(const std::vector<Run>& runs) override {
    display_->ReportRuns(runs);
    for (const Run& run : runs) {
      failed_ = failed_ || has_failed(run);
      if (has_failed(run) || run.run_type != Run::RT_Iteration) continue;
      figures_[run.run_name.function_name] = {run.real_accumulated_time / run.iterations,
                                              run.counters.at(kPeak)};
    }
  }

  bool failed() const { return failed_; }

  /// Prints nothing unless the work and its baseline both ran.
  void print(const Target& target) const {
    const bool relative = !target.baseline.empty();
    if (!figures_.contains(target.work) || (relative && !figures_.contains(target.baseline)))
      return;
    const Figures& own = figures_.at(target.work);
    const double time = own.seconds / (relative ? figures_.at(target.baseline).seconds : 1);
    bool met = time <= target.most_time;
    std::string words = !relative ? fmt::format("{:.3g} s (at most {:g})", time, target.most_time)
                        : target.most_time > 1
                            ? fmt::format("{:.1f} times as long as {} (at most {:g})", time,
                                          target.baseline, target.most_time)
                            : fmt::format("{:.0f} times as fast as {} (at least {:g})", 1 / time,
                                          target.baseline, 1 / target.most_time);
    if (target.most_mebibytes > 0) {
      met = met && own.mebibytes <= target.most_mebibytes;
      words += fmt::format(", {:.0f} MiB (at most {:g})", own.mebibytes, target.most_mebibytes);
    }
    fmt::print(stderr, "{:<7}{:<38}{}\n", met ? "met" : "MISSED", target.work, words);
  }

 private:
  struct Figures {
    double seconds;
    double mebibytes;
  };

  /// The library owns it.
  BenchmarkReporter* display_ = benchmark::CreateDefaultDisplayReporter();
  std::map<std::string, Figures> figures_;
  bool failed_ = false;
};

}  // namespace
}  // namespace mbt::bench

int main(int argc, char** argv) {
  using namespace mbt::bench;
  benchmark::SetBenchmarkFilter("-^long/");
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  for (const Work& work : all_work()) {
    benchmark::RegisterBenchmark(work.name.c_str(), measure, work)
        ->Unit(benchmark::kMillisecond)
        ->MeasureProcessCPUTime()
        ->UseRealTime();
  }
  TargetReporter reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter);
  std::fputs("\n", stderr);
  for (const Target& target : all_targets()) reporter.print(target);
  return reporter.failed() ? 1 : 0;
}
