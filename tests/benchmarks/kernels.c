/* Times each kernel on a block's two products, and then the bare instructions that it is made of.
 * Prints the kernel's name and both rates, in multiply-adds a nanosecond. */
#include <stdio.h>
#include <time.h>

#include "matmul.h"

enum { ROWS = 32, WIDTH = 192, HIDDEN = 768, BLOCKS = 9, TRIES = 200, ROUNDS = 20000 };

static _Alignas(64) uint8_t activations[ROWS * HIDDEN];
static _Alignas(64) int8_t weights[2 * BLOCKS][WIDTH * HIDDEN];
static _Alignas(64) int32_t sums[ROWS * HIDDEN];

static double network(Matmul multiply) {
    for (int block = 0; block < BLOCKS; block++) {
        multiply(activations, WIDTH, ROWS, WIDTH, weights[2 * block], HIDDEN, sums);
        multiply(activations, HIDDEN, ROWS, HIDDEN, weights[2 * block + 1], WIDTH, sums);
    }
    return 2.0 * BLOCKS * ROWS * WIDTH * HIDDEN;
}

#ifdef MATMUL_X86
/* Twelve sums that wait neither for one another nor for memory. */
#define TWELVE_SUMS(step) ".irp s,0,1,2,3,4,5,6,7,8,9,10,11\n" step "\n.endr"
#define REGISTERS "xmm0", "xmm1", "xmm2", "xmm3", "xmm4", "xmm5", "xmm6", "xmm7", "xmm8", "xmm9", \
                  "xmm10", "xmm11", "xmm12"

static double peak(Matmul multiply) {
    if (multiply == matmul_avx512_vnni) {
        for (int round = 0; round < ROUNDS; round++)
            __asm__ volatile(TWELVE_SUMS("vpdpbusd %%zmm14, %%zmm15, %%zmm\\s") ::: REGISTERS);
        return 12.0 * 64 * ROUNDS;
    }
    if (multiply != matmul_avx2) return 0;
    for (int round = 0; round < ROUNDS; round++)
        __asm__ volatile(TWELVE_SUMS("vpmaddubsw %%ymm14, %%ymm15, %%ymm12\n"
                                     "vpmaddwd %%ymm13, %%ymm12, %%ymm12\n"
                                     "vpaddd %%ymm12, %%ymm\\s, %%ymm\\s") ::: REGISTERS);
    return 12.0 * 32 * ROUNDS;
}
#else
static double peak(Matmul multiply) { return 0; }
#endif

static double nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e9 + now.tv_nsec;
}

static double best_rate(double (*work)(Matmul), Matmul multiply) {
    double best = 0;
    for (int try = 0; try < TRIES; try++) {
        double started = nanoseconds(), done = work(multiply);
        double rate = done / (nanoseconds() - started);
        best = rate > best ? rate : best;
    }
    return best;
}

int main(void) {
    Kernel kernels[MAX_KERNELS];
    memset(activations, 3, sizeof activations);
    memset(weights, 5, sizeof weights);
    for (int n = 0, count = supported_kernels(kernels); n < count; n++)
        printf("%s %f %f\n", kernels[n].name, best_rate(network, kernels[n].multiply),
               best_rate(peak, kernels[n].multiply));
}
