"""Finds phrase sets on disk and opens them. It needs no database, so commands start quickly."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path

from saydial.files.text_files import read_text
from saydial.paths import data_folder
from saydial.phrasebook.sets.manifest import read_manifest
from saydial.phrasebook.sets.phrase_set import (
    MANIFEST,
    Phrase,
    PhraseSet,
    PhraseSetError,
    bundled_sets,
)
from saydial.phrasebook.sets.slots import Slot, Utterance, fill, parse, spoken_forms
from saydial.phrasebook.sets.validation import MAX_PHRASES, MAX_TEXT_LENGTH, is_id
from saydial.translation import Message

OWN_SETS = "phrasesets"

_MAX_LIST_BYTES = 16 * 2**20

PhraseKey = tuple[str, str]
"""The id of a set, and of a phrase in it."""


@dataclass(frozen=True, eq=False)
class OpenSet:
    """A set as it was when it was read. An edit makes a new one, so caches may go by identity."""

    content: PhraseSet = field(repr=False)
    folder: Path

    @property
    def id(self) -> str:
        return self.content.id

    @property
    def is_own(self) -> bool:
        return self.folder.parent == data_folder() / OWN_SETS

    @property
    def is_bundled(self) -> bool:
        return self.folder == bundled_sets().get(self.id)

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
        return self.phrase.slots.keys() <= self.values.keys()

    def utterance(self, language: str) -> Utterance:
        return fill(self.source.content, self.phrase, language, self.values)

    def text(self, language: str) -> str:
        """As it is shown. A slot that is still open has an example, in brackets."""
        if self.is_complete:
            return self.utterance(language).text
        parts = parse(self.phrase.text[language])
        return "".join(p if isinstance(p, str) else self._slot_text(p, language) for p in parts)

    def slot_texts(self, slot: Slot, language: str) -> dict[str, str]:
        """The text of each value that can fill a slot, by the value's id."""
        values = self.source.content.lists[self.phrase.slots[slot.name]]
        forms = {value.id: spoken_forms(value, language, slot.form) for value in values}
        return {value_id: texts[0] for value_id, texts in forms.items() if texts}

    def _slot_text(self, slot: Slot, language: str) -> str:
        texts = self.slot_texts(slot, language)
        return texts.get(self.values.get(slot.name, "")) or f"[{next(iter(texts.values()), '')}…]"


def in_language(texts: dict[str, str], language: str) -> str:
    """The text in `language`, or failing that in any."""
    return texts.get(language) or next(iter(texts.values()), "")


def set_folders() -> dict[str, Path]:
    """Every set by id. The user's copy of a bundled set takes its place."""
    manifests = sorted((data_folder() / OWN_SETS).glob(f"[!.]*/{MANIFEST}"))
    return bundled_sets() | {path.parent.name: path.parent for path in manifests}


def open_folder(folder: Path) -> OpenSet:
    source = OpenSet(read_manifest(folder), folder)
    if source.is_own and is_id(folder.name):
        # It goes by its folder's name, so that a copy of a folder is a set of its own.
        return OpenSet(replace(source.content, id=folder.name), folder)
    return source


def open_every_set(on_problem: Callable[[PhraseSetError], object]) -> list[OpenSet]:
    """A damaged set must not keep the others from use."""
    sets = []
    for folder in set_folders().values():
        try:
            sets.append(open_folder(folder))
        except PhraseSetError as error:
            on_problem(error)
    return sets


def open_set(name: str, language: str = "en") -> OpenSet:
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
    lines = [line.strip() for line in read_text(path, _MAX_LIST_BYTES).splitlines()]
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
