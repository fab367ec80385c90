// A partition instance as a sheet with one row for each variable. Every row becomes something that
// must work, so a row that may be no variable at all, such as a total, is refused.
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "src/io/encoding.hpp"
#include "src/io/names.hpp"
#include "src/io/readers.hpp"
#include "src/io/sheet_cells.hpp"
#include "src/io/text.hpp"
#include "src/io/variables.hpp"

namespace mbt {
namespace {

class ClassSheetReader {
 public:
  ClassSheetReader(const Sheet& sheet, const std::string& origin)
      : sheet_(sheet), cells_(sheet, origin), notes_(sheet.notes) {}

  Reading read() && {
    for (const SheetRow& row : sheet_.rows) {
      refuse_total(row);
      add(row);
    }
    for (const StatedK& stated : stated_) {
      const ClassSpec& part = classes_[stated.class_index];
      const auto size = static_cast<int>(part.variables.size());
      if (part.k <= size && stated.size.value_or(size) == size) continue;
      cells_.fail(*stated.row, KColumn,
                  fmt::format("k is {}{}, but the size of class {} is {}", part.k,
                              stated.size ? fmt::format(" of {}", *stated.size) : "",
                              in_quotes(part.name), size));
    }
    if (!borrowed_k_.empty()) {
      notes_.push_back("a class with a blank k has that of the row above: " +
                       some_in_quotes(borrowed_k_));
    }
    Reading reading{.instance = Instance::partition(classes_), .notes = std::move(notes_)};
    set_input_order(reading);
    return reading;
  }

 private:
  /// A row that gives k, perhaps as "2 of 3". It is checked once the size of its class is known.
  struct StatedK {
    const SheetRow* row;
    std::size_t class_index;
    std::optional<int> size;
  };

  /// An instance keeps the variables of a class together. This records the order that the sheet
  /// had, and adds a note if the two differ.
  void set_input_order(Reading& reading) const {
    std::vector<int> next;
    for (const PartitionClass& each : reading.instance.classes()) next.push_back(each.first);
    std::vector<int>& order = reading.input_order;
    for (const std::size_t index : class_of_variable_) order.push_back(next[index]++);
    const auto moved = std::ranges::is_sorted_until(order);
    if (moved == order.end()) return;
    reading.notes.push_back(fmt::format(
        "the rows of class {} are not together, so the variables are put in order of class: {} "
        "now comes before {}",
        in_quotes(classes_[reading.instance.class_of(*moved)].name),
        in_quotes(reading.instance.variable(*moved).name),
        in_quotes(reading.instance.variable(moved[-1]).name)));
  }

  /// Refuses a row that says "Total" if it is the last row or has no k. Excel calls the subtotal of
  /// the class pumps "pumps Total".
  void refuse_total(const SheetRow& row) const {
    if (classes_.empty()) return;
    const std::string& name = row.cells[ClassColumn];
    const bool is_new_class = !class_indices_.contains(likeness_of(name));
    const bool says_total = is_word_for_total(name) ? is_new_class : row.says_total;
    const bool lacks_k = row.cells[KColumn].empty();
    const bool is_subtotal =
        lacks_k && is_new_class && is_word_for_total(name.substr(name.rfind(' ') + 1));
    const bool is_total = says_total && (lacks_k || &row == &sheet_.rows.back());
    if (!is_subtotal && !is_total) return;
    cells_.fail(row,
                "is this a row of totals, or a part of the system? Delete the row, or call it "
                "something other than 'Total' or 'Sum'");
  }

  /// The index of the row's class, which is added if it is new. A blank cell means the class of the
  /// row above, because a CSV file has merged cells as one filled cell with blank ones below it.
  std::size_t class_of(const SheetRow& row) {
    const bool may_repeat = above_.has_value() && !row.follows_empty_row;
    if (may_repeat && row.cells[ClassColumn].empty()) return *above_;
    if (above_ && row.cells[ClassColumn].empty()) {
      cells_.fail(row, fmt::format("the cell of column {} is missing; after an empty row, the "
                                   "class above is not assumed",
                                   in_quotes(sheet_.headings[ClassColumn]->text)));
    }
    cells_.filled(row, ClassColumn);
    const std::string name = cells_.name(row, ClassColumn);
    const auto [entry, is_new] = class_indices_.emplace(likeness_of(name), classes_.size());
    const std::size_t index = entry->second;
    if (is_new) {
      const bool borrows = may_repeat && row.cells[KColumn].empty();
      classes_.push_back({borrows ? classes_[*above_].k : cells_.threshold(row).k, {}, name});
      first_lines_.push_back(row.line);
      if (borrows) {
        borrowed_k_.push_back(name);
        stated_.push_back({&row, index, {}});
      }
    } else if (classes_[index].name != name) {
      cells_.fail(
          row, ClassColumn,
          fmt::format("{} looks like {} on line {} but is spelled differently; one class or two?",
                      in_quotes(name), in_quotes(classes_[index].name), first_lines_[index]));
    }
    return index;
  }

  void add(const SheetRow& row) {
    const std::size_t index = class_of(row);
    above_ = index;
    ClassSpec& part = classes_[index];
    if (!row.cells[KColumn].empty()) {
      const Threshold threshold = cells_.threshold(row);
      if (threshold.k != part.k) {
        cells_.fail(row, KColumn,
                    fmt::format("class {} has k = {} here, but k = {} on line {}",
                                in_quotes(part.name), threshold.k, part.k, first_lines_[index]));
      }
      stated_.push_back({&row, index, threshold.size});
    }
    const Variable pattern{cells_.probability(row), cells_.cost(row), cells_.name(row, NameColumn)};
    const int count = cells_.count(row);
    cells_.blame([&] { expander_.append(part.variables, pattern, count); }, row);
    class_of_variable_.insert(class_of_variable_.end(), count, index);
  }

  const Sheet& sheet_;
  SheetCells cells_;
  std::vector<std::string> notes_;
  VariableExpander expander_;
  std::vector<ClassSpec> classes_;
  std::vector<int> first_lines_;
  /// The class of each variable, in the order of the rows.
  std::vector<std::size_t> class_of_variable_;
  std::map<std::string, std::size_t> class_indices_;
  std::vector<StatedK> stated_;
  std::vector<std::string> borrowed_k_;
  /// The class of the row above.
  std::optional<std::size_t> above_;
};

}  // namespace

Reading read_class_sheet(const Sheet& sheet, const std::string& origin) {
  return ClassSheetReader(sheet, origin).read();
}

}  // namespace mbt
