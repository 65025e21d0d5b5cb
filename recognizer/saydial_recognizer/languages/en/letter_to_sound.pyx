"""Guesses pronunciations with a joint-sequence n-gram.

A graphone is one letter with the zero, one or two phones that it stands for. The n-gram reads a
word from its end, because in English the ending decides more about the start than the reverse.
"""

from libc.stdint cimport int32_t, uint8_t, uint32_t
from libc.string cimport memset

from saydial_recognizer.language_model.ngram.graph cimport (
    EMPTY_HISTORY,
    SENTENCE_END,
    NGramGraph,
    Step,
)

import numpy as np

from saydial_recognizer.languages.en.units import ENGLISH_PHONES

from saydial_recognizer.languages.variants import Pronunciation

cdef enum:
    LONGEST = 48
    WIDTH = 24  # guesses kept after each letter
    BEAM = 9 * 64
    SILENT = 255
    MOST_GRAPHONES = 1024

MAX_LETTERS = LONGEST


cdef struct Guess:
    int32_t cost
    int32_t state
    int32_t arc  # taken from `state`; the state after it is looked up only if the guess survives
    int32_t parent


cdef struct Beam:
    int size
    Guess guesses[WIDTH]  # cheapest first


cdef inline void offer(Beam* beam, Guess guess) noexcept nogil:
    if beam.size and guess.cost > beam.guesses[0].cost + BEAM:
        return
    if beam.size == WIDTH and guess.cost >= beam.guesses[WIDTH - 1].cost:
        return
    beam.size = min(beam.size + 1, <int>WIDTH)
    cdef int at = beam.size - 1
    while at and beam.guesses[at - 1].cost > guess.cost:
        beam.guesses[at] = beam.guesses[at - 1]
        at -= 1
    beam.guesses[at] = guess


cdef class LetterToSound:
    cdef NGramGraph graph
    cdef const uint32_t[::1] first_graphones  # graphones are sorted by their letter's ASCII code
    cdef list phones

    def __init__(self, container):
        self.graph = NGramGraph(container)
        graphones = container.array("graphones", np.uint8, self.graph.word_count, 3)
        if len(graphones) > MOST_GRAPHONES:
            raise container.damaged("it has too many graphones")
        self.first_graphones = np.searchsorted(graphones[:, 0], np.arange(257)).astype(np.uint32)
        self.phones = [
            tuple([ENGLISH_PHONES[phone] for phone in phones if phone != SILENT])
            for phones in graphones[:, 1:].tolist()
        ]

    def guess(self, str word):
        """Pronunciations of a word of a-z and apostrophes, unranked and perhaps repeated.

        Each cost is that of the spelling and the sounds together, in nats.
        """
        cdef bytes letters = word.encode()[::-1]
        cdef const uint8_t* codes = letters
        cdef int at, rank, length = len(letters)
        cdef Beam beams[LONGEST + 1]
        cdef Guess guess
        if not 0 < length <= LONGEST:
            return []
        with nogil:
            beams[0].size = 1
            beams[0].guesses[0] = Guess(0, self.graph.start_state, 0, 0)
            for at in range(length):
                self.advance(&beams[at], codes[at], &beams[at + 1])
        found = []
        for rank in range(beams[length].size):
            guess = beams[length].guesses[rank]
            cost = guess.cost + self.graph.cost(guess.state, SENTENCE_END)
            units = ()
            for at in reversed(range(length)):
                units += self.phones[self.graph.arc_word(guess.arc)]
                guess = beams[at].guesses[guess.parent]
            found.append(Pronunciation(units, cost / 64.0))
        return found

    cdef void advance(self, const Beam* before, uint8_t letter, Beam* after) noexcept nogil:
        cdef int rank
        cdef Guess* guess
        after.size = 0
        for rank in range(before.size):
            self.extend(before.guesses[rank], rank, letter, after)
        while after.size and after.guesses[after.size - 1].cost > after.guesses[0].cost + BEAM:
            after.size -= 1
        for rank in range(after.size):
            guess = &after.guesses[rank]
            guess.state = self.graph.state_after(guess.state, guess.arc)

    cdef void extend(self, Guess guess, int rank, uint8_t letter, Beam* beam) noexcept nogil:
        """Offers each graphone of the letter, at the longest history that has an arc for it."""
        cdef int32_t first = self.first_graphones[letter], end = self.first_graphones[letter + 1]
        cdef int32_t arc, graphone, cost = guess.cost, state = guess.state
        cdef uint8_t offered[MOST_GRAPHONES]
        cdef Step shorter
        if first >= end:
            return
        memset(&offered[first], 0, end - first)
        while True:
            for arc in range(
                self.graph.first_arc_from(state, first), self.graph.first_arc(state + 1)
            ):
                graphone = self.graph.arc_word(arc)
                if not first <= graphone < end:
                    break
                if not offered[graphone]:
                    offered[graphone] = True
                    offer(beam, Guess(cost + self.graph.arc_cost(arc), state, arc, rank))
            if state == EMPTY_HISTORY:
                return
            shorter = self.graph.back_off(state)
            cost += shorter.cost
            state = shorter.state
