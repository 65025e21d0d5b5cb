"""All that has been learnt of one speaker at one microphone, in one language."""

import base64
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Self

import numpy as np

from saydial_recognizer.acoustic.adapter import Voice
from saydial_recognizer.acoustic.model import AcousticModel
from saydial_recognizer.acoustic.transform import FeatureTransform
from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.speaker.adaptation.memory import Memory, newest

VERSION = 1

Pronunciations = tuple[tuple[str, ...], ...]


class ProfileError(RecognizerError):
    """A stored profile that is damaged."""


class NewerProfileError(ProfileError):
    """A stored profile of a later version, which must be left as it is."""


class _Learnt(NamedTuple):
    checksum: int  # of the model that it was learnt with
    voice: Voice


@dataclass(frozen=True, eq=False)
class Profile:
    """It holds no audio. `pronunciations` is keyed by a name's words, joined by spaces."""

    utterances: int = 0
    pronunciations: Mapping[str, Pronunciations] = field(default_factory=dict)
    # Both for each kind of scorer, so that switching between them loses nothing.
    voices: Mapping[str, _Learnt] = field(default_factory=dict)
    remembered: Mapping[str, tuple[Memory, ...]] = field(default_factory=dict)

    def voice(self, model: AcousticModel) -> Voice:
        """Under another model than it was learnt with, only the portable part of it."""
        voice = model.adapter.blank()
        checksum, learnt = self.voices.get(model.scorer_kind, (None, {}))
        for name in voice if checksum == model.checksum else model.adapter.portable:
            if name in learnt and learnt[name].shape == voice[name].shape:
                voice[name] = learnt[name]
        return voice

    def with_voice(self, model: AcousticModel, voice: Voice) -> Self:
        learnt = _Learnt(model.checksum, voice)
        return replace(self, voices={**self.voices, model.scorer_kind: learnt})

    def memories(self, model: AcousticModel) -> tuple[Memory, ...]:
        """The newest first. They hold for any model with the same units and kind of scorer."""
        width = 1 + len(model.topology.units)
        stored = self.remembered.get(model.scorer_kind, ())
        return tuple(memory for memory in stored if memory.trace.shape[1] == width)

    def with_memories(self, model: AcousticModel, memories: Sequence[Memory]) -> Self:
        return replace(self, remembered={**self.remembered, model.scorer_kind: newest(memories)})

    def transform(self, model: AcousticModel) -> FeatureTransform | None:
        """What to pass to the model's streams."""
        if model.scorer_kind not in self.voices:
            return None
        return model.adapter.transform(self.voice(model))

    def to_bytes(self) -> bytes:
        voices = {
            kind: {
                "model": checksum,
                "arrays": {n: _packed(a, "float32") for n, a in voice.items()},
            }
            for kind, (checksum, voice) in self.voices.items()
        }
        spelled = {name: list(map(" ".join, ways)) for name, ways in self.pronunciations.items()}
        memories = {kind: [*map(_stored, each)] for kind, each in self.remembered.items()}
        stored = {
            "version": VERSION,
            "utterances": self.utterances,
            "pronunciations": spelled,
            "voices": voices,
            "memories": memories,
        }
        return json.dumps(stored).encode()

    @classmethod
    def from_bytes(cls, data: bytes) -> Self:
        try:
            stored = json.loads(data)
            if stored["version"] > VERSION:
                raise NewerProfileError("it was made by a later version of Saydial")
            spelled = stored["pronunciations"].items()
            return cls(
                max(int(stored["utterances"]), 0),
                {name: tuple(tuple(way.split()) for way in ways) for name, ways in spelled},
                {kind: _learnt(each) for kind, each in stored["voices"].items()},
                {kind: newest([*map(_memory, each)]) for kind, each in stored["memories"].items()},
            )
        except (
            ValueError, TypeError, LookupError, AttributeError, OverflowError, RecursionError
        ) as error:  # fmt: skip
            raise ProfileError("it is damaged") from error


def _learnt(stored: dict[str, Any]) -> _Learnt:
    arrays = {name: _unpacked(array, "float32") for name, array in stored["arrays"].items()}
    return _Learnt(int(stored["model"]), arrays)


def _stored(memory: Memory) -> dict[str, Any]:
    stored = {"margins": dict(memory.margins), "trace": _packed(memory.trace, "uint8")}
    if memory.imprint is not None:
        stored["imprint"] = _packed(memory.imprint, "uint8") | {"model": memory.imprinted_by}
    return stored


def _memory(stored: dict[str, Any]) -> Memory:
    margins = {name: float(margin) for name, margin in stored["margins"].items()}
    trace = _unpacked(stored["trace"], "uint8")
    if imprint := stored.get("imprint"):
        return Memory(trace, margins, _unpacked(imprint, "uint8"), int(imprint["model"]))
    return Memory(trace, margins)


def _packed(array: np.ndarray, kind: str) -> dict[str, Any]:
    data = array.astype(np.dtype(kind).newbyteorder("<")).tobytes()
    return {"shape": array.shape, kind: base64.b64encode(data).decode()}


def _unpacked(packed: dict[str, Any], kind: str) -> np.ndarray:
    data = base64.b64decode(packed[kind])
    array = np.frombuffer(data, np.dtype(kind).newbyteorder("<")).reshape(packed["shape"])
    if not np.isfinite(array).all():
        raise ValueError("not a number")
    return array
