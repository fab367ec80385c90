#include <mbt/claim.hpp>

int main(int argc, char** argv) { return mbt::run_command_line(argc, argv); }
