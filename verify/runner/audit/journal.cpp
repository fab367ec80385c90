#include "verify/runner/audit/journal.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <stdexcept>
#include <utility>

#include "src/io/files.hpp"

namespace mbt::runner {
namespace {

constexpr std::chrono::milliseconds kBatchTime{100};
/// After this many bytes, the journal is rewritten with one line per claim, so that it stays small
/// enough to read back.
constexpr std::size_t kMostBytesAppended = std::size_t{8} << 20U;

std::string journal_path(const std::string& folder) { return folder + "/journal.jsonl"; }

}  // namespace

std::optional<AuditWork> read_journal(const std::string& folder, const std::vector<Claim>& known) {
  const std::string path = journal_path(folder);
  if (access(path.c_str(), F_OK) != 0) return std::nullopt;
  return parse_journal(read_file(path), path, known);
}

Journal::Journal(const std::string& folder, AuditWork work)
    : path_(journal_path(folder)), work_(std::move(work)) {
  work_.finished = false;
  rewrite();
}

ClaimWork Journal::work_on(const Claim& claim) const {
  const std::scoped_lock lock(mutex_);
  const auto found = work_.claims.find(claim.id);
  return found == work_.claims.end() ? ClaimWork{} : found->second;
}

void Journal::record_entry(const Claim& claim, std::size_t index, const Totals& totals) {
  // An entry without an answer is not recorded, so that a resumed run, which may have more memory,
  // tries it again.
  if (totals.unanswered) return;
  const ClaimWork done{.entries = {index}, .totals = totals};
  const std::scoped_lock lock(mutex_);
  work_.claims[claim.id].add(done, claim);
  pending_[claim.id].add(done, claim);
  if (Clock::now() - last_write_ >= kBatchTime) write_pending();
}

void Journal::record_mutant(const Claim& claim, const std::string& mutant, Verdict verdict) {
  const std::scoped_lock lock(mutex_);
  work_.claims[claim.id].mutants[mutant] = pending_[claim.id].mutants[mutant] = verdict;
  write_pending();
}

void Journal::record_witness(const Claim& claim, const Case& witness) {
  const std::scoped_lock lock(mutex_);
  work_.claims[claim.id].witness = pending_[claim.id].witness = witness;
  write_pending();
}

void Journal::flush() {
  const std::scoped_lock lock(mutex_);
  write_pending();
}

void Journal::close(bool finished) {
  const std::scoped_lock lock(mutex_);
  work_.finished = finished;
  rewrite();
}

void Journal::write_pending() {
  for (const auto& [id, work] : std::exchange(pending_, {})) {
    const std::string line = journal_line(id, work, work_.settings.shard);
    file_ << line;
    bytes_appended_ += line.size();
  }
  if (!file_.flush()) throw std::runtime_error(fmt::format("cannot write to {}", path_));
  if (bytes_appended_ > kMostBytesAppended) rewrite();
  last_write_ = Clock::now();
}

void Journal::rewrite() {
  pending_.clear();
  bytes_appended_ = 0;
  write_file(path_, journal_text(work_));
  file_ = std::ofstream(path_, std::ios::app | std::ios::binary);
}

}  // namespace mbt::runner
