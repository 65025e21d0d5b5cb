"""What a phrase set holds. Every mapping called `text`, `reading` or `variants` is by language."""

from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path

from saydial.errors import SaydialError
from saydial.translation import Message

__all__ = [
    "Answer",
    "Author",
    "Interview",
    "Phrase",
    "PhraseSet",
    "PhraseSetError",
    "Provenance",
    "SlotValue",
    "Step",
    "Voice",
    "Wording",
    "bundled_sets",
    "recording_path",
]

MANIFEST = "manifest.toml"
PARTS = "parts"
PACKS = "packs"
PACK = "pack.toml"
RECORDINGS = "recordings"
END = "end"
"""Where a step of an interview can lead, besides to another step."""

_PACKAGE = Path(__file__).resolve().parents[2]
_INSTALLED = _PACKAGE / "_phrasesets"
BUNDLED = _INSTALLED if _INSTALLED.is_dir() else _PACKAGE.parents[1] / "phrasesets"


class PhraseSetError(SaydialError):
    """A phrase set that is damaged, of a later version, or asked for what it does not hold."""


class Answer(StrEnum):
    """How the other person answers a question."""

    YES_NO = "yes-no"
    CHOICE = "choice"
    BODY = "body"
    SCALE = "scale"
    NUMBER = "number"
    DURATION = "duration"

    @property
    def list_id(self) -> str:
        """The list that holds the words of such answers."""
        return f"answer-{self}"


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
    classes: dict[str, str] = field(default_factory=dict)
    """Its gender, number or the like in each language, by which `Phrase.when` picks a text."""


@dataclass(frozen=True, kw_only=True)
class Phrase(Wording):
    """A sentence. Its text, reading and variants may hold `{slot}` and `{slot:form}`."""

    id: str
    category: str = ""
    critical: bool = False
    """A mistake could do harm, so when it is spoken it plays only after a yes."""
    instruction: bool = False
    """It belongs on the sheet that the other person takes home."""
    answer: Answer | None = None
    choices: str = ""
    """The list of the answers to choose from."""
    several: bool = False
    """More than one answer can be given."""
    slots: dict[str, str] = field(default_factory=dict)
    """For each slot, the list in `PhraseSet.lists` that fills it."""
    optional: frozenset[str] = frozenset()
    """The slots that may be left out."""
    when: dict[str, dict[str, Wording]] = field(default_factory=dict)
    """By slot and then by the class of its value, the text that agrees with it."""
    reviewed: frozenset[str] = frozenset()
    """The languages in which a person has checked the text."""

    def agreeing(self, language: str) -> tuple[str, dict[str, Wording]]:
        """The one slot that the text agrees with in a language, and the text for each class."""
        for slot, wordings in self.when.items():
            if found := {name: each for name, each in wordings.items() if language in each.text}:
                return slot, found
        return "", {}

    def templates(self, language: str) -> tuple[str, ...]:
        """Every way of saying it, its text first; none if it lacks the language."""
        wordings = (self, *self.agreeing(language)[1].values()) if language in self.text else ()
        texts = ((each.text[language], *each.variants.get(language, ())) for each in wordings)
        return tuple(dict.fromkeys(text for some in texts for text in some))


@dataclass(frozen=True, kw_only=True)
class Step:
    """One question of an interview. The next in order follows, unless `on` or `next` says not."""

    id: str
    phrase: str
    values: dict[str, str] = field(default_factory=dict)
    on: dict[str, str] = field(default_factory=dict)
    """The step that follows each answer, or each range of numbers such as `7-10`."""
    next: str = ""


@dataclass(frozen=True)
class Interview:
    id: str
    title: dict[str, str]
    steps: tuple[Step, ...]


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
    interviews: tuple[Interview, ...] = ()
    confirm_critical: bool = True
    """The owner's switch: whether a critical phrase that was spoken waits for a yes."""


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
