foreach(route IN ITEMS install fetch-content deb)
  add_test(NAME package/${route}
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-package.sh ${route} ${PROJECT_BINARY_DIR})
  # Each installation rewrites a manifest in the build folder.
  set_tests_properties(package/${route} PROPERTIES
    ENVIRONMENT "CXX=${CMAKE_CXX_COMPILER};MBT_PROOF_CACHE=${PROJECT_BINARY_DIR}/proofs/cache"
    RESOURCE_LOCK install_manifest SKIP_RETURN_CODE 77)
endforeach()
