"""Scores the states that the search asks for, each by the best Gaussian of its mixture."""

cimport cython

import numpy as np

from libc.stdint cimport INT32_MAX, int8_t, int16_t, int32_t, uint8_t, uint16_t, uint32_t
from libc.string cimport memcpy, memmove, memset

from saydial_recognizer.acoustic.scorer cimport (
    COST_PER_NAT,
    MAX_FEED,
    MAX_STATE_COST,
    UNSCORED,
    Scorer,
)
from saydial_recognizer.fixed_point cimport clamp, vectorized_void
from saydial_recognizer.frontend.analyser cimport FRAME_WIDTH, Analyser
from saydial_recognizer.frontend.cepstra cimport CEPSTRAL_WIDTH, Cepstra
from saydial_recognizer.frontend.filterbank cimport HOP
from saydial_recognizer.frontend.level cimport QUIETEST_LEVEL, normalise_frame

cdef enum:
    _DIMENSIONS = 32
    # A step's features are made from this many frames, with its own in the middle.
    _SPAN = 12
    INPUTS = _SPAN * CEPSTRAL_WIDTH
    FRAME_BYTES = 2 * CEPSTRAL_WIDTH
    MAX_FRAMES = MAX_FEED // HOP + 1
    # Means are 256 apart, from -4096 to 3840, and features may go twice as far.
    _FEATURE_LIMIT = 8191
    _MAX_SHORTLIST = 64
    SILENCE = 0
    # What the best state of the shortlist costs. It leaves room for a better one outside it.
    FLOOR = 8 * COST_PER_NAT

DIMENSIONS = _DIMENSIONS
SPAN = _SPAN
FEATURE_LIMIT = _FEATURE_LIMIT
MAX_SHORTLIST = _MAX_SHORTLIST


@cython.final
cdef class GaussianScorer(Scorer):
    """parameters.py gives the scale and range of all that is read from the model."""

    cdef Analyser analyser
    cdef Cepstra cepstra
    cdef const int16_t[:, ::1] projection
    cdef const int32_t[::1] biases
    cdef const int16_t[::1] scales, offsets
    cdef const uint8_t[:, ::1] gaussians
    cdef const int16_t[:, ::1] sharpness
    cdef const int16_t[::1] constants
    cdef const uint16_t[::1] first_gaussian
    cdef const int8_t[:, ::1] planes
    cdef const int32_t[::1] plane_offsets
    cdef const uint16_t[:, ::1] shortlists
    cdef int frames_per_step, weight, ceiling, settled_steps, silence_bonus, least_change

    cdef int32_t level
    cdef int16_t frames[MAX_FRAMES + 2 * _SPAN][CEPSTRAL_WIDTH]
    cdef int held_frames, next_frame
    cdef bint flushed
    # Of the newest step, and of the last that was not steady, to which the costs belong.
    cdef int16_t newest[_DIMENSIONS]
    cdef int16_t features[_DIMENSIONS]
    cdef bint may_skip
    cdef int32_t[::1] known_costs
    cdef int32_t least_distance
    cdef int best_state, silent_steps

    def __init__(self, parameters, Analyser analyser not None, transform):
        self.analyser, self.cepstra = analyser, Cepstra(parameters.cepstra)
        self.scales, self.offsets = transform.scales, transform.offsets
        if self.scales.shape[0] != _DIMENSIONS or self.offsets.shape[0] != _DIMENSIONS:
            raise ValueError(f"this model's transform has {_DIMENSIONS} features")
        self.projection, self.biases = parameters.projection, parameters.biases
        self.gaussians, self.sharpness = parameters.gaussians, parameters.sharpness
        self.constants, self.first_gaussian = parameters.constants, parameters.first_gaussian
        self.planes, self.plane_offsets = parameters.planes, parameters.plane_offsets
        self.shortlists = parameters.shortlists
        tuning = parameters.tuning
        self.frames_per_step, self.weight = tuning.frames_per_step, tuning.weight
        self.ceiling, self.settled_steps = tuning.ceiling, tuning.settled_steps
        self.silence_bonus, self.least_change = tuning.silence_bonus, tuning.least_change
        self.state_count = self.first_gaussian.shape[0] - 1
        self.known_costs = np.empty(self.state_count, np.int32)
        self.costs = &self.known_costs[0]
        self.level = QUIETEST_LEVEL

    def features_of(self, const int16_t[::1] samples):
        """Instead of scoring a whole utterance, give the features of each of its steps."""
        cdef Py_ssize_t start
        rows = []
        for start in range(0, samples.shape[0] + MAX_FEED, MAX_FEED):
            if start < samples.shape[0]:
                self.feed(&samples[start], min(MAX_FEED, samples.shape[0] - start))
            else:
                self.flush()
            while self.next_features():
                rows.append(self.newest)
        return np.array(rows, np.int16).reshape(-1, _DIMENSIONS)

    cdef void feed(self, const int16_t* samples, int count) noexcept nogil:
        cdef int16_t bands[MAX_FRAMES][FRAME_WIDTH]
        cdef int n
        if self.flushed or not self.make_room():
            return
        for n in range(self.analyser.push(samples, min(count, <int>MAX_FEED), bands[0])):
            self.level = normalise_frame(bands[n], self.level)
            self.cepstra.convert(bands[n], self.frames[self.held_frames])
            self.held_frames += 1
            if self.held_frames == 1:
                self.repeat_last_frame((_SPAN - self.frames_per_step) // 2)

    cdef void flush(self) noexcept nogil:
        if not self.flushed and self.make_room() and self.held_frames:
            self.repeat_last_frame(_SPAN - 1 - (_SPAN - self.frames_per_step) // 2)
        self.flushed = True

    cdef bint advance(self) noexcept nogil:
        if not self.next_features():
            return False
        self.steady = self.may_skip and self.change() < self.least_change
        self.may_skip = not self.steady
        if self.steady:
            return True
        cdef int n
        memcpy(self.features, self.newest, sizeof(self.features))
        memset(self.costs, UNSCORED, self.state_count * sizeof(int32_t))
        self.score_shortlist()
        if self.best_state != SILENCE:
            self.silent_steps = 0
        elif self.silent_steps < self.settled_steps:
            self.silent_steps += 1
        else:
            # The search drops every path into a word at once, and so has next to nothing to do.
            for n in range(SILENCE + 1, self.state_count):
                self.costs[n] = MAX_STATE_COST
        return True

    cdef int32_t best_cost(self) noexcept nogil:
        return FLOOR

    cdef int32_t compute(self, int state) noexcept nogil:
        return self.cost_of(self.distance(state))

    cdef bint make_room(self) noexcept nogil:
        """Drop the frames that no step needs. False if steps are still waiting."""
        self.held_frames -= self.next_frame
        memmove(self.frames, self.frames[self.next_frame], self.held_frames * FRAME_BYTES)
        self.next_frame = 0
        return self.held_frames < _SPAN

    cdef void repeat_last_frame(self, int times) noexcept nogil:
        cdef int n
        for n in range(self.held_frames, self.held_frames + times):
            memcpy(self.frames[n], self.frames[n - 1], FRAME_BYTES)
        self.held_frames += times

    cdef bint next_features(self) noexcept nogil:
        if self.next_frame + _SPAN > self.held_frames:
            return False
        project(
            self.frames[self.next_frame], &self.projection[0, 0], &self.biases[0],
            &self.scales[0], &self.offsets[0], self.newest,
        )
        self.next_frame += self.frames_per_step
        return True

    cdef int32_t change(self) noexcept nogil:
        """How far the features have moved, as a cost under a Gaussian of middling sharpness."""
        # A difference and a sharpness are under 2^14, so the squares sum to under 2^29.
        cdef int32_t sharpness, deviation, squares = 0
        cdef int d
        for d in range(_DIMENSIONS):
            sharpness = self.sharpness[0, d] + 3 * self.sharpness[1, d]
            deviation = (self.newest[d] - self.features[d]) * sharpness >> 16
            squares += deviation * deviation
        return squares >> 5

    cdef void score_shortlist(self) noexcept nogil:
        """Seek the best state among silence, the last step's best, and those of this region."""
        cdef int region, n
        find_region(
            self.features, &self.planes[0, 0], &self.plane_offsets[0], self.planes.shape[0], &region
        )
        cdef int32_t distances[_MAX_SHORTLIST + 2]
        cdef int states[_MAX_SHORTLIST + 2]
        cdef bint is_new
        cdef int count = self.shortlists.shape[1] + 2
        states[0], states[1] = SILENCE, self.best_state
        for n in range(2, count):
            states[n] = self.shortlists[region, n - 2]
        self.least_distance = INT32_MAX
        for n in range(count):
            is_new = n == 0 or states[n] != SILENCE
            distances[n] = self.distance(states[n]) if is_new else distances[0]
            if distances[n] < self.least_distance:
                self.least_distance, self.best_state = distances[n], states[n]
        for n in range(count):
            self.costs[states[n]] = self.cost_of(distances[n])

    cdef int32_t distance(self, int state) noexcept nogil:
        cdef int first = self.first_gaussian[state], count = self.first_gaussian[state + 1] - first
        cdef int32_t least
        nearest_gaussian(
            self.features, &self.gaussians[first, 0], &self.constants[first], count,
            &self.sharpness[0, 0], &self.sharpness[1, 0], &least,
        )
        return least - self.silence_bonus if state == SILENCE else least

    cdef int32_t cost_of(self, int32_t distance) noexcept nogil:
        # Distances are under 2^25 and the weight (Q6) is at most 2^6.
        cdef int32_t excess = (distance - self.least_distance) * self.weight >> 6
        return FLOOR + clamp(excess, -FLOOR, self.ceiling)


cdef vectorized_void project(
    const int16_t* frames,
    const int16_t* projection,
    const int32_t* biases,
    const int16_t* scales,
    const int16_t* offsets,
    int16_t* features,
) noexcept nogil:
    # Inputs are within 2^12, a row's weights (Q9) sum to under 2^18 and biases are under 2^29.
    cdef int32_t total
    cdef int d, n
    for d in range(_DIMENSIONS):
        total = biases[d]
        for n in range(INPUTS):
            total += frames[n] * projection[d * INPUTS + n]
        total = clamp(total >> 9, -_FEATURE_LIMIT, _FEATURE_LIMIT)
        features[d] = clamp((total * scales[d] >> 12) + offsets[d], -_FEATURE_LIMIT, _FEATURE_LIMIT)


cdef vectorized_void find_region(
    const int16_t* features, const int8_t* planes, const int32_t* offsets, int count, int* region
) noexcept nogil:
    # A complete binary tree, stored level by level. Each node is the plane between two centroids.
    cdef int node = 0, d
    cdef int32_t side
    while node < count:
        side = 0
        for d in range(_DIMENSIONS):
            side += features[d] * planes[node * _DIMENSIONS + d]
        node = 2 * node + 1 + (side > offsets[node])
    region[0] = node - count


cdef vectorized_void nearest_gaussian(
    const int16_t* features,
    const uint8_t* gaussians,
    const int16_t* constants,
    int count,
    const int16_t* least_sharpness,
    const int16_t* sharpness_step,
    int32_t* least,
) noexcept nogil:
    # The least negative log density, in 1/64 nat. A difference is under 3 * 2^12 and a sharpness
    # under 2^14, so a deviation (in 1/32 sigma) is under 3 * 2^10 and the squares under 2^29.
    cdef int32_t squares, best = INT32_MAX
    cdef int16_t code, difference, sharpness, deviation
    cdef int n, d
    for n in range(count):
        squares = 0
        for d in range(_DIMENSIONS):
            code = gaussians[d]
            difference = features[d] + 4096 - ((code & 0xF8) << 5)
            sharpness = least_sharpness[d] + (code & 7) * sharpness_step[d]
            # The cast changes no bit that is kept, but GCC then works in 16-bit lanes throughout.
            deviation = <int16_t>(<uint32_t>(difference * sharpness) >> 16)
            squares += deviation * deviation
        best = min(best, (squares >> 5) + constants[n])
        gaussians += _DIMENSIONS
    least[0] = best
