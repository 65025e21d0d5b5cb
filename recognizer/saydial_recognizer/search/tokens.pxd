# The tokens of one step, found by their state. In each step:
#
#   new_token         for a state that cannot have one yet
#   token_at          for any state, then winner_or_spare to write the better path in it
#   unlist_tokens     before pruning moves them; then set `count` to 0 for the next step
#
# The first three are here to be inlined. Whether a state has a token yet is a toss-up that no
# processor predicts, so finding one and making one take the same instructions.

from libc.stdint cimport int32_t, uint8_t, uint32_t

from saydial_recognizer.storage cimport ABSENT
from saydial_recognizer.search.backtrace cimport Trail

cdef enum:
    # The cost of a token that no path has reached yet.
    UNREACHED = 1 << 30


# The best path to one state of one instance of a rule.
cdef struct Token:
    int32_t instance
    int32_t arc
    int32_t cost
    Trail trail
    uint8_t resting  # in the blank after the arc
    uint8_t flags  # the arc's


# A hash table with chains. All zeros is an empty one, which must be enlarged before use.
cdef struct Tokens:
    # items[ABSENT] exists too: what is not wanted is written there, in place of a branch.
    Token* items
    int count
    int capacity
    int32_t* heads
    int32_t* next
    uint32_t mask


# Forget where the tokens are, so that they may be moved or dropped.
cdef void unlist_tokens(Tokens* tokens) noexcept nogil
cdef void free_tokens(Tokens* tokens) noexcept nogil


cdef inline Token* new_token(
    Tokens* tokens, int instance, int arc, bint resting, uint8_t flags
) except NULL nogil:
    """The caller sets its cost and trail."""
    cdef int32_t* head = _draft(tokens, instance, arc, resting, flags)
    head[0] = tokens.count
    tokens.count += 1
    return &tokens.items[tokens.count - 1]


cdef inline Token* token_at(
    Tokens* tokens, int instance, int arc, bint resting, uint8_t flags
) except NULL nogil:
    """The token in this state, or a new one that is UNREACHED. It moves when another is made."""
    cdef int32_t* head = _draft(tokens, instance, arc, resting, flags)
    return _found_or_draft(tokens, head, _find(tokens, head[0], instance, arc, resting))


cdef inline Token* winner_or_spare(Tokens* tokens, Token* token, int wins) noexcept nogil:
    """Where to write a path: in `token` if `wins` is 1, and out of the way if it is 0."""
    cdef char* spare = <char*>&tokens.items[ABSENT]
    return <Token*>(spare + (<char*>token - spare & -wins))


# The rest is private.

cdef int _enlarge(Tokens* tokens) except -1 nogil


cdef inline int32_t* _head(Tokens* tokens, int instance, int arc, bint resting) noexcept nogil:
    # Neighbouring arcs stay neighbours, so they never collide and share the processor's cache.
    return &tokens.heads[<uint32_t>instance * 0x9E3779B1U + arc + resting * 0x5BD1U & tokens.mask]


cdef inline int32_t* _draft(
    Tokens* tokens, int instance, int arc, bint resting, uint8_t flags
) except NULL nogil:
    """Write a token after the last, ready to lead its chain, and return the chain's head."""
    if tokens.count == tokens.capacity:
        _enlarge(tokens)
    cdef int32_t* head = _head(tokens, instance, arc, resting)
    cdef Token* token = &tokens.items[tokens.count]
    tokens.next[tokens.count] = head[0]
    token.instance, token.arc, token.cost = instance, arc, UNREACHED
    token.resting, token.flags = resting, flags
    return head


cdef inline int _find(
    const Tokens* tokens, int index, int instance, int arc, bint resting
) noexcept nogil:
    """A state's index in the chain from `index`, or ABSENT, whose sign bit ends the loop."""
    while _mismatch(&tokens.items[index], instance, arc, resting) & ~(index >> 31):
        index = tokens.next[index]
    return index


cdef inline int _mismatch(const Token* token, int instance, int arc, bint resting) noexcept nogil:
    return token.instance ^ instance | token.arc ^ arc | token.resting ^ resting


cdef inline Token* _found_or_draft(Tokens* tokens, int32_t* head, int found) noexcept nogil:
    """Keeps the draft only if nothing was found. `if_new` has every bit set, or none."""
    cdef int if_new = -(found == ABSENT), draft = tokens.count
    head[0] += draft - head[0] & if_new
    tokens.count = draft - if_new
    return &tokens.items[found + (draft + 1 & if_new)]
