"""Everything in a block but its matrix products, forward and backward, in one pass each.

Left to torch these steps take longer than the products. Rows are time steps.
"""

from libc.math cimport sqrtf
from libc.stdint cimport uint16_t, uint32_t
from libc.string cimport memcpy, memset

from saydial_recognizer.fixed_point cimport vectorized_void

cdef enum:
    MAX_WIDTH = 1024
    LANES = 16

# What the products take and give: a float, or the bits of a bfloat16.
ctypedef fused operand:
    float
    uint16_t


cdef inline float widen(operand stored) noexcept nogil:
    cdef uint32_t bits
    cdef float value
    if operand is float:
        return stored
    else:
        bits = <uint32_t>stored << 16
        memcpy(&value, &bits, 4)
        return value


cdef inline void store(operand* place, float value) noexcept nogil:
    cdef uint32_t bits
    if operand is float:
        place[0] = value
    else:
        memcpy(&bits, &value, 4)
        place[0] = (bits + 0x7FFF + ((bits >> 16) & 1)) >> 16


cdef inline float only_if(bint condition, float value) noexcept nogil:
    """By masking the bits: the compiler vectorizes no choice between floats."""
    cdef uint32_t bits
    memcpy(&bits, &value, 4)
    bits &= -<uint32_t>condition
    memcpy(&value, &bits, 4)
    return value


cdef inline float at_most(float limit, float value) noexcept nogil:
    return only_if(value < limit, value) + only_if(value >= limit, limit)


cdef inline float mean_product(const float* a, const float* b, Py_ssize_t width) noexcept nogil:
    cdef float sums[LANES]
    cdef float total = 0
    cdef Py_ssize_t group, lane
    memset(sums, 0, sizeof(sums))
    for group in range(width // LANES):
        for lane in range(LANES):
            sums[lane] += a[group * LANES + lane] * b[group * LANES + lane]
    for lane in range(LANES):
        total += sums[lane]
    return total / width


cdef vectorized_void filter_row(
    const float[:, ::1] x, const float[:, ::1] taps, Py_ssize_t first, float* normed, float* gain
) noexcept nogil:
    cdef Py_ssize_t width = x.shape[1], tap, c
    memset(normed, 0, width * sizeof(float))
    for tap in range(max(0, -first), min(taps.shape[0], x.shape[0] - first)):
        for c in range(width):
            normed[c] += x[first + tap, c] * taps[tap, c]
    cdef float scale = 1 / sqrtf(mean_product(normed, normed, width) + 1e-6)
    for c in range(width):
        normed[c] *= scale
    gain[0] = scale


cpdef vectorized_void filter_and_norm(
    const float[:, ::1] x, const float[:, ::1] taps, int behind, float limit, operand[:, ::1] out
) noexcept nogil:
    cdef float normed[MAX_WIDTH]
    cdef float gain
    cdef Py_ssize_t t, c
    for t in range(x.shape[0]):
        filter_row(x, taps, t - behind, normed, &gain)
        for c in range(x.shape[1]):
            store(&out[t, c], at_most(limit, -at_most(limit, -normed[c])))


cpdef vectorized_void filter_and_norm_backward(
    const float[:, ::1] x,
    const float[:, ::1] taps,
    int behind,
    float limit,
    const operand[:, ::1] out_gradient,
    float[:, ::1] x_gradient,
    float[:, ::1] taps_gradient,
) noexcept nogil:
    cdef float normed[MAX_WIDTH]
    cdef float gradient[MAX_WIDTH]
    cdef float gain, along
    cdef Py_ssize_t width = x.shape[1], t, first, tap, c
    for t in range(x.shape[0]):
        first = t - behind
        filter_row(x, taps, first, normed, &gain)
        for c in range(width):
            gradient[c] = only_if(normed[c] * normed[c] < limit * limit, widen(out_gradient[t, c]))
        along = mean_product(gradient, normed, width)
        for c in range(width):
            gradient[c] = (gradient[c] - normed[c] * along) * gain
        for tap in range(max(0, -first), min(taps.shape[0], x.shape[0] - first)):
            for c in range(width):
                x_gradient[first + tap, c] += gradient[c] * taps[tap, c]
            for c in range(width):
                taps_gradient[tap, c] += gradient[c] * x[first + tap, c]


cpdef vectorized_void rectify(
    operand[:, ::1] hidden, const float[::1] bias, float limit
) noexcept nogil:
    cdef float value
    cdef Py_ssize_t t, c
    for t in range(hidden.shape[0]):
        for c in range(hidden.shape[1]):
            value = widen(hidden[t, c]) + bias[c]
            store(&hidden[t, c], only_if(value > 0, at_most(limit, value)))


cpdef vectorized_void rectify_backward(
    const operand[:, ::1] hidden, float limit, operand[:, ::1] gradient, float[::1] bias_gradient
) noexcept nogil:
    cdef float value, passed
    cdef Py_ssize_t t, c
    for t in range(hidden.shape[0]):
        for c in range(hidden.shape[1]):
            value = widen(hidden[t, c])
            passed = only_if((value > 0) & (value < limit), widen(gradient[t, c]))
            store(&gradient[t, c], passed)
            bias_gradient[c] += passed


cpdef vectorized_void add_residual(
    const float[:, ::1] x,
    const operand[:, ::1] change,
    const float[::1] bias,
    const float[:, ::1] inside,
    float[:, ::1] out,
) noexcept nogil:
    cdef Py_ssize_t t, c
    cdef float keep
    for t in range(x.shape[0]):
        keep = inside[t, 0]
        for c in range(x.shape[1]):
            out[t, c] = (x[t, c] + widen(change[t, c]) + bias[c]) * keep
