// Eight doubles that go through a computation together, one for each of eight prices.
//
// The loops have a fixed length, so the compiler makes vector instructions of them. A function
// marked MBT_VECTORISED is compiled once per instruction set, and the loader picks the best.
#pragma once

#include <array>
#include <cstddef>
#include <utility>

// The loader picks a version before the thread sanitizer is ready to run instrumented code, so a
// sanitized build has only one version.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && \
    !defined(__SANITIZE_THREAD__)
#define MBT_VECTORISED [[gnu::target_clones("avx512f", "avx2", "default"), gnu::flatten]]
#else
#define MBT_VECTORISED
#endif

namespace mbt::tuned {

/// Calls an MBT_VECTORISED member through a pointer that the compiler cannot see through. g++ 12
/// can assume that a direct call never throws, and a LimitError inside it then aborts the program.
template <typename Object, typename Member, typename... Arguments>
void call_vectorised(Object* object, Member member, Arguments&&... arguments) {
  const volatile Member unknown = member;
  (object->*unknown)(std::forward<Arguments>(arguments)...);
}

inline constexpr std::size_t kLanes = 8;

struct alignas(kLanes * sizeof(double)) Lanes : std::array<double, kLanes> {};

template <typename OfLane>
Lanes each_lane(const OfLane& of_lane) {
  Lanes result;
  // If g++ unrolls the loop before it tries to vectorise it, it often leaves eight scalar steps.
#pragma GCC unroll 1
  for (std::size_t lane = 0; lane < kLanes; ++lane) result[lane] = of_lane(lane);
  return result;
}

/// Unlike std::min(), this compiles to one vector instruction. If `a` is NaN it gives `b`.
inline double least(double a, double b) { return a < b ? a : b; }

inline Lanes in_all_lanes(double value) {
  return each_lane([&](std::size_t) { return value; });
}

}  // namespace mbt::tuned
