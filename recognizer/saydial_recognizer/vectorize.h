/* A return type for loops that the compiler should vectorize once for each x86 level, the best
 * being picked when the module loads. They are integer loops, so all give the same result.
 * Where the loader cannot pick (no ifunc), they are compiled for the baseline alone.
 *
 * Compute their indices in Py_ssize_t. Python builds with -fwrapv, under which a sum of ints may
 * wrap, so the compiler cannot tell that it walks through memory in order. */
#pragma once
#include <stdint.h>

#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && __GNUC__ >= 12
#define vectorized_void \
    __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default"))) void
#else
#define vectorized_void void
#endif

#ifdef _MSC_VER
#include <intrin.h>
static inline int highest_bit(uint64_t x) { unsigned long n; _BitScanReverse64(&n, x); return n; }
#else
static inline int highest_bit(uint64_t x) { return 63 - __builtin_clzll(x); }
#endif
