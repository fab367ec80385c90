// The parts of index.html, in the order of the page. Each is empty if it has nothing to show.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reports/audit/conclusion.hpp"
#include "reports/audit/outline.hpp"

namespace mbt::report {

std::string_view page_style();

/// The first screen, below the conclusion.
std::string glance_html(const std::vector<Section>& sections, const std::vector<Concern>& concerns);

std::string findings_html(const std::vector<Concern>& concerns);
std::string verdicts_html(const std::vector<Section>& sections);
std::string bounds_html(const std::vector<Section>& sections);
std::string dependency_map_html(const std::vector<Section>& sections);
std::string claims_html(const std::vector<Section>& sections, const std::vector<Concern>& concerns);

std::string exhibit_html(const Exhibit& exhibit);
std::string strategies_html(const std::vector<NamedStrategy>& strategies, const Instance& instance);

}  // namespace mbt::report
