// What all pictures share. They carry classes, not colours, so one style sheet gives them a light
// and a dark look, in a page and in a file of their own.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace mbt::report {

struct Point {
  double x;
  double y;
};

/// Fonts are the reader's, so this allows for a wide one.
double text_width(std::string_view text, double font_size = 12);

/// Wrapped to `width`. A word that is wider on its own is cut short.
std::vector<std::string> fitted_lines(std::string_view text, double width, double font_size);

/// Escapes `text`.
std::string svg_text(Point at, std::string_view classes, std::string_view text);

std::string svg_line(Point from, Point to, std::string_view classes);

std::string svg_box(Point centre, double width, double height, double radius,
                    std::string_view classes);

/// The root element around `body`. `description` is for screen readers.
std::string svg_picture(double width, double height, std::string_view classes,
                        std::string_view description, std::string_view body);

/// The palette, and the classes of charts and strategies.
std::string_view chart_style();

}  // namespace mbt::report
