"""A scorer that passes on another's costs, and keeps them for whatever follows the search."""

from libc.stdint cimport int16_t, int32_t

from saydial_recognizer.acoustic.scorer cimport Scorer

import numpy as np


cdef class Recorder(Scorer):
    """Keeps the first `most_steps` steps. Memory for those that never come is never touched."""

    cdef Scorer source
    cdef int32_t[:, ::1] kept
    cdef Py_ssize_t steps

    def __init__(self, Scorer source not None, int most_steps):
        self.source, self.state_count = source, source.state_count
        self.kept = np.empty((most_steps, self.state_count), np.int32)

    @property
    def table(self):
        """[step, state]"""
        return self.kept.base[:self.steps]

    cdef void feed(self, const int16_t* samples, int count) noexcept nogil:
        self.source.feed(samples, count)

    cdef void flush(self) noexcept nogil:
        self.source.flush()

    cdef bint advance(self) noexcept nogil:
        cdef int state
        if not self.source.advance():
            return False
        self.steady, self.costs = self.source.steady, self.source.costs
        if self.steps < self.kept.shape[0]:
            for state in range(self.state_count):
                self.kept[self.steps, state] = self.source.cost(state)
            self.steps += 1
        return True

    cdef int32_t best_cost(self) noexcept nogil:
        return self.source.best_cost()

    cdef int32_t compute(self, int state) noexcept nogil:
        return self.source.compute(state)
