// A vector for tables of up to gigabytes, each entry of which is written before it is read.
//
// It does not clear its entries, and it asks for huge pages: with small ones, the kernel spends as
// long handing out a table as the solver spends filling it.
#pragma once

#include <cstddef>
#include <memory>
#include <vector>

namespace mbt::tuned {

/// Asks the kernel for huge pages. This does nothing for a small block, or on a system without
/// them.
void prefer_huge_pages(void* block, std::size_t bytes);

template <typename T>
struct TableAllocator {
  using value_type = T;

  TableAllocator() = default;
  template <typename Other>
  explicit TableAllocator(const TableAllocator<Other>& /*other*/) {}

  T* allocate(std::size_t count) {
    T* const block = std::allocator<T>().allocate(count);
    prefer_huge_pages(block, count * sizeof(T));
    return block;
  }
  void deallocate(T* block, std::size_t count) { std::allocator<T>().deallocate(block, count); }
  void construct(T* entry) { ::new (static_cast<void*>(entry)) T; }

  bool operator==(const TableAllocator&) const = default;
};

template <typename T>
using Table = std::vector<T, TableAllocator<T>>;

}  // namespace mbt::tuned
