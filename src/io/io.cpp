// A file's format is told from how its text starts, never from its name.
#include <fmt/format.h>

#include <algorithm>
#include <mbt/io.hpp>
#include <numeric>
#include <set>

#include "src/io/encoding.hpp"
#include "src/io/files.hpp"
#include "src/io/instance_json.hpp"
#include "src/io/json_syntax.hpp"
#include "src/io/names.hpp"
#include "src/io/readers.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

std::string_view without_leading_comments(std::string_view text) {
  for (text = trim(text); text.starts_with('#') || text.starts_with("//");) {
    text = trim(text.substr(std::min(text.find('\n'), text.size())));
  }
  return text;
}

/// Whether text that is no sheet looks enough like JSON for the JSON parser to say what is wrong
/// with it. A brace alone is not enough, since the edge lists of networkx have braces too.
bool was_meant_as_json(std::string_view content) {
  const std::size_t bracket = content.find_first_of("{[");
  return bracket == 0 || content.find('"', bracket) != std::string_view::npos;
}

Reading read_table(CellTable table, const std::string& origin, const ReadOptions& options) {
  if (table.header_score == 0) {
    throw InputError(origin +
                     ": no row is a header such as class,k,p or from,to; --column ROLE=HEADER "
                     "names other columns");
  }
  const Sheet sheet = sheet_of(std::move(table), origin, options);
  return sheet.kind == Sheet::Kind::Edges ? read_edge_sheet(sheet, origin, options)
                                          : read_class_sheet(sheet, origin);
}

Reading read_workbook(std::string_view bytes, std::string origin, const ReadOptions& options) {
  std::vector<std::string> notes;
  CellTable table = table_of_workbook(bytes, origin, options, notes);
  Reading reading = read_table(std::move(table), origin, options);
  reading.notes.insert(reading.notes.begin(), notes.begin(), notes.end());
  return reading;
}

Reading read_any_json(const std::string& text, const std::string& origin,
                      const ReadOptions& options) {
  // networkx keeps a missing coordinate as NaN. In a file of our own that stays an error.
  if (const std::optional<std::string> quoted = with_non_finite_quoted(text)) {
    const JsonInput file = parse_decoded_json(*quoted, origin);
    if (is_node_link(file)) return read_node_link(file, origin, options);
  }
  const JsonInput file = parse_decoded_json(text, origin);
  if (is_node_link(file)) return read_node_link(file, origin, options);
  const bool holds_one = file.find("instance") && (file.find("claim") || file.find("kind"));
  // A counterexample or a certificate stands for its instance.
  if (holds_one) file.allow_format();
  Reading reading = read_instance_json(holds_one ? file.at("instance") : file, options);
  if (!options.columns.empty()) {
    reading.notes.emplace_back("--column is not used, since the file has no columns");
  }
  return reading;
}

Reading read_any_format(const std::string& text, const std::string& origin,
                        const ReadOptions& options) {
  const std::string_view content = without_leading_comments(text);
  if (content.starts_with("<?xml") || content.starts_with("<!") ||
      content.starts_with("<graphml")) {
    return read_graphml(text, origin, options);
  }
  if (looks_like_gml(text)) return read_gml(text, origin, options);
  if (!content.starts_with('{') && !content.starts_with("/*")) {
    CellTable table = table_of_csv(text, origin, {options, ColumnNames::Source::Sheet});
    if (table.header_score > 0) return read_table(std::move(table), origin, options);
    if (!content.empty() && !was_meant_as_json(content)) {
      throw InputError(origin +
                       ": expected a JSON object, GML, GraphML, or CSV with the header class,k,p "
                       "or from,to; --column ROLE=HEADER names other columns");
    }
  }
  return read_any_json(text, origin, options);
}

void note_components(Reading& reading) {
  const Matroid& matroid = reading.instance.matroid();
  const auto* graph = std::get_if<Matroid::Graphic>(&matroid.form());
  if (graph == nullptr) return;
  std::set<int> ends;
  for (const auto [from, to] : graph->edges) ends.insert({from, to});
  const std::size_t components = std::max(ends.size(), reading.vertices.size()) - matroid.rank();
  if (components < 2) return;
  reading.notes.push_back(
      fmt::format("the graph has {} components, so f asks for a spanning forest", components));
}

/// Also fills in the input order, where the reader has kept the order of the file.
Reading with_common_notes(Reading reading) {
  if (reading.input_order.empty()) {
    reading.input_order.resize(reading.instance.size());
    std::iota(reading.input_order.begin(), reading.input_order.end(), 0);
  }
  std::vector<std::string> class_names;
  for (const PartitionClass& each : reading.instance.classes()) class_names.push_back(each.name);
  note_similar_names(class_names, "classes", reading.notes);
  note_components(reading);
  return reading;
}

}  // namespace

Reading read_rows_with_notes(std::vector<TableRow> rows, const std::string& origin,
                             const ReadOptions& options) {
  const ColumnNames names(options, ColumnNames::Source::Sheet);
  return with_common_notes(read_table(table_of_rows(std::move(rows), names), origin, options));
}

Reading parse_with_notes(std::string_view bytes, const std::string& origin,
                         const ReadOptions& options) {
  if (bytes.starts_with("PK\x03\x04"))
    return with_common_notes(read_workbook(bytes, origin, options));
  Reading reading = with_common_notes(read_any_format(decode_text(bytes, origin), origin, options));
  if (is_encoding_guessed(bytes)) {
    reading.notes.emplace_back(
        "the file is not UTF-8; it is read as Windows-1252, so names may be misspelled");
  }
  if (options.sheet)
    reading.notes.emplace_back("--sheet is not used, since the file is no workbook");
  return reading;
}

Reading read_with_notes(const std::string& path, const ReadOptions& options) {
  return parse_with_notes(read_file(path), origin_of(path), options);
}

Instance read_instance(const std::string& path) { return read_with_notes(path).instance; }

Instance parse_instance(std::string_view bytes, const std::string& origin) {
  return parse_with_notes(bytes, origin).instance;
}

std::string instance_to_json(const Instance& instance) {
  return Json::document().merge(to_json(instance)).dump();
}

}  // namespace mbt
