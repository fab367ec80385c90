// What an audit is asked to do, how shards divide that, and what has been done of it.
#pragma once

#include "verify/runner/sweep/sweep.hpp"

namespace mbt::runner {

/// One of several equal shares of an audit, which can run on different machines.
struct Shard {
  static constexpr int kMostShards = 100'000;

  /// From 1 to `count`.
  int number = 1;
  int count = 1;

  /// Whether the item with this index is this shard's work. Items go to the shards in turn, since
  /// neighbouring items take about equally long.
  bool owns(std::size_t item) const { return static_cast<int>(item % count) + 1 == number; }
  bool operator==(const Shard&) const = default;
};

struct AuditSettings {
  std::string version;
  /// A digest of the program. After a check has been edited, results from the earlier build must
  /// not be reused.
  std::string program;
  SuiteOptions suite;
  Shard shard;
  std::vector<const Claim*> claims;
};

/// Describes the first setting in which the two differ, not counting the shard. Empty if there is
/// none.
std::optional<std::string> difference(const AuditSettings& first, const AuditSettings& second);

/// The work on one claim that is finished.
struct ClaimWork {
  /// The entries of the suite that `totals` covers, in any order.
  std::vector<std::size_t> entries{};
  Totals totals{};
  std::map<std::string, Verdict> mutants{};
  /// The shrunk counterexample.
  std::optional<Case> witness{};

  void add(const ClaimWork& other, const Claim& claim);
};

struct AuditWork {
  AuditSettings settings;
  std::map<std::string, ClaimWork> claims{};
  /// Every entry and mutant of the shard has been tried.
  bool finished = false;
};

struct ShardFolder {
  std::string name;
  AuditWork work;
};

/// Joins the shards into the work of one audit. Throws InputError if a shard is missing, given
/// twice, unfinished, or from other settings.
AuditWork join_shards(const std::vector<ShardFolder>& shards);

}  // namespace mbt::runner
