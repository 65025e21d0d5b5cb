"""One step of Viterbi search: each token is passed to every state that can come next.

First all tokens stay where they are, and no two of those can meet. Then each moves on. Those that
leave a word wait in a queue, so that the many which reach one node can go on from it as one.
"""

from libc.stdint cimport uint32_t, uint64_t
from libc.stdlib cimport free
from libc.string cimport memcpy

from saydial_recognizer.storage cimport ABSENT, clear, grown, lookup
from saydial_recognizer.grammar.graph cimport (
    BLANK_AFTER,
    CALL,
    DEAD_END,
    EDGE,
    END,
    ENTRY,
    LAST,
    MARK,
    NOISE,
    PAUSE,
    RETURN,
    SOUND,
    WORD,
)
from saydial_recognizer.search.backtrace cimport BLANK, ORIGIN, labelled
from saydial_recognizer.search.instances cimport Instance
from saydial_recognizer.search.pruning cimport NO_BEAM
from saydial_recognizer.search.tokens cimport (
    free_tokens,
    new_token,
    token_at,
    unlist_tokens,
    winner_or_spare,
)

cdef enum:
    # A path that would have more rules open than this is dropped.
    MAX_DEPTH = 200
    # The most paths that go on from one node in a step as rivals, and in all. These end the
    # loops that a grammar can make without a word.
    MAX_RIVALS = 64
    MAX_VISITS = 1024


cdef class TokenPasser:
    def __dealloc__(self):
        free(self.active)
        free_tokens(&self.made)
        free(self.cursors)
        free(self.visits)
        free(self.visit_at.slots)

    cdef int start_in(self, int instance) except -1 nogil:
        _make_room(self, 1)
        cdef Token* token = self.active
        token.instance, token.arc, token.resting, token.flags = instance, ABSENT, False, 0
        token.cost, token.trail.record, token.trail.signature = 0, ORIGIN, 1
        self.count, self.offset = 1, 0
        return 0

    cdef int pass_tokens(self) except -1 nogil:
        if not _begin_step(self):
            return 0
        _stay_in_states(self)
        _leave_states(self)
        _cross_between_words(self)
        _keep_survivors(self)
        self.clock += 1
        return 0

    cdef Token* best_token(self) noexcept nogil:
        cdef int index
        for index in range(self.count):
            if self.active[index].cost == 0:
                return &self.active[index]
        return NULL

    cdef int predict(self, Cursor* cursor, const Arc* arc) except -1 nogil:
        return 0


cdef inline bint _begin_step(TokenPasser self) noexcept nogil:
    """False if no token is left. The best goes first, to set a tight limit for the rest."""
    cdef Token* best = self.best_token()
    if best == NULL:
        return False
    best[0], self.active[0] = self.active[0], best[0]
    self.made.count = self.next_cursor = self.cursor_count = 0
    self.best = self.limit = 2 * NO_BEAM
    clear(&self.visit_at)
    return True


cdef inline int _stay_in_states(TokenPasser self) except -1 nogil:
    cdef int index
    for index in range(self.count):
        _stay(self, &self.active[index])
    return 0


cdef inline int _leave_states(TokenPasser self) except -1 nogil:
    cdef int index
    for index in range(self.count):
        _leave(self, &self.active[index])
    return 0


cdef inline int _cross_between_words(TokenPasser self) except -1 nogil:
    """Empty the queue. A cursor is copied out, since moving on may enlarge the queue."""
    cdef Cursor cursor
    while self.next_cursor < self.cursor_count:
        cursor = self.cursors[self.next_cursor]
        self.next_cursor += 1
        _move_on(self, &cursor, False)
    return 0


cdef inline int _keep_survivors(TokenPasser self) except -1 nogil:
    """Prune the tokens that were made, and make the rest the active ones."""
    cdef int kept
    unlist_tokens(&self.made)
    self.count = 0
    if self.made.count:
        kept = self.pruner.prune(self.made.items, self.made.count, self.best, self.noise > 0)
        _make_room(self, kept)
        memcpy(self.active, self.made.items, kept * sizeof(Token))
        self.count = kept
        self.offset += self.best
    return 0


cdef int _make_room(TokenPasser self, int count) except -1 nogil:
    while self.capacity < count:
        self.active = <Token*>grown(self.active, &self.capacity, sizeof(Token))
    return 0


cdef inline int32_t _time_cost(TokenPasser self, const Arc* arc) noexcept nogil:
    """What this step costs in an arc, or NO_BEAM if it cannot be spent there."""
    if self.closing:
        return self.missing_cost if arc.kind == SOUND else 0 if arc.kind == END else NO_BEAM
    if arc.kind == SOUND and self.soundless:
        return NO_BEAM
    if arc.kind <= PAUSE:
        return self.acoustic(arc.value)
    return self.noise if arc.kind == NOISE else NO_BEAM


cdef inline bint _in_reach(TokenPasser self, int32_t cost, const Arc* arc) noexcept nogil:
    """Whether a token of this cost is worth making. It may become the best."""
    if cost < self.best:
        self.best, self.limit = cost, cost + self.pruner.beam
    return cost <= self.limit or arc.flags & EDGE


cdef inline int _stay(TokenPasser self, const Token* token) except -1 nogil:
    if token.arc == ABSENT:
        return 0
    cdef const Arc* arc = &self.instances.items[token.instance].arcs[token.arc]
    cdef int32_t cost
    cdef Token* stayed
    if self.closing:
        cost = 0 if arc.kind == END else NO_BEAM
    else:
        cost = self.rest if token.resting else _time_cost(self, arc)
    if cost != NO_BEAM and _in_reach(self, token.cost + cost, arc):
        stayed = new_token(&self.made, token.instance, token.arc, token.resting, token.flags)
        stayed.cost, stayed.trail = token.cost + cost, token.trail
    return 0


cdef inline int _leave(TokenPasser self, const Token* token) except -1 nogil:
    cdef Cursor cursor
    cdef const Arc* arc
    cursor.instance, cursor.cost, cursor.trail = token.instance, token.cost, token.trail
    cursor.node, cursor.unrecorded, cursor.barred = 0, 0, ABSENT
    if token.arc != ABSENT:
        arc = &self.instances.items[token.instance].arcs[token.arc]
        if arc.kind == END:
            return 0
        if self.blank != ABSENT and arc.kind == SOUND and not token.resting and not self.closing:
            cursor.barred = arc.value
            if arc.flags & BLANK_AFTER and _in_reach(self, token.cost + self.rest, arc):
                _enter(self, &cursor, token.arc, arc, 0, self.rest, True)
        if self.soundless and (token.resting or arc.kind == PAUSE):
            return 0
        cursor.node = arc.next
    return _move_on(self, &cursor, token.resting)


cdef inline int _move_on(TokenPasser self, const Cursor* at, bint resting) except -1 nogil:
    """A blank at the end of a word belongs to the pause after it, so none ends from `resting`."""
    cdef int index = at.node
    cdef const Arc* arc = &self.instances.items[at.instance].arcs[index]
    cdef int32_t time_cost
    while True:
        if arc.kind > END:
            if not resting and (at.cost + arc.cost <= self.limit or self.closing):
                _pass(self, at, arc)
        elif arc.value != at.barred or arc.kind != SOUND:
            # Tested twice, so that no state is scored for a path that is lost already.
            if at.cost + arc.cost <= self.limit or arc.flags & EDGE:
                time_cost = _time_cost(self, arc)
                if time_cost != NO_BEAM and _in_reach(self, at.cost + arc.cost + time_cost, arc):
                    _enter(self, at, index, arc, arc.cost, time_cost, False)
        if arc.flags & LAST:
            return 0
        arc += 1
        index += 1


cdef inline int _enter(
    TokenPasser self,
    const Cursor* at,
    int index,
    const Arc* arc,
    int32_t grammar_cost,
    int32_t time_cost,
    bint resting,
) except -1 nogil:
    """Of two paths in a state the cheaper stays, and the backtrace may keep the other."""
    cdef Token* token = token_at(&self.made, at.instance, index, resting, arc.flags)
    cdef Trail trail = at.trail
    cdef int32_t cost = at.cost + grammar_cost + time_cost, lead = token.cost - cost
    cdef int wins = lead > 0, rivals = self.backtrace.are_rivals(token.trail, trail, lead)
    trail.record = self.backtrace.extend(
        trail.record,
        BLANK if resting else arc.kind,
        self.blank if resting else arc.value,
        self.clock,
        at.unrecorded + grammar_cost,
        <uint32_t>(self.offset + cost - time_cost),
        wins | rivals,
    )
    if rivals:
        token.cost = min(token.cost, cost)
        return self.backtrace.join(&token.trail, trail, lead)
    token = winner_or_spare(&self.made, token, wins)
    token.cost, token.trail = cost, trail
    return 0


cdef int _pass(TokenPasser self, const Cursor* before, const Arc* arc) except -1 nogil:
    """Take an arc that takes no time, and queue a cursor after it."""
    cdef Cursor* cursor = _cursor_after(self, before, arc)
    if arc.kind <= MARK:
        self.predict(cursor, arc)
    cdef bint goes_on = (
        _record_label(self, cursor, arc) if arc.kind <= ENTRY else _change_rule(self, cursor, arc)
    )
    if goes_on and _goes_on_alone(self, cursor):
        self.cursor_count += 1
    return 0


cdef inline Cursor* _cursor_after(
    TokenPasser self, const Cursor* before, const Arc* arc
) except NULL nogil:
    """A cursor that has paid for the arc. It lies just past the queue until it is counted."""
    if self.cursor_count == self.cursor_capacity:
        self.cursors = <Cursor*>grown(self.cursors, &self.cursor_capacity, sizeof(Cursor))
    cdef Cursor* cursor = &self.cursors[self.cursor_count]
    cdef int32_t charged = arc.cost + (self.word_cost if arc.kind == WORD else 0)
    cursor.instance, cursor.node = before.instance, arc.next
    cursor.cost, cursor.unrecorded = before.cost + charged, before.unrecorded + charged
    cursor.trail, cursor.barred = before.trail, before.barred
    return cursor


cdef inline int _record_label(TokenPasser self, Cursor* cursor, const Arc* arc) except -1 nogil:
    """Put a word, mark or entry in the backtrace. False if the path is out of reach."""
    if cursor.cost > self.limit and not self.closing:
        return False
    cursor.trail.record = self.backtrace.extend(
        cursor.trail.record,
        arc.kind,
        arc.value,
        self.clock,
        cursor.unrecorded,
        <uint32_t>(self.offset + cursor.cost),
        True,
    )
    labelled(&cursor.trail, arc.kind, arc.value)
    cursor.unrecorded = 0
    return True


cdef inline int _change_rule(TokenPasser self, Cursor* cursor, const Arc* arc) except -1 nogil:
    """Follow the arc if it is a call or a return. False if the path ends here."""
    cdef const Instance* instance = &self.instances.items[cursor.instance]
    if arc.kind == DEAD_END or arc.kind == CALL and instance.depth == MAX_DEPTH:
        return False
    if arc.kind == CALL:
        cursor.instance = self.instances.enter(arc.value, cursor.instance, arc.next)
        cursor.node = 0
    elif arc.kind == RETURN:
        cursor.instance, cursor.node = instance.caller, instance.context
    return True


cdef inline int _goes_on_alone(TokenPasser self, const Cursor* cursor) except -1 nogil:
    """False if a cursor has been joined to the best at its node, or has nothing to add to it."""
    cdef int32_t* known = lookup(
        &self.visit_at,
        <uint64_t>cursor.instance << 45 | <uint64_t>(cursor.barred + 1) << 26 | cursor.node,
    )
    if known[0] == ABSENT:
        known[0] = self.visit_at.count - 1
        if known[0] == self.visit_capacity:
            self.visits = <Visit*>grown(self.visits, &self.visit_capacity, sizeof(Visit))
        self.visits[known[0]] = Visit(self.cursor_count, 1)
        return True
    cdef Visit* visit = &self.visits[known[0]]
    cdef Cursor* best = &self.cursors[visit.cursor]
    cdef int32_t lead = best.cost - cursor.cost
    cdef bint rivals = self.backtrace.are_rivals(best.trail, cursor.trail, lead)
    if lead <= 0 and not rivals:
        return False
    # The next record holds one grammar cost, so only paths that agree on it can share that record.
    if visit.cursor >= self.next_cursor and best.unrecorded == cursor.unrecorded:
        best.cost = min(best.cost, cursor.cost)
        if rivals:
            self.backtrace.join(&best.trail, cursor.trail, lead)
        else:
            best.trail = cursor.trail
        return False
    visit.count += 1
    if visit.count > (MAX_VISITS if lead > 0 else MAX_RIVALS):
        return False
    if lead > 0:
        visit.cursor = self.cursor_count
    return True
