# A back-off n-gram as a bit-packed automaton, read where it lies in a memory-mapped file.
#
# A state is a history that some n-gram continues; state 0 is the empty history. Costs are negative
# log probabilities in 1/64 nat. Each stored one fits 16 bits and a step adds at most MAX_ORDER of
# them, so a step's cost is below 2**19 in size (and in practice below 2**11).
#
# The graph is immutable, so any number of threads may use it. The methods trust their arguments:
# states come from `start_state` or a Step, and 0 <= word < word_count.

cimport cython
from libc.stdint cimport int16_t, int32_t, uint8_t, uint32_t, uint64_t

cdef enum:
    SENTENCE_END = 0
    SENTENCE_START = 1
    EMPTY_HISTORY = 0
    MAX_ORDER = 10


cdef struct Step:
    int32_t cost
    int32_t state


cdef struct Packed:
    const uint8_t* data
    int width


@cython.final
cdef class NGramGraph:
    cdef readonly int32_t word_count, state_count, arc_count
    cdef readonly int32_t start_state  # the history at the start of a sentence

    cdef object container
    cdef Packed arc_words, arc_weights, first_arcs, backoff_states, backoff_weights
    cdef const int16_t[::1] arc_costs, backoff_costs  # what each weight stands for
    cdef const uint64_t[::1] opens_state  # a bit for each arc: its n-gram is a state too
    cdef uint32_t[::1] states_before  # how many of those bits precede each 64

    # The cost of `word` after `state`, backing off as needed, and the state that follows.
    # The cost of ending the sentence is that of the word SENTENCE_END.
    cdef Step step(self, int32_t state, int32_t word) noexcept nogil
    # The cost alone, which takes about half the time.
    cdef int32_t cost(self, int32_t state, int32_t word) noexcept nogil
    cdef int32_t unigram_cost(self, int32_t word) noexcept nogil

    # The arcs of a state are first_arc(state) .. first_arc(state + 1) - 1, in order of word.
    cdef int32_t first_arc(self, int32_t state) noexcept nogil
    cdef int32_t first_arc_from(self, int32_t state, int32_t word) noexcept nogil
    cdef int32_t arc_word(self, int32_t arc) noexcept nogil
    cdef int32_t arc_cost(self, int32_t arc) noexcept nogil
    cdef int32_t state_after(self, int32_t state, int32_t arc) noexcept nogil
    # To the history without its oldest word. Not for EMPTY_HISTORY.
    cdef Step back_off(self, int32_t state) noexcept nogil

    cdef Packed column(self, name, Py_ssize_t count, int widest) except *
    cdef bint is_sound(self) noexcept nogil
