"""Reads paths out of the backtrace, best first, by A* search from the end.

The way back from any record by winners is the best there is, so the heuristic is exact: a path
costs what the best does, and the margin of each loser that it follows.
"""

cimport cython
from libc.stdint cimport int32_t, uint32_t, uint64_t
from libc.stdlib cimport free

from saydial_recognizer.storage cimport ABSENT, Table, grown, lookup, pair
from saydial_recognizer.grammar.graph cimport END, ENTRY, NOISE, SOUND, WORD
from saydial_recognizer.search.backtrace cimport JOIN, ORIGIN, Backtrace, Record

from heapq import heappop, heappush


@cython.final
cdef class Path:
    """One path through the backtrace. Costs are in 1/64 nat."""

    # (kind, value, start, end) of each word, mark and entry; a word's steps leave out the pause.
    cdef readonly list labels
    # The states of its words' sounds, without blanks and pauses.
    cdef readonly tuple sounds
    # (state, start, end, acoustic cost above the free path's) of all but noise, if asked for.
    cdef readonly list segments
    # How far it is behind the best path, and its costs for the grammar and for noise.
    cdef readonly long long margin, grammar_cost, noise_cost


def best_path(Backtrace backtrace not None, int end):
    return _follow(backtrace, end, [], True)


# A way from the end back to a record, which left the way `parent` by the loser of a join.
cdef struct Way:
    int32_t record
    int32_t suffix  # the number of its sequence of labels
    int32_t parent
    int32_t join


@cython.final
cdef class Paths:
    """Iterates over the paths that differ in their labels. Only the first has segments."""

    cdef Backtrace backtrace
    cdef int end
    cdef Way* ways
    cdef int count, capacity
    # A heap of the ways not yet walked: each one's margin, and in the low 32 bits its index.
    cdef list queue
    cdef Table suffixes, reached

    def __init__(self, Backtrace backtrace not None, int end):
        self.backtrace, self.end, self.queue = backtrace, end, []
        self.offer(0, Way(end, 0, ABSENT, ABSENT))

    def __dealloc__(self):
        free(self.ways)
        free(self.suffixes.slots)
        free(self.reached.slots)

    def __iter__(self):
        return self

    def __next__(self):
        cdef uint64_t first
        cdef int way
        while self.queue:
            first = heappop(self.queue)
            way = <uint32_t>first
            if self.walk_back(first >> 32, way):
                joins = []
                while self.ways[way].parent != ABSENT:
                    joins.append(self.ways[way].join)
                    way = self.ways[way].parent
                return _follow(self.backtrace, self.end, joins, not joins)
        raise StopIteration

    cdef int offer(self, int margin, Way way) except -1:
        if self.count == self.capacity:
            self.ways = <Way*>grown(self.ways, &self.capacity, sizeof(Way))
        self.ways[self.count] = way
        heappush(self.queue, pair(margin, self.count))
        self.count += 1
        return 0

    cdef bint walk_back(self, int margin, int way) except -1:
        """Follow winners to the origin, unless a cheaper way with these labels went before."""
        cdef const Record* record
        cdef int32_t* known
        cdef int index = self.ways[way].record, suffix = self.ways[way].suffix
        while True:
            record = &self.backtrace.records[index]
            if record.kind == JOIN or index == ORIGIN:
                known = lookup(&self.reached, pair(index, suffix))
                if known[0] != ABSENT:
                    return False
                known[0] = True
                if index == ORIGIN:
                    return True
                if margin + record.cost <= self.backtrace.beam:
                    self.offer(margin + record.cost, Way(record.value, suffix, way, index))
            elif WORD <= record.kind <= ENTRY:
                known = lookup(&self.suffixes, pair(suffix, record.value * 4 + record.kind - WORD))
                if known[0] == ABSENT:
                    known[0] = self.suffixes.count
                suffix = known[0]
            index = record.previous


cdef Path _follow(Backtrace backtrace, int index, list detours, bint with_segments):
    """Read a path from its end. `detours` has the earliest join first."""
    cdef Path path = Path.__new__(Path)
    cdef const Record* record
    cdef int detour = detours.pop() if detours else ABSENT
    # Where the state being read ended, and the path's total there.
    cdef int end = 0
    cdef uint32_t total = 0
    cdef int32_t acoustic
    cdef list sounds = [], labels = [], word = None
    path.segments = []
    while index != ORIGIN:
        record = &backtrace.records[index]
        if index == detour:
            path.margin += record.cost
            total += record.cost
            index, detour = record.value, detours.pop() if detours else ABSENT
            continue
        index = record.previous
        if record.kind == JOIN:
            continue
        acoustic = <int32_t>(total - record.total)
        if WORD <= record.kind <= ENTRY:
            labels.append([record.kind, record.value, record.step, record.step])
            word = labels[len(labels) - 1] if record.kind == WORD else None
        elif record.kind == NOISE:
            path.noise_cost += acoustic + record.cost
            path.grammar_cost -= record.cost
        elif record.kind != END and with_segments:
            path.segments.append((record.value, record.step, end, acoustic))
        if record.kind == SOUND and word is not None:
            sounds.append(record.value)
            word[2] = record.step
        path.grammar_cost += record.cost
        end, total = record.step, record.total - record.cost
    path.segments.reverse()
    path.labels, path.sounds = labels[::-1], tuple(reversed(sounds))
    return path
