#include "reports/notebook/pictures.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/audit/terminal.hpp"
#include "reports/audit/wording.hpp"
#include "reports/escape.hpp"
#include "reports/growth.hpp"
#include "reports/svg/canvas.hpp"
#include "reports/svg/chart.hpp"
#include "reports/svg/strategy.hpp"

namespace mbt {
namespace {

/// Embeds the SVG in an <img> element, so that its styles and the notebook's cannot affect each
/// other.
std::string figure_html(std::string_view caption, std::string_view svg) {
  return fmt::format(R"(<figure style="margin:0"><figcaption>{0}</figcaption>)"
                     R"(<img alt="{0}" src="data:image/svg+xml;charset=utf-8,{1}"></figure>)",
                     report::xml(caption), report::relative_url(svg));
}

}  // namespace

std::string report::with_own_style(std::string picture) {
  return picture.insert(
      picture.find('>') + 1,
      fmt::format(R"(<style>{}</style><rect class="ground" width="100%" height="100%"/>)",
                  chart_style()));
}

std::string strategy_svg_file(const NamedStrategy& named, const Instance& instance) {
  return report::with_own_style(report::draw_strategy(named, instance).svg);
}

std::string curves_svg_file(const std::vector<NamedCurve>& curves) {
  Rational last_budget = 0;
  for (const NamedCurve& named : curves) {
    last_budget = std::max(last_budget, named.curve.corners().back().cost);
  }
  Chart chart{{"expected cost"}, {"probability"}, {}};
  for (const auto& [label, curve] : curves) {
    std::vector<Chart::Point> points;
    for (const auto& [cost, probability] : curve.corners()) points.push_back({cost, probability});
    if (points.back().x < last_budget) points.push_back({last_budget, points.back().y});
    chart.series.push_back({label, std::move(points)});
  }
  return chart_svg_file(chart, "The chance of a certificate for each budget");
}

std::string result_html_fragment(const ClaimResult& result) {
  std::string figures;
  if (const auto& found = result.counterexample) {
    figures = figure_html("counterexample", instance_svg_file(found->witness.instance));
    for (const NamedStrategy& named : report::strategies_of(*found)) {
      figures += figure_html(named.label, strategy_svg_file(named, found->witness.instance));
    }
  } else if (result.worst) {
    figures = figure_html("worst case", instance_svg_file(result.worst->witness.instance));
  }
  if (result.growth) figures += figure_html("by size", growth_svg_file(result));
  const std::string text = result_text(result);
  std::string lines;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find('\n', start), text.size());
    const std::string line = report::xml(text.substr(start, end - start));
    lines += start == 0 ? "<strong>" + line + "</strong>" : "\n" + line;
    start = end + 1;
  }
  return fmt::format(
      R"(<div><pre>{}</pre><div style="display:flex;flex-wrap:wrap;gap:1em 2em">{}</div></div>)",
      lines, figures);
}

}  // namespace mbt
