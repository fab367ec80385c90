#include <mbt/io.hpp>

#include "src/io/encoding.hpp"
#include "src/io/files.hpp"
#include "src/io/instance_csv.hpp"
#include "src/io/instance_json.hpp"
#include "src/io/json_syntax.hpp"
#include "src/io/strategy_json.hpp"
#include "src/io/text.hpp"

namespace mbt {

Instance read_instance(const std::string& path) {
  return parse_instance(read_file(path), origin_of(path));
}

Instance parse_instance(std::string_view bytes, const std::string& origin) {
  const std::string text = decode_text(bytes, origin);
  const std::string_view content = trim(text);
  if (!content.starts_with('{')) {
    if (std::optional<Instance> table = instance_from_csv(text, origin)) return std::move(*table);
    // What has brackets was meant as JSON, and that parser can say what is wrong with it.
    if (!content.empty() && content.find_first_of("{[") == std::string_view::npos) {
      throw InputError(origin + ": expected a JSON object, or CSV with the header class,k,p");
    }
  }
  const JsonInput file = parse_decoded_json(text, origin);
  const bool holds_one = file.find("instance") && (file.find("claim") || file.find("kind"));
  if (!holds_one) return instance_from_json(file);
  // A counterexample or a certificate stands for its instance.
  file.allow_format();
  return instance_from_json(file.at("instance"));
}

Strategy parse_strategy(std::string_view bytes, const Instance& instance,
                        const std::string& origin) {
  return strategy_from_json(parse_json(bytes, origin), instance);
}

std::string instance_to_json(const Instance& instance) {
  return Json::document().merge(to_json(instance)).dump();
}

std::string strategy_to_json(const Strategy& strategy, const Instance& instance) {
  return Json::document().merge(to_json(strategy, instance)).dump();
}

}  // namespace mbt
