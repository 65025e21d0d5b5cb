"""The parts of the table of tokens that run at most once a step."""

from libc.stdlib cimport free, malloc
from libc.string cimport memcpy, memset


cdef void unlist_tokens(Tokens* tokens) noexcept nogil:
    cdef int index
    for index in range(tokens.count):
        _chain_of(tokens, &tokens.items[index])[0] = ABSENT


cdef void free_tokens(Tokens* tokens) noexcept nogil:
    free(tokens.heads)


cdef int _enlarge(Tokens* tokens) except -1 nogil:
    """The heads, the links and the tokens share one block, in that order."""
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
        head = _chain_of(tokens, &items[index])
        tokens.next[index], head[0] = head[0], index
    return 0


cdef inline int32_t* _chain_of(Tokens* tokens, const Token* token) noexcept nogil:
    return _head(tokens, token.instance, token.arc, token.resting)
