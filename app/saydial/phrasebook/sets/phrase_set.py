"""What a phrase set holds. Every mapping called `text`, `reading` or `variants` is by language."""

from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path

from saydial.errors import SaydialError
from saydial.translation import Message

__all__ = [
    "Answer",
    "Author",
    "Phrase",
    "PhraseSet",
    "PhraseSetError",
    "Provenance",
    "SlotValue",
    "Voice",
    "Wording",
    "bundled_sets",
    "recording_path",
]

MANIFEST = "manifest.toml"
RECORDINGS = "recordings"

_PACKAGE = Path(__file__).resolve().parents[2]
_INSTALLED = _PACKAGE / "_phrasesets"
BUNDLED = _INSTALLED if _INSTALLED.is_dir() else _PACKAGE.parents[1] / "phrasesets"


class PhraseSetError(SaydialError):
    """A phrase set that is damaged, of a later version, or asked for what it does not hold."""


class Answer(StrEnum):
    """The buttons with which the other person can answer a question."""

    YES_NO = "yes-no"
    NUMBER = "number"


class Author(StrEnum):
    PERSON = "person"
    MODEL = "model"


class Voice(StrEnum):
    HUMAN = "human"
    SYNTHETIC = "synthetic"


@dataclass(frozen=True)
class Provenance:
    """Who wrote a set and who speaks it. Review is marked on each phrase."""

    author: Author = Author.PERSON
    voice: Voice = Voice.HUMAN
    note: str = ""


@dataclass(frozen=True, kw_only=True)
class Wording:
    """One meaning in several languages."""

    text: dict[str, str] = field(default_factory=dict)
    reading: dict[str, str] = field(default_factory=dict)
    """The text in Latin letters: for Mandarin, pinyin with tone marks, a syllable a character."""
    variants: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """Other ways of saying it, which are recognised but never shown or played."""


@dataclass(frozen=True, kw_only=True)
class SlotValue(Wording):
    """One thing that can fill a slot, with the words that must agree with it: "two tablets"."""

    id: str
    forms: dict[str, Wording] = field(default_factory=dict)
    """What `{slot:form}` says instead, in the languages where that differs from `text`."""


@dataclass(frozen=True, kw_only=True)
class Phrase(Wording):
    """A sentence. Its text, reading and variants may hold `{slot}` and `{slot:form}`."""

    id: str
    category: str = ""
    answer: Answer | None = None
    slots: dict[str, str] = field(default_factory=dict)
    """For each slot, the list in `PhraseSet.lists` that fills it."""
    reviewed: frozenset[str] = frozenset()
    """The languages in which a person has checked the text."""


@dataclass(frozen=True, kw_only=True)
class PhraseSet:
    id: str
    languages: tuple[str, ...]
    title: dict[str, str] = field(default_factory=dict)
    provenance: Provenance = Provenance()
    categories: dict[str, dict[str, str]] = field(default_factory=dict)
    """The title of each category by language, in the order to show them."""
    lists: dict[str, tuple[SlotValue, ...]] = field(default_factory=dict)
    phrases: tuple[Phrase, ...] = ()


def bundled_sets() -> dict[str, Path]:
    """The folders of the sets that ship with the program, by id."""
    return {path.parent.name: path.parent for path in sorted(BUNDLED.glob(f"*/{MANIFEST}"))}


def recording_path(folder: Path, recording: str) -> Path:
    """Where the set in `folder` keeps a recording, which need not exist yet."""
    path = folder / recording
    try:
        inside = path.resolve().is_relative_to(folder.resolve())
    except (OSError, RuntimeError):  # A loop of links.
        inside = False
    if not inside:
        raise PhraseSetError(
            Message(
                "phrasebook_sets.recording_outside",
                "{folder}: the recording {recording} points outside the set's folder",
                folder=folder,
                recording=recording,
            )
        )
    return path
