#include "reports/latex/strategy.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "reports/escape.hpp"

namespace mbt::report {
namespace {

constexpr double kPointsPerPixel = 0.7;
constexpr double kWidestInPoints = 430;

std::string path_tikz(const std::vector<Point>& points) {
  std::vector<std::string> corners;
  corners.reserve(points.size());
  for (const auto& [x, y] : points) corners.push_back(fmt::format("({:.1f},{:.1f})", x, y));
  return fmt::format("{}", fmt::join(corners, " -- "));
}

std::string text_tikz(Point at, std::string_view size, std::string_view text) {
  return fmt::format("\\node[inner sep=0] at {} {{\\{} {}}};\n", path_tikz({at}), size, tex(text));
}

std::string shape_tikz(const StrategyPicture::Shape& shape) {
  using Kind = StrategyPicture::Shape::Kind;
  const auto [x, y] = shape.centre;
  const double left = x - shape.width() / 2;
  const double right = x + shape.width() / 2;
  const double top = y - shape.half_height();
  const double bottom = y + shape.half_height();
  std::string text;
  if (shape.kind == Kind::Coin) {
    text = fmt::format("\\draw {} -- cycle;\n", path_tikz({{left, y},
                                                           {left + 8, top},
                                                           {right - 8, top},
                                                           {right, y},
                                                           {right - 8, bottom},
                                                           {left + 8, bottom}}));
  } else if (shape.kind != Kind::CutOff) {
    text = fmt::format("\\draw[rounded corners={}pt,fill=black!{}] {} rectangle {};\n",
                       shape.is_test() ? 5 : 0, shape.kind == Kind::SecondTest ? 14 : 0,
                       path_tikz({{left, top}}), path_tikz({{right, bottom}}));
  }
  if (shape.note.empty()) return text + text_tikz({x, y}, "scriptsize", shape.label);
  return text + text_tikz({x, y - 6}, "footnotesize", shape.label) +
         text_tikz({x, y + 6.5}, "tiny", shape.note);
}

}  // namespace

std::string strategy_tikz(const StrategyPicture& picture) {
  std::string text = fmt::format(
      "\\begin{{tikzpicture}}[x={0}pt,y=-{0}pt,scale={1:.2f},transform shape]\n", kPointsPerPixel,
      std::min(1.0, kWidestInPoints / (picture.width * kPointsPerPixel)));
  for (const auto& [outcome, points] : picture.edges) {
    text += fmt::format("\\draw{} {};\n", outcome ? "" : "[densely dashed]", path_tikz(points));
  }
  for (const StrategyPicture::Shape& shape : picture.shapes) text += shape_tikz(shape);
  return text + "\\end{tikzpicture}";
}

}  // namespace mbt::report
