// The text of the Coq proofs, and where they are compiled.
#pragma once

#include <filesystem>
#include <map>
#include <string>

namespace mbt::formal {

/// Text by path, such as "Lemma6.v", relative to the folder that Coq knows as Mbt.
using Sources = std::map<std::string, std::string>;

/// The path of a module's source: "Gap/Optimum.v" for "Gap.Optimum".
std::string file_of_module(std::string module);

/// verify/proofs/ as it was when the program was built. CMake writes this function.
Sources embedded_sources();

Sources sources_in(const std::filesystem::path& folder);

/// Those in $MBT_PROOFS; or, for a program in its build folder, the checkout's as they are now; or
/// the embedded ones.
Sources current_sources();

/// $MBT_PROOF_CACHE; or a folder of the build; or one in the user's cache.
std::filesystem::path cache_folder();

}  // namespace mbt::formal
