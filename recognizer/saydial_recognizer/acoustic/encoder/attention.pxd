from libc.stdint cimport int8_t, int32_t, uint8_t

from saydial_recognizer.acoustic.arithmetic cimport Multiply

cdef enum:
    HEAD_WIDTH = 64
    # The most steps that attend to each other: ten seconds.
    MAX_STEPS = 512
    QUERY_ROWS = 8

# One head's keys and values, as weights for the kernels, and the scratch space of its queries.
ctypedef struct Head:
    int8_t keys[MAX_STEPS * HEAD_WIDTH]
    int8_t values[MAX_STEPS * HEAD_WIDTH]
    int32_t key_sums[MAX_STEPS]
    uint8_t queries[QUERY_ROWS * HEAD_WIDTH]
    int32_t logits[QUERY_ROWS * MAX_STEPS]
    uint8_t shares[2 * QUERY_ROWS * MAX_STEPS]
    int32_t mixed[2 * QUERY_ROWS * HEAD_WIDTH]
    int32_t key_step, value_step


# Each step has a query, a key and a value, `width` apart, and its query is replaced by what it
# gathers. Queries are scaled to give logits in bits. `head` must begin as zeros.
cdef void attend(
    Head* head, int32_t* parts, int width, int steps, Multiply multiply
) noexcept nogil
