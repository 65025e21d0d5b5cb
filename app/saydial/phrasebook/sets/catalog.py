"""Finds phrase sets on disk and opens them. It needs no database, so commands start quickly."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from saydial.files.text_files import read_text
from saydial.languages import DEFAULT_LANGUAGE
from saydial.phrasebook.sets.layers import EDITS, Layer, Recording, Stack, read_stack
from saydial.phrasebook.sets.phrase_set import (
    MANIFEST,
    Phrase,
    PhraseSet,
    PhraseSetError,
    bundled_sets,
)
from saydial.phrasebook.sets.slots import (
    Piece,
    Slot,
    Utterance,
    close_gaps,
    fill,
    parse,
    spoken_forms,
)
from saydial.phrasebook.sets.transaction import own_sets, settle
from saydial.phrasebook.sets.validation import MAX_PHRASES, MAX_TEXT_LENGTH, is_id
from saydial.translation import Message
from saydial_recognizer.grammar.notation import notation_in_phrase

_TERMINAL_COLOUR = re.compile(r"\x1b\[[0-9;]*m")
_MAX_LIST_BYTES = 16 * 2**20

PhraseKey = tuple[str, str]
"""The id of a set, and of a phrase in it."""


@dataclass(frozen=True, eq=False)
class OpenSet:
    """A set as it was when it was read. An edit makes a new one, so caches may go by identity."""

    content: PhraseSet = field(repr=False)
    folder: Path
    layered: Stack | None = field(default=None, repr=False)

    @cached_property
    def stack(self) -> Stack:
        return self.layered or Stack((Layer(self.folder, self.content),))

    @property
    def id(self) -> str:
        return self.content.id

    @property
    def is_own(self) -> bool:
        """The user made, imported or edited it."""
        return self.folder.parent == own_sets() or (self.is_bundled and bool(self.stack.edits))

    @property
    def is_bundled(self) -> bool:
        return self.folder == bundled_sets().get(self.id)

    def phrase(self, phrase_id: str) -> Phrase:
        if phrase_id not in self._phrases:
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.no_such_phrase",
                    "the set has no phrase “{phrase}”",
                    phrase=phrase_id,
                )
            )
        return self._phrases[phrase_id]

    def recording(self, piece: Piece) -> Recording | None:
        return self.stack.recording(piece)

    @cached_property
    def _phrases(self) -> dict[str, Phrase]:
        return {phrase.id: phrase for phrase in self.content.phrases}

    def title(self, language: str) -> str:
        return in_language(self.content.title, language) or self.id

    def category_title(self, category: str, language: str) -> str:
        return in_language(self.content.categories.get(category, {}), language) or category


@dataclass(frozen=True)
class Sentence:
    """A phrase of a set, and the id of the value in each of its slots."""

    source: OpenSet
    phrase: Phrase
    values: dict[str, str] = field(default_factory=dict)

    @property
    def key(self) -> PhraseKey:
        return self.source.id, self.phrase.id

    @property
    def is_complete(self) -> bool:
        return self.phrase.slots.keys() - self.phrase.optional <= self.values.keys()

    @property
    def needs_yes(self) -> bool:
        """Whether it waits for a yes when it was spoken."""
        return self.phrase.critical and self.source.content.confirm_critical

    def utterance(self, language: str) -> Utterance:
        return fill(self.source.content, self.phrase, language, self.values)

    def text(self, language: str) -> str:
        """As it is shown. A slot that is still open has an example, in brackets."""
        if self.is_complete:
            return self.utterance(language).text
        parts = parse(self.phrase.text[language])
        return "".join(
            close_gaps(p if isinstance(p, str) else self._slot_text(p, language) for p in parts)
        )

    def outline(self, language: str) -> str:
        """With a blank for each value that is still needed: an example could pass for a dose."""
        if self.is_complete:
            return self.text(language)

        def shown(slot: Slot) -> str | None:
            if slot.name in self.values:
                return self._slot_text(slot, language)
            if slot.name in self.phrase.optional:
                return None
            return f"[…{_unit(self.slot_texts(slot, language))}]"

        parts = parse(self.phrase.text[language])
        return "".join(close_gaps(p if isinstance(p, str) else shown(p) for p in parts))

    def slot_texts(self, slot: Slot, language: str) -> dict[str, str]:
        """The text of each value that can fill a slot, by the value's id."""
        values = self.source.content.lists[self.phrase.slots[slot.name]]
        forms = {value.id: spoken_forms(value, language, slot.form) for value in values}
        return {value_id: texts[0] for value_id, texts in forms.items() if texts}

    def _slot_text(self, slot: Slot, language: str) -> str | None:
        if self.values and slot.name in self.phrase.optional - self.values.keys():
            return None
        texts = self.slot_texts(slot, language)
        return texts.get(self.values.get(slot.name, "")) or f"[{next(iter(texts.values()), '')}…]"


def _unit(texts: dict[str, str]) -> str:
    """What most values with numbers for ids end in: it tells a blank for ml from one for mg."""
    amounts = [text for value_id, text in texts.items() if value_id.replace("-", "").isdecimal()]
    endings = Counter(
        text[at:]
        for text in amounts
        for at in range(1, len(text))
        if text[at] == " " or " " not in text
    )
    usual = (ending for ending, count in endings.items() if 3 * count > 2 * max(len(amounts), 3))
    return max(usual, key=len, default="")


def in_language(texts: dict[str, str], language: str) -> str:
    """The text in `language`, or failing that in any."""
    return texts.get(language) or next(iter(texts.values()), "")


def set_folders() -> dict[str, Path]:
    """Every set by id. A set of the user's takes the place of a bundled one of the same id."""
    settle()
    manifests = sorted(own_sets().glob(f"[!.]*/{MANIFEST}"))
    return bundled_sets() | {path.parent.name: path.parent for path in manifests}


def edits_folder(folder: Path) -> Path:
    """Where the user's layer over the set in `folder` is, or would be."""
    is_bundled = folder == bundled_sets().get(folder.name)
    return (own_sets() / folder.name if is_bundled else folder) / EDITS


def open_folder(folder: Path) -> OpenSet:
    content, stack = read_stack(folder, edits_folder(folder))
    if folder.parent == own_sets() and is_id(folder.name):
        # It goes by its folder's name, so that a copy of a folder is a set of its own.
        content = replace(content, id=folder.name)
    return OpenSet(content, folder, stack)


def open_every_set(on_problem: Callable[[PhraseSetError], object]) -> list[OpenSet]:
    """A damaged set must not keep the others from use."""
    sets = []
    for folder in set_folders().values():
        try:
            sets.append(open_folder(folder))
        except PhraseSetError as error:
            on_problem(error)
    return sets


def open_set(name: str, language: str = DEFAULT_LANGUAGE) -> OpenSet:
    """A set by its id, folder or title, or a text file with one phrase in `language` a line."""
    folders, path = set_folders(), Path(name)
    if name in folders:
        return open_folder(folders[name])
    if name and path.is_dir():
        return open_folder(path)
    if name and path.exists():
        is_manifest = path.name.lower() == MANIFEST
        return open_folder(path.parent) if is_manifest else _open_list(path, language)
    for folder in folders.values():
        found = open_folder(folder)
        if name.casefold() in map(str.casefold, (found.id, *found.content.title.values())):
            return found
    raise PhraseSetError(
        Message(
            "phrasebook_sets.no_such_set",
            "{name}: no such phrase set or file; the sets are {choices}",
            name=name,
            choices=", ".join(folders),
        )
    )


def _open_list(path: Path, language: str) -> OpenSet:
    text = _TERMINAL_COLOUR.sub("", read_text(path, _MAX_LIST_BYTES))
    lines = [line.strip() for line in text.splitlines()]
    phrases = {}
    for number, line in enumerate(lines, start=1):
        if len(line) > MAX_TEXT_LENGTH:
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.line_too_long",
                    "{path}: line {number} is too long to be one phrase",
                    path=path,
                    number=number,
                )
            )
        if notation := notation_in_phrase(line):
            raise PhraseSetError(
                Message(
                    "phrase_lists.notation",
                    "{path}: line {number}: “{notation}” looks like a score or a range, which a "
                    "phrase cannot have; write only the words that are said",
                    path=path,
                    number=number,
                    notation=notation,
                )
            )
        if line and line not in phrases:
            template = line.replace("{", "{{").replace("}", "}}")
            phrases[line] = Phrase(id=f"line-{number}", text={language: template})
    if not phrases:
        raise PhraseSetError(
            Message(
                "phrasebook_sets.no_lines",
                "{path}: there are no phrases in it; write one on each line",
                path=path,
            )
        )
    if len(phrases) > MAX_PHRASES:
        raise PhraseSetError(
            Message(
                "phrasebook_sets.too_many_lines",
                "{path}: there are more than {limit:,} phrases in it",
                path=path,
                limit=MAX_PHRASES,
            )
        )
    content = PhraseSet(id="list", languages=(language,), phrases=tuple(phrases.values()))
    return OpenSet(content, path.parent)
