// Both "0.5" and "0,5" can mean only one thing, but "1,250" can mean two. Such a cell is read only
// if the rest of the file shows that its mark is the decimal one; otherwise it is refused.
#include "src/io/instance_csv.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <mbt/limits.hpp>
#include <set>

#include "src/io/csv.hpp"
#include "src/io/encoding.hpp"
#include "src/io/input_limits.hpp"
#include "src/io/text.hpp"
#include "src/io/variables.hpp"

namespace mbt {
namespace {

/// Indices into the columns, in this order.
enum Column : std::size_t { Class, K, P, Name, Count, Cost };

const CsvColumns& columns() {
  static const CsvColumns kColumns{{"class", "k", "p", "name", "count", "cost"}, 3};
  return kColumns;
}

/// As in 1,250 and 12.500, but not 0,125 or 1,25.
bool may_group_thousands(std::string_view cell) {
  if (cell.starts_with('+')) cell.remove_prefix(1);
  const std::size_t mark = cell.find_first_of(".,");
  return mark >= 1 && mark <= 3 && cell.size() == mark + 4 && cell.front() != '0' &&
         cell.find_first_not_of("0123456789") == mark &&
         cell.find_last_not_of("0123456789") == mark;
}

std::set<char> decimal_marks_of(const CsvTable& table) {
  std::set<char> marks;
  for (const CsvRow& row : table.rows) {
    for (const Column column : {K, P, Count, Cost}) {
      const std::string& cell = row.cells[column];
      const std::size_t mark = cell.find_last_of(".,");
      if (mark != std::string::npos && (column == P || !may_group_thousands(cell))) {
        marks.insert(cell[mark]);
      }
    }
  }
  if (marks.empty() && table.separator == ',') marks.insert('.');
  return marks;
}

class InstanceReader {
 public:
  InstanceReader(const CsvTable& table, const std::string& origin)
      : table_(table),
        origin_(origin),
        decimal_marks_(decimal_marks_of(table)),
        has_costs_(std::any_of(table.rows.begin(), table.rows.end(),
                               [](const CsvRow& row) { return !row.cells[Cost].empty(); })) {}

  Instance read() {
    for (const CsvRow& row : table_.rows) add(row);
    for (std::size_t index = 0; index < classes_.size(); ++index) {
      const ClassSpec& part = classes_[index];
      if (part.k <= std::ssize(part.variables)) continue;
      fail(*first_rows_[index], K,
           fmt::format("k is {}, but the size of class {} is {}", part.k, in_quotes(part.name),
                       part.variables.size()));
    }
    return Instance::partition(classes_);
  }

 private:
  [[noreturn]] void fail(const CsvRow& row, Column column, std::string_view problem) const {
    throw InputError(
        fmt::format("{}:{}: column {}: {}", origin_, row.line, columns().names[column], problem));
  }

  template <typename Work>
  auto blame(const CsvRow& row, Column column, const Work& work) const {
    try {
      return work();
    } catch (const InputError& error) {
      fail(row, column, error.what());
    }
  }

  /// The cell with a decimal point for its decimal comma.
  std::string number_text(const CsvRow& row, Column column) const {
    std::string cell = row.cells[column];
    const std::size_t mark = cell.find_first_of(".,");
    if (mark == std::string::npos) return cell;
    if (column != P && may_group_thousands(cell) && decimal_marks_ != std::set{cell[mark]}) {
      fail(row, column,
           fmt::format("{0} is ambiguous; write {1}{2} for thousands, or {3}0 for decimals",
                       in_quotes(cell), cell.substr(0, mark), cell.substr(mark + 1), cell));
    }
    if (mark == cell.find_last_of(".,")) {
      cell[mark] = '.';
    } else if (cell.find('/') == std::string::npos) {
      fail(row, column, fmt::format("write {} without thousands separators", in_quotes(cell)));
    }
    return cell;
  }

  template <typename Parse>
  Rational number(const CsvRow& row, Column column, Parse parse) const {
    const std::string text = number_text(row, column);
    return blame(row, column, [&] { return parse(text); });
  }

  int whole_number(const CsvRow& row, Column column, int least) const {
    const Rational value = number(row, column, parse_rational);
    if (value.get_den() != 1 || value < least || value > kMaxVariables) {
      fail(row, column,
           fmt::format("expected a whole number from {} to {}, found {}", least, kMaxVariables,
                       in_quotes(row.cells[column])));
    }
    return static_cast<int>(value.get_num().get_si());
  }

  ClassSpec& class_of(const CsvRow& row) {
    const std::string name = blame(row, Class, [&] { return parse_name(row.cells[Class]); });
    const int k = whole_number(row, K, 0);
    const auto [entry, is_new] = class_indices_.emplace(likeness_of(name), classes_.size());
    if (is_new) {
      classes_.push_back({k, {}, name});
      first_rows_.push_back(&row);
    }
    ClassSpec& part = classes_[entry->second];
    const int first_line = first_rows_[entry->second]->line;
    if (part.name != name) {
      fail(row, Class,
           fmt::format("{} looks like {} on line {} but is spelled differently; one class or two?",
                       in_quotes(name), in_quotes(part.name), first_line));
    }
    if (part.k != k) {
      fail(row, K,
           fmt::format("class {} has k = {} here, but k = {} on line {}", in_quotes(name), k,
                       part.k, first_line));
    }
    return part;
  }

  void add(const CsvRow& row) {
    ClassSpec& part = class_of(row);
    Variable pattern{number(row, P, parse_probability)};
    pattern.name = blame(row, Name, [&] { return parse_name(row.cells[Name]); });
    if (has_costs_) {
      if (row.cells[Cost].empty()) fail(row, Cost, "the cell is empty, but other rows have a cost");
      pattern.cost = number(row, Cost, parse_cost);
    }
    const int count = row.cells[Count].empty() ? 1 : whole_number(row, Count, 1);
    try {
      expander_.append(part.variables, pattern, count);
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}:{}: {}", origin_, row.line, error.what()));
    }
  }

  const CsvTable& table_;
  const std::string& origin_;
  std::set<char> decimal_marks_;
  bool has_costs_;
  VariableExpander expander_;
  std::vector<ClassSpec> classes_;
  std::vector<const CsvRow*> first_rows_;
  std::map<std::string, std::size_t> class_indices_;
};

}  // namespace

std::optional<Instance> instance_from_csv(std::string_view text, const std::string& origin) {
  const std::optional<CsvTable> table = parse_csv(text, origin, columns());
  if (!table) return std::nullopt;
  return InstanceReader(*table, origin).read();
}

}  // namespace mbt
