cmake_minimum_required(VERSION 3.25)
project(custom-claim LANGUAGES CXX)

find_package(mbt REQUIRED)

add_executable(custom-claim main.cpp)
target_link_libraries(custom-claim PRIVATE mbt::mbt)
