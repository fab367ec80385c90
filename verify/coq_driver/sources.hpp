// The text of the Coq proofs, and where they are compiled.
#pragma once

#include <filesystem>
#include <map>
#include <string>

namespace mbt::formal {

/// Maps each file's path to its text. A path, such as "Lemma6.v", is relative to the folder that
/// Coq knows as the library Mbt.
using Sources = std::map<std::string, std::string>;

/// These convert between a module's name, "Gap.Optimum", and its source's path, "Gap/Optimum.v".
std::string file_of_module(std::string module);
std::string module_of_file(std::string path);

/// verify/proofs/ as it was when the program was built. CMake writes this function.
Sources embedded_sources();

Sources sources_in(const std::filesystem::path& folder);

/// The sources to check. They come from $MBT_PROOFS if that is set. Otherwise a program in its
/// build folder reads the checkout's verify/proofs/, and an installed program uses
/// embedded_sources().
Sources current_sources();

/// Where the proofs are compiled: in $MBT_PROOF_CACHE if that is set. Otherwise a program in its
/// build folder uses a subfolder of the build, and an installed program uses the user's cache.
std::filesystem::path cache_folder();

}  // namespace mbt::formal
