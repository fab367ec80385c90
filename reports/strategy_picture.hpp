// The top of a strategy, laid out from the root down, with shared nodes drawn once and a leaf for
// each stop. The picture is the same in SVG and in LaTeX, so it is worked out once, here. Lengths
// are in pixels, and y grows downwards.
#pragma once

#include <mbt/strategy.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "reports/svg/canvas.hpp"

namespace mbt::report {

struct StrategyPicture {
  struct Shape {
    /// `SecondTest` is the second test of one of InsideOut's rounds. `CutOff` stands for nodes that
    /// did not fit.
    enum class Kind { Test, SecondTest, Coin, ZeroLeaf, OneLeaf, OtherLeaf, CutOff };

    Kind kind;
    std::string label;
    /// A second line, in smaller type below the label.
    std::string note{};
    std::string tooltip{};
    Point centre{};

    bool is_test() const { return kind == Kind::Test || kind == Kind::SecondTest; }
    double width() const;
    double half_height() const { return is_test() ? 14 : kind == Kind::Coin ? 11 : 8; }
  };
  struct Edge {
    bool outcome;
    /// The corners of the line, from the parent to the child.
    std::vector<Point> points;
  };

  std::vector<Shape> shapes;
  std::vector<Edge> edges;
  double width;
  double height;
  /// How many tests and coins were cut off, to keep the picture readable.
  int hidden_nodes;
};

StrategyPicture picture_of(const Strategy& whole, const Instance& instance);

inline constexpr std::string_view kStrategyKey =
    "In a strategy, a test shows its variable and p, and goes on dashed after 0 and solid after 1; "
    "it is shaded if it is the second of its round. A hexagon is a coin, with its chance of the "
    "solid edge. A box is a stop: 0 or 1 with that certificate, ? with none, a dot if that varies.";

}  // namespace mbt::report
