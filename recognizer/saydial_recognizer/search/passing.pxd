from libc.stdint cimport int32_t, int64_t

from saydial_recognizer.acoustic.scorer cimport Scorer
from saydial_recognizer.storage cimport Table
from saydial_recognizer.grammar.graph cimport Arc
from saydial_recognizer.search.backtrace cimport Backtrace, Trail
from saydial_recognizer.search.instances cimport Instances
from saydial_recognizer.search.pruning cimport Pruner
from saydial_recognizer.search.tokens cimport Token, Tokens


# A path on its way from one step's state to the next, through arcs that take no time.
cdef struct Cursor:
    int32_t instance
    int32_t node
    int32_t cost
    int32_t unrecorded  # the part of `cost` that the grammar charged since the trail's record
    Trail trail
    int32_t barred  # the state just left, if it needs a blank before it is entered again


# The best of the cursors that have reached one node in this step.
cdef struct Visit:
    int32_t cursor
    int32_t count


cdef class TokenPasser:
    cdef Scorer scorer
    cdef readonly Backtrace backtrace
    cdef readonly Instances instances
    cdef readonly Pruner pruner
    cdef int blank
    # Prices, or NO_BEAM for what is not allowed.
    cdef int32_t word_cost, missing_cost

    # The tokens that survived the last step, and those being made from them.
    cdef Token* active
    cdef int count, capacity
    cdef Tokens made
    # A queue. Those before `next_cursor` have moved on.
    cdef Cursor* cursors
    cdef int next_cursor, cursor_count, cursor_capacity
    cdef Visit* visits
    cdef int visit_capacity
    cdef Table visit_at

    # This step: its best state's cost; above that, the blank's and a NOISE arc's;
    cdef int32_t floor, rest, noise
    # and the best token's, and the most allowed.
    cdef int32_t best, limit
    # Whether the audio is over, so that steps are made up; and whether this one allows no sound.
    cdef bint closing, soundless
    cdef int clock
    # What the best token's path costs above the best states. Tokens hold the rest of their cost.
    cdef readonly int64_t offset

    # Put one token before the start of an instance, in place of all others.
    cdef int start_in(self, int instance) except -1 nogil
    cdef int pass_tokens(self) except -1 nogil
    cdef Token* best_token(self) noexcept nogil
    # Lets a language model change the cost and instance of a cursor that takes a WORD or MARK.
    cdef int predict(self, Cursor* cursor, const Arc* arc) except -1 nogil

    # A state's cost above the best one's.
    cdef inline int32_t acoustic(self, int state) noexcept nogil:
        return self.rest if state == self.blank else self.scorer.cost(state) - self.floor
