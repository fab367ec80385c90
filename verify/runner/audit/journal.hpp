// An audit's finished work, kept on disk as it is done. It is also all that a shard hands to merge.
//
// The file has one JSON object a line and is only appended to, so a kill can at worst leave half a
// last line, which the reader drops. docs/result-formats.md describes it.
#pragma once

#include <chrono>
#include <fstream>
#include <mutex>

#include "verify/runner/audit/journal_format.hpp"

namespace mbt::runner {

/// Empty if the folder has no journal. Throws InputError on a damaged one.
std::optional<AuditWork> read_journal(const std::string& folder, const std::vector<Claim>& known);

/// Thread-safe.
class Journal {
 public:
  /// Replaces the folder's journal by one that holds `work`.
  Journal(const std::string& folder, AuditWork work);

  const AuditSettings& settings() const { return work_.settings; }
  ClaimWork work_on(const Claim& claim) const;

  /// Entries are written in batches, since one may take far less time than a write.
  void record_entry(const Claim& claim, std::size_t index, const Totals& totals);
  void record_mutant(const Claim& claim, const std::string& mutant, Verdict verdict);
  void record_witness(const Claim& claim, const Case& witness);
  void flush();

  /// Rewrites the file in one canonical order, so that equal work gives equal files.
  void close(bool finished);

 private:
  using Clock = std::chrono::steady_clock;

  void write_pending();
  void rewrite();

  std::string path_;
  mutable std::mutex mutex_;
  AuditWork work_;
  std::map<std::string, ClaimWork> pending_;
  std::ofstream file_;
  std::size_t bytes_appended_ = 0;
  Clock::time_point last_write_{};
};

}  // namespace mbt::runner
