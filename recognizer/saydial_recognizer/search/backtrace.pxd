cimport cython
from libc.stdint cimport int32_t, uint32_t
from libc.stdlib cimport abs

from saydial_recognizer.storage cimport grown, mix, pair
from saydial_recognizer.grammar.graph cimport DEAD_END

cdef enum:
    # A record's kind is that of the arc that was taken, or one of these.
    BLANK = DEAD_END + 1
    JOIN
    # The record that every path begins with.
    ORIGIN = 0


# A path entered a state or passed a label; or, at a JOIN, two paths met and went on as one.
cdef struct Record:
    int32_t previous  # always an earlier record; at a JOIN, the winner's
    int32_t kind
    int32_t value  # the arc's; at a JOIN, the loser's record
    int32_t step
    int32_t cost  # the grammar's, since the last record; at a JOIN, what the loser lost by
    # The cost of the best path to here, above the free path's. It may wrap: use differences.
    uint32_t total


# What a live path knows of its history.
cdef struct Trail:
    int32_t record
    # Equal for trails that offer the same label sequences at the same distances behind the best.
    uint32_t signature


cdef inline void labelled(Trail* trail, int kind, int value) noexcept nogil:
    trail.signature = mix(pair(trail.signature + kind, value))


@cython.final
cdef class Backtrace:
    cdef Record* records
    cdef readonly int count
    cdef int capacity
    # How far behind a winner its rivals are kept: now, and while there is room.
    cdef int32_t beam, full_beam
    cdef uint32_t joins
    # How many records the last sweep left, and how many it may leave without loss.
    cdef int live, room
    # During a collection, each record's distance behind a live path; after it, its new index.
    cdef int32_t* moved

    cdef int reset(self) except -1 nogil
    # Collect garbage: `keep` the record of each live path, with how far it is behind the best;
    # then `sweep`, look up their new places, and end.
    cdef int begin_collection(self) except -1 nogil
    cdef void keep(self, int record, int32_t behind) noexcept nogil
    cdef void sweep(self) noexcept nogil
    cdef void end_collection(self) noexcept nogil

    cdef bint is_due(self) noexcept nogil

    # Unless `wanted` is 1, the record will be written over. That is quicker than a branch.
    cdef inline int extend(
        self, int previous, int kind, int value, int step, int cost, uint32_t total, int wanted
    ) except -1 nogil:
        cdef int index = self.count
        if index == self.capacity:
            self.records = <Record*>grown(self.records, &self.capacity, sizeof(Record))
        self.records[index] = Record(previous, kind, value, step, cost, total)
        self.count = index + wanted
        return index

    # Whether the dearer of two paths that meet is worth keeping: 1 or 0.
    cdef inline int are_rivals(self, Trail one, Trail other, int32_t lead) noexcept nogil:
        return (one.signature != other.signature) & (abs(lead) <= self.beam)

    # Make `trail` offer what `other` does too, which is cheaper by `lead`, or dearer.
    cdef inline int join(self, Trail* trail, Trail other, int32_t lead) except -1 nogil:
        cdef int winner = other.record if lead > 0 else trail.record
        cdef int loser = other.record ^ trail.record ^ winner
        self.joins += 1
        trail.record = self.extend(winner, JOIN, loser, 0, abs(lead), 0, True)
        trail.signature = mix(pair(self.joins, JOIN))
        return 0
