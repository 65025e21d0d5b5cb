from libc.stdint cimport int32_t, int64_t

from saydial_recognizer.search.passing cimport TokenPasser


cdef class Search(TokenPasser):
    cdef int32_t[::1] silence
    # Prices, or NO_BEAM for what is not allowed.
    cdef int32_t blank_cost, noise_cost, skip_margin
    # How many steps in a row have been surely blank.
    cdef int quiet_steps
    # What silence costs in this step, above the best state.
    cdef int32_t silence_cost
    cdef int instance_limit
    cdef int step_ms
    # How much sound there has been, and how long the pause after it has lasted.
    cdef readonly int64_t sound_ms, pause_ms

    cdef readonly int steps, peak_active
    # The sums over all steps of the active states, and of the best state's cost.
    cdef readonly int64_t total_active, free_cost

    # Begin a sentence. To close it, steps without audio are made until the best path is at an END;
    # its record is returned, or else ORIGIN.
    cdef int begin(self, int context) except -1 nogil
    cdef int close(self) except -1 nogil
    # Called after each step of audio.
    cdef int stepped(self) except -1 nogil
