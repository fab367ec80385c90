// Compiles Coq sources in a cache folder, and only those that have changed.
//
// make would go by the files' times, and leave an old .vo in place when its source stops compiling.
// Here a compiled file counts only while its stamp, the full text of everything that it was
// compiled from, equals the sources at hand.
#pragma once

#include <optional>

#include "verify/coq_driver/process.hpp"
#include "verify/coq_driver/sources.hpp"

namespace mbt::formal {

/// What to install, if Coq is not there.
std::optional<std::string> missing_coq();

class CoqBuild {
 public:
  /// Waits for any other build in `folder`, and keeps them out while it lives. Throws LimitError if
  /// Coq is missing or the folder cannot be written.
  CoqBuild(const Sources& sources, const std::filesystem::path& folder);

  const std::string& coq_version() const { return coq_version_; }

  /// What coqc said of a source; or, if one that it needs failed, of that one.
  const Finished& outcome_of(const std::string& path) const { return outcomes_.at(path); }

  /// Runs coqc or coqchk with the compiled files in reach, as Mbt.
  Finished run(const std::string& tool, const std::vector<std::string>& arguments) const;

 private:
  class Lock {
   public:
    explicit Lock(const std::filesystem::path& folder);
    ~Lock();
    Lock(const Lock&) = delete;
    Lock& operator=(const Lock&) = delete;

   private:
    int file_;
  };

  void mirror(const Sources& sources) const;
  void compile_all(const Sources& sources);
  Finished compile(const std::string& path, const std::string& stamp) const;

  std::filesystem::path folder_;
  Lock lock_;
  std::string coq_version_;
  std::map<std::string, Finished> outcomes_;
};

}  // namespace mbt::formal
