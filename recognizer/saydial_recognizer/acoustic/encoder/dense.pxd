from libc.stdint cimport int8_t, int32_t, uint8_t

from saydial_recognizer.acoustic.arithmetic cimport Multiply

# Between layers every number is a value: in 1/4096, and within +-2^22, which is +-1024.
cdef enum:
    VALUE_BITS = 12
    VALUE_LIMIT = 1 << 22
    ACTIVATION_MAX = 127
    MAX_INPUTS = 2048
    # Rows pass through a layer this many at a time, so that their sums stay in the cache.
    BLOCK_ROWS = 64

# One row's activations a stand for the values step * (a - zero). The step is under 2^18.
ctypedef struct Scale:
    int32_t step, zero

# weights.py gives the meaning and the range of each array.
ctypedef struct Dense:
    int inputs, outputs, shift
    const int32_t* gains
    const int32_t* offsets
    const int8_t* weights
    const int32_t* weight_sums
    const int32_t* multipliers
    const int32_t* biases
    Multiply multiply

# The input of a layer, for up to BLOCK_ROWS rows. Rows are `inputs` activations apart.
ctypedef struct Block:
    uint8_t* activations
    Scale scales[BLOCK_ROWS]


cdef Dense dense_of(layer, Multiply multiply)
# Seven bits that span the least to the greatest of these values, and zero.
cdef Scale quantize(const int32_t* values, int count, uint8_t* out) noexcept nogil
# Make these values one row of a layer's input: as they are, or with mean 0 and variance 1.
cdef void take_row(const Dense* layer, const int32_t* values, Block* block, int row) noexcept nogil
cdef void take_normalised_row(
    const Dense* layer, const int32_t* values, Block* block, int row
) noexcept nogil
# `sums` needs room for `rows` rounded up to MATMUL_ROWS.
cdef void multiply_block(
    const Dense* layer, const Block* block, int rows, int32_t* sums
) noexcept nogil
# One row of sums as values: in place, in place and through GELU, or added to the residual.
cdef void rescale_row(const Dense* layer, Scale scale, int32_t* sums) noexcept nogil
cdef void activate_row(const Dense* layer, Scale scale, int32_t* sums) noexcept nogil
cdef void add_row(
    const Dense* layer, Scale scale, const int32_t* sums, int32_t* residual
) noexcept nogil
