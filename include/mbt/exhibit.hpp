// What a claim shows in a report, as exact data. The report decides how to draw it.
#pragma once

#include <mbt/strategy.hpp>
#include <string>
#include <variant>
#include <vector>

namespace mbt {

struct Chart {
  enum class Scale { Linear, Logarithmic };
  struct Axis {
    std::string label;
    Scale scale = Scale::Linear;
  };
  struct Point {
    Rational x;
    Rational y;
  };
  /// A bound is drawn dashed and without markers.
  enum class Role { Measured, Bound };
  struct Series {
    std::string label;
    std::vector<Point> points;
    Role role = Role::Measured;
  };

  Axis x;
  Axis y;
  std::vector<Series> series;
};

struct Table {
  using Cell = std::variant<std::string, Rational>;

  std::vector<std::string> columns;
  std::vector<std::vector<Cell>> rows;
};

struct NamedStrategy {
  std::string label;
  Strategy strategy;
};

/// Strategies for one instance, side by side.
struct StrategyPictures {
  Instance instance;
  std::vector<NamedStrategy> strategies;
};

/// Source code, shown line for line.
struct Verbatim {
  std::string text;

  /// This conversion lets a visitor written for charts, tables and pictures accept source code too.
  operator Table() const { return {{"source"}, {{text}}}; }
};

struct Exhibit {
  std::string title;
  std::string caption;
  std::variant<Chart, Table, StrategyPictures, Verbatim> content;
};

}  // namespace mbt
