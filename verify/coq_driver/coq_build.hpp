// Compiles Coq sources in a cache folder, and runs the independent checker coqchk on the result.
//
// We do not use make, which compares the files' times and leaves an old compiled file in place when
// its source stops compiling. Instead each successful run of a tool is stored with a "stamp": the
// versions of Coq and OCaml, the tool's arguments, and the full text of every source that the run
// depended on. The stored answer is reused only if a new run would have the very same stamp.
#pragma once

#include <optional>
#include <set>
#include <vector>

#include "verify/coq_driver/sources.hpp"

namespace mbt::formal {

/// Returns a message that says what to install, or nothing if Coq is installed.
std::optional<std::string> missing_coq();

/// What one of Coq's tools answered.
struct Finished {
  bool succeeded;
  /// The tool's answer if it succeeded, and otherwise its error message without the warnings.
  std::string output;
};

/// Whether coqchk also checks the parts of Coq's standard library that our proofs load.
enum class StandardLibrary { Trusted, Checked };

/// Maps each source to the other sources that it requires, directly or indirectly.
using Dependencies = std::map<std::string, std::set<std::string>>;

class CoqBuild {
 public:
  /// Compiles `sources`. It first waits for any other build in `folder`, and it locks the folder
  /// until it is destroyed. Throws LimitError if Coq is missing or the folder cannot be written
  /// or locked.
  CoqBuild(Sources sources, const std::filesystem::path& folder);

  std::string coq_version() const { return versions_.substr(0, versions_.find(' ')); }

  /// What coqc answered for a source. If a file that the source requires failed to compile, this is
  /// that file's error.
  const Finished& outcome_of(const std::string& path) const { return outcomes_.at(path); }

  /// Has coqchk check the compiled `paths`, at least one, and every source that they require. Its
  /// answer lists what they assume. A run that checks the standard library is never cached.
  Finished run_checker(const std::vector<std::string>& paths, StandardLibrary library) const;

 private:
  enum class Tool { Compiler, DependencyFinder, Checker };

  class Lock {
   public:
    explicit Lock(const std::filesystem::path& folder);
    ~Lock();
    Lock(const Lock&) = delete;
    Lock& operator=(const Lock&) = delete;

   private:
    int file_;
  };

  /// Makes the source files in the cache folder equal to `sources_`.
  void mirror() const;
  void compile_all();
  std::set<std::string> with_dependencies(const std::vector<std::string>& paths) const;
  Finished run(Tool tool, const std::vector<std::string>& arguments) const;
  /// `paths` are the sources that the run is about. Its stamp is stored beside the first of them.
  Finished run_unless_cached(Tool tool, const std::vector<std::string>& arguments,
                             const std::vector<std::string>& paths) const;

  Sources sources_;
  std::filesystem::path folder_;
  std::filesystem::path checker_folder_;
  Lock lock_;
  /// The versions of Coq and of the OCaml that built it, as in "8.16.1 4.13.1". Coq refuses to load
  /// a compiled file if either differs.
  std::string versions_;
  Dependencies needs_;
  std::map<std::string, Finished> outcomes_;
};

}  // namespace mbt::formal
