# These tests read the report that the program writes.
add_dependencies(test_reports mbt)
