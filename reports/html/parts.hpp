// The parts of index.html, in the order of the page. Each is empty if it has nothing to show.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reports/audit/concerns.hpp"
#include "reports/audit/outline.hpp"
#include "reports/audit/standing.hpp"

namespace mbt::report {

std::string_view page_style();

std::string results_table_html(const std::vector<Standing>& standings);
std::string own_results_html(const std::vector<OwnStanding>& standings);

/// The findings that belong to the group, or nothing if there are none.
std::string findings_html(const ConcernGroup& group, const std::vector<Concern>& concerns);

/// All that the page shows, so that one part can link to what another part holds.
struct Contents {
  const std::vector<Section>& sections;
  const std::vector<Concern>& concerns;
  const std::vector<Standing>& standings;
  const std::vector<OwnStanding>& own_standings;
};

/// The sections of one kind, with each claim in full.
std::string sections_html(Section::Kind kind, const Contents& contents);

std::string dependency_map_html(const std::vector<Section>& sections);

std::string exhibit_html(const Exhibit& exhibit);
std::string strategies_html(const std::vector<NamedStrategy>& strategies, const Instance& instance);

}  // namespace mbt::report
