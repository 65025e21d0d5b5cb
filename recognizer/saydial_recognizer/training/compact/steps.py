"""The training speech as the scorer's steps, each aligned to a part of a unit in its context."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from saydial_recognizer.acoustic.gaussian.scorer import SPAN
from saydial_recognizer.acoustic.gaussian.tying import MOST_STATES_PER_UNIT, UNIT
from saydial_recognizer.frontend.cepstra import COUNT, SPEECH_THRESHOLD, WIDTH, Cepstra
from saydial_recognizer.frontend.cepstra_tables import MOST_PRIOR_FRAMES, CepstraTables
from saydial_recognizer.training.compact.mixtures import Floats, Indices, Mixtures
from saydial_recognizer.training.compact.speech import PAUSE, Disguised, context_shape
from saydial_recognizer.training.data.viterbi import best_path
from saydial_recognizer.units import UNITS, without_tone

_BLOCK = 4096


@dataclass
class Steps:
    """A part is one state's place in one context. Part 0 is the pause."""

    frames: NDArray[np.int16]  # the cepstra of all cuts, each padded as the scorer pads
    first_frames: Indices  # of each step
    chain_lengths: Indices  # of each unit
    contexts: Indices  # [part, subject]
    places: Indices  # of each part in its unit's chain
    scripts: list[Indices]  # the parts that each cut goes through
    bounds: Indices  # where each cut's steps start, and where the last ends
    parts: Indices  # of each step: the alignment

    @classmethod
    def of(
        cls,
        language: str,
        speech: Sequence[Disguised],
        tables: CepstraTables,
        lengths: Indices,
        frames_per_step: int,
    ) -> "Steps":
        """Cuts that are said too fast for their states are left out."""
        shape, before = context_shape(language), (SPAN - frames_per_step) // 2
        frames, first_frames, scripts, aligned, held = [], [], [], [], 0
        for heard in speech:
            starts = np.arange(0, len(heard.frames), frames_per_step)
            script, ends = _script(heard, lengths, shape)
            if len(script) > len(starts):
                continue
            padded = np.arange(-before, len(heard.frames) + SPAN).clip(0, len(heard.frames) - 1)
            frames.append(Cepstra(tables).convert_all(heard.frames)[padded])
            first_frames.append(held + starts)
            held += len(padded)
            scripts.append(script)
            aligned.append(script[np.searchsorted(ends[:-1], starts + frames_per_step / 2)])
        keys = np.unique(np.concatenate(scripts))
        contexts, places = np.divmod(keys.clip(0), MOST_STATES_PER_UNIT)
        return cls(
            np.concatenate(frames),
            np.concatenate(first_frames),
            lengths,
            np.stack(np.unravel_index(contexts, shape), axis=1),
            places,
            [np.searchsorted(keys, script) for script in scripts],
            np.cumsum([0, *map(len, aligned)]),
            np.searchsorted(keys, np.concatenate(aligned)),
        )

    def inputs(self, steps: Indices) -> Floats:
        """The frames that each of these steps is made from, side by side, and then 1."""
        spans = sliding_window_view(self.frames.ravel(), SPAN * WIDTH)[::WIDTH]
        inputs = np.ones((len(steps), SPAN * WIDTH + 1), np.float32)
        inputs[:, :-1] = spans[self.first_frames[steps]]
        return inputs

    def blocks(self, steps: Indices) -> Iterator[Indices]:
        return (steps[start : start + _BLOCK] for start in range(0, len(steps), _BLOCK))

    def features(self, projection: Floats) -> Floats:
        everything = np.arange(len(self.parts))
        return np.concatenate([self.inputs(b) @ projection.T for b in self.blocks(everything)])

    def realign(self, features: Floats, mixtures: Mixtures, state_of_part: Indices) -> None:
        """The units and pauses stay as they are, and only their times move."""
        for script, start, end in zip(self.scripts, self.bounds, self.bounds[1:], strict=False):
            states, nodes = np.unique(state_of_part[script], return_inverse=True)
            scores = mixtures.scores(features[start:end], states)
            if found := best_path(np.ascontiguousarray(scores.T), *_line(nodes)):
                self.parts[start:end] = script[found[0] - 1]


def toneless_kinds(language: str) -> Indices:
    """A number for each unit that its tones share."""
    return np.unique([without_tone(unit) for unit in UNITS[language]], return_inverse=True)[1]


def usual_cepstra(speech: Sequence[Disguised]) -> NDArray[np.int16]:
    unmoved = replace(
        CepstraTables.around(np.zeros(COUNT, np.int16)), prior_frames=MOST_PRIOR_FRAMES
    )
    cepstra = np.concatenate([Cepstra(unmoved).convert_all(h.frames) for h in speech[:2000]])
    loud = cepstra[:, 0] > SPEECH_THRESHOLD
    return np.rint(cepstra[loud, :COUNT].mean(axis=0)).astype(np.int16)


def chain_lengths(
    language: str, speech: Sequence[Disguised], frames_per_step: int, rushed_percent: float
) -> Indices:
    """Three states for a unit, or two if over `rushed_percent` of its kind are too brief."""
    contexts = np.concatenate([heard.contexts for heard in speech])
    frames = np.concatenate([np.diff(heard.ends, prepend=0) for heard in speech])[contexts != PAUSE]
    units = np.unravel_index(contexts[contexts != PAUSE], context_shape(language))[UNIT]
    kinds = toneless_kinds(language)
    durations = [frames[kinds[units] == kind] for kind in range(kinds.max() + 1)]
    brief = np.array(
        [np.percentile(own, rushed_percent) if len(own) else np.inf for own in durations]
    )
    return np.rint(brief / frames_per_step).clip(2, MOST_STATES_PER_UNIT).astype(np.intp)[kinds]


def _script(heard: Disguised, lengths: Indices, shape: tuple[int, ...]) -> tuple[Indices, Floats]:
    """A key for each part of the cut, and where it ends if each unit is split evenly."""
    units = np.unravel_index(heard.contexts.clip(0), shape)[UNIT]
    counts = np.where(heard.contexts == PAUSE, 1, lengths[units])
    owners = np.repeat(np.arange(len(counts)), counts)
    places = np.arange(len(owners)) - (np.cumsum(counts) - counts)[owners]
    shares = np.diff(heard.ends, prepend=0) / counts
    return heard.contexts[owners] * MOST_STATES_PER_UNIT + places, np.cumsum(shares[owners])


def _line(
    states: Indices,
) -> tuple[NDArray[np.int32], NDArray[np.int32], NDArray[np.int32], Floats]:
    """The graph, for `best_path`, in which each state repeats or leads to the next."""
    count = len(states)
    sources = (
        np.arange(1, count + 2, dtype=np.int32)[:, None] - np.array([1, 0], np.int32)
    ).ravel()
    first_arcs = np.arange(-2, 2 * count + 3, 2, dtype=np.int32).clip(0, 2 * count + 1)
    nodes = np.concatenate([[0], states, [0]]).astype(np.int32)
    return nodes, first_arcs, sources, np.zeros(len(sources), np.float32)
