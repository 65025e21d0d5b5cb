/* The reference kernel, and the choice among kernels. */
#include "matmul.h"

MATMUL_KERNEL(matmul_portable) {
    for (int first = 0; first < outputs; first += 16)
        for (int row = 0; row < rows; row++) {
            const uint8_t *a = activations + row * stride;
            const int8_t *w = weights + first * inputs;
            int32_t sum[16] = {0};
            for (int input = 0; input < inputs; input += 4, a += 4, w += 64)
                for (size_t lane = 0; lane < 16; lane++)
                    for (size_t n = 0; n < 4; n++) sum[lane] += a[n] * w[4 * lane + n];
            memcpy(sums + row * outputs + first, sum, sizeof sum);
        }
}

#ifdef MATMUL_X86
/* The processor is asked directly: Windows reports AVX2 only in its later versions, and
 * __builtin_cpu_supports needs a run-time library that not every clang links. */
#ifdef _MSC_VER
#include <intrin.h>
static void cpuid(int leaf, int *r) { __cpuidex(r, leaf, 0); }
static uint32_t saved_state(void) { return (uint32_t)_xgetbv(0); }
#else
#include <cpuid.h>
static void cpuid(int leaf, int *r) { __cpuid_count(leaf, 0, r[0], r[1], r[2], r[3]); }
static uint32_t saved_state(void) {
    uint32_t low, high;
    __asm__ volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
    return low;
}
#endif

enum { EAX, EBX, ECX };
enum { OSXSAVE = 1 << 27, AVX2 = 1 << 5, AVX512F = 1 << 16, AVX512_VNNI = 1 << 11 };
enum { YMM_STATE = 0x06, ZMM_STATE = 0xe6 };

/* Whether the system saves the registers of `state`, and leaf 7 has these bits. */
static int has(uint32_t state, int ebx, int ecx) {
    int r[4];
    cpuid(0, r);
    if (r[EAX] < 7) return 0;
    cpuid(1, r);
    if (!(r[ECX] & OSXSAVE) || (saved_state() & state) != state) return 0;
    cpuid(7, r);
    return (r[EBX] & ebx) == ebx && (r[ECX] & ecx) == ecx;
}
static int has_avx2(void) { return has(YMM_STATE, AVX2, 0); }
static int has_vnni(void) { return has(ZMM_STATE, AVX512F, AVX512_VNNI); }
#endif

int supported_kernels(Kernel *kernels) {
    int count = 0;
#if defined(MATMUL_X86)
    if (has_vnni()) kernels[count++] = (Kernel){"avx512-vnni", matmul_avx512_vnni};
    if (has_avx2()) kernels[count++] = (Kernel){"avx2", matmul_avx2};
#elif defined(MATMUL_NEON)
    kernels[count++] = (Kernel){"neon", matmul_neon};
#endif
    kernels[count++] = (Kernel){"portable", matmul_portable};
    return count;
}
