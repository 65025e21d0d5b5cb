from libc.stdint cimport int16_t, int32_t, uint8_t


cpdef enum Kind:
    # These take time. The value of a SOUND or a PAUSE is the acoustic state.
    SOUND
    PAUSE
    NOISE  # anything at all, before or after the sentence
    END  # after the last step of audio
    # These take none. The first three leave their value in the backtrace.
    WORD
    MARK
    ENTRY
    CALL  # the value is the rule
    RETURN
    SKIP
    DEAD_END
    # A link, never an arc: a word that ends in a SKIP, and so is no part of the sentence.
    ASIDE


cdef enum:
    LAST = 1  # of the arcs that leave its node
    BLANK_AFTER = 2  # a blank may follow, before the next sound of the same word
    WIDE = 4  # begins one of very many words
    EDGE = 8  # is never pruned


# A node is a run of arcs, and is known by the index of the first. At a node where words begin,
# the arcs that take no time come first, then a PAUSE that leads to the rest: the words' tree.
cdef struct Arc:
    int32_t value
    int32_t next
    int16_t cost  # in 1/64 nat; network.py explains why it fits
    uint8_t kind
    uint8_t flags


cdef class Graph:
    cdef Arc* arcs
    cdef readonly int arc_count
    cdef int capacity
