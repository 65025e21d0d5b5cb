"""One head of attention, with both of its products on the int8 kernels.

Keys and values take the place of weights. Seven bits are too few for a share, since a step may
give a little to each of hundreds of others, so a share is two rows: its high and its low seven.
"""

from libc.stdint cimport int64_t, uint64_t
from libc.string cimport memcpy

from saydial_recognizer.acoustic.arithmetic cimport MATMUL_OUTPUTS
from saydial_recognizer.acoustic.encoder.dense cimport VALUE_LIMIT, Scale, quantize
from saydial_recognizer.fixed_point cimport clamp, vectorized_void

cdef enum:
    FULL_SHARE = (1 << 14) - 1
    # A key this many bits (Q24) behind the best gets no share.
    FURTHEST = 15 << 24


cdef void attend(
    Head* head, int32_t* parts, int width, int steps, Multiply multiply
) noexcept nogil:
    cdef int stride = 3 * width, first = 0
    _pack_keys(head, parts + width, stride, steps)
    _pack_values(head, parts + 2 * width, stride, steps)
    while first < steps:
        _answer(
            head, parts + first * stride, stride, min(steps - first, <int>QUERY_ROWS), steps,
            multiply,
        )
        first += QUERY_ROWS


cdef void _answer(
    Head* head, int32_t* queries, int stride, int rows, int steps, Multiply multiply
) noexcept nogil:
    cdef int keys = (steps + MATMUL_OUTPUTS - 1) & -MATMUL_OUTPUTS, row
    cdef Scale scales[QUERY_ROWS]
    cdef int32_t totals[QUERY_ROWS]
    for row in range(rows):
        scales[row] = quantize(queries + row * stride, HEAD_WIDTH, head.queries + row * HEAD_WIDTH)
    multiply(head.queries, HEAD_WIDTH, QUERY_ROWS, HEAD_WIDTH, head.keys, keys, head.logits)
    for row in range(rows):
        _share_out(
            head.logits + row * keys, head.key_sums, scales[row], head.key_step, steps, keys,
            head.shares + 2 * row * MAX_STEPS, &totals[row],
        )
    multiply(
        head.shares, MAX_STEPS, 2 * QUERY_ROWS, _whole_groups(steps), head.values, HEAD_WIDTH,
        head.mixed,
    )
    for row in range(rows):
        _average(
            head.mixed + 2 * row * HEAD_WIDTH, totals[row], head.value_step, queries + row * stride
        )


cdef inline int _whole_groups(int steps) noexcept nogil:
    return (steps + 3) & -4


cdef vectorized_void _pack_keys(
    Head* head, const int32_t* keys, Py_ssize_t stride, Py_ssize_t steps
) noexcept nogil:
    cdef int8_t row[HEAD_WIDTH]
    cdef int8_t* tile
    cdef Py_ssize_t step, n
    cdef int32_t total
    head.key_step = _step_for(keys, stride, steps)
    cdef int32_t inverse = _inverse(head.key_step)
    for step in range(steps):
        total = 0
        for n in range(HEAD_WIDTH):
            row[n] = _byte(keys[step * stride + n], inverse)
            total += row[n]
        head.key_sums[step] = total
        tile = head.keys + (step >> 4) * 16 * HEAD_WIDTH + (step & 15) * 4
        for n in range(HEAD_WIDTH // 4):
            memcpy(tile + 64 * n, row + 4 * n, 4)


cdef vectorized_void _pack_values(
    Head* head, const int32_t* values, Py_ssize_t stride, Py_ssize_t steps
) noexcept nogil:
    cdef Py_ssize_t padded = _whole_groups(steps), group, place, n
    cdef int8_t rows[4][HEAD_WIDTH]
    cdef int8_t tiles[4 * HEAD_WIDTH]
    cdef const int32_t* row
    head.value_step = _step_for(values, stride, steps)
    cdef int32_t inverse = _inverse(head.value_step)
    for group in range(padded // 4):
        for place in range(4):
            # Steps past the end get no share, so any row will do for them.
            row = values + min(4 * group + place, steps - 1) * stride
            for n in range(HEAD_WIDTH):
                rows[place][n] = _byte(row[n], inverse)
        for n in range(HEAD_WIDTH):
            for place in range(4):
                tiles[4 * n + place] = rows[place][n]
        for n in range(HEAD_WIDTH // 16):
            memcpy(head.values + 16 * n * padded + 64 * group, tiles + 64 * n, 64)


cdef inline int32_t _step_for(
    const int32_t* rows, Py_ssize_t stride, Py_ssize_t steps
) noexcept nogil:
    cdef int32_t largest[HEAD_WIDTH]
    cdef int32_t value, top = 0
    cdef Py_ssize_t step, n
    for n in range(HEAD_WIDTH):
        largest[n] = 0
    for step in range(steps):
        for n in range(HEAD_WIDTH):
            value = rows[step * stride + n]
            largest[n] = max(largest[n], max(value, -value))
    for n in range(HEAD_WIDTH):
        top = max(top, largest[n])
    return top // 127 + 1


cdef inline int32_t _inverse(int32_t step) noexcept nogil:
    # Rounded down, so that no byte passes 127.
    return (1 << 23) // step


cdef inline int8_t _byte(int32_t value, int32_t inverse) noexcept nogil:
    return (value * inverse + (1 << 22)) >> 23


cdef vectorized_void _share_out(
    int32_t* logits, const int32_t* key_sums, Scale query, int32_t key_step, int steps, int padded,
    uint8_t* shares, int32_t* total,
) noexcept nogil:
    # Logits are under 2^21, and `unit` is what one of them is worth, in bits (Q24).
    cdef int32_t unit = min(<int64_t>query.step * key_step, <int64_t>1 << 24)
    cdef int32_t reach = FURTHEST // unit + 1, top = -(1 << 30), behind, share, all_shares = 0
    cdef int n
    for n in range(padded):
        logits[n] -= query.zero * key_sums[n]
    for n in range(steps, padded):
        logits[n] = -(1 << 30)
    for n in range(padded):
        top = max(top, logits[n])
    for n in range(padded):
        behind = min(top - logits[n], reach) * unit
        # 2^-f is within 0.4 % of 1 - 0.6734 f + 0.1752 f^2, here with f in Q14.
        share = (behind >> 10) & 16383
        share = FULL_SHARE - (share * (11033 - (share * 2871 >> 14)) >> 14)
        logits[n] = share >> (behind >> 24)
        all_shares += logits[n]
    for n in range(padded):
        shares[n] = logits[n] >> 7
    for n in range(padded):
        shares[MAX_STEPS + n] = logits[n] & 127
    total[0] = all_shares


cdef vectorized_void _average(
    const int32_t* mixed, int32_t total, int32_t value_step, int32_t* out
) noexcept nogil:
    # The shares total from 2^14 to 2^23, so a sum is under 2^30 and the gain (Q28) under 2^30.
    cdef int32_t gain = (<int64_t>value_step << 28) // total, weighted
    cdef Py_ssize_t n
    for n in range(HEAD_WIDTH):
        weighted = mixed[n] * 128 + mixed[HEAD_WIDTH + n]
        weighted = <int32_t>(<uint64_t>(<int64_t>weighted * gain) >> 28)
        out[n] = clamp(weighted, -VALUE_LIMIT, VALUE_LIMIT)
