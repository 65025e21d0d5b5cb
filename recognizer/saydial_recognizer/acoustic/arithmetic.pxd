from libc.stdint cimport int8_t, int32_t, uint8_t

# kernels/matmul.h describes the product, and the multiples that its sizes must be.
cdef enum:
    MATMUL_ROWS = 4
    MATMUL_OUTPUTS = 64

ctypedef void (*Multiply)(
    const uint8_t*, int, int, int, const int8_t*, int, int32_t*
) noexcept nogil

cdef Multiply kernel_named(str name) except NULL
# In place, from logits to negative log posteriors, both in 1/64 nat.
cdef void logits_to_costs(int32_t* logits, int states) noexcept nogil
