"""The best path through one utterance's transcript."""

import numpy as np

from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint8_t


def best_path(
    const float[:, ::1] scores,
    const int32_t[::1] states,
    const int32_t[::1] first_arc,
    const int32_t[::1] sources,
    const float[::1] arc_scores,
):
    """The node of each frame and the path's log score, or None if the frames are too few.

    Node n emits `states[n]` and is entered by arcs `first_arc[n]` to `first_arc[n + 1]`. The
    first and last nodes emit nothing: the path leaves the first and arrives in the last.
    """
    cdef Py_ssize_t frames = scores.shape[0], nodes = states.shape[0], frame, node, arc
    cdef float[:, ::1] totals = np.full((2, nodes), -np.inf, np.float32)
    cdef uint8_t[:, ::1] choices = np.empty((frames + 1, nodes), np.uint8)
    cdef int32_t[::1] path = np.empty(frames, np.int32)
    cdef float best = -INFINITY, score
    cdef float* before
    cdef float* after
    cdef uint8_t choice
    with nogil:
        totals[0, 0] = 0
        for frame in range(frames + 1):
            before, after = &totals[frame & 1, 0], &totals[~frame & 1, 0]
            after[0] = -INFINITY
            for node in range(1, nodes):
                best, choice = -INFINITY, 0
                for arc in range(first_arc[node], first_arc[node + 1]):
                    score = before[sources[arc]] + arc_scores[arc]
                    choice = arc - first_arc[node] if score > best else choice
                    best = max(best, score)
                choices[frame, node] = choice
                after[node] = best + scores[frame, states[node]] if frame < frames else best
    if best == -INFINITY:
        return None
    node = nodes - 1
    for frame in range(frames, 0, -1):
        node = sources[first_arc[node] + choices[frame, node]]
        path[frame - 1] = node
    return np.asarray(path), best
