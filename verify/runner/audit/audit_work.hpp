// What an audit is asked to do, how shards divide that, and what has been done of it.
#pragma once

#include "verify/runner/sweep/sweep.hpp"

namespace mbt::runner {

struct Shard {
  static constexpr int kMostShards = 100'000;

  /// From 1 to `count`.
  int number = 1;
  int count = 1;

  /// Items are dealt out in turn, so that neighbours, which cost about the same, are spread evenly.
  bool owns(std::size_t item) const { return static_cast<int>(item % count) + 1 == number; }
  bool operator==(const Shard&) const = default;
};

struct AuditSettings {
  std::string version;
  /// Tells builds apart: after a check has been edited, the results of the old one are worthless.
  std::string program;
  SuiteOptions suite;
  Shard shard;
  std::vector<const Claim*> claims;
};

/// In words, the first setting other than the shard in which the two differ.
std::optional<std::string> difference(const AuditSettings& first, const AuditSettings& second);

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

/// The work of one unsharded audit. Throws InputError if a shard is missing, doubled, unfinished,
/// or from other settings.
AuditWork join_shards(const std::vector<ShardFolder>& shards);

}  // namespace mbt::runner
