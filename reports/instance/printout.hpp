// A document of paragraphs, lists and tables, written as HTML for A4 paper or as Markdown. It takes
// plain text only and escapes all of it, so that no caller can let a user's name become markup.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace mbt {

class Printout {
 public:
  enum class Format { Html, Markdown };
  using Row = std::vector<std::string>;

  Printout(Format format, std::string_view title);

  void add_heading(std::string_view text);
  void add_paragraph(std::string_view text);
  void add_list(const std::vector<std::string>& items);
  /// The cells of the last `ticked_columns` columns start with a box to tick.
  void add_table(const Row& head, const std::vector<Row>& rows, std::size_t ticked_columns = 0);

  std::string finish() &&;

 private:
  void add_block(std::string_view tag, std::string_view markdown_mark, std::string_view text);

  bool is_html_;
  std::string text_;
};

}  // namespace mbt
