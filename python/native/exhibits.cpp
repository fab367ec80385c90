// The bindings of <mbt/exhibit.hpp>, and pictures on request.
#include <nanobind/stl/filesystem.h>

#include <mbt/exhibit.hpp>

#include "python/native/module.hpp"
#include "python/native/picture.hpp"
#include "python/native/record.hpp"
#include "reports/notebook/pictures.hpp"
#include "reports/svg/chart.hpp"
#include "src/io/files.hpp"
#include "src/io/text.hpp"

namespace mbt::python {

/// A text in a table stays a text, even if it reads as a number.
template <>
struct Passed<std::vector<std::vector<Table::Cell>>> {
  using Type = std::vector<std::vector<std::variant<std::string, Number>>>;
  static std::vector<std::vector<Table::Cell>> convert(const Type& given) {
    std::vector<std::vector<Table::Cell>> rows(given.size());
    for (std::size_t at = 0; at < given.size(); ++at) {
      for (const auto& cell : given[at]) {
        const auto* text = std::get_if<std::string>(&cell);
        rows[at].push_back(text ? Table::Cell(*text) : Passed<Rational>::convert(get<1>(cell)));
      }
    }
    return rows;
  }
};

namespace {

void bind_charts(nb::module_& module) {
  nb::class_<Chart> chart(module, "Chart");
  nb::enum_<Chart::Scale>(chart, "Scale")
      .value("Linear", Chart::Scale::Linear)
      .value("Logarithmic", Chart::Scale::Logarithmic);
  nb::enum_<Chart::Role>(chart, "Role")
      .value("Measured", Chart::Role::Measured)
      .value("Bound", Chart::Role::Bound, "Drawn dashed and without markers.");
  record(chart, "Axis", "", required(&Chart::Axis::label, "label"),
         defaulted(&Chart::Axis::scale, "scale"));
  record(chart, "Point", "", required(&Chart::Point::x, "x"), required(&Chart::Point::y, "y"));
  record(chart, "Series", "", required(&Chart::Series::label, "label"),
         required(&Chart::Series::points, "points"), defaulted(&Chart::Series::role, "role"));
  add_fields(chart, required(&Chart::x, "x"), required(&Chart::y, "y"),
             required(&Chart::series, "series"));
  chart.def("_repr_svg_", [](const Chart& self) { return chart_svg_file(self, self.y.label); });
}

void bind_pictures(nb::module_& module) {
  record(module, "Picture", "An SVG image, which a notebook shows.", required(&Picture::svg, "svg"))
      .def("_repr_svg_", [](const Picture& self) { return self.svg; })
      .def(
          "save",
          [](const Picture& self, const std::filesystem::path& path) {
            const std::string extension = lower_case(path.extension().string());
            if (!extension.empty() && extension != ".svg") {
              throw InputError(path.string() + ": a picture is saved only as SVG; name it .svg");
            }
            write_file(path, self.svg);
          },
          "path"_a, "Writes the picture as an SVG file.");
  module.def(
      "draw",
      [](const Instance& instance, const std::optional<Strategy>& strategy) {
        return Picture{strategy ? strategy_svg_file({"a strategy", *strategy}, instance)
                                : instance_svg_file(instance)};
      },
      "instance"_a, "strategy"_a = nb::none(), "The instance, or a strategy for it.");
  module.def(
      "plot",
      [](const nb::typed<nb::dict, std::string, Curve>& curves) {
        std::vector<NamedCurve> named;
        for (const auto& [label, curve] : curves) {
          if (!nb::isinstance<Curve>(curve)) throw nb::type_error("plot() takes {label: Curve}");
          named.push_back({nb::str(label).c_str(), nb::cast<Curve>(curve)});
        }
        return Picture{curves_svg_file(named)};
      },
      "curves"_a, "Curves in one chart, each under its label.");
}

}  // namespace

void bind_exhibits(nb::module_& module) {
  bind_charts(module);
  record(module, "Table", "", required(&Table::columns, "columns"), required(&Table::rows, "rows"));
  record(module, "NamedStrategy", "", required(&NamedStrategy::label, "label"),
         required(&NamedStrategy::strategy, "strategy"));
  record(module, "StrategyPictures", "Strategies for one instance, side by side.",
         required(&StrategyPictures::instance, "instance"),
         required(&StrategyPictures::strategies, "strategies"));
  record(module, "Verbatim", "Source code, shown line for line.",
         required(&Verbatim::text, "text"));
  record(module, "Exhibit", "What a claim shows in a report.", required(&Exhibit::title, "title"),
         required(&Exhibit::caption, "caption"), required(&Exhibit::content, "content"));
  bind_pictures(module);
}

}  // namespace mbt::python
