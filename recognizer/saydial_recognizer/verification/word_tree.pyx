"""Finds the words of a vocabulary that best fill a gap in a sentence, by branch and bound."""

cimport cython
from libc.stdint cimport int32_t, uint8_t, uint32_t

from saydial_recognizer.language_model.ngram.graph cimport NGramGraph
from saydial_recognizer.verification.trellis cimport IMPOSSIBLE, Trellis, step_in

import numpy as np

cdef enum:
    # Longer pronunciations are left out.
    MAX_DEPTH = 24
    MAX_ROWS = 3 * MAX_DEPTH + 1


# One unit of some pronunciations. Nodes lie depth first, so a node's first child is the next node.
cdef struct Node:
    int32_t end  # of its descendants
    int32_t first_spelling  # those that end here run up to the next node's first
    int32_t least_prior  # of the words at or below it
    uint8_t unit
    uint8_t depth


# The moments from `first` up to `end` are those at which a front can still lead to a rival.
cdef struct Span:
    int first
    int end


@cython.final
cdef class WordTree:
    """A language model's pronunciations. A word's prior is `weight` 64ths of its unigram cost."""

    cdef readonly object model
    cdef const uint32_t[::1] words
    cdef int32_t[::1] priors  # of each spelling
    cdef uint8_t[::1] storage
    cdef Node* nodes
    cdef int count

    def __init__(self, model, int weight):
        cdef NGramGraph graph = model.graph
        cdef const uint32_t[::1] starts = model.spellings.starts
        cdef const uint8_t[::1] units = model.spellings.units, costs = model.spellings.costs
        self.model, self.words = model, model.spellings.words
        self.priors = np.empty(self.words.shape[0], np.int32)
        self.storage = np.empty((units.shape[0] + 1) * sizeof(Node), np.uint8)
        self.nodes = <Node*>&self.storage[0]
        cdef int path[MAX_DEPTH]
        cdef int depth = 0, shared, length, spelling, n
        cdef int32_t prior
        cdef const uint8_t* said
        for spelling in range(self.words.shape[0]):
            said, length = &units[starts[spelling]], starts[spelling + 1] - starts[spelling]
            prior = (graph.unigram_cost(self.words[spelling]) + costs[spelling]) * weight >> 6
            self.priors[spelling] = prior if length <= MAX_DEPTH else IMPOSSIBLE
            length, shared = min(length, MAX_DEPTH), 0
            while shared < min(depth, length) and self.nodes[path[shared]].unit == said[shared]:
                shared += 1
            for n in range(shared, length):
                path[n] = self.count
                self.nodes[self.count] = Node(0, spelling, IMPOSSIBLE, said[n], n)
                self.count += 1
            depth = length
            for n in range(length):
                self.nodes[path[n]].end = self.count
                self.nodes[path[n]].least_prior = min(self.nodes[path[n]].least_prior, prior)
        self.nodes[self.count].first_spelling = self.words.shape[0]

    def fill(self, Trellis trellis not None, before, after, int32_t limit, int32_t width, barred):
        """(total, acoustic cost, word, units) of the words between two fronts, best first.

        The total, which has the prior in it, is at most `limit`, and at most `width`
        above the best. `barred` has the strings of units to leave out.
        """
        cdef _Gap gap = _Gap(trellis, before, after, limit)
        cdef uint8_t units[MAX_DEPTH]
        cdef int node = 0, spelling
        cdef int32_t cost, total
        cdef const Node* at
        found = []
        while node < self.count:
            at = &self.nodes[node]
            if not gap.say(at.depth, at.unit, limit - at.least_prior):
                node = at.end
                continue
            units[at.depth] = at.unit
            node += 1
            for spelling in range(at.first_spelling, self.nodes[node].first_spelling):
                cost = gap.closing_cost(at.depth)
                total = cost + self.priors[spelling]
                if total <= limit and units[:at.depth + 1] not in barred:
                    limit = min(limit, total + width)
                    found.append((total, cost, self.words[spelling], units[:at.depth + 1]))
        return sorted([each for each in found if each[0] <= limit])


@cython.final
cdef class _Gap:
    """The fronts on the way down the tree: one before the gap, and one after each state."""

    cdef Trellis trellis
    cdef const int32_t[::1] after
    # The least that the rest can cost from each moment on, if the gap's own sounds cost nothing.
    cdef const int32_t[::1] ahead
    cdef int32_t[:, ::1] fronts
    cdef Span spans[MAX_ROWS]
    # Which front stands before the unit at each depth.
    cdef int levels[MAX_DEPTH + 1]

    def __init__(self, Trellis trellis, before, after, int32_t limit):
        if not len(before) == len(after) == trellis.steps + 1:
            raise ValueError("the front is of another utterance")
        ahead = np.minimum.accumulate(after[::-1])[::-1].copy()
        fronts = np.empty((MAX_ROWS, len(before)), np.int32)
        fronts[0] = before
        self.trellis, self.after, self.ahead, self.fronts = trellis, after, ahead, fronts
        cdef int moment
        self.spans[0] = Span(trellis.steps, 0)
        for moment in range(trellis.steps):
            if self.fronts[0, moment] + self.ahead[moment] <= limit:
                self.spans[0] = Span(min(self.spans[0].first, moment), moment + 1)

    cdef inline bint say(self, int depth, int unit, int32_t room) noexcept nogil:
        """Put a unit at this depth. False if no sentence that goes on so stays within `room`."""
        cdef int level = self.levels[depth], row
        for row in range(self.trellis.first_row[unit], self.trellis.first_row[unit + 1]):
            if level + 1 == MAX_ROWS or not self.extend(level, &self.trellis.costs[row, 0], room):
                return False
            level += 1
        self.levels[depth + 1] = level
        return True

    cdef inline bint extend(self, int level, const int32_t* costs, int32_t room) noexcept nogil:
        cdef const int32_t* before = &self.fronts[level, 0]
        cdef int32_t* after = &self.fronts[level + 1, 0]
        cdef int32_t inside = IMPOSSIBLE, rested = IMPOSSIBLE, entering
        cdef Span span = self.spans[level], kept = Span(0, 0)
        cdef int step
        for step in range(span.first, self.trellis.steps):
            entering = before[step] if step < span.end else IMPOSSIBLE
            rested = step_in(&inside, entering, costs[step], rested, self.trellis.rests[step])
            after[step + 1] = rested
            if rested + self.ahead[step + 1] <= room:
                kept = Span(kept.first or step + 1, step + 2)
            elif step + 1 >= span.end:
                break
        self.spans[level + 1] = kept
        return kept.end > 0

    cdef inline int32_t closing_cost(self, int depth) noexcept nogil:
        """Of the whole sentence, if the word ends with the unit at this depth."""
        cdef int level = self.levels[depth + 1], moment
        cdef int32_t least = IMPOSSIBLE
        for moment in range(self.spans[level].first, self.spans[level].end):
            least = min(least, self.fronts[level, moment] + self.after[moment])
        return least
