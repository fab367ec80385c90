#include "verify/coq_driver/coq_build.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <oneapi/tbb/global_control.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <future>
#include <mbt/limits.hpp>
#include <set>
#include <sstream>
#include <thread>
#include <utility>

#include "src/core/progress.hpp"
#include "src/io/files.hpp"
#include "src/io/text.hpp"

namespace mbt::formal {
namespace {

constexpr std::chrono::milliseconds kPause(10);

/// For each source, the other sources that it needs, directly or not.
using Needs = std::map<std::string, std::set<std::string>>;

/// coqdep writes make's rules: "A.vo A.glob: A.v B.vo".
Needs needs_from(const std::string& rules, const Sources& sources) {
  const auto source_of = [&](const std::string& word) {
    const auto path = std::filesystem::path(word).lexically_normal().replace_extension(".v");
    return sources.contains(path.string()) ? path.string() : "";
  };
  Needs needs;
  for (const auto& [path, text] : sources) needs[path] = {};
  std::istringstream lines(rules);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream words(line);
    std::string word;
    if (!(words >> word) || !word.ends_with(".vo") || source_of(word).empty()) continue;
    const std::string path = source_of(word);
    while (words >> word) {
      const std::string other = source_of(word);
      if (!other.empty() && other != path) needs[path].insert(other);
    }
  }
  for (const auto& [through, its_needs] : needs) {
    for (auto& [path, needed] : needs) {
      if (path != through && needed.contains(through)) {
        needed.insert(its_needs.begin(), its_needs.end());
      }
    }
  }
  return needs;
}

std::string stamp_of(const std::string& path, const Needs& needs, const Sources& sources) {
  std::set<std::string> inputs = needs.at(path);
  inputs.insert(path);
  std::string stamp;
  for (const std::string& input : inputs) {
    stamp += fmt::format("\n{} {}\n{}", input, sources.at(input).size(), sources.at(input));
  }
  return stamp;
}

bool holds_text(const std::filesystem::path& file, const std::string& text) {
  return std::filesystem::exists(file) && read_file(file.string()) == text;
}

}  // namespace

std::optional<std::string> missing_coq() {
  if (is_on_path("coqc") && is_on_path("coqdep")) return std::nullopt;
  return "Coq is not installed; install Coq 8.16 (on Debian: apt-get install coq)";
}

CoqBuild::Lock::Lock(const std::filesystem::path& folder) {
  std::error_code ignored;
  std::filesystem::create_directories(folder, ignored);
  file_ = open((folder / "mbt-proofs.lock").c_str(), O_CREAT | O_RDWR | O_CLOEXEC, 0666);
  if (file_ < 0) {
    throw LimitError(fmt::format("cannot compile the proofs in {}: {}; set MBT_PROOF_CACHE",
                                 printable(folder.string()),
                                 std::generic_category().message(errno)));
  }
  try {
    while (flock(file_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
      check_limits();
      std::this_thread::sleep_for(kPause);
    }
  } catch (...) {
    close(file_);
    throw;
  }
}

CoqBuild::Lock::~Lock() { close(file_); }

// A subfolder of our own, because mirror() deletes what it does not know.
CoqBuild::CoqBuild(const Sources& sources, const std::filesystem::path& folder)
    : folder_(folder / "mbt-compiled"), lock_(folder_) {
  if (const auto missing = missing_coq()) throw LimitError(*missing);
  std::istringstream(run_program(folder_, {"coqc", "-print-version"}).output) >> coq_version_;
  mirror(sources);
  compile_all(sources);
}

Finished CoqBuild::run(const std::string& tool, const std::vector<std::string>& arguments) const {
  std::vector<std::string> words = {tool, "-Q", ".", "Mbt"};
  words.insert(words.end(), arguments.begin(), arguments.end());
  return run_program(folder_, std::move(words));
}

void CoqBuild::mirror(const Sources& sources) const {
  // A .vo whose source has gone would still load.
  std::vector<std::filesystem::path> orphans;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder_)) {
    std::filesystem::path source = entry.path().lexically_relative(folder_);
    if (entry.is_directory() || source.extension() == ".lock") continue;
    if (!sources.contains(source.replace_extension(".v").string())) orphans.push_back(entry.path());
  }
  for (const std::filesystem::path& orphan : orphans) std::filesystem::remove(orphan);
  for (const auto& [path, text] : sources) {
    if (!holds_text(folder_ / path, text)) write_file((folder_ / path).string(), text);
  }
}

Finished CoqBuild::compile(const std::string& path, const std::string& stamp) const {
  const auto file = [&](const char* kind) { return (folder_ / path).replace_extension(kind); };
  if (holds_text(file(".stamp"), stamp) && exists(file(".vo")) && exists(file(".log"))) {
    return {true, read_file(file(".log").string())};
  }
  std::filesystem::remove(file(".stamp"));
  std::filesystem::remove(file(".vo"));
  Finished finished = run("coqc", {"-q", "-noglob", "./" + path});
  if (finished.succeeded) {
    write_file(file(".log").string(), finished.output);
    write_file(file(".stamp").string(), stamp);
  }
  return finished;
}

void CoqBuild::compile_all(const Sources& sources) {
  std::vector<std::string> waiting;
  for (const auto& [path, text] : sources) waiting.push_back("./" + path);
  const Finished rules = run("coqdep", waiting);
  if (!rules.succeeded) throw LimitError("coqdep cannot read the proofs: " + rules.output);
  const Needs needs = needs_from(rules.output, sources);
  for (std::string& path : waiting) path.erase(0, 2);
  // What most files wait for goes first.
  std::ranges::stable_sort(waiting, std::greater{}, [&](const std::string& path) {
    return std::ranges::count_if(needs, [&](const auto& one) { return one.second.contains(path); });
  });

  const std::size_t threads =
      tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism);
  Progress progress("proofs", sources.size());
  std::map<std::string, std::future<Finished>> running;
  const auto try_to_start = [&](const std::string& path) {
    for (const std::string& needed : needs.at(path)) {
      if (!outcomes_.contains(needed)) return false;
      if (!outcomes_.at(needed).succeeded)
        return outcomes_.emplace(path, outcomes_.at(needed)).second;
    }
    if (running.size() >= threads) return false;
    running[path] = std::async(std::launch::async, &CoqBuild::compile, this, path,
                               coq_version_ + stamp_of(path, needs, sources));
    return true;
  };
  while (std::erase_if(waiting, try_to_start) > 0 || !running.empty()) {
    for (auto job = running.begin(); job != running.end(); ++job) {
      if (job->second.wait_for(kPause) != std::future_status::ready) continue;
      outcomes_[job->first] = job->second.get();
      running.erase(job);
      progress.advance();
      break;
    }
  }
  for (const std::string& path : waiting) {
    outcomes_[path] = {false, path + " needs files that require each other"};
  }
}

}  // namespace mbt::formal
