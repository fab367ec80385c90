#include "reports/svg/canvas.hpp"

#include <fmt/format.h>

#include "reports/audit/wording.hpp"
#include "reports/escape.hpp"

namespace mbt::report {

double text_width(std::string_view text, double font_size) {
  return 0.6 * font_size * static_cast<double>(length_of(plain(text)));
}

std::vector<std::string> fitted_lines(std::string_view text, double width, double font_size) {
  const auto room = static_cast<std::size_t>(width / text_width("x", font_size));
  std::vector<std::string> lines = wrapped(plain(text), room);
  for (std::string& line : lines) line = shortened(line, room);
  return lines;
}

std::string svg_text(Point at, std::string_view classes, std::string_view text) {
  return fmt::format(R"(<text class="{}" x="{:.1f}" y="{:.1f}">{}</text>)", classes, at.x, at.y,
                     xml(text));
}

std::string svg_line(Point from, Point to, std::string_view classes) {
  return fmt::format(R"(<path class="{}" d="M{:.1f} {:.1f}L{:.1f} {:.1f}"/>)", classes, from.x,
                     from.y, to.x, to.y);
}

std::string svg_box(Point centre, double width, double height, double radius,
                    std::string_view classes) {
  return fmt::format(
      R"(<rect class="{}" x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" rx="{}"/>)", classes,
      centre.x - width / 2, centre.y - height / 2, width, height, radius);
}

std::string svg_picture(double width, double height, std::string_view classes,
                        std::string_view description, std::string_view body) {
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" class="{0}" role="img" aria-label="{1}" )"
      R"(width="{2:.0f}" height="{3:.0f}" viewBox="0 0 {2:.0f} {3:.0f}">{4}</svg>)"
      "\n",
      classes, xml(description), width, height, body);
}

std::string_view chart_style() {
  return R"css(
:root{--paper:#fff;--ink:#1c2026;--muted:#59616c;--rule:#dcdfe4;--wash:#f5f6f8;
--s0:#1f5fae;--s1:#c2560c;--s2:#13795b;--s3:#9440a5;--s4:#8a6d00;--s5:#0b7a92}
@media screen and (prefers-color-scheme:dark){
:root{--paper:#15181c;--ink:#e4e7eb;--muted:#a0a8b3;--rule:#343a43;--wash:#1e2228;
--s0:#7db4f5;--s1:#f5a263;--s2:#5fcfa5;--s3:#d59be3;--s4:#dcc25a;--s5:#62cbe0}}
svg text{font:12px system-ui,-apple-system,"Segoe UI",Roboto,Helvetica,Arial,sans-serif;
fill:var(--ink)}
svg .title{font-size:14px;font-weight:600}
svg .quiet{fill:var(--muted);font-size:11px}
svg .middle{text-anchor:middle}
svg .end{text-anchor:end}
svg .ground{fill:var(--paper)}
svg .grid{stroke:var(--rule)}
svg .axis{stroke:var(--muted)}
svg .curve{fill:none;stroke:currentColor;stroke-width:1.8;stroke-linejoin:round}
svg .bound{stroke-dasharray:6 4;stroke-width:1.4}
svg .mark{fill:currentColor}
svg .s0{color:var(--s0)}svg .s1{color:var(--s1)}svg .s2{color:var(--s2)}
svg .s3{color:var(--s3)}svg .s4{color:var(--s4)}svg .s5{color:var(--s5)}
svg .neutral{color:var(--muted)}
svg .edge{fill:none;stroke:var(--muted);stroke-width:1.1}
svg .dashed{stroke-dasharray:3 2.5}
.strategy g rect,.strategy g path{fill:var(--paper);stroke:var(--ink)}
.strategy .inside rect{fill:var(--rule)}
.strategy .coin path{stroke:var(--s1);stroke-width:1.4}
.strategy .coin text,.strategy .leaf text{font-size:10px}
.strategy .note{font-size:9px;fill:var(--muted)}
.strategy .leaf rect{stroke:var(--muted)}
.strategy .one rect{fill:var(--wash)}
.strategy .zero rect{fill:var(--ink);stroke:var(--ink)}
.strategy .zero text{fill:var(--paper)}
)css";
}

}  // namespace mbt::report
