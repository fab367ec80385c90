#include "verify/certificates/writer/pieces.hpp"

#include <fmt/format.h>

#include <mbt/limits.hpp>
#include <span>

#include "enumerators/reference/plain/loss_table.hpp"

namespace mbt::certificates {

std::string number_json(const Rational& value) { return '"' + to_string(value) + '"'; }

std::string list_json(const std::vector<std::string>& items) {
  std::string json = "[";
  for (const std::string& item : items) {
    json += json.size() == 1 ? "\n  " : ",\n  ";
    json += item;
  }
  json += ']';
  return json;
}

std::string points_json(const std::vector<Corner>& points) {
  std::vector<std::string> items;
  items.reserve(points.size());
  for (const Corner& point : points) {
    items.push_back(
        fmt::format("[{}, {}]", number_json(point.cost), number_json(point.probability)));
  }
  return list_json(items);
}

std::string strategy_json(const Strategy& strategy) {
  // Trimming leaves the root as the last node, where the format wants it.
  const Strategy graph = strategy.trimmed();
  std::vector<std::string> nodes;
  for (NodeId id = Strategy::kStop + 1; id < graph.size(); ++id) {
    const Strategy::Node& node = graph.node(id);
    const std::string action = node.kind == Strategy::Kind::Coin
                                   ? R"("coin": )" + number_json(graph.heads_probability(id))
                                   : fmt::format(R"("test": {})", node.variable + 1);
    nodes.push_back(
        fmt::format(R"({{{}, "zero": {}, "one": {}}})", action, node.on_zero, node.on_one));
  }
  return list_json(nodes);
}

std::string table_json(const std::vector<Rational>& values) {
  constexpr std::size_t kEntriesPerLine = 8;
  const auto open = std::span(values).subspan(plain::kFirstOpenState);
  Integer denominator = 1;
  for (const Rational& value : open) {
    check_limits();
    if (mpz_divisible_p(denominator.get_mpz_t(), value.get_den_mpz_t()) == 0) {
      denominator = lcm(denominator, value.get_den());
    }
  }
  std::string json =
      fmt::format(R"({{"denominator": "{}", "numerators": [)", denominator.get_str());
  for (std::size_t at = 0; at < open.size(); ++at) {
    check_limits();
    const Integer numerator = denominator / open[at].get_den() * open[at].get_num();
    json += fmt::format(R"({}{}"{}")", at == 0 ? "" : ",", at % kEntriesPerLine == 0 ? "\n  " : "",
                        numerator.get_str());
  }
  json += "]}";
  return json;
}

std::string line_json(const Instance& instance, const Rational& price) {
  std::vector<Rational> gains = plain::LossTable::of_priced_search(instance, price).losses();
  for (Rational& gain : gains) gain = 1 - gain;
  return fmt::format(R"({{"price": {}, "table": {}}})", number_json(price), table_json(gains));
}

}  // namespace mbt::certificates
