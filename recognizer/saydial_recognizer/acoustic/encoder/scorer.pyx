"""The encoder as a scorer: it gives a window's steps when that is full, and the rest at the end."""

from libc.stdint cimport int16_t, int32_t

from saydial_recognizer.acoustic.scorer cimport Scorer

import numpy as np


cdef class EncoderScorer(Scorer):
    """Holds the GIL only to hand audio to `windows`, which releases it for the arithmetic."""

    cdef object windows
    cdef int32_t[:, ::1] ready
    cdef Py_ssize_t next_step

    def __init__(self, windows, int state_count):
        self.windows, self.state_count = windows, state_count
        self.ready = np.empty((0, state_count), np.int32)

    cdef void feed(self, const int16_t* samples, int count) noexcept nogil:
        if count > 0:
            with gil:
                self.take(self.windows.feed(np.array(<const int16_t[:count]>samples)))

    cdef void flush(self) noexcept nogil:
        with gil:
            self.take(self.windows.flush())

    cdef bint advance(self) noexcept nogil:
        if self.next_step == self.ready.shape[0]:
            return False
        self.costs = &self.ready[self.next_step, 0]
        self.next_step += 1
        return True

    cdef take(self, list tables):
        if tables:
            self.ready, self.next_step = np.concatenate(tables), 0
