// The pieces that all SVG pictures are made of. The pieces carry style classes instead of colours,
// so one style sheet gives them a light and a dark look, both in a page and in a file of their own.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace mbt::report {

struct Point {
  double x;
  double y;
};

/// An estimate of the text's width in pixels. The reader's browser picks the font, so the estimate
/// allows for a wide one.
double text_width(std::string_view text, double font_size = 12);

/// The text broken into lines that fit `width`. A word that is too wide by itself is cut short.
std::vector<std::string> fitted_lines(std::string_view text, double width, double font_size);

/// A text element at that point. `text` is escaped here.
std::string svg_text(Point at, std::string_view classes, std::string_view text);

std::string svg_line(Point from, Point to, std::string_view classes);

std::string svg_box(Point centre, double width, double height, double radius,
                    std::string_view classes);

/// Wraps `body` in the root <svg> element. `description` is for screen readers.
std::string svg_picture(double width, double height, std::string_view classes,
                        std::string_view description, std::string_view body);

/// The CSS for pictures: the colours, and the classes that charts and strategies use.
std::string_view chart_style();

}  // namespace mbt::report
