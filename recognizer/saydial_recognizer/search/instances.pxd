cimport cython
from libc.stdint cimport int32_t

from saydial_recognizer.storage cimport Table
from saydial_recognizer.grammar.graph cimport Arc
from saydial_recognizer.search.tokens cimport Token


# A rule as entered from one place. Its states take no room until tokens reach them.
cdef struct Instance:
    const Arc* arcs
    int32_t caller  # an earlier instance, or ABSENT
    # The node of the caller to return to. Without a caller, the language model's state.
    int32_t context
    int32_t rule
    int32_t depth


@cython.final
cdef class Instances:
    cdef Instance* items
    cdef readonly int count
    cdef int capacity
    cdef Table index
    cdef tuple graphs
    cdef const Arc** arcs_of_rule

    # The instance with these properties, which is made if there is none yet.
    cdef int enter(self, int rule, int caller, int context) except -1 nogil
    # Free those that no token is in or will return to, and renumber the rest in the tokens.
    cdef int sweep(self, Token* tokens, int token_count) except -1 nogil
