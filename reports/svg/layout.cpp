// Sugiyama's method for layered drawings. Nodes are put in layers by their longest path from a
// source, ordered within a layer by the mean place of their neighbours, and then moved towards
// those neighbours. An edge that spans several layers takes a slot in each, so it never runs
// through a node.
#include "reports/svg/layout.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace mbt::report {
namespace {

constexpr int kSweeps = 8;

struct Slot {
  int layer;
  double size;
  double offset = 0;
  std::vector<int> above{};
  std::vector<int> below{};
};

using Side = std::vector<int> Slot::*;
using Row = std::vector<int>;

std::vector<int> layers_of(const Graph& graph) {
  std::vector<int> layer(graph.sizes.size());
  for (bool moved = true; moved;) {
    moved = false;
    for (const auto& [from, to] : graph.edges) {
      if (layer[to] > layer[from]) continue;
      layer[to] = layer[from] + 1;
      moved = true;
    }
  }
  // A node without parents would sit in the first layer. It moves to the layer just before its
  // nearest child, which keeps its edges short.
  for (int node = 0; node < std::ssize(layer); ++node) {
    if (layer[node] > 0) continue;
    int nearest = std::numeric_limits<int>::max();
    for (const auto& [from, to] : graph.edges) {
      if (from == node) nearest = std::min(nearest, layer[to]);
    }
    if (nearest != std::numeric_limits<int>::max()) layer[node] = nearest - 1;
  }
  return layer;
}

class Arrangement {
 public:
  /// Starts each layer in depth-first order, in which the edges of a tree do not cross.
  Arrangement(std::vector<Slot> slots, int layers) : slots_(std::move(slots)), rows_(layers) {
    std::vector<bool> seen(slots_.size());
    for (int slot = 0; slot < std::ssize(slots_); ++slot) {
      if (slots_[slot].above.empty()) visit(slot, seen);
    }
  }

  void untangle() {
    std::vector<Row> best = rows_;
    int fewest = crossings();
    for (int sweep = 0; sweep < kSweeps && fewest > 0; ++sweep) {
      each_row(sweep, [&](Row& row, Side side) {
        std::vector<double> pull(slots_.size());
        for (const int slot : row) pull[slot] = pull_on(slot, side);
        std::ranges::stable_sort(row, {}, [&](int slot) { return pull[slot]; });
        number(row);
      });
      if (const int count = crossings(); count < fewest) {
        fewest = count;
        best = rows_;
      }
    }
    rows_ = best;
  }

  /// Gives every slot its offset, in sweeps down and up the layers. The last sweep goes up, which
  /// centres parents over their children.
  void space(double gap) {
    for (const Row& row : rows_) number(row);
    for (int sweep = 0; sweep < kSweeps; ++sweep) {
      each_row(sweep, [&](const Row& row, Side side) { settle(row, side, gap); });
    }
  }

  const std::vector<Slot>& slots() const { return slots_; }

 private:
  void visit(int slot, std::vector<bool>& seen) {
    if (seen[slot]) return;
    seen[slot] = true;
    rows_[slots_[slot].layer].push_back(slot);
    for (const int next : slots_[slot].below) visit(next, seen);
  }

  template <typename Work>
  void each_row(int sweep, const Work& work) {
    const bool down = sweep % 2 == 0;
    for (std::size_t at = 0; at < rows_.size(); ++at) {
      work(rows_[down ? at : rows_.size() - 1 - at], down ? &Slot::above : &Slot::below);
    }
  }

  void number(const Row& row) {
    double place = 0;
    for (const int slot : row) slots_[slot].offset = place++;
  }

  int crossings() {
    for (const Row& row : rows_) number(row);
    int count = 0;
    for (const Row& row : rows_) {
      std::vector<double> earlier_ends;
      for (const int slot : row) {
        for (const int next : slots_[slot].below) {
          count += static_cast<int>(std::ranges::count_if(
              earlier_ends, [&](double end) { return end > slots_[next].offset; }));
        }
        for (const int next : slots_[slot].below) earlier_ends.push_back(slots_[next].offset);
      }
    }
    return count;
  }

  double pull_on(int slot, Side side) const {
    const std::vector<int>& neighbours = slots_[slot].*side;
    if (neighbours.empty()) return slots_[slot].offset;
    double sum = 0;
    for (const int neighbour : neighbours) sum += slots_[neighbour].offset;
    return sum / static_cast<double>(neighbours.size());
  }

  /// Moves each slot of the row as near to the mean of its neighbours on `side` as the row's order
  /// and the gap allow. Slots that would collide are merged into a block and move together.
  void settle(const Row& row, Side side, double gap) {
    struct Block {
      double sum;
      double weight;
      int count;

      double shift() const { return sum / weight; }
    };
    std::vector<Block> blocks;
    std::vector<double> packed;
    double used = 0;
    for (const int slot : row) {
      packed.push_back(used + slots_[slot].size / 2);
      used += slots_[slot].size + gap;
      // A slot without neighbours on this side gets little weight, so that it makes room for the
      // others.
      const double weight = (slots_[slot].*side).empty() ? 0.05 : 1;
      Block block{weight * (pull_on(slot, side) - packed.back()), weight, 1};
      for (; !blocks.empty() && blocks.back().shift() > block.shift(); blocks.pop_back()) {
        const Block& before = blocks.back();
        block = {before.sum + block.sum, before.weight + block.weight, before.count + block.count};
      }
      blocks.push_back(block);
    }
    std::size_t at = 0;
    for (const Block& block : blocks) {
      for (int member = 0; member < block.count; ++member, ++at) {
        slots_[row[at]].offset = packed[at] + block.shift();
      }
    }
  }

  std::vector<Slot> slots_;
  std::vector<Row> rows_;
};

}  // namespace

Layout lay_out(const Graph& graph, double gap) {
  Layout layout;
  if (graph.sizes.empty()) return layout;
  const std::vector<int> layer = layers_of(graph);
  layout.layers = std::ranges::max(layer) + 1;
  std::vector<Slot> slots;
  slots.reserve(layer.size());
  for (std::size_t node = 0; node < layer.size(); ++node) {
    slots.push_back({layer[node], graph.sizes[node]});
  }
  const auto link = [&](int from, int to) {
    slots[from].below.push_back(to);
    slots[to].above.push_back(from);
  };
  for (const auto& [from, to] : graph.edges) {
    int last = from;
    for (int between = layer[from] + 1; between < layer[to]; ++between) {
      const auto bend = static_cast<int>(slots.size());
      slots.push_back({between, 0});
      link(std::exchange(last, bend), bend);
    }
    link(last, to);
  }

  Arrangement arrangement(std::move(slots), layout.layers);
  arrangement.untangle();
  arrangement.space(gap);
  double start = std::numeric_limits<double>::max();
  for (const Slot& slot : arrangement.slots()) start = std::min(start, slot.offset - slot.size / 2);
  // The slots are read back in the order in which they were made: the nodes, then each edge's
  // bends.
  auto slot = arrangement.slots().begin();
  const auto next_place = [&]() -> Layout::Place {
    const Slot& taken = *slot++;
    layout.breadth = std::max(layout.breadth, taken.offset - start + taken.size / 2);
    return {taken.layer, taken.offset - start};
  };
  while (layout.nodes.size() < layer.size()) layout.nodes.push_back(next_place());
  for (const auto& [from, to] : graph.edges) {
    std::vector<Layout::Place>& bends = layout.bends.emplace_back();
    while (std::ssize(bends) < layer[to] - layer[from] - 1) bends.push_back(next_place());
  }
  return layout;
}

}  // namespace mbt::report
