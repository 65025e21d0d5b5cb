"""Scores given words on an utterance's costs, for all their possible starts and ends at once."""

cimport cython
from libc.stdint cimport uint8_t
from libc.string cimport memcpy

from saydial_recognizer.acoustic.scorer cimport MAX_STATE_COST

import numpy as np


@cython.final
cdef class Trellis:
    """From a scorer's `costs`, a row for each step. `blank_cost` is added to a CTC blank.

    Units are scored without their context, and two equal ones need no blank between them, since
    fluent speech runs them together.
    """

    def __init__(self, costs, topology, int blank_cost):
        if not 0 < len(costs) <= MAX_STEPS:
            raise ValueError("the utterance is empty or too long")
        self.steps, self.silence = len(costs), len(topology.units)
        rows, self.first_row = topology.rows_of_units(costs)
        silence, has_blank = rows[len(rows) - 1], topology.blank is not None
        if has_blank:
            silence += blank_cost
        rows -= rows.min(axis=0)
        self.costs = np.minimum(rows, MAX_STATE_COST, out=rows)
        self.rests = silence if has_blank else np.full(self.steps, IMPOSSIBLE, np.int32)

    def edge(self, bint backwards, int32_t noise_cost=MAX_STATE_COST):
        """The front of no words at all: silence, or any sound at `noise_cost` a step."""
        cdef int32_t[::1] front = np.full(self.steps + 1, IMPOSSIBLE, np.int32)
        front[self.steps if backwards else 0] = 0
        _pause(self, &front[0], backwards, noise_cost)
        return front.base

    def through(self, const int32_t[::1] before, ways, bint backwards=False, int least_pause=0):
        """The front after one more word and a pause. `ways` has its units' numbers and costs."""
        cdef int length = self.steps + 1, moment
        cdef int32_t[::1] after = np.full(length, IMPOSSIBLE, np.int32)
        cdef int32_t[::1] front = np.empty(length, np.int32)
        cdef int32_t cost
        cdef bytes units
        cdef uint8_t unit
        if before.shape[0] != length:
            raise ValueError("the front is of another utterance")
        for units, cost in ways:
            memcpy(&front[0], &before[0], length * sizeof(int32_t))
            for unit in units[::-1] if backwards else units:
                _say(self, unit, &front[0], backwards)
            for moment in range(length):
                after[moment] = min(after[moment], front[moment] + cost)
        for _ in range(least_pause):
            _wait(self, &after[0], backwards)
        _pause(self, &after[0], backwards, MAX_STATE_COST)
        return after.base

    def through_any(self, const int32_t[::1] before, int32_t unit_cost):
        """The front after one or more units of any kind, at `unit_cost` each, and a pause."""
        cdef int32_t[::1] after = np.full(self.steps + 1, IMPOSSIBLE, np.int32)
        cdef int32_t[::1] inside = np.full(self.costs.shape[0], IMPOSSIBLE, np.int32)
        cdef int32_t entering, best
        cdef int step, unit, row, first, last
        if before.shape[0] != self.steps + 1:
            raise ValueError("the front is of another utterance")
        for step in range(self.steps):
            entering = min(before[step], after[step]) + unit_cost
            best = after[step] + self.costs[self.first_row[self.silence], step]
            for unit in range(self.silence):
                first, last = self.first_row[unit], self.first_row[unit + 1] - 1
                for row in range(last, first, -1):
                    inside[row] = min(inside[row], inside[row - 1]) + self.costs[row, step]
                inside[first] = min(inside[first], entering) + self.costs[first, step]
                best = min(best, inside[last])
            after[step + 1] = min(best, IMPOSSIBLE)
        return after.base


def meeting(const int32_t[::1] before, const int32_t[::1] after):
    """The cost of the whole utterance, from a front that went forwards and one that went back."""
    cdef int32_t least = IMPOSSIBLE
    cdef int moment
    for moment in range(min(before.shape[0], after.shape[0])):
        least = min(least, before[moment] + after[moment])
    return least


cdef int _say(Trellis self, uint8_t unit, int32_t* front, bint backwards) except -1:
    """Move a front, in place, through the states of one unit."""
    if unit >= self.silence:
        raise ValueError("there is no such unit")
    cdef int first = self.first_row[unit], count = self.first_row[unit + 1] - first
    cdef int state, n, step
    cdef int32_t inside, entering, rested
    cdef const int32_t* costs
    for state in range(count):
        costs = &self.costs[first + (count - 1 - state if backwards else state), 0]
        inside = rested = IMPOSSIBLE
        for n in range(self.steps):
            step = self.steps - 1 - n if backwards else n
            entering, front[step + backwards] = front[step + backwards], rested
            rested = step_in(&inside, entering, costs[step], rested, self.rests[step])
            rested = min(rested, IMPOSSIBLE)
        front[0 if backwards else self.steps] = rested
    return 0


cdef void _pause(Trellis self, int32_t* front, bint backwards, int32_t most) noexcept nogil:
    """Let a front go through any number of silent steps, none of which costs more than `most`."""
    cdef const int32_t* costs = &self.costs[self.first_row[self.silence], 0]
    cdef int step
    if backwards:
        for step in reversed(range(self.steps)):
            front[step] = min(front[step], front[step + 1] + min(costs[step], most))
    else:
        for step in range(self.steps):
            front[step + 1] = min(front[step + 1], front[step] + min(costs[step], most))


cdef void _wait(Trellis self, int32_t* front, bint backwards) noexcept nogil:
    """Make a front go through exactly one silent step."""
    cdef const int32_t* costs = &self.costs[self.first_row[self.silence], 0]
    cdef int step
    if backwards:
        for step in range(self.steps):
            front[step] = min(front[step + 1] + costs[step], IMPOSSIBLE)
    else:
        for step in reversed(range(self.steps)):
            front[step + 1] = min(front[step] + costs[step], IMPOSSIBLE)
    front[self.steps if backwards else 0] = IMPOSSIBLE
