"""Beam and histogram pruning, and the histogram whose width is adjusted as the search goes.

Chen and others narrow the histogram on a schedule drawn over the length of a lone name. Here
the schedule runs on the speech heard since a good path last stood before a long list of words.
Speech that fits nothing well, such as a strong accent, can leave the right path far behind for a
while, so the spread of scores that the width aims at grows with the misfit of the best path.
"""

cimport cython
from libc.string cimport memset

from saydial_recognizer.acoustic.scorer cimport COST_PER_NAT
from saydial_recognizer.grammar.graph cimport EDGE, WIDE

from math import isqrt

from saydial_recognizer.search.settings import Pruning

cdef enum:
    BINS = 256
    UNLIMITED = 1 << 30
    # How far past the histogram's last cut the next step still makes tokens.
    SLACK = 4 * COST_PER_NAT
    # A path this close to the best restarts the schedule.
    CONTENDER = 3 * COST_PER_NAT
    # The opening width is held for this much speech. Then it shrinks by 1/SHRINK_MS in each ms of
    # speech, and grows by 1/GROW_MS in each ms that the scores lie close together.
    HOLD_MS = 90
    SHRINK_MS = 150
    GROW_MS = 60
    # Misfit fades by 1/FADE_MS in each ms.
    FADE_MS = 1000


@cython.final
cdef class Pruner:
    def __init__(self, settings, int step_ms, bint posteriors):
        """Only `posteriors` make misfit mean something: with them, a right path loses little."""
        self.posteriors = posteriors
        self.dynamic = settings.pruning == Pruning.DYNAMIC
        has_beam = self.dynamic or settings.pruning == Pruning.BEAM
        has_width = self.dynamic or settings.pruning == Pruning.HISTOGRAM
        self.beam = self.max_beam = round(settings.beam * COST_PER_NAT) if has_beam else NO_BEAM
        self.max_width = settings.max_active if has_width else UNLIMITED
        self.min_width = min(settings.min_active, self.max_width)
        self.opening_width = isqrt(int(self.min_width) * int(self.max_width))
        self.width = self.min_width if self.dynamic else self.max_width
        self.spread = round(settings.spread * COST_PER_NAT)
        self.step_ms = step_ms

    cdef int prune(self, Token* tokens, int count, int32_t best, bint speech) noexcept nogil:
        # Which tokens survive is unpredictable, so the loops here copy all and count some.
        cdef int index, within, kept = 0, contenders = 0
        cdef int32_t cost, worst = 0, beam = self.beam
        for index in range(count):
            cost = tokens[index].cost - best
            within = cost <= beam
            worst = max(worst, cost & -within)
            contenders |= tokens[index].flags & -(cost <= min(beam, <int32_t>CONTENDER))
            within |= tokens[index].flags & EDGE != 0
            tokens[kept] = tokens[index]
            tokens[kept].cost = min(cost, NO_BEAM)
            kept += within
        if self.dynamic and contenders & WIDE:
            self.width, self.speech_ms = max(self.width, self.opening_width), 0
        if kept > self.width:
            kept = _keep_best(tokens, kept, self.width, &worst)
            self.beam = min(self.max_beam, worst + SLACK)
        else:
            self.beam, worst = self.max_beam, NO_BEAM
        if self.dynamic:
            if self.posteriors:
                self.misfit += best - self.misfit * self.step_ms // FADE_MS
                self.misfit = max(0, min(self.misfit, self.max_beam))
            self.steer(worst, speech)
        return kept

    cdef void steer(self, int32_t spread, bint speech) noexcept nogil:
        """`spread` is how far behind the best the histogram cut."""
        if speech and self.speech_ms <= HOLD_MS:
            self.speech_ms += self.step_ms
        if spread < self.spread + self.misfit:
            self.width = min(self.max_width, self.width + self.width * self.step_ms // GROW_MS + 1)
        elif self.speech_ms > HOLD_MS or self.width > self.opening_width:
            self.width = max(self.min_width, self.width - self.width * self.step_ms // SHRINK_MS)


cdef int _keep_best(Token* tokens, int count, int width, int32_t* worst) noexcept nogil:
    """Keep `width` tokens, and the edges. Lower `worst` to the cost where the cut fell."""
    cdef int[BINS + 1] histogram
    cdef int index, bin, is_best, keep, cut = 0, shift = 0, kept = 0, lacks_best = True
    while worst[0] >> shift >= BINS:
        shift += 1
    memset(histogram, 0, sizeof(histogram))
    for index in range(count):
        histogram[min(tokens[index].cost >> shift, BINS)] += 1
    while histogram[cut] < width:
        width -= histogram[cut]
        cut += 1
    # What is left of the width goes to the first comers in the bin that is cut.
    for index in range(count):
        bin = tokens[index].cost >> shift
        width -= bin == cut
        is_best = (tokens[index].cost == 0) & lacks_best
        keep = (bin < cut + (width >= 0)) | is_best | (tokens[index].flags & EDGE != 0)
        lacks_best ^= is_best
        tokens[kept] = tokens[index]
        kept += keep
    worst[0] = (cut + 1) << shift
    return kept
