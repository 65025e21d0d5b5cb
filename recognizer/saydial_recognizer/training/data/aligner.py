"""A small Gaussian model, trained from nothing, that finds the words in the training speech.

With word times the trainer can cut names and short commands out of long read sentences, and
with a state for each frame the network learns much sooner than from CTC alone.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from tqdm import tqdm

from saydial_recognizer.frontend.analyser import Analyser
from saydial_recognizer.frontend.tables import BANDS, SAMPLE_RATE, frontend_tables
from saydial_recognizer.lexicon import Lexicon
from saydial_recognizer.training.data.recordings import Recording
from saydial_recognizer.training.data.transcript import Alignment, Transcript, alignment_topology

Floats = NDArray[np.float32]

_COMPONENTS_BY_PASS = (1, 1, 1, 1, 1, 2, 2, 2, 4, 4, 4, 8, 8, 8)
_TRAINING_SECONDS = 2 * 3600
_MAX_FRAMES_PER_STATE = 20_000
_DCT = np.cos(np.pi / BANDS * np.outer(np.arange(BANDS) + 0.5, np.arange(13))).astype(np.float32)


@dataclass
class Aligner:
    language: str
    # Log likelihood is linear in (x, x², 1): [component, state, term].
    weights: Floats

    @classmethod
    def train(cls, language: str, recordings: Sequence[Recording]) -> "Aligner":
        rng, lexicon = np.random.default_rng(0), Lexicon(language)
        features, transcripts, seconds = [], [], 0.0
        for index in rng.permutation(len(recordings)):
            recording = recordings[index]
            if seconds < _TRAINING_SECONDS and (words := _words(recording, lexicon)):
                features.append(_terms(recording.samples))
                transcripts.append(Transcript(words, lexicon, language))
                seconds += len(recording.samples) / SAMPLE_RATE
        labels = [_even_guess(*pair) for pair in zip(features, transcripts, strict=True)]
        frames = np.concatenate(features)
        shape = (1, alignment_topology(language).state_count, frames.shape[1])
        aligner = cls(language, np.zeros(shape, np.float32))
        for components in tqdm(_COMPONENTS_BY_PASS, desc=f"aligner {language}", unit="pass"):
            aligner._estimate(frames, np.concatenate(labels), components, rng)
            for n, (terms, transcript) in enumerate(zip(features, transcripts, strict=True)):
                if alignment := transcript.align(aligner._scores(terms)):
                    labels[n] = alignment.states
        return aligner

    def align(self, recording: Recording, lexicon: Lexicon) -> Alignment | None:
        if not (words := _words(recording, lexicon)):
            return None
        transcript = Transcript(words, lexicon, self.language)
        return transcript.align(self._scores(_terms(recording.samples)))

    def _scores(self, terms: Floats) -> Floats:
        best = terms @ self.weights[0].T
        for component in self.weights[1:]:
            np.maximum(best, terms @ component.T, out=best)
        return best

    def _estimate(
        self, frames: Floats, labels: NDArray[np.int16], components: int, rng: np.random.Generator
    ) -> None:
        """One step of expectation-maximisation in each state, after splitting if asked for more."""
        weights = self.weights
        size = frames.shape[1] // 2
        if components > len(weights):
            nudge = np.zeros_like(weights)
            nudge[..., :size] = rng.normal(0, 0.1, nudge[..., :size].shape)
            weights = np.concatenate([weights + nudge, weights - nudge])
        overall = frames[::10].mean(axis=0)
        floor = 0.05 * (overall[size:-1] - overall[:size] ** 2)
        for state in range(weights.shape[1]):
            own = frames[rng.permutation(np.flatnonzero(labels == state))[:_MAX_FRAMES_PER_STATE]]
            scores = own @ weights[:, state].T
            shares = np.exp(scores - scores.max(axis=1, keepdims=True))
            shares /= shares.sum(axis=1, keepdims=True)
            # Two imagined average frames keep a rare state's estimate defined.
            sums = shares.T @ own + 2 * overall
            counts = sums[:, -1:]
            means = sums[:, :size] / counts
            variances = np.maximum(sums[:, size:-1] / counts - means**2, floor)
            constant = np.log(counts / counts.sum()) - 0.5 * np.sum(
                means**2 / variances + np.log(variances), axis=1, keepdims=True
            )
            weights[:, state] = np.hstack([means / variances, -0.5 / variances, constant])
        self.weights = weights


def _words(recording: Recording, lexicon: Lexicon) -> list[str]:
    words = lexicon.words(recording.text)
    usable = len(recording.samples) > SAMPLE_RATE // 10 and all(map(lexicon.pronounce, words))
    return words if usable else []


def _terms(samples: NDArray[np.int16]) -> Floats:
    """Cepstra with two orders of differences, their squares, and 1."""
    bands = Analyser(frontend_tables()).analyse(samples)[:, :BANDS].astype(np.float32) / 256
    # Within 54 dB of the peak, so that digital silence looks like any other.
    bands = np.maximum(bands - bands.max(), -18)
    cepstra = bands @ _DCT / 20
    loud = cepstra[:, 0] >= np.median(cepstra[:, 0])
    # One second's imagined flat spectrum keeps a lone word's own colour from being taken away.
    cepstra[:, 1:] -= cepstra[loud, 1:].sum(axis=0) / (loud.sum() + 100)
    slopes = _differences(cepstra)
    features = np.hstack([cepstra, slopes, _differences(slopes)])
    return np.hstack([features, features**2, np.ones((len(features), 1), np.float32)])


def _differences(values: Floats) -> Floats:
    padded = np.pad(values, ((2, 2), (0, 0)), mode="edge")
    return (2 * (padded[4:] - padded[:-4]) + padded[3:-1] - padded[1:-3]) / np.float32(4)


def _even_guess(terms: Floats, transcript: Transcript) -> NDArray[np.int16]:
    """The states spread evenly from the first loud frame to the last."""
    energy = terms[:, 0]
    first, last = np.flatnonzero(energy >= np.percentile(energy, [5, 95]).mean())[[0, -1]]
    states = np.array(transcript.first_reading, np.int16)
    places = np.interp(np.arange(len(terms)), [first - 1, last + 1], [0, len(states) - 1])
    return states[np.round(places).astype(int)]
