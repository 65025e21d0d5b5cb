"""Time-synchronous Viterbi beam search of one utterance, over rules entered on demand."""

from libc.stdint cimport int16_t

from saydial_recognizer.acoustic.scorer cimport COST_PER_NAT, MAX_FEED, Scorer
from saydial_recognizer.storage cimport ABSENT
from saydial_recognizer.grammar.graph cimport EDGE
from saydial_recognizer.search.backtrace cimport ORIGIN, Backtrace
from saydial_recognizer.search.instances cimport Instances
from saydial_recognizer.search.pruning cimport NO_BEAM, Pruner
from saydial_recognizer.search.tokens cimport Token

from array import array

from saydial_recognizer.search.settings import Pruning

cdef enum:
    MAX_MISSING_STATES = 3000
    # Of the steps in a row that are surely blank, the first and then one in this many is searched
    # in full, so that a sound which the model missed still finds a step to stand in.
    QUIET_STRIDE = 12
    # Garbage is collected when there are twice as many as last survived, and this many more.
    SPARE_INSTANCES = 256


cdef class Search(TokenPasser):
    """It starts at node 0 of the first graph and stops at its END."""

    def __init__(self, tuple graphs, Scorer scorer not None, topology, int step_ms, settings):
        if scorer.state_count != topology.state_count:
            raise ValueError("the scorer and the topology have different states")
        self.scorer, self.step_ms = scorer, step_ms
        self.backtrace = Backtrace(_price(settings.alternatives_beam, 1), settings.max_active)
        self.instances = Instances(graphs)
        self.pruner = Pruner(settings, step_ms, topology.blank is not None)
        self.silence = array("i", topology.silence)
        self.blank = ABSENT if topology.blank is None else topology.blank
        self.word_cost = _price(settings.word_cost, 1)
        self.blank_cost = _price(settings.blank_cost, 1)
        self.skip_margin = _price(
            None if settings.pruning == Pruning.NONE else settings.skip_margin, 1
        )
        self.noise_cost = _price(settings.noise_cost, step_ms / 30.0)
        self.missing_cost = _price(settings.missing_cost, 1.0 / len(topology.chains[0]))
        self.begin(0)

    def accept(self, const int16_t[::1] samples):
        cdef Py_ssize_t start = 0, count = samples.shape[0]
        with nogil:
            while start < count:
                self.scorer.feed(&samples[start], min(<Py_ssize_t>MAX_FEED, count - start))
                _catch_up(self)
                start += MAX_FEED

    def best_record(self):
        """The record of the path that is best so far."""
        return self.best_token().trail.record if self.count else ORIGIN

    def finish(self):
        """End the audio. Return the last record of the complete paths, or None if there is none."""
        cdef int end
        with nogil:
            self.scorer.flush()
            _catch_up(self)
            end = self.close()
        return None if end == ORIGIN else end

    cdef int begin(self, int context) except -1 nogil:
        self.clock, self.closing, self.soundless = self.steps, False, False
        self.backtrace.reset()
        self.instance_limit = SPARE_INSTANCES
        return self.start_in(self.instances.enter(0, ABSENT, context))

    cdef int close(self) except -1 nogil:
        cdef Token* best
        self.closing, self.soundless = True, False
        while self.count and self.clock < self.steps + MAX_MISSING_STATES:
            _step(self)
            best = self.best_token()
            if best != NULL and best.flags & EDGE:
                return best.trail.record
        return ORIGIN

    cdef int stepped(self) except -1 nogil:
        return 0


cdef int32_t _price(nats, double share) except? -1:
    return NO_BEAM if nats is None else round(nats * share * COST_PER_NAT)


cdef int _catch_up(Search search) except -1 nogil:
    while search.scorer.advance():
        if search.scorer.steady:
            search.clock += 1
        else:
            _hear(search)
        _time_the_pause(search)
        search.steps += 1
        search.total_active += search.count
        search.peak_active = max(search.peak_active, search.count)
        search.stepped()
    return 0


cdef int _hear(Search search) except -1 nogil:
    cdef bint was_soundless = search.soundless
    _survey(search)
    search.free_cost += search.floor
    if search.soundless and was_soundless:
        # Every token is in a blank already, and would stay there at no cost.
        search.clock += 1
        return 0
    return _step(search)


cdef void _time_the_pause(Search search) noexcept nogil:
    """It is a pause wherever silence, or the blank before its surcharge, is the best state."""
    if search.silence_cost <= (0 if search.blank == ABSENT else search.blank_cost):
        search.pause_ms += search.step_ms
    else:
        search.sound_ms += search.step_ms
        search.pause_ms = 0


cdef int _step(Search search) except -1 nogil:
    search.pass_tokens()
    if search.backtrace.is_due() or search.instances.count > search.instance_limit:
        _collect_garbage(search)
    return 0


cdef int _collect_garbage(Search search) except -1 nogil:
    cdef Token* tokens = search.active
    cdef int index
    search.backtrace.begin_collection()
    for index in range(search.count):
        search.backtrace.keep(tokens[index].trail.record, tokens[index].cost)
    search.backtrace.sweep()
    for index in range(search.count):
        tokens[index].trail.record = search.backtrace.moved[tokens[index].trail.record]
    search.backtrace.end_collection()
    search.instances.sweep(tokens, search.count)
    search.instance_limit = 2 * search.instances.count + SPARE_INSTANCES
    return 0


cdef void _survey(Search search) noexcept nogil:
    """Work out what holds for every token in this step."""
    cdef int32_t blank, sound = NO_BEAM
    cdef int index
    if search.blank == ABSENT:
        search.floor = search.scorer.best_cost()
    else:
        for index in range(search.scorer.state_count):
            if index != search.blank:
                sound = min(sound, search.scorer.cost(index))
        blank = search.scorer.cost(search.blank) + search.blank_cost
        search.floor = min(sound, blank)
        search.rest = blank - search.floor
        search.quiet_steps = search.quiet_steps + 1 if sound - blank > search.skip_margin else 0
        search.soundless = search.quiet_steps > 0 and search.quiet_steps % QUIET_STRIDE != 1
    search.silence_cost = NO_BEAM
    for index in range(search.silence.shape[0]):
        search.silence_cost = min(search.silence_cost, search.acoustic(search.silence[index]))
    search.noise = min(search.noise_cost, search.silence_cost)
