"""The reader of packed n-grams. graph.pxd is its interface, and packing.py writes its arrays."""

cimport cython

import numpy as np


cdef inline int32_t read(Packed column, uint64_t index) noexcept nogil:
    # At most 25 bits wide, so four bytes hold any field. Compilers make this one load.
    cdef uint64_t bit = index * column.width
    cdef const uint8_t* at = column.data + (bit >> 3)
    cdef uint32_t window = at[0] | at[1] << 8 | at[2] << 16 | <uint32_t>at[3] << 24
    return (window >> (bit & 7)) & ((1U << column.width) - 1)


cdef inline uint32_t count_ones(uint64_t bits) noexcept nogil:
    bits -= (bits >> 1) & 0x5555555555555555ULL
    bits = (bits & 0x3333333333333333ULL) + ((bits >> 2) & 0x3333333333333333ULL)
    return (((bits + (bits >> 4)) & 0x0F0F0F0F0F0F0F0FULL) * 0x0101010101010101ULL) >> 56


@cython.final
cdef class NGramGraph:
    def __cinit__(self, container):
        self.container = container
        sizes = container.array("sizes", np.int32, 3)
        self.word_count, self.state_count, self.arc_count = sizes.tolist()
        if not (SENTENCE_START < self.word_count <= self.arc_count < 1 << 25):
            raise container.damaged("its sizes are impossible")
        if not 0 < self.state_count <= self.arc_count:
            raise container.damaged("its sizes are impossible")
        self.arc_words = self.column("arc_words", self.arc_count, 25)
        self.arc_weights = self.column("arc_weights", self.arc_count, 16)
        self.first_arcs = self.column("first_arcs", self.state_count + 1, 25)
        self.backoff_states = self.column("backoff_states", self.state_count, 25)
        self.backoff_weights = self.column("backoff_weights", self.state_count, 16)
        self.arc_costs = container.array("arc_costs", np.int16, 1 << self.arc_weights.width)
        self.backoff_costs = container.array(
            "backoff_costs", np.int16, 1 << self.backoff_weights.width
        )
        self.opens_state = container.array("opens_state", np.uint64, (self.arc_count + 63) // 64)
        self.states_before = np.empty(self.opens_state.shape[0], np.uint32)

        cdef Py_ssize_t block
        cdef uint32_t states = 1
        for block in range(self.opens_state.shape[0]):
            self.states_before[block] = states
            states += count_ones(self.opens_state[block])
        cdef uint64_t last = self.opens_state[self.opens_state.shape[0] - 1]
        cdef bint past_last_arc = last >> (self.arc_count - 1) % 64 > 1
        if past_last_arc or states != <uint32_t>self.state_count or not self.is_sound():
            raise container.damaged("its n-grams do not form a graph")
        self.start_state = self.step(EMPTY_HISTORY, SENTENCE_START).state

    def follow(self, int state, int word):
        """`step` for Python: the cost in 1/64 nat and the next state."""
        if not (0 <= state < self.state_count and 0 <= word < self.word_count):
            raise IndexError((state, word))
        cdef Step step = self.step(state, word)
        return step.cost, step.state

    cdef Step step(self, int32_t state, int32_t word) noexcept nogil:
        cdef int32_t arc, cost = 0
        cdef Step shorter
        while True:
            arc = self.first_arc_from(state, word)
            if arc < self.first_arc(state + 1) and self.arc_word(arc) == word:
                return Step(cost + self.arc_cost(arc), self.state_after(state, arc))
            shorter = self.back_off(state)
            cost += shorter.cost
            state = shorter.state

    cdef int32_t cost(self, int32_t state, int32_t word) noexcept nogil:
        cdef int32_t arc, cost = 0
        cdef Step shorter
        while True:
            arc = self.first_arc_from(state, word)
            if arc < self.first_arc(state + 1) and self.arc_word(arc) == word:
                return cost + self.arc_cost(arc)
            shorter = self.back_off(state)
            cost += shorter.cost
            state = shorter.state

    cdef int32_t unigram_cost(self, int32_t word) noexcept nogil:
        return self.arc_cost(word)

    cdef int32_t first_arc(self, int32_t state) noexcept nogil:
        return read(self.first_arcs, state)

    cdef int32_t first_arc_from(self, int32_t state, int32_t word) noexcept nogil:
        """The state's first arc whose word is not below `word`, or the end of its arcs."""
        if state == EMPTY_HISTORY:
            return word
        cdef int32_t middle, low = self.first_arc(state), high = self.first_arc(state + 1)
        while low < high:
            middle = (low + high) >> 1
            if self.arc_word(middle) < word:
                low = middle + 1
            else:
                high = middle
        return low

    cdef int32_t arc_word(self, int32_t arc) noexcept nogil:
        return read(self.arc_words, arc)

    cdef int32_t arc_cost(self, int32_t arc) noexcept nogil:
        return self.arc_costs[read(self.arc_weights, arc)]

    cdef int32_t state_after(self, int32_t state, int32_t arc) noexcept nogil:
        # Arcs store no target. States are numbered in the order of the arcs that open them, and
        # an arc that opens none leads where the same word leads from the shorter history.
        cdef int32_t word = self.arc_word(arc)
        cdef uint64_t bits, bit
        while True:
            bits, bit = self.opens_state[arc >> 6], 1ULL << (arc & 63)
            if bits & bit:
                return self.states_before[arc >> 6] + count_ones(bits & (bit - 1))
            if state == EMPTY_HISTORY:
                return EMPTY_HISTORY
            state = read(self.backoff_states, state)
            arc = min(self.first_arc_from(state, word), self.arc_count - 1)

    cdef Step back_off(self, int32_t state) noexcept nogil:
        return Step(
            self.backoff_costs[read(self.backoff_weights, state)], read(self.backoff_states, state)
        )

    cdef Packed column(self, name, Py_ssize_t count, int widest) except *:
        cdef int width = self.container.array(f"{name}.width", np.uint8, 1)[0]
        if not 0 < width <= widest:
            raise self.container.damaged(f"'{name}' has an impossible width")
        cdef const uint8_t[::1] data = self.container.array(name, np.uint8, count * width // 8 + 4)
        return Packed(&data[0], width)

    cdef bint is_sound(self) noexcept nogil:
        """Whether every walk stays inside the arrays and ends within MAX_ORDER back-offs."""
        cdef int32_t state, shorter, arc, order = 1, order_start = 0
        if self.first_arc(0) != 0 or self.first_arc(1) != self.word_count:
            return False
        for state in range(1, self.state_count):
            # States come in order of length, so one that backs off into its own order starts
            # the next.
            shorter = read(self.backoff_states, state)
            if shorter >= order_start:
                order, order_start = order + 1, state
            if shorter >= state or self.first_arc(state) > self.first_arc(state + 1):
                return False
        for arc in range(self.word_count):
            if self.arc_word(arc) != arc:
                return False
        for arc in range(self.word_count, self.arc_count):
            if self.arc_word(arc) >= self.word_count:
                return False
        return order <= MAX_ORDER and self.first_arc(self.state_count) == self.arc_count
