"""Streams one utterance through the network, a layer at a time over all the steps at hand.

Each layer's weights are so read once for up to a second of audio. Between feeds a block keeps
only the rows that its filter still needs; before the start and after the end it sees zeros.
"""

import numpy as np

from libc.stdint cimport int16_t, int32_t, uint8_t
from libc.string cimport memmove, memset

from saydial_recognizer.acoustic.network.layers cimport (
    ACTIVATION_MAX,
    ACTIVATION_ZERO,
    TAPS,
    Block,
    Network,
    apply_block,
    apply_input,
    apply_output,
)
from saydial_recognizer.acoustic.scorer cimport MAX_FEED, Scorer
from saydial_recognizer.fixed_point cimport clamp, vectorized_void
from saydial_recognizer.frontend.analyser cimport FRAME_WIDTH, Analyser
from saydial_recognizer.frontend.filterbank cimport HOP
from saydial_recognizer.frontend.level cimport QUIETEST_LEVEL, normalise_frame

cdef enum:
    FRAMES_PER_STEP = 3
    # Frames that a step shares with the next.
    OVERLAP = 2
    MAX_FRAMES = MAX_FEED // HOP + 1
    # The 35 steps of one feed, or the 12 that a flush may release, rounded up for the kernels.
    MAX_ROWS = 36


cdef class NetworkScorer(Scorer):
    cdef Network network
    cdef Analyser analyser
    cdef const int16_t[::1] scales, offsets
    cdef int32_t level
    cdef uint8_t features[MAX_ROWS * FRAMES_PER_STEP + OVERLAP][FRAME_WIDTH]
    cdef int held_frames
    # The input of each block and of the output layer, and how many rows each holds.
    cdef int16_t[:, :, ::1] residuals
    cdef int[::1] held_rows
    cdef uint8_t[::1] activations
    cdef int32_t[::1] sums
    cdef int ready_steps, next_step
    cdef bint flushed

    def __init__(self, Network network not None, Analyser analyser not None, transform):
        self.network, self.analyser = network, analyser
        self.scales, self.offsets = transform.scales, transform.offsets
        if self.scales.shape[0] != FRAME_WIDTH or self.offsets.shape[0] != FRAME_WIDTH:
            raise ValueError(f"this model's transform has {FRAME_WIDTH} features")
        self.state_count = network.state_count
        self.level = QUIETEST_LEVEL
        self.residuals = np.zeros((network.depth + 1, MAX_ROWS + TAPS, network.width), np.int16)
        self.held_rows = np.array(
            [TAPS - 1 - network.blocks[n].ahead for n in range(network.depth)] + [0], np.intc
        )
        self.activations = np.zeros(MAX_ROWS * network.widest, np.uint8)
        self.sums = np.empty(MAX_ROWS * network.widest, np.int32)
        self.add_blank_frame()

    cdef void feed(self, const int16_t* samples, int count) noexcept nogil:
        cdef int16_t frames[MAX_FRAMES][FRAME_WIDTH]
        cdef int n
        if self.flushed:
            return
        for n in range(self.analyser.push(samples, min(count, <int>MAX_FEED), frames[0])):
            self.level = normalise_frame(frames[n], self.level)
            quantize(frames[n], &self.scales[0], &self.offsets[0], self.features[self.held_frames])
            self.held_frames += 1
        self.run()

    cdef void flush(self) noexcept nogil:
        if self.flushed:
            return
        self.flushed = True
        # Finish the last step, if it has any frame of its own, and give it a neighbour.
        while self.held_frames % FRAMES_PER_STEP != 1:
            self.add_blank_frame()
        self.add_blank_frame()
        self.run()

    cdef bint advance(self) noexcept nogil:
        if self.next_step == self.ready_steps:
            return False
        self.costs = &self.sums[self.next_step * self.network.output.outputs]
        self.next_step += 1
        return True

    cdef void add_blank_frame(self) noexcept nogil:
        memset(self.features[self.held_frames], ACTIVATION_ZERO, FRAME_WIDTH)
        self.held_frames += 1

    cdef void run(self) noexcept nogil:
        cdef int rows = max(self.held_frames - OVERLAP, 0) // FRAMES_PER_STEP, layer
        cdef int last = self.network.depth
        apply_input(
            &self.network.input, self.features[0], FRAMES_PER_STEP * FRAME_WIDTH, rows,
            &self.sums[0], self.append(0, rows),
        )
        self.held_frames -= rows * FRAMES_PER_STEP
        memmove(
            self.features[0], self.features[rows * FRAMES_PER_STEP], self.held_frames * FRAME_WIDTH
        )
        for layer in range(last):
            self.run_block(layer)
        self.ready_steps, self.next_step = self.held_rows[last], 0
        self.held_rows[last] = 0
        apply_output(
            &self.network.output, &self.residuals[last, 0, 0], self.ready_steps, self.state_count,
            &self.activations[0], &self.sums[0],
        )

    cdef void run_block(self, int layer) noexcept nogil:
        cdef const Block* block = &self.network.blocks[layer]
        cdef size_t row_bytes = self.network.width * sizeof(int16_t)
        cdef int16_t* x = &self.residuals[layer, 0, 0]
        if self.flushed:
            memset(self.append(layer, block.ahead), 0, block.ahead * row_bytes)
        cdef int rows = max(self.held_rows[layer] - (TAPS - 1), 0)
        cdef int16_t* out = self.append(layer + 1, rows)
        apply_block(block, x, rows, &self.activations[0], &self.sums[0], out)
        self.held_rows[layer] -= rows
        memmove(x, &self.residuals[layer, rows, 0], self.held_rows[layer] * row_bytes)

    cdef int16_t* append(self, int layer, int rows) noexcept nogil:
        self.held_rows[layer] += rows
        return &self.residuals[layer, self.held_rows[layer] - rows, 0]


cdef vectorized_void quantize(
    const int16_t* frame, const int16_t* scales, const int16_t* offsets, uint8_t* out
) noexcept nogil:
    # Features are within 2^12 and scales (Q12) within 2^15. One activation is 64 of a feature.
    cdef int n
    cdef int32_t adapted
    for n in range(FRAME_WIDTH):
        adapted = (frame[n] * scales[n] >> 12) + offsets[n]
        out[n] = clamp(((adapted + 32) >> 6) + ACTIVATION_ZERO, 0, ACTIVATION_MAX)
