cimport cython
from libc.stdint cimport int32_t

from saydial_recognizer.search.tokens cimport Token

cdef enum:
    # The beam when there is none. Costs are kept relative to each step's best and cut off here,
    # and a step adds one state's cost (2^12) and some arcs' (2^15 each), so 32 bits never fill.
    NO_BEAM = 1 << 28


@cython.final
cdef class Pruner:
    cdef bint dynamic, posteriors
    cdef int32_t max_beam, spread
    cdef int max_width, opening_width, min_width, step_ms
    # What the best path has lately lost to the free path, at most `max_beam`.
    cdef int32_t misfit
    # How many tokens may live, and the speech heard since that was last reset.
    cdef readonly int width
    cdef int speech_ms
    # No token that is further behind the best is worth making in the next step.
    cdef int32_t beam

    # Make costs relative to `best`, move the survivors to the front, and return their number.
    cdef int prune(self, Token* tokens, int count, int32_t best, bint speech) noexcept nogil
    cdef void steer(self, int32_t spread, bint speech) noexcept nogil
