#include "verify/runner/sweep/counterexample_file.hpp"

#include "src/io/instance_json.hpp"
#include "src/io/strategy_json.hpp"

namespace mbt {
namespace {

/// A strategy with more nodes is left out of the file. No person would read it, and it could make
/// the file too large for our own reader.
constexpr int kMostEvidenceNodes = 20'000;

Json side_json(const Quantity& side) {
  return Json::object({{"label", side.label}, {"value", side.value}});
}

Json settings_json(const CheckSettings& settings) {
  Json json = Json::object();
  if (!settings.mutant.empty()) json.set("mutant", settings.mutant);
  if (settings.constant) json.set("constant", *settings.constant);
  return json;
}

Json evidence_json(const NamedStrategy& named, const Instance& instance) {
  const Strategy strategy = named.strategy.trimmed();
  Json json = Json::object({{"label", named.label}});
  if (strategy.size() > kMostEvidenceNodes) return json.set("nodes_left_out", strategy.size());
  return json.set("strategy", to_json(strategy, instance));
}

StoredCounterexample stored_from(const JsonInput& file) {
  file.allow_keys({"format", "claim", "settings", "instance", "parameters", "strategy",
                   "inequality", "context", "strategies", "file", "replay", "unconfirmed"});
  StoredCounterexample stored{file.at("claim").as_string(), {}, case_from_json(file)};
  if (const auto settings = file.find("settings")) {
    settings->allow_keys({"mutant", "constant"});
    if (const auto mutant = settings->find("mutant")) stored.settings.mutant = mutant->as_string();
    if (const auto constant = settings->find("constant")) {
      stored.settings.constant = constant->as_rational();
    }
  }
  return stored;
}

}  // namespace

Json to_json(const Case& given) {
  Json json = Json::object({{"instance", to_json(given.instance)}});
  if (!given.parameters.empty()) {
    Json parameters = Json::object();
    for (const auto& [name, value] : given.parameters) parameters.set(name, value);
    json.set("parameters", parameters);
  }
  if (given.strategy) json.set("strategy", to_json(*given.strategy, given.instance));
  return json;
}

Case case_from_json(const JsonInput& input) {
  Case given{instance_from_json(input.at("instance"))};
  if (const auto parameters = input.find("parameters")) {
    for (const auto& [name, value] : parameters->members()) {
      given.parameters[name] = value.as_rational();
    }
  }
  if (const auto strategy = input.find("strategy")) {
    given.strategy = strategy_from_json(*strategy, given.instance);
  }
  return given;
}

Json to_json(const Counterexample& counterexample) {
  const Violation& violation = counterexample.violation;
  const Inequality& failed = violation.inequality;
  Json strategies = Json::array();
  for (const NamedStrategy& named : violation.strategies) {
    strategies.push(evidence_json(named, counterexample.witness.instance));
  }
  Json json = Json::object({{"claim", counterexample.claim}});
  json.set("settings", settings_json(counterexample.settings));
  json.merge(to_json(counterexample.witness));
  json.set("inequality", Json::object({{"name", failed.name},
                                       {"left", side_json(failed.left)},
                                       {"relation", name_of(failed.relation)},
                                       {"right", side_json(failed.right)}}));
  json.set("context", violation.context).set("strategies", strategies);
  if (!counterexample.unconfirmed.empty()) {
    json.set("unconfirmed", Json::array_of(counterexample.unconfirmed));
  }
  if (!counterexample.file.empty()) {
    json.set("file", counterexample.file).set("replay", counterexample.replay_command);
  }
  return json;
}

std::string counterexample_text(const Counterexample& counterexample) {
  return Json::document().merge(to_json(counterexample)).dump();
}

std::vector<StoredCounterexample> parse_counterexamples(std::string_view bytes,
                                                        const std::string& origin) {
  const JsonInput file = parse_json(bytes, origin);
  file.allow_format();
  const std::optional<JsonInput> results = file.find("claims");
  if (!results || !results->is_array()) return {stored_from(file)};
  std::vector<StoredCounterexample> all;
  for (const JsonInput& result : results->items()) {
    if (const auto found = result.find("counterexample")) all.push_back(stored_from(*found));
  }
  if (all.empty()) results->fail("none of these has a counterexample");
  return all;
}

}  // namespace mbt
