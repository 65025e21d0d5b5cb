from libc.stdint cimport int16_t, int32_t

cdef enum:
    # Costs are negative log scores in 1/64 nat, from 0 to MAX_STATE_COST (64 nats).
    COST_PER_NAT = 64
    MAX_STATE_COST = 4096
    UNSCORED = -1
    # The most audio that one `feed` takes: one second.
    MAX_FEED = 16000


cdef class Scorer:
    cdef readonly int state_count
    # Whether this step only repeats the costs of the last, so that the search may pass over it.
    cdef bint steady
    # This step's cost of each state, or UNSCORED. The subclass owns the memory.
    cdef int32_t* costs

    # Take at most MAX_FEED samples. Call `advance` until it fails before feeding again.
    cdef void feed(self, const int16_t* samples, int count) noexcept nogil
    # No more audio will come: make the steps held back for look-ahead ready.
    cdef void flush(self) noexcept nogil
    # Move to the next step, or return False if it needs more audio.
    cdef bint advance(self) noexcept nogil
    # The cost of the state that fits this step best, whatever the grammar allows.
    cdef int32_t best_cost(self) noexcept nogil
    # Score a state that `advance` left UNSCORED.
    cdef int32_t compute(self, int state) noexcept nogil

    cdef inline int32_t cost(self, int state) noexcept nogil:
        if self.costs[state] == UNSCORED:
            self.costs[state] = self.compute(state)
        return self.costs[state]


cdef class TableScorer(Scorer):
    cdef int32_t[:, ::1] table
    cdef Py_ssize_t next_step
