// Runs a command. This file sets up the threads, limits, signals and progress display that every
// command gets, and turns errors into exit codes.
#include <fmt/format.h>
#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/task_arena.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <cstdint>
#include <cstdio>
#include <ctime>
#include <iterator>
#include <new>

#include "cli/parser.hpp"
#include "src/core/control_groups.hpp"
#include "src/core/progress.hpp"
#include "verify/claims/registry.hpp"

namespace mbt::cli {
namespace {

constexpr std::uint64_t kMostThreads = 1024;
constexpr std::uint64_t kMostMebibytes = std::uint64_t{1} << 40U;

/// The first signal asks the work to stop and report what it has. A second one ends the process at
/// once, unless it comes within a second of the first: `timeout` sends its signal twice, to the
/// process and to its group.
void on_signal(int signal) {
  static std::atomic<std::int64_t> first_at = -1;
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  const std::int64_t milliseconds = std::int64_t{now.tv_sec} * 1000 + now.tv_nsec / 1'000'000;
  std::int64_t earlier = -1;
  if (first_at.compare_exchange_strong(earlier, milliseconds)) {
    interrupt();
  } else if (milliseconds - earlier > 1000) {
    std::signal(signal, SIG_DFL);
    std::raise(signal);
  }
}

void stop_on_signals() {
  struct sigaction action {};
  action.sa_handler = on_signal;
  sigaction(SIGINT, &action, nullptr);
  sigaction(SIGTERM, &action, nullptr);
}

/// By default, a write past `ulimit -f` kills the process before it can remove its temporary files.
/// With a handler the write fails instead, as on a full disk. Child processes inherit no handler.
void survive_file_size_limit() {
  std::signal(SIGXFSZ, [](int) {});
}

std::string rough_time(std::chrono::duration<double> time) {
  const double seconds = time.count();
  if (seconds < 100) return fmt::format("{:.0f} s", seconds);
  if (seconds < 6000) return fmt::format("{:.0f} min", seconds / 60);
  return fmt::format("{:.1f} h", seconds / 3600);
}

void show_progress(const ProgressReport& report) {
  // A task takes the place of the status, since a line that wraps could not be erased.
  std::string line = "\r\x1b[K" + (report.fraction_done < 1 ? "" : report.status);
  if (report.fraction_done < 1) {
    line += fmt::format("{}: {}%, about {} left", report.task,
                        static_cast<int>(100 * report.fraction_done),
                        rough_time(report.estimated_time_left));
  }
  std::fputs(line.c_str(), stderr);
}

/// TBB knows which cores the process may run on, but not the CPU quota of its container.
std::uint64_t usable_cores() {
  const std::uint64_t cores = tbb::info::default_concurrency();
  return std::min(cores, cores_in_cpu_quota().value_or(cores));
}

ExitCode run_within_limits(const Command& command, const Arguments& arguments) {
  Limits limits{.time = arguments.time_limit()};
  if (command.keeps_own_time) limits.time.reset();
  if (const auto mebibytes = arguments.whole_number("--memory-limit", 1, kMostMebibytes)) {
    limits.memory_bytes = std::min<std::uint64_t>(*mebibytes << 20U, SIZE_MAX);
  }
  const std::uint64_t threads =
      arguments.whole_number("--threads", 1, kMostThreads).value_or(usable_cores());
  const tbb::global_control control(tbb::global_control::max_allowed_parallelism, threads);
  tbb::task_arena arena(static_cast<int>(threads));
  const LimitScope scope(limits);
  return arena.execute([&] { return command.run(arguments); });
}

ExitCode dispatch(int argc, const char* const* argv, std::vector<Claim> own_claims) {
  std::vector<Command> commands = claim_commands();
  std::ranges::move(instance_commands(), std::back_inserter(commands));
  std::optional<Invocation> invocation = parse_command_line(argc, argv, commands);
  if (!invocation) return ExitCode::Done;

  const std::string program = own_claims.empty() ? "mbt" : argv[0];
  const std::vector<Claim> claims = paper_claims_and(std::move(own_claims));
  stop_on_signals();
  if (isatty(STDERR_FILENO) != 0) set_progress_listener(show_progress);
  return run_within_limits(*invocation->command, {std::move(invocation->values), claims, program});
}

int fail(ExitCode code, std::string_view message) {
  warn(message);
  return static_cast<int>(code);
}

}  // namespace
}  // namespace mbt::cli

namespace mbt {

int run_command_line(int argc, const char* const* argv, std::vector<Claim> own_claims) {
  using cli::ExitCode;
  cli::survive_file_size_limit();
  try {
    return static_cast<int>(cli::dispatch(argc, argv, std::move(own_claims)));
  } catch (const InputError& error) {
    return cli::fail(ExitCode::BadInput, error.what());
  } catch (const std::bad_alloc&) {
    return cli::fail(ExitCode::NoVerdict, "out of memory");
  } catch (const std::exception& error) {
    return cli::fail(ExitCode::NoVerdict, error.what());
  }
}

}  // namespace mbt
