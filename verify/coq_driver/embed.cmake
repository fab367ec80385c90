# Puts the text of verify/proofs/ into mbt_verify, so that an installed mbt can check the proofs.
set(proofs ${PROJECT_SOURCE_DIR}/verify/proofs)
file(GLOB_RECURSE proof_files CONFIGURE_DEPENDS RELATIVE ${proofs} ${proofs}/*.v)
set(embedded "#include \"verify/coq_driver/sources.hpp\"\n\n")
string(APPEND embedded "mbt::formal::Sources mbt::formal::embedded_sources() {\n  return {\n")
foreach(proof_file IN LISTS proof_files)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${proofs}/${proof_file})
  file(READ ${proofs}/${proof_file} text)
  string(APPEND embedded "{\"${proof_file}\", R\"coq(${text})coq\"},\n")
endforeach()
set(generated ${CMAKE_CURRENT_BINARY_DIR}/embedded_proofs.cpp)
file(WRITE ${generated}.new "${embedded}  };\n}\n")
file(COPY_FILE ${generated}.new ${generated} ONLY_IF_DIFFERENT)
target_sources(mbt_verify PRIVATE ${generated})

# A program in the build folder reads the proofs through this link, so an edit needs no rebuild.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/proofs)
file(CREATE_LINK ${proofs} ${PROJECT_BINARY_DIR}/proofs/sources SYMBOLIC RESULT link_failure)

if(PROJECT_IS_TOP_LEVEL)
  add_custom_target(proofs COMMAND mbt prove USES_TERMINAL COMMENT "Checking the Coq proofs")
endif()
