// A chart is drawn from the top down: the legend, the label of the y axis, the plot, and the label
// of the x axis. Series differ in their markers as well as their colours, so they can be told apart
// when printed in grey.
#include "reports/svg/chart.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "reports/audit/wording.hpp"
#include "reports/svg/axis.hpp"
#include "reports/svg/canvas.hpp"

namespace mbt {
namespace report {
namespace {

constexpr double kLine = 17;
constexpr double kMarkerSpacing = 16;
constexpr double kSwatch = 24;
/// The markers' shapes, as SVG paths relative to the marked point. Every second one is hollow, so
/// that it stays visible around the marker of a later series on the same line.
constexpr std::array<std::string_view, 6> kMarkers{
    "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
    "m-4.6-4.6h9.2v9.2h-9.2zm1.4 1.4v6.4h6.4v-6.4z",
    "m0-4l3.7 6.5h-7.4z",
    "m0-6l6 6-6 6-6-6zm0 2l-4 4 4 4 4-4z",
    "m0 4l3.7-6.5h-7.4z",
    "m-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0m1.4 0a3.6 3.6 0 1 1 7.2 0a3.6 3.6 0 1 1-7.2 0"};

struct Pen {
  std::string colour;
  /// The path of the series' marker. It is empty for a bound, which is drawn without markers.
  std::string_view marker;
};

/// A pen for each series. A single bound is grey; several bounds take the colours in turn, so that
/// each matches the series that it bounds.
std::vector<Pen> pens_for(const Chart& chart) {
  const bool lone_bound =
      std::ranges::count(chart.series, Chart::Role::Bound, &Chart::Series::role) == 1;
  std::vector<Pen> pens;
  std::size_t measured = 0;
  std::size_t bounds = 0;
  for (const Chart::Series& series : chart.series) {
    const bool bound = series.role == Chart::Role::Bound;
    const std::size_t turn = (bound ? bounds++ : measured++) % kMarkers.size();
    pens.push_back({bound && lone_bound ? "neutral" : fmt::format("s{}", turn),
                    bound ? "" : kMarkers.at(turn)});
  }
  return pens;
}

std::string stroke(const Pen& pen, const std::vector<Point>& line,
                   const std::vector<Point>& marks) {
  std::string path;
  for (const Point& point : line) {
    path += fmt::format("{}{:.1f} {:.1f}", path.empty() ? 'M' : 'L', point.x, point.y);
  }
  std::string text = fmt::format(R"(<path class="curve {}{}" d="{}"/>)", pen.colour,
                                 pen.marker.empty() ? " bound" : "", path);
  if (pen.marker.empty()) return text;
  path.clear();
  for (const Point& point : marks)
    path += fmt::format("M{:.1f} {:.1f}{}", point.x, point.y, pen.marker);
  return text + fmt::format(R"(<path class="mark {}" d="{}"/>)", pen.colour, path);
}

/// The first point, and each that is at least `distance` from the one kept before it.
std::vector<Point> spaced(const std::vector<Point>& points, double distance) {
  std::vector<Point> kept;
  for (const Point& point : points) {
    if (kept.empty() ||
        std::abs(point.x - kept.back().x) + std::abs(point.y - kept.back().y) >= distance) {
      kept.push_back(point);
    }
  }
  return kept;
}

Axis axis_for(const Chart& chart, Chart::Scale scale, Rational Chart::Point::*coordinate) {
  std::vector<Rational> values;
  for (const Chart::Series& series : chart.series) {
    for (const Chart::Point& point : series.points) values.push_back(point.*coordinate);
  }
  return {scale, std::move(values)};
}

double widest_label(const Axis& axis) {
  double widest = 0;
  for (const Axis::Tick& tick : axis.ticks()) widest = std::max(widest, text_width(tick.label, 11));
  return widest;
}

std::string axis_label(const Chart::Axis& axis) {
  return axis.label + (axis.scale == Chart::Scale::Logarithmic ? " (log scale)" : "");
}

/// Adds the parts of a chart, each below the one before.
class ChartWriter {
 public:
  ChartWriter(double width, double margin) : left_(margin), right_(width - margin), y_(margin) {}

  void add_title(std::string_view title) {
    add_text(title, left_, "title", 15);
    y_ += 6;
  }

  void add_chart(const Chart& chart, double plot_height) {
    const std::vector<Pen> pens = pens_for(chart);
    add_legend(chart, pens);
    add_text(axis_label(chart.y), left_, "quiet", 11);
    const std::size_t hidden = add_plot(chart, pens, plot_height);
    add_text(axis_label(chart.x), (left_ + right_) / 2, "quiet middle", 11);
    if (hidden > 0) {
      add_text(fmt::format("Not on the log scale: {} at 0 or below.", counted(hidden, "point")),
               left_, "quiet", 11);
    }
  }

  double height() const { return y_ + left_ + 4; }
  const std::string& body() const { return body_; }

 private:
  void add_text(std::string_view text, double x, std::string_view classes, double font_size) {
    for (const std::string& line : fitted_lines(text, right_ - left_, font_size)) {
      y_ += font_size + 4;
      body_ += svg_text({x, y_}, classes, line);
    }
  }

  void add_legend(const Chart& chart, const std::vector<Pen>& pens) {
    double x = right_;
    for (std::size_t at = 0; at < pens.size(); ++at) {
      const std::vector<std::string> lines =
          fitted_lines(chart.series[at].label, right_ - left_ - kSwatch - 6, 12);
      if (lines.empty()) continue;
      const double width = kSwatch + 6 + text_width(chart.series[at].label);
      if (x + width > right_) {
        x = left_;
        y_ += kLine;
      }
      body_ += stroke(pens[at], {{x, y_ - 4}, {x + kSwatch, y_ - 4}}, {{x + kSwatch / 2, y_ - 4}});
      for (const std::string& line : lines) {
        if (&line != lines.data()) y_ += kLine;
        body_ += svg_text({x + kSwatch + 6, y_}, "", line);
      }
      x += width + 10;
    }
    y_ += 8;
  }

  /// Returns the number of points that the axes cannot show.
  std::size_t add_plot(const Chart& chart, const std::vector<Pen>& pens, double height) {
    const Axis across = axis_for(chart, chart.x.scale, &Chart::Point::x);
    const Axis up = axis_for(chart, chart.y.scale, &Chart::Point::y);
    const double label_width = widest_label(across);
    const double left = left_ + std::max(widest_label(up) + 8, label_width / 2);
    const double right = right_ - std::max(6.0, label_width / 2);
    const double bottom = y_ + 14 + height;
    for (const auto& [position, label] : up.ticks()) {
      const double y = bottom - position * height;
      body_ += svg_line({left, y}, {right, y}, "grid");
      body_ += svg_text({left - 7, y + 4}, "quiet end", label);
    }
    body_ += svg_line({left, bottom}, {right, bottom}, "axis");
    double free_from = 0;
    for (const auto& [position, label] : across.ticks()) {
      const double x = left + position * (right - left);
      body_ += svg_line({x, bottom}, {x, bottom + 4}, "axis");
      if (x < free_from) continue;
      body_ += svg_text({x, bottom + kLine}, "quiet middle", label);
      free_from = x + label_width + 6;
    }
    std::size_t hidden = 0;
    for (std::size_t at = 0; at < pens.size(); ++at) {
      std::vector<Point> points;
      for (const auto& [x, y] : chart.series[at].points) {
        if (across.shows(x) && up.shows(y)) {
          points.push_back(
              {left + across.position(x) * (right - left), bottom - up.position(y) * height});
        } else {
          ++hidden;
        }
      }
      body_ += stroke(pens[at], spaced(points, 0.3), spaced(points, kMarkerSpacing));
    }
    y_ = bottom + kLine + 2;
    return hidden;
  }

  double left_;
  double right_;
  /// The baseline of the last line of text that was added.
  double y_;
  std::string body_;
};

}  // namespace

std::string chart_svg(const Chart& chart, std::string_view title) {
  constexpr double kWidth = 420;
  ChartWriter writer(kWidth, 1);
  writer.add_chart(chart, 200);
  return svg_picture(kWidth, writer.height(), "chart", title, writer.body());
}

}  // namespace report

std::string chart_svg_file(const Chart& chart, std::string_view title) {
  constexpr double kWidth = 680;
  report::ChartWriter writer(kWidth, 16);
  writer.add_title(title);
  writer.add_chart(chart, 280);
  const std::string body =
      fmt::format(R"(<style>{}</style><rect class="ground" width="100%" height="100%"/>{})",
                  report::chart_style(), writer.body());
  return report::svg_picture(kWidth, writer.height(), "chart", title, body);
}

}  // namespace mbt
