"""One window of frames through the encoder, all in integers.

    frames -> two convolutions with GELU -> + positions -> layers -> norm -> a language's outputs
    layer:  x += mix(attention(attend(norm(x))));  x += project(gelu(expand(norm(x))))
"""

import numpy as np

from cpython.mem cimport PyMem_Calloc, PyMem_Free
from libc.stdint cimport int8_t, int32_t, uint8_t
from libc.string cimport memcpy

from saydial_recognizer.acoustic.arithmetic cimport (
    MATMUL_ROWS,
    Multiply,
    kernel_named,
    logits_to_costs,
)
from saydial_recognizer.acoustic.encoder.attention cimport HEAD_WIDTH, MAX_STEPS, Head, attend
from saydial_recognizer.acoustic.encoder.dense cimport (
    BLOCK_ROWS,
    MAX_INPUTS,
    VALUE_BITS,
    VALUE_LIMIT,
    Block,
    Dense,
    Scale,
    activate_row,
    add_row,
    dense_of,
    multiply_block,
    rescale_row,
    take_normalised_row,
    take_row,
)
from saydial_recognizer.fixed_point cimport clamp

WINDOW_STEPS = MAX_STEPS
VALUE_ONE = 1 << VALUE_BITS

cdef enum:
    # As values, a feature is in 1/64, a position in 1/128 and a cost in 1/64.
    FEATURE_STEP = 64
    POSITION_STEP = 32
    COST_SHIFT = 6

ctypedef struct Layer:
    Dense attend, mix, expand, project

ctypedef struct Scratch:
    uint8_t activations[BLOCK_ROWS * MAX_INPUTS]
    int32_t sums[BLOCK_ROWS * MAX_INPUTS]
    Head head
    Block block


cdef class Transformer:
    """Points into weights that `read_weights` has checked. Immutable, and shared by streams."""

    cdef Dense frames, steps
    cdef Layer* layers
    cdef readonly int depth
    cdef int width
    cdef const int8_t[:, ::1] positions
    cdef Multiply multiply
    cdef object weights

    def __init__(self, weights, kernel):
        self.weights, self.multiply = weights, kernel_named(kernel)
        self.frames = dense_of(weights.frames, self.multiply)
        self.steps = dense_of(weights.steps, self.multiply)
        self.positions = weights.positions
        self.width, self.depth = self.steps.outputs, len(weights.layers)
        self.layers = <Layer*>PyMem_Calloc(self.depth, sizeof(Layer))
        if self.layers == NULL:
            raise MemoryError
        for n, layer in enumerate(weights.layers):
            self.layers[n] = Layer(
                dense_of(layer.attend, self.multiply), dense_of(layer.mix, self.multiply),
                dense_of(layer.expand, self.multiply), dense_of(layer.project, self.multiply),
            )

    def __dealloc__(self):
        PyMem_Free(self.layers)


cdef class Window:
    """The residual stream of up to WINDOW_STEPS steps, on its way through the layers."""

    cdef Transformer transformer
    cdef readonly object residual
    cdef int32_t[:, ::1] x, parts
    cdef object memory
    cdef Scratch* scratch
    cdef int steps, layers_done

    def __init__(self, Transformer transformer not None, features):
        """`features` has two frames for each step."""
        cdef int width = transformer.width
        self.transformer, self.steps = transformer, len(features) // 2
        if not 0 < self.steps <= MAX_STEPS or 3 * features.shape[1] != transformer.frames.inputs:
            raise ValueError(f"a window has from 1 to {MAX_STEPS} steps of the model's features")
        cdef const uint8_t[:, ::1] padded = np.pad(features & 127, ((1, 1), (0, 0)), "edge")
        self.x = self.residual = np.empty((self.steps, width), np.int32)
        # The kernels write whole tiles of rows.
        parts = _aligned((self.steps + MATMUL_ROWS) * 3 * width * sizeof(int32_t))
        self.parts = parts.view(np.int32).reshape(-1, 3 * width)
        cdef uint8_t[::1] memory = _aligned(sizeof(Scratch))
        memory[:] = 0
        self.memory, self.scratch = memory, <Scratch*>&memory[0]
        self.scratch.block.activations = self.scratch.activations
        with nogil:
            self.convolve_frames(padded)
            self.convolve_steps()

    def pass_layers(self, int depth):
        """Go on until this many layers have been passed."""
        with nogil:
            while self.layers_done < min(depth, self.transformer.depth):
                self.pass_layer(&self.transformer.layers[self.layers_done])
                self.layers_done += 1

    def departures(self):
        """[step, channel]: the last layer's input, where 0 is a channel's mean over all speech.

        Ask before that layer has been passed.
        """
        cdef int last = self.transformer.depth - 1, width = self.transformer.width, step, n
        cdef const Dense* layer = &self.transformer.layers[last].attend
        cdef Block* block = &self.scratch.block
        table = np.empty((self.steps, width), np.int8)
        cdef int8_t[:, ::1] out = table
        self.pass_layers(last)
        with nogil:
            for step in range(self.steps):
                take_normalised_row(layer, &self.x[step, 0], block, 0)
                for n in range(width):
                    out[step, n] = block.activations[n] - block.scales[0].zero
        return table

    def costs(self, output, int states):
        """[step, state], from one language's output layer, once all layers have been passed."""
        cdef Dense layer = dense_of(output, self.transformer.multiply)
        if layer.inputs != self.transformer.width or not 0 < states <= layer.outputs:
            raise ValueError("this output layer is of another model")
        table = np.empty((self.steps, states), np.int32)
        cdef int32_t[:, ::1] costs = table
        cdef int32_t* logits
        cdef int first = 0, rows, row, state
        self.pass_layers(self.transformer.depth)
        with nogil:
            while first < self.steps:
                rows = self.multiply_normalised(&layer, first, self.scratch.sums)
                for row in range(rows):
                    logits = self.scratch.sums + row * layer.outputs
                    rescale_row(&layer, self.scratch.block.scales[row], logits)
                    for state in range(states):
                        costs[first + row, state] = logits[state] >> COST_SHIFT
                    logits_to_costs(&costs[first + row, 0], states)
                first += rows
        return table

    cdef void convolve_frames(self, const uint8_t[:, ::1] padded) noexcept nogil:
        """Leaves the frames in `parts`, `width` apart, after a copy of the second."""
        cdef const Dense* layer = &self.transformer.frames
        cdef Block* block = &self.scratch.block
        cdef int inputs = layer.inputs, width = layer.outputs, first = 0, rows, row
        cdef int32_t* out = &self.parts[0, 0]
        while first < 2 * self.steps:
            rows = min(2 * self.steps - first, <int>BLOCK_ROWS)
            for row in range(rows):
                memcpy(block.activations + row * inputs, &padded[first + row, 0], inputs)
            multiply_block(layer, block, rows, out + (1 + first) * width)
            for row in range(rows):
                activate_row(layer, Scale(FEATURE_STEP, 0), out + (1 + first + row) * width)
            first += rows
        memcpy(out, out + 2 * width, width * sizeof(int32_t))

    cdef void convolve_steps(self) noexcept nogil:
        cdef const Dense* layer = &self.transformer.steps
        cdef Block* block = &self.scratch.block
        cdef int width = layer.outputs, first = 0, rows, row
        cdef int32_t* sums
        cdef const int8_t* position
        while first < self.steps:
            rows = min(self.steps - first, <int>BLOCK_ROWS)
            for row in range(rows):
                take_row(layer, &self.parts[0, 0] + 2 * (first + row) * width, block, row)
            multiply_block(layer, block, rows, self.scratch.sums)
            for row in range(rows):
                sums = self.scratch.sums + row * width
                activate_row(layer, block.scales[row], sums)
                position = &self.transformer.positions[first + row, 0]
                _add_position(sums, position, width, &self.x[first + row, 0])
            first += rows

    cdef void pass_layer(self, const Layer* layer) noexcept nogil:
        cdef int width = self.transformer.width, first = 0, rows, row, head
        cdef const Block* block = &self.scratch.block
        while first < self.steps:
            rows = self.multiply_normalised(&layer.attend, first, &self.parts[first, 0])
            for row in range(rows):
                rescale_row(&layer.attend, block.scales[row], &self.parts[first + row, 0])
            first += rows
        for head in range(width // HEAD_WIDTH):
            attend(
                &self.scratch.head, &self.parts[0, head * HEAD_WIDTH], width, self.steps,
                self.transformer.multiply,
            )
        first = 0
        while first < self.steps:
            first += self.finish_layer(layer, first)

    cdef int finish_layer(self, const Layer* layer, int first) noexcept nogil:
        """All that follows attention, for one block of rows. Returns their number."""
        cdef Block* block = &self.scratch.block
        cdef int rows = min(self.steps - first, <int>BLOCK_ROWS), row
        cdef int32_t* hidden
        for row in range(rows):
            take_row(&layer.mix, &self.parts[first + row, 0], block, row)
        self.multiply_and_add(&layer.mix, first, rows)
        self.multiply_normalised(&layer.expand, first, self.scratch.sums)
        for row in range(rows):
            hidden = self.scratch.sums + row * layer.expand.outputs
            activate_row(&layer.expand, block.scales[row], hidden)
            take_row(&layer.project, hidden, block, row)
        self.multiply_and_add(&layer.project, first, rows)
        return rows

    cdef int multiply_normalised(self, const Dense* layer, int first, int32_t* sums) noexcept nogil:
        """One block of the residual's rows. Returns their number."""
        cdef int rows = min(self.steps - first, <int>BLOCK_ROWS), row
        for row in range(rows):
            take_normalised_row(layer, &self.x[first + row, 0], &self.scratch.block, row)
        multiply_block(layer, &self.scratch.block, rows, sums)
        return rows

    cdef void multiply_and_add(self, const Dense* layer, int first, int rows) noexcept nogil:
        cdef int row
        multiply_block(layer, &self.scratch.block, rows, self.scratch.sums)
        for row in range(rows):
            add_row(
                layer, self.scratch.block.scales[row], self.scratch.sums + row * layer.outputs,
                &self.x[first + row, 0],
            )


cdef void _add_position(
    const int32_t* values, const int8_t* position, Py_ssize_t width, int32_t* out
) noexcept nogil:
    cdef Py_ssize_t n
    for n in range(width):
        out[n] = clamp(values[n] + position[n] * POSITION_STEP, -VALUE_LIMIT, VALUE_LIMIT)


def _aligned(size):
    """Bytes that start on a cache line: a vector that straddles two is loaded twice."""
    memory = np.empty(size + 64, np.uint8)
    return memory[-memory.ctypes.data % 64:][:size]
