"""An endless supply of disguised utterances in all languages, as the encoder's features."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import soxr
from numpy.typing import NDArray

from saydial_recognizer.acoustic.encoder.features import (
    MEL_BANDS,
    band_offsets,
    encoder_tables,
    features,
)
from saydial_recognizer.frontend.filterbank import Filterbank
from saydial_recognizer.frontend.tables import SAMPLE_RATE
from saydial_recognizer.training.data import disguise
from saydial_recognizer.training.data.cuts import Cutter
from saydial_recognizer.training.data.dataset import Example
from saydial_recognizer.training.data.scenes import Audio
from saydial_recognizer.training.data.surroundings import Surroundings

# Forty seconds. Every batch has this size, so that the matrix library plans its products once.
BATCH_STEPS = 2048

_SHARES = {"en": 0.68, "zh": 0.32}
# Nine in ten of the Mandarin speakers are men.
_RAISED_VOICES = {"en": 0.06, "zh": 0.2}
_SMALLEST_GAP_STEPS = 24
_TRIES_TO_FILL = 12


@dataclass(frozen=True)
class Utterance:
    language: str
    frames: NDArray[np.uint8]  # two for each step
    units: NDArray[np.int16]
    states: NDArray[np.int16]  # one for each step


class Batches:
    def __init__(
        self,
        examples: Mapping[str, Sequence[Example]],
        noises: Sequence[NDArray[np.int16]],
        rooms: Sequence[Audio],
        rng: np.random.Generator,
    ) -> None:
        self._rng = rng
        self._cutters = {language: Cutter(own, rng) for language, own in examples.items()}
        voices = [example.recording.samples for own in examples.values() for example in own]
        self._surroundings = Surroundings(noises, voices, rng, rooms)
        self._waiting: list[Utterance] = []

    def next(self) -> list[Utterance]:
        """Those that do not fit wait for the next batch."""
        batch, room = [], BATCH_STEPS
        candidates, self._waiting = self._waiting, []
        while room >= _SMALLEST_GAP_STEPS and len(self._waiting) < _TRIES_TO_FILL:
            utterance = candidates.pop(0) if candidates else self._utterance()
            if len(utterance.states) <= room:
                batch.append(utterance)
                room -= len(utterance.states)
            elif len(utterance.states) <= BATCH_STEPS:
                self._waiting.append(utterance)
        self._waiting += candidates
        return batch

    def _utterance(self) -> Utterance:
        rng = self._rng
        shares = np.array([_SHARES[language] for language in self._cutters])
        language = str(rng.choice(list(self._cutters), p=shares / shares.sum()))
        cut = disguise.with_silence(self._cutters[language].cut(), rng)
        speed, warp = disguise.voice(_RAISED_VOICES[language], rng)
        audio = soxr.resample(cut.audio, SAMPLE_RATE * speed, SAMPLE_RATE, "QQ")
        bands = Filterbank(encoder_tables(warp)).analyse_all(self._surroundings.record(audio))

        times = disguise.frame_times(cut, rng)
        times = times[: len(times) // 2 * 2]
        bands = bands[np.minimum(times / speed, len(bands) - 1).astype(int)]
        frames = features(bands, band_offsets() + disguise.equaliser(MEL_BANDS, rng))
        disguise.mask(frames, MEL_BANDS, int(frames.mean()), rng)
        return Utterance(language, frames, cut.units, cut.states[times[::2].astype(int)])
