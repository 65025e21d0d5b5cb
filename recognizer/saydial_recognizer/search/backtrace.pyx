"""The history of every live path. Where paths meet it keeps the losers too: it is a word graph."""

cimport cython
from libc.stdlib cimport free, malloc, realloc

from saydial_recognizer.acoustic.scorer cimport COST_PER_NAT
from saydial_recognizer.grammar.graph cimport SKIP

cdef enum:
    UNUSED = 0x7FFFFFFF
    # With more live records than this for each token allowed, or than this in all, paths that are
    # far behind keep fewer rivals;
    ROOM_FOR_TOKEN = 6
    MOST_ROOM = 12_000
    # and with more than this (1 MB), so do all.
    FULL = 40_000
    # Rivals this close are kept by every path: a lost homophone would make the other seem certain.
    CLOSEST = COST_PER_NAT


@cython.final
cdef class Backtrace:
    def __init__(self, int beam, int tokens):
        self.full_beam, self.room = beam, min(ROOM_FOR_TOKEN * tokens, MOST_ROOM)
        self.reset()

    def __dealloc__(self):
        free(self.records)

    cdef int reset(self) except -1 nogil:
        self.beam, self.count, self.live = self.full_beam, 0, 0
        return self.extend(ORIGIN, SKIP, 0, 0, 0, 0, True)

    cdef bint is_due(self) noexcept nogil:
        return self.count > _limit(self)

    cdef int begin_collection(self) except -1 nogil:
        cdef int32_t* moved = <int32_t*>malloc(self.count * sizeof(int32_t))
        cdef int index
        if moved == NULL:
            raise MemoryError()
        for index in range(self.count):
            moved[index] = UNUSED
        moved[ORIGIN] = 0
        self.moved = moved
        return 0

    cdef void keep(self, int record, int32_t behind) noexcept nogil:
        cdef long long handicap = 0
        if self.live > self.room:
            handicap = min(<long long>behind * self.live // self.room, self.beam - CLOSEST)
        self.moved[record] = min(self.moved[record], max(handicap, 0))

    cdef void sweep(self) noexcept nogil:
        cdef int32_t* moved = self.moved
        cdef Record* records = self.records
        cdef Record* record
        cdef int index, previous, behind, kept = 0
        # Records point backwards, so one pass finds how far behind each is at best.
        for index in reversed(range(self.count)):
            record, behind = &records[index], moved[index]
            moved[record.previous] = min(moved[record.previous], behind)
            if (record.kind == JOIN) & (behind != UNUSED):
                if behind + record.cost <= self.beam:
                    moved[record.value] = min(moved[record.value], behind + record.cost)
                else:
                    record.value = UNUSED
        # Dead records are copied too and then written over, which is quicker than a branch.
        for index in range(self.count):
            record, behind = &records[index], moved[index]
            previous = moved[record.previous]
            if (record.kind == JOIN) & (behind != UNUSED):
                if record.value == UNUSED:
                    moved[index] = previous
                    continue
                record.value = moved[record.value]
            records[kept] = record[0]
            records[kept].previous = previous
            moved[index] = kept
            kept += behind != UNUSED
        self.count = self.live = kept
        if kept > FULL:
            self.beam = self.beam * 3 // 4 - 1
        # Hold just what is needed until the next sweep, with the step that makes it due.
        cdef int capacity = _limit(self) + self.room // 3
        records = <Record*>realloc(records, capacity * sizeof(Record))
        if records != NULL:
            self.records, self.capacity = records, capacity

    cdef void end_collection(self) noexcept nogil:
        free(self.moved)
        self.moved = NULL


cdef inline int _limit(Backtrace self) noexcept nogil:
    """Sweeps come further apart as they take longer."""
    return self.live + max(min(self.live + self.room // 3, self.room), self.live // 2)
