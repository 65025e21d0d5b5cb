"""Dynamic time warping, in integers."""

import numpy as np

from libc.stdint cimport int16_t, int32_t, uint64_t
from libc.stdlib cimport abs

cdef enum:
    # A distance is under 2^21 (256 features of 16 bits, over 8), and a sum stops at UNREACHED.
    MAX_FEATURES = 256
    MAX_FRAMES = 2000
    UNREACHED = 1 << 30

# Frames of numbers are an eighth of their summed differences apart, and frames of bits as far as
# the number of bits that differ.
ctypedef fused Feature:
    int16_t
    uint64_t


def best_match(const Feature[:, ::1] template, const Feature[:, ::1] speech):
    """Find the stretch of `speech` that is most like the whole template.

    Return the mean distance between their frames, and the stretch's start and end, or None if the
    speech is too short. It may be from half as long as the template to twice as long.
    """
    cdef Py_ssize_t length = template.shape[0], count = speech.shape[0], row, n
    cdef int width = template.shape[1], step
    if width != speech.shape[1] or width > MAX_FEATURES or not 0 < length <= MAX_FRAMES:
        raise ValueError("the template is empty, too long, or has other features than the speech")
    # For each frame of speech: the cheapest path that moved on to it, and that stayed on it.
    cdef int32_t[:, ::1] costs = np.full((count, 2), UNREACHED, np.int32)
    cdef int32_t[:, ::1] starts = np.zeros((count, 2), np.int32)
    cdef int32_t distance, best, start
    cdef int stayed
    with nogil:
        for row in range(length):
            for n in reversed(range(count)):
                distance = _distance(&template[row, 0], &speech[n, 0], width)
                best, start = 0 if row == 0 else <int32_t>UNREACHED, n
                for step in range(1, min(n, 2) + 1):
                    for stayed in range(2):
                        if costs[n - step, stayed] < best:
                            best, start = costs[n - step, stayed], starts[n - step, stayed]
                costs[n, 1], starts[n, 1] = min(costs[n, 0] + distance, UNREACHED), starts[n, 0]
                costs[n, 0], starts[n, 0] = min(best + distance, UNREACHED), start
    if count == 0 or np.min(costs) == UNREACHED:
        return None
    n, stayed = divmod(np.argmin(costs), 2)
    return costs[n, stayed] // length, starts[n, stayed], n + 1


cdef inline int32_t _distance(const Feature* one, const Feature* other, int width) noexcept nogil:
    cdef int32_t total = 0
    cdef int n
    for n in range(width):
        if Feature is int16_t:
            total += abs(<int32_t>one[n] - other[n])
        else:
            total += _count_bits(one[n] ^ other[n]) << 3
    return total >> 3


cdef inline int32_t _count_bits(uint64_t bits) noexcept nogil:
    # Summed in pairs, fours and bytes, and then all bytes into the highest.
    bits -= (bits >> 1) & 0x5555555555555555ULL
    bits = (bits & 0x3333333333333333ULL) + ((bits >> 2) & 0x3333333333333333ULL)
    return ((bits + (bits >> 4)) & 0x0F0F0F0F0F0F0F0FULL) * 0x0101010101010101ULL >> 56
