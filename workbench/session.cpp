// The file holds the instance itself, not a digest of it. A digest would change with the layout of
// the JSON that a later release writes, and old sessions would then be refused.
#include "workbench/session.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "src/io/files.hpp"
#include "src/io/instance_json.hpp"
#include "src/io/text.hpp"
#include "src/io/variable_names.hpp"

namespace mbt::workbench {
namespace {

/// These are in the order of Reply.
constexpr std::array<std::string_view, 4> kReplyWords{"pass", "fail", "skip", "undo"};

Value value_of(Reply reply) {
  return reply == Reply::Skip ? Value::Unknown : reply == Reply::Pass ? Value::One : Value::Zero;
}

Session read_session(const JsonInput& file, const Instance& instance) {
  file.require_format();
  if (!file.find("session_of")) file.fail("this is not a session of advise");
  file.allow_keys({"format", "given", "answers", "session_of"});
  if (to_json(instance_from_json(file.at("session_of"))) != to_json(instance)) {
    file.fail(
        "this session is of another instance: its parts, structure, probabilities or costs differ; "
        "name a new file to start a new session");
  }
  const VariableNames names(instance);
  Assignment seen = nothing_known(instance);
  const auto read_answer = [&](const JsonInput& item) -> Session::Answer {
    item.allow_keys({"variable", "answer"});
    const std::string& name = item.at("variable").as_text();
    const int variable = item.blame([&] { return names.index_of(name); });
    const auto* word = std::ranges::find(kReplyWords, item.at("answer").as_text());
    const auto reply = static_cast<Reply>(word - kReplyWords.begin());
    if (reply >= Reply::Undo) item.at("answer").fail("expected pass, fail or skip");
    if (reply == Reply::Skip) return {variable, reply};
    if (seen[variable] != Value::Unknown) item.fail(in_quotes(name) + " has an outcome already");
    seen[variable] = value_of(reply);
    return {variable, reply};
  };
  for (const JsonInput& item : file.at("given").items()) read_answer(item);
  Session session{seen};
  for (const JsonInput& item : file.at("answers").items()) {
    session.answers.push_back(read_answer(item));
  }
  return session;
}

}  // namespace

std::string_view word_for(Reply reply) { return kReplyWords.at(static_cast<std::size_t>(reply)); }

Assignment Session::known() const {
  Assignment all = given;
  for (const auto& [variable, reply] : answers) {
    if (reply != Reply::Skip) all[variable] = value_of(reply);
  }
  return all;
}

Session open_session(const std::string& path, const Instance& instance, const Assignment& given) {
  const std::string text = file_exists(path) ? read_file(path) : "";
  if (text.empty()) return {given};
  Session session = read_session(parse_json(text, origin_of(path)), instance);
  const Assignment saved = session.known();
  for (int variable = 0; variable < instance.size(); ++variable) {
    if (given[variable] == Value::Unknown || given[variable] == saved[variable]) continue;
    if (saved[variable] != Value::Unknown) {
      throw InputError(fmt::format("{}: the session says that {} {}, and --known says otherwise",
                                   origin_of(path), in_quotes(instance.variable(variable).name),
                                   saved[variable] == Value::One ? "passed" : "failed"));
    }
    session.given[variable] = given[variable];
  }
  return session;
}

void save_session(const std::string& path, const Instance& instance, const Session& session) {
  const std::vector<std::string> names = storable_names(instance);
  const auto entry = [&](int variable, Reply reply) {
    return Json::object({{"variable", names[variable]}, {"answer", word_for(reply)}});
  };
  Json given = Json::array();
  for (int variable = 0; variable < instance.size(); ++variable) {
    if (session.given[variable] == Value::Unknown) continue;
    given.push(entry(variable, session.given[variable] == Value::One ? Reply::Pass : Reply::Fail));
  }
  Json answers = Json::array();
  for (const auto& [variable, reply] : session.answers) answers.push(entry(variable, reply));
  Json file = Json::document().set("given", given).set("answers", answers);
  write_file(path, file.set("session_of", to_json(instance)).dump());
}

}  // namespace mbt::workbench
