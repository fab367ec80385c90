// One reader for each format of an instance. `text` comes from decode_text(), and `origin` names it
// in the InputError that a reader throws.
#pragma once

#include <mbt/io.hpp>
#include <string>
#include <string_view>

#include "src/io/json.hpp"
#include "src/io/sheet.hpp"

namespace mbt {

Reading read_instance_json(const JsonInput& input, const ReadOptions& options);

Reading read_class_sheet(const Sheet& sheet, const std::string& origin);
Reading read_edge_sheet(const Sheet& sheet, const std::string& origin, const ReadOptions& options);

/// Reads rows of cells that come from no file, as parse_with_notes() reads a sheet.
Reading read_rows_with_notes(std::vector<TableRow> rows, const std::string& origin,
                             const ReadOptions& options);

bool looks_like_gml(std::string_view text);
Reading read_gml(std::string_view text, const std::string& origin, const ReadOptions& options);
Reading read_graphml(std::string_view text, const std::string& origin, const ReadOptions& options);
/// Whether this is the JSON of networkx's node_link_data, or of Cytoscape.
bool is_node_link(const JsonInput& file);
Reading read_node_link(const JsonInput& file, const std::string& origin,
                       const ReadOptions& options);

}  // namespace mbt
