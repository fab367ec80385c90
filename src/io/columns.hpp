// What the heading of a column, or the name of an edge's attribute, means. Every reader looks names
// up here. A wrong guess can invert the answer, so a doubtful word is never guessed.
#pragma once

#include <array>
#include <bitset>
#include <cstddef>
#include <mbt/io.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mbt {

/// The roles that a column can have.
enum Column : std::size_t {
  ClassColumn,
  KColumn,
  FromColumn,
  ToColumn,
  PColumn,
  NameColumn,
  CountColumn,
  CostColumn,
  MtbfColumn,
  MttrColumn,
  DirectedColumn,
  InServiceColumn
};
inline constexpr std::size_t kColumnCount = InServiceColumn + 1;
using ColumnSet = std::bitset<kColumnCount>;

ColumnSet set_of(std::initializer_list<Column> columns);

/// The role's name in the manual and in --column: "class", "k", ...
std::string column_name(Column column);

struct Heading {
  Column column;
  /// The heading as the file spells it.
  std::string text;
  /// 0 for a usual word. A fallback word, such as "Tag" for the name, counts only if the file has
  /// no usual one. Fallback words are ranked from 1, and the lowest rank wins.
  std::size_t fallback_rank = 0;
  /// Whether the cells hold 1 - p.
  bool is_failure = false;
  /// Whether the cells are percentages even without a sign, as under "Reliability (%)".
  bool in_percent = false;
  /// The currency or the unit of time that the heading names, as in "Cost (EUR)" and "MTBF (h)".
  std::string currency{};
  std::string unit{};
  /// The heading's index in the list that ColumnNames::choose() was given.
  std::size_t place = 0;

  /// The probability of being active that `cell` gives. Throws InputError.
  Rational probability(std::string_view cell) const;
};

/// For each role, the heading that has it in one file.
using Headings = std::array<std::optional<Heading>, kColumnCount>;

/// The table of known names, as the user's --column options amend it. All throw InputError.
class ColumnNames {
 public:
  /// Programs fill graph files with attributes of their own, so fewer words count there.
  enum class Source { Sheet, GraphFile };

  ColumnNames(const ReadOptions& options, Source source);

  /// Empty if `text` names no role.
  std::optional<Heading> meaning_of(std::string_view text) const;

  /// Gives each of the `usable` roles to one of `texts`, or to none. Adds a note wherever the
  /// cells will be read in a way that the user may not expect.
  Headings choose(const std::vector<std::string>& texts, ColumnSet usable,
                  std::vector<std::string>& notes) const;

  /// Refuses a heading that has no role, if it may be meant for one of the `absent` roles: it is a
  /// near miss, or it has two meanings.
  void refuse_doubtful(std::string_view text, ColumnSet absent, bool is_network) const;

 private:
  std::optional<Heading> best_of(std::vector<Heading> candidates) const;

  Source source_;
  bool has_edge_probability_;
  /// What --column says. A heading without text means that no column has the role.
  Headings chosen_;
};

/// MTBF / (MTBF + MTTR): the share of the time for which a part works, given its mean time between
/// failures and its mean time to repair, in the units of their headings. Throws InputError.
Rational availability(const Headings& headings, std::string_view mtbf, std::string_view mttr);

/// Whether a cell says yes or no, as "true", "1" and "No" do. Empty if it says neither.
std::optional<bool> yes_or_no(std::string_view cell);

/// Whether a cell marks its link as directed under any heading, as in Gephi's column "Type".
bool is_word_for_directed(std::string_view cell);

struct Price {
  std::string_view amount;
  /// Empty if there is none. A symbol and its code, such as € and EUR, give the same.
  std::string_view currency;
};

/// Takes a currency off either end of `text`.
Price split_price(std::string_view text);

}  // namespace mbt
