// The answers of one run of the adviser, and the file that keeps them (docs/commands.md#advise).
#pragma once

#include <mbt/instance.hpp>
#include <string>
#include <vector>

namespace mbt::workbench {

enum class Reply { Pass, Fail, Skip, Undo };

/// The word that a technician types for the reply, and that the file holds.
std::string_view word_for(Reply reply);

struct Session {
  struct Answer {
    int variable;
    /// This is never Reply::Undo, which removes the last answer instead.
    Reply reply;

    bool operator==(const Answer&) const = default;
  };

  /// The outcomes that were known beforehand. They cost nothing, and cannot be undone.
  Assignment given;
  std::vector<Answer> answers{};

  /// The given outcomes and the answered ones together.
  Assignment known() const;
};

/// Reads the session in `path` and adds the outcomes `given` to it. A missing or empty file starts
/// a new session. Throws InputError for a session of another instance, and for a given outcome that
/// contradicts the file.
Session open_session(const std::string& path, const Instance& instance, const Assignment& given);

/// Replaces the file in one step, so that a kill leaves either the old answers or the new.
void save_session(const std::string& path, const Instance& instance, const Session& session);

}  // namespace mbt::workbench
