# The acoustic costs of one utterance, laid out so that any string of units can be scored on them.
#
# A *front* has a cost for each moment from 0 to `steps`: the least at which some words take up
# exactly the audio before that moment or, going backwards, after it. Costs are in 1/64 nat above
# the best state's at each step, so none is negative. A step costs at most MAX_STATE_COST (2^12) and
# there are at most MAX_STEPS (2^13), so a front grows by at most 2^25 along the utterance. With
# IMPOSSIBLE at 2^28 as a ceiling after each unit, the sum of two fronts stays far below 2^31.

cimport cython
from libc.stdint cimport int32_t

cdef enum:
    MAX_STEPS = 1 << 13
    IMPOSSIBLE = 1 << 28


@cython.final
cdef class Trellis:
    cdef readonly int steps
    # A row for each state of each unit. The last "unit" is silence.
    cdef const int32_t[:, ::1] costs
    cdef const int32_t[::1] first_row
    cdef int silence
    # What a step costs between two states of one word: the blank, or IMPOSSIBLE without one.
    cdef const int32_t[::1] rests


# One step in one state. `inside` is the cost of being in the state, and is updated. `entering` and
# `rested` are the fronts before and after the state at this moment. Returns the next of the latter.
cdef inline int32_t step_in(
    int32_t* inside, int32_t entering, int32_t cost, int32_t rested, int32_t rest
) noexcept nogil:
    inside[0] = min(inside[0], entering) + cost
    return min(inside[0], rested + rest)
