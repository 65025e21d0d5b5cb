from libc.stdint cimport int8_t, int16_t, int32_t, uint8_t

from saydial_recognizer.acoustic.arithmetic cimport Multiply

# architecture.py explains these number formats.
cdef enum:
    TAPS = 7
    ACTIVATION_MAX = 127
    ACTIVATION_ZERO = 64
    MAX_WIDTH = 1024

# A sum is under 2^24 (MAX_WIDTH products of 7 bits by 7). With a bias under 2^29 and a
# multiplier (Q24) of at most one, an output is under 2^30.
ctypedef struct Dense:
    int inputs, outputs
    const int8_t* weights
    const int32_t* biases
    const int32_t* multipliers
    Multiply multiply

# Taps are within +-4096 in a scale of their own, which the norm cancels.
ctypedef struct Block:
    int ahead
    const int16_t* taps
    Dense expand, project


cdef class Network:
    cdef Dense input, output
    cdef Block* blocks
    cdef int depth, width, widest, state_count
    cdef object arrays


# `sums` and the activations must have room for `rows` rounded up to a multiple of four.
cdef void apply_input(
    const Dense* layer, const uint8_t* features, int stride, int rows, int32_t* sums, int16_t* out
) noexcept nogil
# Reads rows + TAPS - 1 rows of `x`.
cdef void apply_block(
    const Block* block, const int16_t* x, int rows, uint8_t* activations, int32_t* sums,
    int16_t* out,
) noexcept nogil
# Leaves each row's costs at the start of its `layer.outputs` sums.
cdef void apply_output(
    const Dense* layer, const int16_t* x, int rows, int states, uint8_t* activations, int32_t* sums
) noexcept nogil
