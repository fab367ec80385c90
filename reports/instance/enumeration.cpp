#include "reports/instance/enumeration.hpp"

#include <fmt/format.h>

#include <bit>

#include "reports/escape.hpp"
#include "src/core/integers.hpp"
#include "src/io/strategy_json.hpp"

namespace mbt {
namespace {

constexpr std::size_t kBatchBytes = std::size_t{1} << 16U;
/// A JSON reader that holds numbers as doubles keeps whole numbers of this many bits exactly.
constexpr std::size_t kSafeBits = 53;

std::string revlex_of(const Matroid& matroid) {
  const std::vector<std::uint8_t> ranks = matroid.rank_table();
  std::string marks;
  for (ElementMask subset = 0; subset < ranks.size(); ++subset) {
    if (std::popcount(subset) != matroid.rank()) continue;
    marks += ranks[subset] == matroid.rank() ? '*' : '0';
  }
  return marks;
}

/// Writes a tree as in "x1(., x2(., .))". The brackets after a test hold what follows a 0 and what
/// follows a 1, and a dot is a stop.
std::string tree_text(const Strategy& tree, NodeId id, const Instance& instance) {
  if (id == Strategy::kStop) return ".";
  const Strategy::Node& node = tree.node(id);
  return fmt::format("{}({}, {})", report::plain(instance.variable(node.variable).name),
                     tree_text(tree, node.on_zero, instance),
                     tree_text(tree, node.on_one, instance));
}

}  // namespace

EnumerationWriter::EnumerationWriter(Sink sink, bool as_json, std::string what, Integer count)
    : sink_(std::move(sink)), as_json_(as_json), what_(std::move(what)), count_(std::move(count)) {}

void EnumerationWriter::add(const Matroid& matroid) {
  const std::string marks = revlex_of(matroid);
  add_item(as_json_ ? Json::object({{"type", "revlex"}, {"rank", matroid.rank()}, {"bases", marks}})
                          .dump_line()
                    : fmt::format("rank {}  {}", matroid.rank(), marks));
}

void EnumerationWriter::add(const Strategy& tree, const Instance& instance) {
  add_item(as_json_ ? to_json(tree, instance).dump_line()
                    : fmt::format("{}  costs {}", tree_text(tree, tree.root(), instance),
                                  to_display(evaluate(instance, tree).cost)));
}

Json EnumerationWriter::head() const {
  const bool is_safe = mpz_sizeinbase(count_.get_mpz_t(), 2) <= kSafeBits;
  return Json::document().set("count", is_safe ? Json(to_uint64(count_)) : Json(count_.get_str()));
}

void EnumerationWriter::add_item(const std::string& item) {
  if (as_json_ && !has_items_) {
    pending_ = head().dump_line();
    pending_.pop_back();
    pending_ += fmt::format(", \"{}\": [", what_);
  }
  pending_ += as_json_ ? fmt::format("{}\n  {}", has_items_ ? "," : "", item) : item + "\n";
  has_items_ = true;
  if (pending_.size() < kBatchBytes) return;
  sink_(pending_);
  pending_.clear();
}

void EnumerationWriter::finish() {
  if (has_items_) {
    sink_(as_json_ ? pending_ + "\n]}\n" : pending_);
  } else {
    sink_(as_json_ ? head().dump() : count_.get_str() + "\n");
  }
}

}  // namespace mbt
