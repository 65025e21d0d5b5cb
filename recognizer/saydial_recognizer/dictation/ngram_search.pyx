"""The search with an n-gram: each history that is alive has its own instance of the tree."""

cimport cython
from libc.stdint cimport int32_t

from saydial_recognizer.acoustic.scorer cimport COST_PER_NAT
from saydial_recognizer.grammar.graph cimport MARK, NOISE, PAUSE, Arc
from saydial_recognizer.language_model.ngram.graph cimport SENTENCE_END, NGramGraph, Step
from saydial_recognizer.search.backtrace cimport ORIGIN
from saydial_recognizer.search.instances cimport Instance
from saydial_recognizer.search.passing cimport Cursor
from saydial_recognizer.search.tokens cimport Token
from saydial_recognizer.search.viterbi cimport Search
from saydial_recognizer.storage cimport ABSENT

cdef enum:
    # The language weight has 8 fraction bits and is at most 4; a model's cost has 19 bits.
    WEIGHT_SHIFT = 8
    # Audio is searched in passages, so that memory stays bounded. One that is long enough ends in
    # a clear pause; one that is too long ends between any two words, and soon after, anywhere.
    ENOUGH_MS = 10_000
    CLEAR_PAUSE_MS = 600
    TOO_LONG_MS = 30_000
    LONGEST_MS = 35_000


@cython.final
cdef class NGramSearch(Search):
    """Calls `on_passage(search, end)` with the last record of each passage but the final one."""

    cdef NGramGraph ngrams
    cdef const int[::1] model_words, look_ahead
    # For the numbers below the first word: the cost of picking one member of that class.
    cdef int32_t[4] member_cost
    cdef int32_t weight
    cdef int step_ms, pause_ms
    cdef readonly int passage_start
    cdef object on_passage

    def __init__(self, loop, scorer, int step_ms, settings, on_passage):
        super().__init__(loop.graphs, scorer, loop.vocabulary.topology, step_ms, settings)
        self.ngrams = loop.language_model.graph
        self.model_words, self.look_ahead = loop.model_words, loop.look_ahead
        self.weight = round(settings.language_weight * (1 << WEIGHT_SHIFT))
        for word, entries in loop.classes.items():
            self.member_cost[<int>word] = round(
                entries.size_cost * settings.language_weight * COST_PER_NAT
            )
        self.step_ms, self.on_passage = step_ms, on_passage
        self.begin(self.ngrams.start_state)

    cdef int predict(self, Cursor* cursor, const Arc* arc) except -1 nogil:
        cdef const Instance* instance = &self.instances.items[cursor.instance]
        if instance.rule != 0:
            return 0
        cdef int word = arc.value if arc.kind == MARK else self.model_words[arc.value]
        cdef Step step = self.ngrams.step(instance.context, word)
        cdef int32_t cost = (step.cost * self.weight >> WEIGHT_SHIFT) - self.look_ahead[word]
        if arc.kind == MARK:
            cost += self.member_cost[word]
        cursor.cost += cost
        cursor.unrecorded += cost
        if word == SENTENCE_END:
            step.state = self.ngrams.start_state
        if cursor.cost <= self.limit or self.closing:
            cursor.instance = self.instances.enter(0, ABSENT, step.state)
        return 0

    cdef int stepped(self) except -1 nogil:
        cdef const Token* best = self.best_token()
        cdef int end, length_ms = (self.steps - self.passage_start) * self.step_ms
        if best and self.instances.items[best.instance].arcs[best.arc].kind in (PAUSE, NOISE):
            self.pause_ms += self.step_ms
        else:
            self.pause_ms = 0
        if (
            (length_ms >= ENOUGH_MS and self.pause_ms >= CLEAR_PAUSE_MS)
            or (length_ms >= TOO_LONG_MS and self.pause_ms)
            or length_ms >= LONGEST_MS
        ):
            end = self.close()
            with gil:
                self.on_passage(self, None if end == ORIGIN else end)
            self.passage_start = self.steps
            self.begin(self.ngrams.start_state)
        return 0
