"""The network's weights and its arithmetic, all in integers."""

from cpython.mem cimport PyMem_Calloc, PyMem_Free
from libc.stdint cimport int64_t

from saydial_recognizer.acoustic.arithmetic cimport MATMUL_ROWS, kernel_named, logits_to_costs
from saydial_recognizer.fixed_point cimport clamp, square_root, vectorized_void


cdef class Network:
    """Points into weights that `read_weights` has checked. Immutable, and shared by streams."""

    def __init__(self, weights, kernel):
        cdef Multiply multiply = kernel_named(kernel)
        cdef const int16_t[:, ::1] taps
        self.arrays = weights
        self.input = dense(weights.input, multiply)
        self.output = dense(weights.output, multiply)
        self.state_count = weights.state_count
        self.width = self.input.outputs
        self.widest = max(self.width, self.output.outputs)
        self.depth = len(weights.blocks)
        self.blocks = <Block*>PyMem_Calloc(self.depth, sizeof(Block))
        if self.blocks == NULL:
            raise MemoryError
        for n, block in enumerate(weights.blocks):
            taps = block.taps
            self.blocks[n].ahead = block.ahead
            self.blocks[n].taps = &taps[0, 0]
            self.blocks[n].expand = dense(block.expand, multiply)
            self.blocks[n].project = dense(block.project, multiply)
            self.widest = max(self.widest, self.blocks[n].expand.outputs)

    def __dealloc__(self):
        PyMem_Free(self.blocks)


cdef Dense dense(layer, Multiply multiply):
    cdef const int8_t[:, :, :, ::1] weights = layer.weights
    cdef const int32_t[::1] biases = layer.biases, multipliers = layer.multipliers
    return Dense(
        4 * weights.shape[1], biases.shape[0], &weights[0, 0, 0, 0], &biases[0], &multipliers[0],
        multiply,
    )


cdef void apply_input(
    const Dense* layer, const uint8_t* features, int stride, int rows, int32_t* sums, int16_t* out
) noexcept nogil:
    cdef int n
    apply_dense(layer, features, stride, rows, sums)
    for n in range(rows * layer.outputs):
        out[n] = clamp(sums[n], -32767, 32767)


cdef void apply_block(
    const Block* block, const int16_t* x, int rows, uint8_t* activations, int32_t* sums,
    int16_t* out,
) noexcept nogil:
    cdef int width = block.expand.inputs, hidden = block.expand.outputs, row
    for row in range(rows):
        filter_row(x + row * width, block.taps, width, sums)
        norm_row(sums, width, activations + row * width)
    apply_dense(&block.expand, activations, width, rows, sums)
    rectify(sums, rows * hidden, activations)
    apply_dense(&block.project, activations, hidden, rows, sums)
    add_residual(x + (TAPS - 1 - block.ahead) * width, sums, rows * width, out)


cdef void apply_output(
    const Dense* layer, const int16_t* x, int rows, int states, uint8_t* activations, int32_t* sums
) noexcept nogil:
    cdef int width = layer.inputs, row, n
    for row in range(rows):
        for n in range(width):
            sums[n] = x[row * width + n] * 256
        norm_row(sums, width, activations + row * width)
    apply_dense(layer, activations, width, rows, sums)
    for row in range(rows):
        logits_to_costs(sums + row * layer.outputs, states)


cdef vectorized_void apply_dense(
    const Dense* layer, const uint8_t* activations, int stride, int rows, int32_t* sums
) noexcept nogil:
    cdef int outputs = layer.outputs, tiled_rows = (rows + MATMUL_ROWS - 1) & -MATMUL_ROWS, _row, n
    cdef const int32_t* biases = layer.biases
    cdef const int32_t* multipliers = layer.multipliers
    layer.multiply(activations, stride, tiled_rows, layer.inputs, layer.weights, outputs, sums)
    for _row in range(rows):
        for n in range(outputs):
            sums[n] = (<int64_t>(sums[n] + biases[n]) * multipliers[n] + (1 << 23)) >> 24
        sums += outputs


cdef vectorized_void filter_row(
    const int16_t* x, const int16_t* taps, Py_ssize_t width, int32_t* out
) noexcept nogil:
    # Seven products of 15 bits by 12 are under 2^30; the shift leaves 2^26 for the norm.
    cdef Py_ssize_t channel, tap
    cdef int32_t total
    for channel in range(width):
        total = 0
        for tap in range(TAPS):
            total += x[tap * width + channel] * taps[tap * width + channel]
        out[channel] = total >> 4


cdef vectorized_void norm_row(const int32_t* values, int width, uint8_t* out) noexcept nogil:
    # Values are under 2^26, so MAX_WIDTH squares are under 2^62. The gain is 16 / rms in Q26.
    cdef int64_t squares = 0
    cdef int n
    for n in range(width):
        squares += <int64_t>values[n] * values[n]
    cdef int32_t gain = (1 << 30) // (square_root(squares // width) + 1), scaled
    for n in range(width):
        scaled = (<int64_t>values[n] * gain + (1 << 25)) >> 26
        out[n] = clamp(scaled + ACTIVATION_ZERO, 0, ACTIVATION_MAX)


cdef vectorized_void rectify(const int32_t* sums, int count, uint8_t* out) noexcept nogil:
    cdef int n
    for n in range(count):
        out[n] = clamp(sums[n], 0, ACTIVATION_MAX)


cdef vectorized_void add_residual(
    const int16_t* x, const int32_t* change, int count, int16_t* out
) noexcept nogil:
    cdef int n
    for n in range(count):
        out[n] = clamp(x[n] + change[n], -32767, 32767)
