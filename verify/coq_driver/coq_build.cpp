#include "verify/coq_driver/coq_build.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <oneapi/tbb/global_control.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <future>
#include <mbt/limits.hpp>
#include <sstream>
#include <thread>
#include <utility>

#include "src/core/progress.hpp"
#include "src/io/files.hpp"
#include "src/io/text.hpp"
#include "verify/coq_driver/coq_output.hpp"
#include "verify/coq_driver/process.hpp"

namespace mbt::formal {
namespace {

constexpr std::chrono::milliseconds kPause(10);

/// Reads coqdep's output, which has rules for make such as "A.vo A.glob: A.v B.vo".
Dependencies dependencies_from(const std::string& rules, const Sources& sources) {
  const auto source_of = [&](const std::string& word) {
    const auto path = std::filesystem::path(word).lexically_normal().replace_extension(".v");
    return sources.contains(path.string()) ? path.string() : "";
  };
  Dependencies needs;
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
  // Warshall's algorithm adds the indirect dependencies.
  for (const auto& [through, its_needs] : needs) {
    for (auto& [path, needed] : needs) {
      if (path != through && needed.contains(through)) {
        needed.insert(its_needs.begin(), its_needs.end());
      }
    }
  }
  return needs;
}

bool holds_text(const std::filesystem::path& file, const std::string& text) {
  return std::filesystem::exists(file) && read_file(file.string()) == text;
}

LimitError cannot_lock(const std::filesystem::path& folder, int error) {
  return LimitError(fmt::format("cannot compile the proofs in {}: {}; set MBT_PROOF_CACHE",
                                printable(folder.string()),
                                std::generic_category().message(error)));
}

bool has_coq_commands() {
  return is_on_path("coqc") && is_on_path("coqdep") && is_on_path("coqchk");
}

}  // namespace

std::optional<std::string> missing_coq() {
  if (has_coq_commands() || is_on_path("rocq")) return std::nullopt;
  return "Coq is not installed; install Coq 8.16 or Rocq 9 (on Debian: apt-get install coq)";
}

CoqBuild::Lock::Lock(const std::filesystem::path& folder) {
  std::error_code ignored;
  std::filesystem::create_directories(folder, ignored);
  file_ = open((folder / "mbt-proofs.lock").c_str(), O_CREAT | O_RDWR | O_CLOEXEC, 0666);
  if (file_ < 0) throw cannot_lock(folder, errno);
  try {
    while (flock(file_, LOCK_EX | LOCK_NB) != 0) {
      // Without the lock, two runs on different sources could store each other's results.
      if (errno != EWOULDBLOCK && errno != EINTR) throw cannot_lock(folder, errno);
      check_limits();
      std::this_thread::sleep_for(kPause);
    }
  } catch (...) {
    close(file_);
    throw;
  }
}

CoqBuild::Lock::~Lock() { close(file_); }

// We work in subfolders of `folder`, because mirror() deletes files that it does not know.
CoqBuild::CoqBuild(Sources sources, const std::filesystem::path& folder)
    : sources_(std::move(sources)),
      folder_(folder / "mbt-compiled"),
      checker_folder_(folder / "mbt-checked"),
      lock_(folder_) {
  if (const auto missing = missing_coq()) throw LimitError(*missing);
  const Finished versions = run(Tool::Compiler, {"-print-version"});
  if (!versions.succeeded) throw LimitError("Coq does not start: " + on_one_line(versions.output));
  versions_ = versions.output;
  mirror();
  compile_all();
}

Finished CoqBuild::run(Tool tool, const std::vector<std::string>& arguments) const {
  // Rocq 9 has one program with subcommands, and may be installed without the older names.
  constexpr std::array kCoqPrograms = {"coqc", "coqdep", "coqchk"};
  constexpr std::array kRocqSubcommands = {"compile", "dep", "check"};
  const auto index = static_cast<std::size_t>(tool);
  std::vector<std::string> words = {kCoqPrograms.at(index)};
  if (!has_coq_commands()) words = {"rocq", kRocqSubcommands.at(index)};
  words.insert(words.end(), {"-Q", ".", "Mbt"});
  words.insert(words.end(), arguments.begin(), arguments.end());
  const ProgramRun ran =
      run_program(tool == Tool::Checker ? checker_folder_ : folder_, std::move(words));
  if (!ran.succeeded) return {false, error_without_warnings(ran.standard_error)};
  // Only coqchk prints its answer on standard error, where the other tools put their warnings.
  return {true, tool == Tool::Checker ? ran.standard_error : ran.standard_output};
}

std::set<std::string> CoqBuild::with_dependencies(const std::vector<std::string>& paths) const {
  std::set<std::string> all(paths.begin(), paths.end());
  for (const std::string& path : paths) all.insert(needs_.at(path).begin(), needs_.at(path).end());
  return all;
}

Finished CoqBuild::run_unless_cached(Tool tool, const std::vector<std::string>& arguments,
                                     const std::vector<std::string>& paths) const {
  std::string stamp = versions_ + join(arguments, " ");
  for (const std::string& input : with_dependencies(paths)) {
    stamp += fmt::format("\n{} {}\n{}", input, sources_.at(input).size(), sources_.at(input));
  }
  const auto file = [&](const char* extension) {
    return (folder_ / paths.front()).replace_extension(extension);
  };
  const std::filesystem::path stamp_file = file(tool == Tool::Checker ? ".chk-stamp" : ".stamp");
  const std::filesystem::path log_file = file(tool == Tool::Checker ? ".chk-log" : ".log");
  if (holds_text(stamp_file, stamp) && exists(file(".vo")) && exists(log_file)) {
    return {true, read_file(log_file.string())};
  }
  std::filesystem::remove(stamp_file);
  if (tool == Tool::Compiler) std::filesystem::remove(file(".vo"));
  Finished finished = run(tool, arguments);
  if (finished.succeeded) {
    write_file(log_file.string(), finished.output);
    write_file(stamp_file.string(), stamp);
  }
  return finished;
}

Finished CoqBuild::run_checker(const std::vector<std::string>& paths,
                               StandardLibrary library) const {
  std::vector<std::string> arguments = {"-silent", "--output-context"};
  // -norec checks the module that it names, and trusts any other that this module loads. So coqchk
  // gets a folder with the named modules alone, and fails if coqdep has overlooked one of ours.
  std::filesystem::remove_all(checker_folder_);
  for (const std::string& path : with_dependencies(paths)) {
    const std::filesystem::path compiled = std::filesystem::path(path).replace_extension(".vo");
    std::filesystem::create_directories((checker_folder_ / compiled).parent_path());
    std::filesystem::copy_file(folder_ / compiled, checker_folder_ / compiled);
    if (library == StandardLibrary::Trusted) arguments.emplace_back("-norec");
    arguments.push_back("Mbt." + module_of_file(path));
  }
  return library == StandardLibrary::Trusted ? run_unless_cached(Tool::Checker, arguments, paths)
                                             : run(Tool::Checker, arguments);
}

void CoqBuild::mirror() const {
  // Coq would still load a compiled file whose source has been removed, so such files are deleted.
  std::vector<std::filesystem::path> orphans;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder_)) {
    std::filesystem::path source = entry.path().lexically_relative(folder_);
    if (entry.is_directory() || source.extension() == ".lock") continue;
    if (!sources_.contains(source.replace_extension(".v").string()))
      orphans.push_back(entry.path());
  }
  for (const std::filesystem::path& orphan : orphans) std::filesystem::remove(orphan);
  for (const auto& [path, text] : sources_) {
    if (!holds_text(folder_ / path, text)) write_file((folder_ / path).string(), text);
  }
}

void CoqBuild::compile_all() {
  std::vector<std::string> waiting;
  for (const auto& [path, text] : sources_) waiting.push_back("./" + path);
  const Finished rules = run(Tool::DependencyFinder, waiting);
  if (!rules.succeeded) throw LimitError("coqdep cannot read the proofs: " + rules.output);
  needs_ = dependencies_from(rules.output, sources_);
  for (std::string& path : waiting) path.erase(0, 2);
  // The files that the most others depend on are compiled first, to keep all threads busy.
  std::ranges::stable_sort(waiting, std::greater{}, [&](const std::string& path) {
    return std::ranges::count_if(needs_,
                                 [&](const auto& one) { return one.second.contains(path); });
  });

  const std::size_t threads =
      tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism);
  Progress progress("proofs", sources_.size());
  std::map<std::string, std::future<Finished>> running;
  // Returns whether the file can leave the queue: it has started, or a file that it needs failed.
  const auto try_to_start = [&](const std::string& path) {
    for (const std::string& needed : needs_.at(path)) {
      if (!outcomes_.contains(needed)) return false;
      if (!outcomes_.at(needed).succeeded)
        return outcomes_.emplace(path, outcomes_.at(needed)).second;
    }
    if (running.size() >= threads) return false;
    running[path] = std::async(std::launch::async, [this, path] {
      return run_unless_cached(Tool::Compiler, {"-q", "-noglob", "./" + path}, {path});
    });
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
