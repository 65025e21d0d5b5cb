"""The encoder's matrix layers, with the normalisation before them and the GELU after.

Whisper has channels and steps a hundred times larger than the rest, which one fixed scale cannot
hold in seven bits. So each input channel has a trained gain and offset that even the channels out,
and each step is then quantized on a scale of its own.
"""

from libc.stdint cimport int64_t, uint64_t

from saydial_recognizer.acoustic.arithmetic cimport MATMUL_ROWS
from saydial_recognizer.fixed_point cimport clamp, square_root, vectorized_void

cdef enum:
    # Whisper's 1e-5, as a variance of values.
    VARIANCE_FLOOR = 168
    # Beyond this GELU is a plain rectifier, to within 0.001.
    GELU_REACH = 4 << VALUE_BITS


cdef Dense dense_of(layer, Multiply multiply):
    cdef const int8_t[:, :, :, ::1] weights = layer.weights
    cdef const int32_t[:, ::1] by_input = layer.by_input, by_output = layer.by_output
    return Dense(
        by_input.shape[1], by_output.shape[1], layer.shift, &by_input[0, 0], &by_input[1, 0],
        &weights[0, 0, 0, 0], &by_output[0, 0], &by_output[1, 0], &by_output[2, 0], multiply,
    )


cdef Scale quantize(const int32_t* values, int count, uint8_t* out) noexcept nogil:
    cdef Scale scale
    _quantize(values, count, out, &scale)
    return scale


cdef void take_row(const Dense* layer, const int32_t* values, Block* block, int row) noexcept nogil:
    cdef int32_t evened[MAX_INPUTS]
    _even_out(values, layer.gains, layer.offsets, layer.inputs, evened)
    _quantize(evened, layer.inputs, block.activations + row * layer.inputs, &block.scales[row])


cdef void take_normalised_row(
    const Dense* layer, const int32_t* values, Block* block, int row
) noexcept nogil:
    cdef int32_t normalised[MAX_INPUTS]
    _normalise(values, layer.inputs, normalised)
    take_row(layer, normalised, block, row)


cdef void multiply_block(
    const Dense* layer, const Block* block, int rows, int32_t* sums
) noexcept nogil:
    cdef int tiled_rows = (rows + MATMUL_ROWS - 1) & -MATMUL_ROWS
    layer.multiply(
        block.activations, layer.inputs, tiled_rows, layer.inputs, layer.weights, layer.outputs,
        sums,
    )


cdef void rescale_row(const Dense* layer, Scale scale, int32_t* sums) noexcept nogil:
    _rescale(layer[0], scale, sums)


cdef void activate_row(const Dense* layer, Scale scale, int32_t* sums) noexcept nogil:
    _rescale(layer[0], scale, sums)
    _gelu(sums, layer.outputs)


cdef void add_row(
    const Dense* layer, Scale scale, const int32_t* sums, int32_t* residual
) noexcept nogil:
    _add(layer[0], scale, sums, residual)


cdef inline int32_t _value(Dense layer, Scale scale, int32_t total, Py_ssize_t n) noexcept nogil:
    # A sum is under 2^26, and a multiplier (under 2^13) times a step is under 2^31. The shift is at
    # most 32, so an unsigned one, which every vector unit has, gives the same low half. Its last
    # bit comes after, which leaves room for the bias and the residual whatever the weights are.
    cdef int32_t centred = total - scale.zero * layer.weight_sums[n]
    cdef int32_t factor = layer.multipliers[n] * scale.step
    cdef int32_t product = <int32_t>(<uint64_t>(<int64_t>centred * factor) >> (layer.shift - 1))
    return (product >> 1) + layer.biases[n]


cdef vectorized_void _rescale(Dense layer, Scale scale, int32_t* sums) noexcept nogil:
    cdef Py_ssize_t n
    for n in range(layer.outputs):
        sums[n] = _bounded(_value(layer, scale, sums[n], n))


cdef vectorized_void _add(
    Dense layer, Scale scale, const int32_t* sums, int32_t* residual
) noexcept nogil:
    cdef Py_ssize_t n
    for n in range(layer.outputs):
        residual[n] = _bounded(residual[n] + _value(layer, scale, sums[n], n))


cdef inline int32_t _bounded(int32_t value) noexcept nogil:
    return clamp(value, -VALUE_LIMIT, VALUE_LIMIT)


cdef vectorized_void _gelu(int32_t* values, Py_ssize_t count) noexcept nogil:
    # GELU(x) = max(x, 0) - |x| Q(|x|), where Q, the normal tail, is half the fourth power of a
    # cubic (here in Q15). The result is within 0.001.
    cdef Py_ssize_t n
    cdef int32_t size, tail
    for n in range(count):
        size = min(max(values[n], -values[n]), <int32_t>GELU_REACH)
        tail = 2185 - (size * 514 >> VALUE_BITS)
        tail = 6505 + (size * tail >> VALUE_BITS)
        tail = 32768 - (size * tail >> VALUE_BITS)
        tail = tail * tail >> 15
        tail = tail * tail >> 15
        values[n] = max(values[n], 0) - (size * tail >> 16)


cdef vectorized_void _normalise(
    const int32_t* values, Py_ssize_t count, int32_t* out
) noexcept nogil:
    cdef int64_t total = 0, squares = 0
    cdef Py_ssize_t n
    for n in range(count):
        total += values[n]
        squares += <int64_t>values[n] * values[n]
    cdef int32_t mean = total // count
    squares += (<int64_t>mean * count - 2 * total) * mean
    # The gain is 4096 / deviation in Q22, and no result passes the root of the count.
    cdef int32_t gain = (<int64_t>1 << 34) // square_root(squares // count + VARIANCE_FLOOR)
    for n in range(count):
        out[n] = <int32_t>(<uint64_t>(<int64_t>(values[n] - mean) * gain) >> 22)


cdef vectorized_void _even_out(
    const int32_t* values, const int32_t* gains, const int32_t* offsets, Py_ssize_t count,
    int32_t* out,
) noexcept nogil:
    # Gains (Q8) are under 2 and offsets are values, so the results span under 127 * 2^18.
    cdef Py_ssize_t n
    for n in range(count):
        out[n] = (values[n] * gains[n] >> 8) + offsets[n]


cdef vectorized_void _quantize(
    const int32_t* values, Py_ssize_t count, uint8_t* out, Scale* scale
) noexcept nogil:
    cdef int32_t least = 0, greatest = 0
    cdef Py_ssize_t n
    for n in range(count):
        least, greatest = min(least, values[n]), max(greatest, values[n])
    cdef int32_t step = (greatest - least) // ACTIVATION_MAX + 1
    cdef int32_t zero = (step // 2 - least) // step
    # A value is under 128 steps, so its product with 1 / step in Q23 is under 2^30.
    cdef int32_t inverse = ((1 << 23) + step // 2) // step, base = (zero << 23) + (1 << 22)
    for n in range(count):
        out[n] = clamp((values[n] * inverse + base) >> 23, 0, ACTIVATION_MAX)
    scale[0] = Scale(step, zero)
