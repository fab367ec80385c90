#include "reports/svg/strategy.hpp"

#include <fmt/format.h>

#include <array>

#include "reports/escape.hpp"

namespace mbt::report {
namespace {

std::string shape_svg(const StrategyPicture::Shape& shape) {
  using Kind = StrategyPicture::Shape::Kind;
  static constexpr std::array<std::string_view, 7> kClasses{
      "test", "test inside", "coin", "leaf zero", "leaf one", "leaf", "cut"};
  const Point at = shape.centre;
  const double width = shape.width();
  const double half = shape.half_height();
  std::string text =
      fmt::format(R"(<g class="{}"><title>{}</title>)",
                  kClasses.at(static_cast<std::size_t>(shape.kind)), xml(shape.tooltip));
  if (shape.kind == Kind::Coin) {
    text += fmt::format(R"(<path d="M{:.1f} {:.1f}l8-{}h{:.1f}l8 {}-8 {}h-{:.1f}z"/>)",
                        at.x - width / 2, at.y, half, width - 16, half, half, width - 16);
  } else if (shape.kind != Kind::CutOff) {
    text += svg_box(at, width, 2 * half, shape.is_test() ? 11 : 1, "");
  }
  if (shape.note.empty())
    return text + svg_text({at.x, at.y + 3.5}, "middle", shape.label) + "</g>";
  return text + svg_text({at.x, at.y - 0.5}, "middle", shape.label) +
         svg_text({at.x, at.y + 9.5}, "middle note", shape.note) + "</g>";
}

std::string edge_svg(const StrategyPicture::Edge& edge) {
  std::string path;
  for (const auto& [x, y] : edge.points) {
    path += fmt::format("{}{:.1f} {:.1f}", path.empty() ? 'M' : 'L', x, y);
  }
  return fmt::format(R"(<path class="edge{}" d="{}"/>)", edge.outcome ? "" : " dashed", path);
}

}  // namespace

StrategyDrawing draw_strategy(const NamedStrategy& named, const Instance& instance) {
  const StrategyPicture picture = picture_of(named.strategy, instance);
  std::string body;
  for (const StrategyPicture::Edge& edge : picture.edges) body += edge_svg(edge);
  for (const StrategyPicture::Shape& shape : picture.shapes) body += shape_svg(shape);
  return {svg_picture(picture.width, picture.height, "strategy", named.label, body), picture.width,
          picture.hidden_nodes};
}

}  // namespace mbt::report
