"""What both networks compute alike: the choice of kernel, and costs from logits."""

from libc.stdint cimport int64_t, uint64_t

from saydial_recognizer.acoustic.scorer cimport COST_PER_NAT, MAX_STATE_COST
from saydial_recognizer.fixed_point cimport log2_q8


cdef extern from "acoustic/kernels/matmul.h" nogil:
    enum: MAX_KERNELS
    ctypedef struct Kernel:
        const char* name
        Multiply multiply
    int supported_kernels(Kernel* kernels)


cdef Kernel SUPPORTED[MAX_KERNELS]
KERNELS = tuple([SUPPORTED[n].name.decode() for n in range(supported_kernels(SUPPORTED))])

cdef enum:
    # Past ten nats a state adds nothing to the softmax's sum.
    SHARES = 10 * COST_PER_NAT

# exp(-n / 64) in Q30, by repeated multiplication so that no floating point is involved.
cdef int64_t SHARE[SHARES]
SHARE[0] = 1 << 30
for n in range(1, SHARES):
    SHARE[n] = SHARE[n - 1] * 1057094999 >> 30


cdef Multiply kernel_named(str name) except NULL:
    return SUPPORTED[<int>KERNELS.index(name)].multiply


cdef void logits_to_costs(int32_t* logits, int states) noexcept nogil:
    cdef int32_t top = logits[0]
    cdef uint64_t total = 0
    cdef int n
    for n in range(states):
        top = max(top, logits[n])
    for n in range(states):
        logits[n] = min(top - logits[n], <int32_t>MAX_STATE_COST)
        if logits[n] < SHARES:
            total += SHARE[logits[n]]
    # From 1/256 bit to 1/64 nat: ln 2 / 4 is 11357 in Q16.
    cdef int32_t log_total = (log2_q8(total) - 30 * 256) * 11357 >> 16
    for n in range(states):
        logits[n] = min(logits[n] + log_total, <int32_t>MAX_STATE_COST)
