// An .xlsx workbook is a zip archive of XML files (ECMA-376): one lists the sheets, one holds the
// texts that cells share, one the formats of numbers, and each sheet has its own. libzip unpacks
// them and Expat parses them. No formula is evaluated: a cell's value is the one that was saved
// with it.
#include <fmt/format.h>
#include <zip.h>

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <map>
#include <mbt/limits.hpp>
#include <memory>

#include "src/io/encoding.hpp"
#include "src/io/input_limits.hpp"
#include "src/io/names.hpp"
#include "src/io/table.hpp"
#include "src/io/text.hpp"
#include "src/io/workbook_numbers.hpp"
#include "src/io/xml.hpp"

namespace mbt {
namespace {

/// -1 unless the text is a whole number of 0 or more.
int index_in_text(std::string_view text) {
  int index = -1;
  const char* const end = text.data() + text.size();
  return std::from_chars(text.data(), text.data() + text.size(), index).ptr == end
             ? std::max(index, -1)
             : -1;
}

/// Whether the current element is a piece of a cell's text, and not a hint on its pronunciation.
bool is_text_piece(const XmlPath& path) {
  return path.size() > 1 && path.back().name == "t" && path[path.size() - 2].name != "rPh";
}

class Workbook {
 public:
  struct SheetEntry {
    std::string name;
    /// Its file in the archive.
    std::string part;
  };

  Workbook(std::string_view bytes, std::string origin) : origin_(std::move(origin)) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    if (source != nullptr) archive_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!archive_) {
      zip_source_free(source);
      fail("the file starts like a workbook, but is damaged or cut off");
    }
    for (const auto& [id, link] : links_of("")) {
      if (link.kind == "officeDocument" && link.part.ends_with(".xml")) read_contents(link.part);
    }
    if (sheets_.empty()) {
      fail("the file is a zip archive, but no .xlsx workbook; save the sheet as .xlsx or CSV");
    }
  }

  const std::vector<SheetEntry>& sheets() const { return sheets_; }

  /// A row without cells stands for each run of empty rows.
  std::vector<TableRow> rows_of(const SheetEntry& sheet) {
    rows_.clear();
    last_ = {};
    visit(sheet.part, [&](const XmlPath& path) { read_sheet_element(path); });
    std::vector<TableRow> rows;
    for (auto& [line, cells] : rows_) {
      if (!rows.empty() && rows.back().line + 1 < line) rows.push_back({line - 1});
      rows.push_back({line, std::move(cells)});
    }
    return rows;
  }

  [[noreturn]] void fail(std::string_view problem) const {
    throw InputError(at_line(origin_, 0, problem));
  }

 private:
  /// A reference from one file of the archive to another.
  struct Link {
    std::string kind;
    std::string part;
  };

  /// The row counts from 1, as in "B7", and the column from 0.
  struct Place {
    int row = 0;
    int column = -1;
  };

  /// A few kilobytes can unpack to gigabytes, or name one long text in a million cells.
  void spend(std::size_t bytes) {
    check_limits();
    spent_ += bytes;
    if (spent_ <= kMaxUnpackedBytes) return;
    fail(fmt::format(
        "the workbook unpacks to more than the limit of {} MiB; save only the sheet that is needed",
        kMaxUnpackedBytes >> 20U));
  }

  /// Calls `on_end` at the end of each element of one file of the archive.
  void visit(const std::string& part, const XmlVisitor& on_end) {
    const std::string where = fmt::format("{} ({})", origin_, printable(part));
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen(archive_.get(), part.c_str(), ZIP_FL_NOCASE), zip_fclose);
    if (!file) throw InputError(at_line(where, 0, zip_strerror(archive_.get())));
    // The size that the archive states is not trusted. decode_text() refuses a part that is too
    // long.
    std::string bytes;
    std::array<char, 1U << 14U> block{};
    for (zip_int64_t size = 1; size > 0 && bytes.size() <= kMaxFileBytes;) {
      size = zip_fread(file.get(), block.data(), block.size());
      if (size < 0) throw InputError(at_line(where, 0, zip_file_strerror(file.get())));
      spend(size);
      bytes.append(block.data(), size);
    }
    read_xml(
        decode_text(bytes, where), where, [](const XmlPath& /*path*/) {}, on_end);
  }

  /// By their ids. The links of the archive itself are those of the part "".
  std::map<std::string, Link> links_of(const std::filesystem::path& part) {
    const std::filesystem::path folder = part.parent_path();
    const std::string list = folder / "_rels" / (part.filename().string() + ".rels");
    std::map<std::string, Link> links;
    if (zip_name_locate(archive_.get(), list.c_str(), ZIP_FL_NOCASE) < 0) return links;
    visit(list, [&](const XmlPath& path) {
      const XmlElement& link = path.back();
      const std::string type = link.attribute("Type").value_or("");
      const std::filesystem::path target = folder / link.attribute("Target").value_or("");
      spend(target.native().size() + sizeof(Link));
      links[link.attribute("Id").value_or("")] = {type.substr(type.rfind('/') + 1),
                                                  target.lexically_normal().relative_path()};
    });
    return links;
  }

  void read_contents(const std::string& part) {
    std::map<std::string, Link> links = links_of(part);
    visit(part, [&](const XmlPath& path) {
      const XmlElement& element = path.back();
      if (element.name == "calcPr") {
        asks_for_calculation_ = yes_or_no(element.attribute("fullCalcOnLoad").value_or("")) == true;
      }
      for (const auto& [key, id] : element.attributes) {
        if (element.name != "sheet" || !key.ends_with("|id") || links[id].kind != "worksheet")
          continue;
        spend(links[id].part.size());
        sheets_.push_back({element.attribute("name").value_or(""), links[id].part});
      }
    });
    for (const auto& [id, link] : links) {
      if (link.kind == "sharedStrings") read_shared_texts(link.part);
      if (link.kind == "styles") read_styles(link.part);
    }
  }

  void read_shared_texts(const std::string& part) {
    std::string text;
    visit(part, [&](const XmlPath& path) {
      if (is_text_piece(path)) text += path.back().text;
      if (path.back().name != "si") return;
      spend(sizeof(std::string));
      shared_texts_.push_back(std::exchange(text, {}));
    });
  }

  void read_styles(const std::string& part) {
    std::map<int, NumberStyle> own_formats;
    visit(part, [&](const XmlPath& path) {
      if (path.size() != 3) return;
      const int id = index_in_text(path[2].attribute("numFmtId").value_or(""));
      if (path[1].name == "numFmts") {
        own_formats[id] = style_of_format(path[2].attribute("formatCode").value_or(""));
      } else if (path[1].name == "cellXfs") {
        styles_.push_back(own_formats.contains(id) ? own_formats[id]
                                                   : style_of_built_in_format(id));
      }
    });
  }

  Place place_of(std::string_view reference) const {
    Place place{0, 0};
    std::size_t at = 0;
    for (; at < 3 && at < reference.size() && reference[at] >= 'A' && reference[at] <= 'Z'; ++at) {
      place.column = 26 * place.column + (reference[at] - 'A' + 1);
    }
    place = {index_in_text(reference.substr(at)), place.column - 1};
    if (place.row > 0 && place.column >= 0) return place;
    fail(fmt::format("the workbook is damaged: {} is not the place of a cell",
                     in_quotes(reference)));
  }

  void put(Place place, Cell cell) {
    if (cell.is_blank()) return;
    std::vector<Cell>& cells = rows_[place.row];
    const std::size_t size = std::max<std::size_t>(cells.size(), place.column + 1);
    spend((size - cells.size()) * sizeof(Cell) + cell.text.size());
    cells.resize(size);
    cells[place.column] = std::move(cell);
  }

  Cell cell_of(const XmlElement& element, const std::string& value, bool is_formula) const {
    const std::string type = element.attribute("t").value_or("n");
    // Libraries that write formulas cannot evaluate them. They store nothing or 0 as the value.
    if (is_formula && type == "n" && (value.empty() || (value == "0" && asks_for_calculation_))) {
      return {.defect =
                  "a formula without a saved value; open the workbook in a spreadsheet program, "
                  "recalculate, and save it"};
    }
    if (value.empty()) return {};
    if (type == "s") {
      const std::size_t index = index_in_text(value);
      if (index >= shared_texts_.size()) fail("the workbook is damaged: a cell's text is missing");
      return {std::string(trim(shared_texts_[index]))};
    }
    if (type == "b") return {value == "0" ? "FALSE" : "TRUE"};
    if (type == "e") return {value, false, "an error from a formula"};
    if (type == "d") return number_cell(value, NumberStyle::DateOrTime);
    if (type != "n") return {value};
    const std::size_t style = index_in_text(element.attribute("s").value_or("0"));
    return number_cell(value, style < styles_.size() ? styles_[style] : NumberStyle::Plain);
  }

  /// A merged cell's value holds for each of its rows. Only its first column gets it, so that a
  /// title across the table does not look like a row of data.
  void fill_merged(std::string_view range) {
    const Place first = place_of(range.substr(0, range.find(':')));
    const Place last = place_of(range.substr(range.find(':') + 1));
    auto row = rows_.find(first.row);
    if (row == rows_.end() || first.column >= std::ssize(row->second)) return;
    const Cell cell = row->second[first.column];
    for (++row; row != rows_.end() && row->first <= last.row; ++row) {
      spend(sizeof(Cell));
      put({row->first, first.column}, cell);
    }
  }

  void read_sheet_element(const XmlPath& path) {
    const XmlElement& element = path.back();
    if (element.name == "mergeCell") fill_merged(element.attribute("ref").value_or(""));
    if (path.size() < 3 || path[1].name != "sheetData") return;
    if (element.name == "v" || is_text_piece(path)) value_ += element.text;
    if (element.name == "f") is_formula_ = true;
    if (path.size() > 4) return;
    // A row or a cell that does not give its place follows the one before it.
    const std::optional<std::string> row = path[2].attribute("r");
    const int line = row ? place_of("A" + *row).row : std::min(last_.row, kLastRow) + 1;
    if (path.size() == 3) {
      last_ = {line};
      return;
    }
    const std::optional<std::string> reference = element.attribute("r");
    last_.column = reference ? place_of(*reference).column : last_.column + 1;
    put({line, last_.column},
        cell_of(element, std::string(trim(value_)), std::exchange(is_formula_, false)));
    value_.clear();
  }

  static constexpr int kLastRow = 1 << 20;

  std::string origin_;
  std::unique_ptr<zip_t, void (*)(zip_t*)> archive_{nullptr, zip_discard};
  std::size_t spent_ = 0;
  std::vector<SheetEntry> sheets_;
  std::vector<std::string> shared_texts_;
  /// By the index that a cell gives as its style.
  std::vector<NumberStyle> styles_;
  bool asks_for_calculation_ = false;

  // The sheet that is being read: its cells by row, the last row that has ended with the last
  // column of the next, and what is known of the current cell.
  std::map<int, std::vector<Cell>> rows_;
  Place last_;
  std::string value_;
  bool is_formula_ = false;
};

}  // namespace

CellTable table_of_workbook(std::string_view bytes, std::string& origin, const ReadOptions& options,
                            std::vector<std::string>& notes) {
  const ColumnNames names(options, ColumnNames::Source::Sheet);
  Workbook workbook(bytes, origin);
  std::optional<CellTable> best;
  std::string best_name;
  std::vector<std::string> all;
  std::vector<std::string> full;
  for (const Workbook::SheetEntry& sheet : workbook.sheets()) {
    all.push_back(sheet.name);
    if (options.sheet && lower_case(*options.sheet) != lower_case(sheet.name)) continue;
    CellTable table = table_of_rows(workbook.rows_of(sheet), names);
    if (table.header_score == kFullHeader) full.push_back(sheet.name);
    if (best && table.header_score <= best->header_score) continue;
    best = std::move(table);
    best_name = sheet.name;
  }
  if (!best) workbook.fail("--sheet: " + unknown_name_message("sheet", *options.sheet, all));
  if (full.size() > 1) {
    workbook.fail(fmt::format("the sheets {} each hold an instance; pick one with --sheet NAME",
                              some_in_quotes(full)));
  }
  if (!options.sheet && all.size() > 1) {
    std::erase(all, best_name);
    notes.push_back(
        fmt::format("the sheet {} is read, and not {}", in_quotes(best_name), some_in_quotes(all)));
  }
  origin += fmt::format("[{}]", printable(best_name));
  return std::move(*best);
}

}  // namespace mbt
