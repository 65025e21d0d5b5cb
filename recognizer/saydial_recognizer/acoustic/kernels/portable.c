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

#if defined(MATMUL_X86) && defined(_MSC_VER)
#include <intrin.h>
#include <windows.h>
static int has_avx2(void) { return IsProcessorFeaturePresent(PF_AVX2_INSTRUCTIONS_AVAILABLE); }
static int has_vnni(void) {
    int registers[4];
    __cpuidex(registers, 7, 0);
    return IsProcessorFeaturePresent(PF_AVX512F_INSTRUCTIONS_AVAILABLE) && (registers[2] >> 11 & 1);
}
#elif defined(MATMUL_X86)
static int has_avx2(void) { return __builtin_cpu_supports("avx2"); }
static int has_vnni(void) { return __builtin_cpu_supports("avx512vnni"); }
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
