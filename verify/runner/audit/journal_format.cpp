#include "verify/runner/audit/journal_format.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "src/io/json.hpp"
#include "src/io/text.hpp"
#include "verify/claims/registry.hpp"
#include "verify/runner/sweep/counterexample_file.hpp"

namespace mbt::runner {
namespace {

/// This bound is far above the size of any suite, but keeps a damaged file from using up all
/// memory.
constexpr std::int64_t kMostEntries = 100'000'000;

/// Writes the entries as runs [first, count]. Within a run, each entry exceeds the last by
/// `stride`.
Json runs_json(std::vector<std::size_t> entries, std::size_t stride) {
  std::ranges::sort(entries);
  Json runs = Json::array();
  for (std::size_t first = 0, end = 1; first < entries.size(); first = end++) {
    while (end < entries.size() && entries[end] == entries[end - 1] + stride) ++end;
    runs.push(Json::array_of(std::vector{entries[first], end - first}));
  }
  return runs;
}

std::vector<JsonInput> exactly(std::size_t count, const JsonInput& list) {
  std::vector<JsonInput> items = list.items();
  if (items.size() != count) list.fail(fmt::format("expected {} numbers", count));
  return items;
}

std::vector<std::size_t> read_runs(const JsonInput& runs, std::size_t stride) {
  std::vector<std::size_t> entries;
  for (const JsonInput& run : runs.items()) {
    const std::vector<JsonInput> pair = exactly(2, run);
    const std::int64_t first = pair[0].as_int64(0, kMostEntries);
    const std::int64_t count = pair[1].as_int64(1, kMostEntries - std::ssize(entries));
    for (std::int64_t step = 0; step < count; ++step) entries.push_back(first + step * stride);
  }
  return entries;
}

Json totals_json(const Totals& totals) {
  Json tallies = Json::object();
  for (const auto& [name, count] : totals.tallies) tallies.set(name, count);
  Json json = Json::object(
      {{"cases", totals.cases}, {"binding_cases", totals.binding_cases}, {"tallies", tallies}});
  if (totals.rechecked_cases > 0) json.set("rechecked_cases", totals.rechecked_cases);
  if (totals.worst) {
    json.set("worst",
             Json::object({{"entry", totals.worst->index}, {"value", totals.worst->figure}}));
  }
  if (totals.violated) {
    const auto& [variables, classes, denominators, groups, rest] = totals.violated->complexity;
    const Json complexity =
        Json::array_of(std::vector{variables, classes, denominators, groups, rest});
    json.set("violated",
             Json::object({{"entry", totals.violated->index}, {"complexity", complexity}}));
  }
  return json;
}

Totals read_totals(const JsonInput& line, const std::vector<std::size_t>& entries) {
  const auto entry_of = [&](const JsonInput& part) {
    const std::size_t index = part.at("entry").as_uint64();
    if (std::ranges::count(entries, index) == 0) part.fail("its entry is not among `entries`");
    return index;
  };
  Totals totals{entries.size(), line.at("cases").as_uint64(), line.at("binding_cases").as_uint64()};
  for (const auto& [name, count] : line.at("tallies").members()) {
    totals.tallies[name] = count.as_uint64();
  }
  if (const auto rechecked = line.find("rechecked_cases")) {
    totals.rechecked_cases = rechecked->as_uint64();
  }
  if (const auto worst = line.find("worst")) {
    totals.worst = {entry_of(*worst), worst->at("value").as_rational()};
  }
  if (const auto violated = line.find("violated")) {
    const std::vector<JsonInput> parts = exactly(5, violated->at("complexity"));
    totals.violated = {{parts[0].as_uint64(), parts[1].as_uint64(), parts[2].as_uint64(),
                        parts[3].as_uint64(), parts[4].as_uint64()},
                       entry_of(*violated)};
  }
  return totals;
}

ClaimWork read_claim_work(const JsonInput& line, const Shard& shard) {
  line.allow_keys({"claim", "entries", "cases", "binding_cases", "rechecked_cases", "tallies",
                   "worst", "violated", "mutants", "witness"});
  ClaimWork work{read_runs(line.at("entries"), shard.count)};
  work.totals = read_totals(line, work.entries);
  for (const auto& [name, verdict] : line.at("mutants").members()) {
    const std::string& word = verdict.as_string();
    work.mutants[name] = verdict.blame([&] { return verdict_named(word); });
  }
  if (const auto witness = line.find("witness")) work.witness = case_from_json(*witness);
  return work;
}

Json header_json(const AuditSettings& settings) {
  Json ids = Json::array();
  for (const Claim* claim : settings.claims) ids.push(claim->id);
  return Json::document().merge(Json::object({{"version", settings.version},
                                              {"program", settings.program},
                                              {"effort", name_of(settings.suite.effort)},
                                              {"seed", std::to_string(settings.suite.seed)},
                                              {"shard", settings.shard.number},
                                              {"shards", settings.shard.count},
                                              {"claims", ids}}));
}

const Claim& claim_named(const JsonInput& id, const std::vector<Claim>& known) {
  const std::string& text = id.as_string();
  return *id.blame([&] { return &find_claim(known, text); });
}

AuditSettings read_header(const JsonInput& line, const std::vector<Claim>& known) {
  line.require_format();
  const std::string effort = line.at("effort").as_string();
  const int count = line.at("shards").as_int(1, Shard::kMostShards);
  AuditSettings settings{
      line.at("version").as_string(),
      line.at("program").as_string(),
      {line.blame([&] { return effort_named(effort); }), line.at("seed").as_uint64()},
      {line.at("shard").as_int(1, count), count},
      {}};
  for (const JsonInput& id : line.at("claims").items()) {
    settings.claims.push_back(&claim_named(id, known));
  }
  return settings;
}

}  // namespace

std::string journal_line(const std::string& id, const ClaimWork& work, const Shard& shard) {
  Json mutants = Json::object();
  for (const auto& [name, verdict] : work.mutants) mutants.set(name, name_of(verdict));
  Json line = Json::object({{"claim", id}, {"entries", runs_json(work.entries, shard.count)}});
  line.merge(totals_json(work.totals)).set("mutants", mutants);
  if (work.witness) line.set("witness", to_json(*work.witness));
  return line.dump_line() + "\n";
}

std::string journal_text(const AuditWork& work) {
  std::string text = header_json(work.settings).dump_line() + "\n";
  for (const auto& [id, done] : work.claims) text += journal_line(id, done, work.settings.shard);
  if (work.finished) text += Json::object({{"finished", true}}).dump_line() + "\n";
  return text;
}

AuditWork parse_journal(std::string_view text, const std::string& origin,
                        const std::vector<Claim>& known) {
  std::optional<AuditWork> work;
  for (int number = 1; text.find('\n') != std::string_view::npos; ++number) {
    const std::size_t end = text.find('\n');
    const JsonInput line =
        parse_json(text.substr(0, end), fmt::format("{}, record {}", origin, number));
    text.remove_prefix(end + 1);
    if (!work) {
      work = AuditWork{read_header(line, known)};
    } else if (const auto finished = line.find("finished")) {
      work->finished = finished->as_bool();
    } else {
      const Claim& claim = claim_named(line.at("claim"), known);
      work->claims[claim.id].add(read_claim_work(line, work->settings.shard), claim);
    }
  }
  if (!work) throw InputError(fmt::format("{} is not an audit's journal", printable(origin)));
  return std::move(*work);
}

}  // namespace mbt::runner
