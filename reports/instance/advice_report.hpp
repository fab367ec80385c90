// What the program says in a session of `advise`. Scripts read the lines that start with "Test",
// "f =" and "Certificate", so these keep their wording, and no other line starts like them.
#pragma once

#include <string>
#include <vector>

#include "src/io/json.hpp"
#include "workbench/advice.hpp"

namespace mbt {

/// Lists the answers of a session that is resumed.
std::string resumption_text(const Instance& instance, const workbench::Session& session);
/// Announces the last of `strategies`, which are those followed so far.
std::string announcement_text(const std::vector<workbench::StrategyNote>& strategies);
std::string outlook_text(const workbench::Outlook& outlook);
std::string question_text(const Instance& instance, int variable);
/// "pump A: fail".
std::string answer_text(const Instance& instance, const workbench::Session::Answer& answer);
std::string conclusion_text(const Instance& instance, const workbench::Session& session,
                            const workbench::Conclusion& conclusion);

Json advice_json(const Instance& instance, const workbench::Session& session,
                 const workbench::Conclusion& conclusion);
/// The same for a session that broke off at `question`.
Json advice_json(const Instance& instance, const workbench::Session& session,
                 const workbench::Question& question);

}  // namespace mbt
