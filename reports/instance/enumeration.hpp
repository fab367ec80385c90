// What `enumerate` prints. A list can be far larger than memory, so it is written as it is made.
#pragma once

#include <functional>
#include <mbt/strategy.hpp>
#include <string>
#include <string_view>

#include "src/io/json.hpp"

namespace mbt {

class EnumerationWriter {
 public:
  using Sink = std::function<void(std::string_view)>;

  /// `what` names the list in JSON. Nothing is written before the first item or finish().
  EnumerationWriter(Sink sink, bool as_json, std::string what, Integer count);

  /// Writes the matroid in revlex form: one mark for each set of full size, "*" for a basis.
  void add(const Matroid& matroid);
  void add(const Strategy& tree, const Instance& instance);
  /// Ends the list. If no item was added, only the count is written.
  void finish();

 private:
  void add_item(const std::string& item);
  Json head() const;

  Sink sink_;
  bool as_json_;
  std::string what_;
  Integer count_;
  std::string pending_;
  bool has_items_ = false;
};

}  // namespace mbt
