# The tokens of one step, found by their state. Whether a state has a token yet is a toss-up that
# no processor predicts, so finding one and making one take the same instructions.

from libc.stdint cimport int32_t, uint8_t, uint32_t
from libc.stdlib cimport free, malloc
from libc.string cimport memcpy, memset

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


cdef inline Token* new_token(
    Tokens* tokens, int instance, int arc, bint resting, uint8_t flags
) except NULL nogil:
    """For a state that is known to have none. The caller sets its cost and trail."""
    if tokens.count == tokens.capacity:
        _enlarge(tokens)
    cdef int32_t* head = _head(tokens, instance, arc, resting)
    cdef int index = tokens.count
    cdef Token* token = &tokens.items[index]
    token.instance, token.arc, token.resting, token.flags = instance, arc, resting, flags
    tokens.next[index], head[0], tokens.count = head[0], index, index + 1
    return token


cdef inline Token* token_at(
    Tokens* tokens, int instance, int arc, bint resting, uint8_t flags
) except NULL nogil:
    """The token in this state, or a new one that is UNREACHED. It moves when another is made."""
    if tokens.count == tokens.capacity:
        _enlarge(tokens)
    cdef Token* items = tokens.items
    cdef int32_t* head = _head(tokens, instance, arc, resting)
    cdef int first = head[0], index = first, count = tokens.count
    while _mismatch(&items[index], instance, arc, resting) & ~(index >> 31):
        index = tokens.next[index]
    cdef int if_new = -(index == ABSENT)
    items[count].instance, items[count].arc, items[count].cost = instance, arc, UNREACHED
    items[count].resting, items[count].flags = resting, flags
    tokens.next[count] = first
    head[0] = first + (count - first & if_new)
    tokens.count = count - if_new
    return &items[index + (count + 1 & if_new)]


cdef inline Token* winner_or_spare(Tokens* tokens, Token* token, int wins) noexcept nogil:
    """Where to write a path: in `token` if `wins` is 1, and out of the way if it is 0."""
    cdef char* spare = <char*>&tokens.items[ABSENT]
    return <Token*>(spare + (<char*>token - spare & -wins))


cdef inline void unlist_tokens(Tokens* tokens) noexcept nogil:
    """Forget where the tokens are, so that they may be moved or dropped."""
    cdef int index
    cdef const Token* token
    for index in range(tokens.count):
        token = &tokens.items[index]
        _head(tokens, token.instance, token.arc, token.resting)[0] = ABSENT


cdef inline void free_tokens(Tokens* tokens) noexcept nogil:
    free(tokens.heads)


cdef inline int _mismatch(const Token* token, int instance, int arc, bint resting) noexcept nogil:
    return token.instance ^ instance | token.arc ^ arc | token.resting ^ resting


cdef inline int32_t* _head(Tokens* tokens, int instance, int arc, bint resting) noexcept nogil:
    # Neighbouring arcs stay neighbours, so they never collide and share the processor's cache.
    return &tokens.heads[<uint32_t>instance * 0x9E3779B1U + arc + resting * 0x5BD1U & tokens.mask]


cdef inline int _enlarge(Tokens* tokens) except -1 nogil:
    cdef size_t capacity = <size_t>tokens.capacity * 5 // 4 + 128, heads = 1024
    while heads < 2 * capacity:
        heads *= 2
    cdef size_t size = (heads + capacity) * sizeof(int32_t) + (capacity + 1) * sizeof(Token)
    cdef int32_t* block = <int32_t*>malloc(size) if capacity < 1 << 26 else NULL
    if block == NULL:
        with gil:
            raise MemoryError()
    cdef Token* items = <Token*>(block + heads + capacity) + 1
    memset(block, ABSENT, size)
    if tokens.count:
        memcpy(items, tokens.items, tokens.count * sizeof(Token))
    free_tokens(tokens)
    tokens[0] = Tokens(items, tokens.count, capacity, block, block + heads, heads - 1)
    cdef int32_t* head
    cdef int index
    for index in range(tokens.count):
        head = _head(tokens, items[index].instance, items[index].arc, items[index].resting)
        tokens.next[index], head[0] = head[0], index
    return 0
