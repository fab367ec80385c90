// What `plan` writes and prints.
#pragma once

#include <mbt/io.hpp>

#include "reports/instance/printout.hpp"
#include "src/io/json.hpp"
#include "workbench/checklist.hpp"

namespace mbt {

/// The checklist as a whole document. `source` names the file that `reading` came from.
std::string checklist_document(const workbench::Checklist& checklist, const Reading& reading,
                               std::string_view source, Printout::Format format);

/// The head of that document, for a terminal.
std::string checklist_text(const workbench::Checklist& checklist);

Json checklist_json(const workbench::Checklist& checklist);

}  // namespace mbt
