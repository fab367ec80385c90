// The journal keeps an audit's finished work on disk as it is done, so that the audit can be
// resumed. It is also all that `merge` needs from a shard.
//
// The file has one JSON object per line, and work is appended to it. So killing the process can at
// worst leave half a last line, which the reader drops. docs/result-formats.md describes the
// format.
#pragma once

#include <chrono>
#include <fstream>
#include <mutex>

#include "verify/runner/audit/journal_format.hpp"

namespace mbt::runner {

/// Empty if the folder has no journal. Throws InputError on a damaged one.
std::optional<AuditWork> read_journal(const std::string& folder, const std::vector<Claim>& known);

/// Writes the journal of a running audit. Thread-safe.
class Journal {
 public:
  /// Replaces the folder's journal by one that holds `work`.
  Journal(const std::string& folder, AuditWork work);

  const AuditSettings& settings() const { return work_.settings; }
  ClaimWork work_on(const Claim& claim) const;

  /// Entries are written in batches, since deciding one can take far less time than a write.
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
