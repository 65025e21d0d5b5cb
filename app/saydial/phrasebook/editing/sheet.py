"""A phrase set as a spreadsheet: a row for each phrase and slot value, columns for each language.

An import adds and changes rows and deletes none. A column that is left out changes nothing.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

from saydial.files.spreadsheet import header_key, write_sheet
from saydial.phrasebook.editing import changes as editing
from saydial.phrasebook.editing.headings import FACTS, Column, heading_of
from saydial.phrasebook.editing.survey import Survey
from saydial.phrasebook.sets.catalog import in_language
from saydial.phrasebook.sets.languages import (
    SPOKEN_LANGUAGES,
    find_language,
)
from saydial.phrasebook.sets.phrase_set import (
    Answer,
    Author,
    Phrase,
    PhraseSet,
    PhraseSetError,
    SlotValue,
    Wording,
)
from saydial.phrasebook.sets.validation import is_id, validate, within
from saydial.translation import Message

_W = TypeVar("_W", bound=Wording)

_ANSWERS = {header_key(answer): answer for answer in Answer} | {"none": None, "": None}
_SWITCHES = ("critical", "instruction", "several")
_ON = ("yes", "y", "x", "true", "1", "✓", "✔", "是")
_OFF = ("", "no", "n", "false", "0", "-", "否")
_ALWAYS_EXPORTED = ("id", "category", "critical", "instruction", "answer", "author", "reviewed")
_AGREEMENT = re.compile(r"(.+):(\w+)=([\w-]+)")
_VARIANT_BREAK = re.compile(r"(?<!\\)\||[\r\n]")
_ITEM = re.compile(r"[^\s,;，；]+")


Cells = dict[Column, str]


@dataclass(frozen=True)
class SheetImport:
    content: PhraseSet
    added: int
    changed: int
    ignored_columns: tuple[str, ...]


def export_sheet(content: PhraseSet, path: Path) -> None:
    rows = list(_rows(content))

    def is_used(column: Column) -> bool:
        return any(row.get(column) for row in rows)

    columns = [Column(fact) for fact in FACTS if fact in _ALWAYS_EXPORTED or is_used(Column(fact))]
    for language in content.languages:
        extras = (Column(field, language) for field in ("reading", "variants", "class"))
        columns += [Column("text", language), *filter(is_used, extras)]
    table = ([row.get(column, "") for column in columns] for row in rows)
    write_sheet(path, [[heading_of(column) for column in columns], *table])


def checked_columns(survey: Survey) -> dict[int, Column]:
    """Those that are imported, by position."""
    columns = {at: each.meaning for at, each in survey.columns.items() if each.meaning}
    languages = {column.language for column in columns.values() if column.field == "text"}
    if not languages:
        raise PhraseSetError(
            Message(
                "phrasebook_editing.no_language_column",
                "no column is headed by a language: write “English”, “es” or “Tigrinya (ti)”",
            )
        )
    seen = set()
    for at, column in columns.items():
        heading = survey.columns[at].name
        if column in seen:
            raise PhraseSetError(
                Message(
                    "phrasebook_editing.repeated_column",
                    "row {number}: two columns mean “{heading}”",
                    number=survey.header.number,
                    heading=heading,
                )
            )
        if column.language and column.language not in languages:
            raise PhraseSetError(
                Message(
                    "phrasebook_editing.column_without_text",
                    "“{heading}” needs a column with the text in its language",
                    heading=heading,
                )
            )
        seen.add(column)
    return columns


def import_sheet(survey: Survey, content: PhraseSet) -> SheetImport:
    """`content` with the sheet's rows merged in. The first fault refuses the whole sheet."""
    with within(survey.path):
        columns = checked_columns(survey)
        merger = _Merger(content, [c.language for c in columns.values() if c.field == "text"])
        cells = [(row, {c: row.cell(at) for at, c in columns.items()}) for row in survey.body]
        for row, row_cells in sorted(cells, key=lambda pair: _rank(pair[1])):
            with within(Message("common.row", "row {number}", number=row.number)):
                if any(row.cells[len(survey.header.cells) :]):
                    raise PhraseSetError(
                        Message(
                            "phrasebook_editing.too_many_cells",
                            "it has more cells than the heading; put quotes round text with commas",
                        )
                    )
                if "\N{REPLACEMENT CHARACTER}" in "".join(row_cells.values()):
                    raise PhraseSetError(
                        Message(
                            "phrasebook_editing.damaged_character",
                            "a character in it is damaged; save the file as UTF-8",
                        )
                    )
                merger.add(row_cells)
        if not merger.seen:
            raise PhraseSetError(
                Message("phrasebook_editing.no_phrases", "there are no phrases under the heading")
            )
        merged = merger.finish()
        validate(merged)
    before = {phrase.id: phrase for phrase in content.phrases}
    return SheetImport(
        merged,
        added=len(merged.phrases) - len(before),
        changed=sum(before.get(phrase.id, phrase) != phrase for phrase in merged.phrases),
        ignored_columns=survey.left_out,
    )


def _rank(cells: Cells) -> int:
    """Slot values go before the phrases that use them, and a phrase before its agreeing texts."""
    if cells.get(Column("list")):
        return 0
    return 2 if _AGREEMENT.fullmatch(cells.get(Column("id"), "")) else 1


class _Merger:
    """A row changes the phrase with its id or, if it has no id, with its first text."""

    def __init__(self, content: PhraseSet, languages: list[str]) -> None:
        # A row is known by a text that the set may have already, or else that its user speaks.
        self._languages = sorted(
            languages,
            key=lambda code: (code not in content.languages, code not in SPOKEN_LANGUAGES),
        )
        for language in languages:
            content = editing.with_language(content, language)
        self._content = content
        self._phrases = {phrase.id: phrase for phrase in content.phrases}
        self._ids = {item: phrase.id for phrase in content.phrases for item in phrase.text.items()}
        self.seen: set[tuple[str, str]] = set()

    def add(self, cells: Cells) -> None:
        texts = ((code, editing.tidy(cells[Column("text", code)])) for code in self._languages)
        if first := next((item for item in texts if item[1]), None):
            given = cells.get(Column("id"), "")
            if list_id := cells.get(Column("list")):
                self._add_value(cells, _as_id(list_id), given or first[1])
            elif (agreement := _AGREEMENT.fullmatch(given)) and agreement[1] in self._phrases:
                self._add_agreement(cells, *agreement.groups())
            else:
                self._add_phrase(cells, _as_id(given) if given else self._id_for(first))

    def finish(self) -> PhraseSet:
        return replace(self._content, phrases=tuple(self._phrases.values()))

    def _id_for(self, text: tuple[str, str]) -> str:
        known = self._ids.get(text)
        if known and ("", known) not in self.seen:
            return known
        return editing.new_id(text[1], self._phrases, "phrase")

    def _add_phrase(self, cells: Cells, phrase_id: str) -> None:
        self._claim("", phrase_id)
        before = self._phrases.get(phrase_id)
        phrase = self._worded(before or Phrase(id=phrase_id), cells)
        if (title := cells.get(Column("category"))) is not None:
            self._content, category = editing.with_category(
                self._content, title, self._languages[0]
            )
            phrase = replace(phrase, category=category)
        if (answer := cells.get(Column("answer"))) is not None:
            if header_key(answer) not in _ANSWERS:
                raise PhraseSetError(
                    Message(
                        "phrasebook_editing.bad_answer",
                        "the answer must be {choices} or empty, not “{answer}”",
                        choices=", ".join(Answer),
                        answer=answer,
                    )
                )
            phrase = replace(phrase, answer=_ANSWERS[header_key(answer)])
        choices = cells.get(Column("choices"), phrase.choices)
        phrase = replace(phrase, choices=choices * (phrase.answer is Answer.CHOICE))
        switches: dict[str, Any] = {
            name: _is_on(name, cells[Column(name)]) for name in _SWITCHES if Column(name) in cells
        }
        phrase = replace(phrase, **switches)
        if (optional := cells.get(Column("optional"))) is not None:
            phrase = replace(phrase, optional=frozenset(_ITEM.findall(optional)))
        if header_key(cells.get(Column("author"), "")) == Author.MODEL:
            provenance = replace(self._content.provenance, author=Author.MODEL)
            self._content = replace(self._content, provenance=provenance)
        if slots := cells.get(Column("slots")):
            phrase = replace(phrase, slots=dict(re.findall(r"(\w+)\s*=\s*([\w-]+)", slots)))
        if (reviewed := cells.get(Column("reviewed"))) is not None:
            phrase = replace(phrase, reviewed=self._reviewed(reviewed))
        self._phrases[phrase_id] = editing.settled(self._content, phrase, before)

    def _add_agreement(self, cells: Cells, phrase_id: str, slot: str, name: str) -> None:
        self._claim("", f"{phrase_id}:{slot}={name}")
        phrase = self._phrases[phrase_id]
        wordings = phrase.when.get(slot, {})
        wordings = wordings | {name: self._worded(wordings.get(name, Wording()), cells)}
        self._phrases[phrase_id] = replace(phrase, when=phrase.when | {slot: wordings})

    def _add_value(self, cells: Cells, list_id: str, name: str) -> None:
        value_id, _, form = name.partition(":") if cells.get(Column("id")) else (name, "", "")
        value_id = _as_id(value_id)
        self._claim(list_id, f"{value_id}:{form}" if form else value_id)
        known = (each for each in self._content.lists.get(list_id, ()) if each.id == value_id)
        value = next(known, SlotValue(id=value_id))
        if form:
            inflected = self._worded(value.forms.get(form, Wording()), cells)
            value = replace(value, forms=value.forms | {form: inflected})
        else:
            given = {c.language: cell for c, cell in cells.items() if c.field == "class"}
            classes = {code: name for code, name in (value.classes | given).items() if name}
            value = replace(self._worded(value, cells), classes=classes)
        self._content = editing.with_value(self._content, list_id, value)

    def _claim(self, list_id: str, row_id: str) -> None:
        if (list_id, row_id) in self.seen:
            raise PhraseSetError(
                Message(
                    "phrasebook_editing.repeated_id",
                    "an earlier row has the id “{row_id}” too",
                    row_id=row_id,
                )
            )
        self.seen.add((list_id, row_id))

    def _worded(self, wording: _W, cells: Cells) -> _W:
        """An empty text leaves that language alone: the translator has not come to it yet."""
        for language in self._languages:
            if text := cells[Column("text", language)]:
                cell = cells.get(Column("variants", language))
                variants = None if cell is None else _split_variants(cell)
                reading = cells.get(Column("reading", language))
                wording = editing.reworded(wording, language, text, reading, variants)
        return wording

    def _reviewed(self, cell: str) -> frozenset[str]:
        languages = frozenset(find_language(item) or item for item in _ITEM.findall(cell))
        if unknown := languages - set(self._content.languages):
            raise PhraseSetError(
                Message(
                    "phrasebook_editing.bad_reviewed",
                    "“reviewed” takes the set's language codes, not “{code}”",
                    code=min(unknown),
                )
            )
        return languages


def _is_on(name: str, cell: str) -> bool:
    if cell.casefold() not in (*_ON, *_OFF):
        raise PhraseSetError(
            Message(
                "phrasebook_editing.bad_switch",
                "“{name}” must be yes, no or empty, not “{cell}”",
                name=name,
                cell=cell,
            )
        )
    return cell.casefold() in _ON


def _as_id(text: str) -> str:
    """Ids that people make up, such as `Q 1`, give the same id on every import."""
    digits = "".join(f"{ord(character):x}" for character in text)
    return editing.new_id(text if text.isascii() or is_id(text) else digits, (), digits[:40])


def _split_variants(cell: str) -> list[str]:
    return [variant.replace("\\|", "|") for variant in _VARIANT_BREAK.split(cell)]


def _rows(content: PhraseSet) -> Iterator[Cells]:
    for phrase in content.phrases:
        titles = content.categories.get(phrase.category, {})
        facts = {
            "id": phrase.id,
            "category": in_language(titles, content.languages[0]) or phrase.category,
            "answer": phrase.answer or "",
            "slots": " ".join(f"{slot}={list_id}" for slot, list_id in phrase.slots.items()),
            "choices": phrase.choices,
            "optional": " ".join(sorted(phrase.optional)),
            "author": content.provenance.author,
            "reviewed": " ".join(sorted(phrase.reviewed)),
        }
        switches = {name: "yes" * getattr(phrase, name) for name in _SWITCHES}
        yield _row(facts | switches, phrase, content)
        for slot, wordings in phrase.when.items():
            for name, wording in wordings.items():
                yield _row({"id": f"{phrase.id}:{slot}={name}"}, wording, content)
    for list_id, values in content.lists.items():
        for value in values:
            classes = {Column("class", code): name for code, name in value.classes.items()}
            yield _row({"id": value.id, "list": list_id}, value, content) | classes
            for form, wording in value.forms.items():
                yield _row({"id": f"{value.id}:{form}", "list": list_id}, wording, content)


def _row(facts: dict[str, str], wording: Wording, content: PhraseSet) -> Cells:
    cells = {Column(fact): text for fact, text in facts.items()}
    for language in content.languages:
        variants = (text.replace("|", "\\|") for text in wording.variants.get(language, ()))
        cells[Column("text", language)] = wording.text.get(language, "")
        cells[Column("reading", language)] = wording.reading.get(language, "")
        cells[Column("variants", language)] = " | ".join(variants)
    return cells
