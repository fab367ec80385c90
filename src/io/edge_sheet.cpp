// A network as a sheet with one row for each edge.
#include <fmt/format.h>

#include <map>
#include <set>

#include "src/io/names.hpp"
#include "src/io/network.hpp"
#include "src/io/readers.hpp"
#include "src/io/sheet_cells.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

class EdgeSheetReader {
 public:
  EdgeSheetReader(const Sheet& sheet, const std::string& origin, const ReadOptions& options)
      : sheet_(sheet), cells_(sheet, origin), edges_(options), notes_(sheet.notes) {}

  Reading read() && {
    for (const SheetRow& row : sheet_.rows) add(row);
    note_similar_names(vertices_.names(), "vertices", notes_);
    return std::move(edges_).finish(vertices_.names(), std::move(notes_));
  }

 private:
  int vertex(const SheetRow& row, Column column) {
    const std::string& cell = cells_.filled(row, column);
    return cells_.blame([&] { return vertices_.index_of(cell); }, row, column);
  }

  /// A sheet that lists a link in both directions may be meant as directed, without saying so.
  void note_reversal(const SheetRow& row, Matroid::Edge edge) {
    lines_.emplace(std::pair(edge.from, edge.to), row.line);
    const auto reverse = lines_.find({edge.to, edge.from});
    if (has_reversal_ || edge.from == edge.to || reverse == lines_.end()) return;
    has_reversal_ = true;
    notes_.push_back(
        fmt::format("edges have no direction, so lines {} and {} are two parallel edges",
                    reverse->second, row.line));
  }

  void add(const SheetRow& row) {
    if (row.says_total && row.cells[ToColumn].empty()) {
      cells_.fail(row, "this looks like a row of totals, not an edge; delete it");
    }
    const Matroid::Edge edge{vertex(row, FromColumn), vertex(row, ToColumn)};
    if (yes_or_no(row.cells[InServiceColumn]) == false) return edges_.skip_out_of_service();
    const std::string& direction = row.cells[DirectedColumn];
    if (row.says_directed || yes_or_no(direction).value_or(is_word_for_directed(direction))) {
      cells_.blame([&] { edges_.drop_direction(edge, vertices_.names()); }, row);
    } else {
      note_reversal(row, edge);
    }
    std::optional<Rational> p;
    if (cells_.has_probability(row)) p = cells_.probability(row);
    const Rational cost = cells_.cost(row);
    const std::string name = cells_.name(row, NameColumn);
    if (!name.empty() && !names_.insert(name).second) {
      cells_.fail(
          row, NameColumn,
          fmt::format("two edges are named {}; --column name= names all edges by their ends",
                      in_quotes(name)));
    }
    for (int left = cells_.count(row); left > 0; --left) {
      cells_.blame([&] { edges_.add(edge, p, cost, name); }, row);
    }
  }

  const Sheet& sheet_;
  SheetCells cells_;
  EdgeList edges_;
  std::vector<std::string> notes_;
  TypedVertices vertices_;
  std::set<std::string> names_;
  std::map<std::pair<int, int>, int> lines_;
  bool has_reversal_ = false;
};

}  // namespace

Reading read_edge_sheet(const Sheet& sheet, const std::string& origin, const ReadOptions& options) {
  return EdgeSheetReader(sheet, origin, options).read();
}

}  // namespace mbt
