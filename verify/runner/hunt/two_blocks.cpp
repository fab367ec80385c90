#include "verify/runner/hunt/two_blocks.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace mbt::runner {
namespace {

/// For m = 1, a block is `count` fair variables of which `k` must be active.
struct Block {
  int k;
  int count;
  GroupScaling scaling;

  int size_power() const { return scaling.copying ? scaling.count_power : 0; }
};

using BlockPair = std::array<Block, 2>;

std::vector<Block> all_blocks() {
  std::vector<Block> blocks{{1, 1, {}}};
  for (const bool likely_one : {true, false}) {
    for (int rarity = 1; rarity <= 2; ++rarity) {
      blocks.push_back({1, 1, {.rarity_power = rarity, .half_rises = likely_one}});
      // With fewer variables than this, or the other kind of copy, the block's value is all but
      // sure.
      for (int size_power = rarity; size_power <= 2; ++size_power) {
        const GroupScaling scaling{.copying = likely_one ? Copying::RaiseRank : Copying::KeepRank,
                                   .rarity_power = rarity,
                                   .count_power = size_power,
                                   .half_rises = likely_one};
        blocks.insert(blocks.end(), {{1, 2, scaling}, {2, 2, scaling}});
      }
    }
  }
  return blocks;
}

/// The blocks meet in one vertex of a graph, or are the two sets of a laminar matroid.
Matroid matroid_of(const BlockPair& pair, Domain::Shape shape) {
  std::vector<Matroid::Edge> edges;
  std::vector<Matroid::CapacitySet> sets;
  int vertex = 0;
  for (const Block& block : pair) {
    sets.push_back({{}, block.k});
    for (int member = 0; member < block.count; ++member) {
      sets.back().elements.push_back(static_cast<int>(edges.size()));
      const int from = vertex + member % block.k;
      edges.push_back({from, from + 1});
    }
    vertex += block.k;
  }
  const auto size = static_cast<int>(edges.size());
  return shape == Domain::Shape::Graphic ? Matroid::graphic(std::move(edges))
                                         : Matroid::laminar(size, std::move(sets));
}

Pattern pattern_of(const BlockPair& pair, const Domain& domain) {
  const bool general =
      domain.shape == Domain::Shape::Graphic || domain.shape == Domain::Shape::Laminar;
  const bool one_class =
      general || domain.shape == Domain::Shape::OneClass || domain.max_classes < 2;
  Pattern pattern;
  if (general) pattern.base.matroid = matroid_of(pair, domain.shape);
  for (const Block& block : pair) {
    if (!one_class || pattern.base.classes.empty()) {
      pattern.base.classes.push_back({0, {}});
      pattern.scaling.classes.emplace_back();
    }
    pattern.base.classes.back().k += block.k;
    // In a general matroid, each element is a group of its own.
    for (int group = 0; group < (general ? block.count : 1); ++group) {
      pattern.base.classes.back().groups.push_back({fraction(1, 2), 1, general ? 1 : block.count});
      pattern.scaling.classes.back().groups.push_back(block.scaling);
    }
  }
  return pattern;
}

}  // namespace

std::vector<Pattern> two_block_patterns(const Domain& domain) {
  std::vector<Block> blocks = all_blocks();
  std::ranges::stable_sort(blocks, {}, &Block::size_power);
  std::vector<BlockPair> pairs;
  for (std::size_t smaller = 0; smaller < blocks.size(); ++smaller) {
    for (std::size_t larger = smaller; larger < blocks.size(); ++larger) {
      const BlockPair pair{blocks[smaller], blocks[larger]};
      pairs.push_back(pair);
      for (int cost_power = 1; domain.test_costs && cost_power <= 2; ++cost_power) {
        for (const int costly : {0, 1})
          pairs.emplace_back(pair)[costly].scaling.cost_power = cost_power;
      }
    }
  }
  std::ranges::stable_sort(pairs, {}, [](const BlockPair& pair) {
    return std::pair(pair[1].size_power(), pair[0].size_power());
  });
  std::vector<Pattern> patterns;
  patterns.reserve(pairs.size());
  for (const BlockPair& pair : pairs) patterns.push_back(pattern_of(pair, domain));
  return patterns;
}

}  // namespace mbt::runner
