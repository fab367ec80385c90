#include "verify/runner/audit/audit_work.hpp"

#include <fmt/format.h>

#include "src/io/text.hpp"

namespace mbt::runner {
namespace {

void require_compatible(const ShardFolder& first, const ShardFolder& other) {
  const AuditSettings& settings = other.work.settings;
  std::optional<std::string> differs = difference(first.work.settings, settings);
  if (!differs && settings.shard.count != first.work.settings.shard.count) {
    differs = fmt::format("{} against {}", counted(first.work.settings.shard.count, "shard"),
                          settings.shard.count);
  }
  if (differs) {
    throw InputError(fmt::format("{} and {} are from different settings: {}", printable(first.name),
                                 printable(other.name), *differs));
  }
  if (!other.work.finished) {
    throw InputError(fmt::format("shard {}/{} in {} is unfinished; run it again with --resume",
                                 settings.shard.number, settings.shard.count,
                                 printable(other.name)));
  }
}

void require_each_once(const std::vector<ShardFolder>& shards) {
  constexpr std::size_t kMostListed = 20;
  const int count = shards.front().work.settings.shard.count;
  std::map<int, std::string> folder_of;
  for (const ShardFolder& shard : shards) {
    const int number = shard.work.settings.shard.number;
    if (!folder_of.emplace(number, shard.name).second) {
      throw InputError(fmt::format("shard {}/{} is given twice, in {} and in {}", number, count,
                                   printable(folder_of.at(number)), printable(shard.name)));
    }
  }
  std::vector<std::string> missing;
  for (int number = 1; number <= count && missing.size() <= kMostListed; ++number) {
    if (folder_of.contains(number)) continue;
    missing.push_back(missing.size() < kMostListed ? fmt::format("{}/{}", number, count) : "...");
  }
  if (!missing.empty()) throw InputError(fmt::format("missing shards: {}", join(missing)));
}

}  // namespace

std::optional<std::string> difference(const AuditSettings& first, const AuditSettings& second) {
  if (first.suite.effort != second.suite.effort) {
    return fmt::format("effort {} against {}", name_of(first.suite.effort),
                       name_of(second.suite.effort));
  }
  if (first.suite.seed != second.suite.seed) {
    return fmt::format("seed {} against {}", first.suite.seed, second.suite.seed);
  }
  if (first.version != second.version) {
    return fmt::format("version {} against {}", in_quotes(first.version),
                       in_quotes(second.version));
  }
  if (first.claims != second.claims) return "different lists of claims";
  if (first.program != second.program) return "different builds of the program";
  return std::nullopt;
}

void ClaimWork::add(const ClaimWork& other, const Claim& claim) {
  entries.insert(entries.end(), other.entries.begin(), other.entries.end());
  totals.add(other.totals, claim.figure);
  mutants.insert(other.mutants.begin(), other.mutants.end());
  if (other.witness) witness = other.witness;
}

AuditWork join_shards(const std::vector<ShardFolder>& shards) {
  for (const ShardFolder& shard : shards) require_compatible(shards.front(), shard);
  require_each_once(shards);
  AuditWork whole{shards.front().work.settings};
  whole.settings.shard = {};
  for (const Claim* claim : whole.settings.claims) {
    for (const ShardFolder& shard : shards) {
      const auto found = shard.work.claims.find(claim->id);
      if (found != shard.work.claims.end()) whole.claims[claim->id].add(found->second, *claim);
    }
  }
  return whole;
}

}  // namespace mbt::runner
