"""A phrase set as a spreadsheet: a row for each phrase and slot value, columns for each language.

An import adds and changes rows and deletes none. A column that is left out changes nothing.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

from saydial.files.spreadsheet import Row, find_header, header_key, read_sheet, write_sheet
from saydial.phrasebook.editing import changes as editing
from saydial.phrasebook.editing.headings import FACTS, Column, column_of, heading_of, read_headings
from saydial.phrasebook.sets.catalog import in_language
from saydial.phrasebook.sets.languages import (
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

_ANSWERS = {"yesno": Answer.YES_NO, "number": Answer.NUMBER, "none": None, "": None}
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
    columns = [Column(fact) for fact in FACTS if content.lists or fact not in ("slots", "list")]
    for language in content.languages:
        extras = (Column("reading", language), Column("variants", language))
        columns += [Column("text", language), *(c for c in extras if any(row[c] for row in rows))]
    table = ([row.get(column, "") for column in columns] for row in rows)
    write_sheet(path, [[heading_of(column) for column in columns], *table])


def import_sheet(path: Path, content: PhraseSet) -> SheetImport:
    """`content` with the sheet's rows merged in. The first fault refuses the whole sheet."""
    rows = read_sheet(path)
    with within(path):
        start = find_header(rows, column_of) or 0
        columns = read_headings(rows[start] if rows else Row(1, ()))
        merger = _Merger(content, [c.language for c in columns.values() if c.field == "text"])
        body = [row for row in rows[start + 1 :] if row.cells != rows[start].cells]
        cells = [(row, {c: row.cell(at) for at, c in columns.items()}) for row in body]
        # Slot values go first, because phrases refer to their lists.
        for row, row_cells in sorted(cells, key=lambda pair: not pair[1].get(Column("list"))):
            with within(Message("common.row", "row {number}", number=row.number)):
                if any(row.cells[len(rows[start].cells) :]):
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
        ignored_columns=tuple(
            cell for at, cell in enumerate(rows[start].cells) if cell and at not in columns
        ),
    )


class _Merger:
    """A row changes the phrase with its id or, if it has no id, with its first text."""

    def __init__(self, content: PhraseSet, languages: list[str]) -> None:
        self._languages = languages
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
                        "the answer must be yes-no, number or empty, not “{answer}”",
                        answer=answer,
                    )
                )
            phrase = replace(phrase, answer=_ANSWERS[header_key(answer)])
        if header_key(cells.get(Column("author"), "")) == Author.MODEL:
            provenance = replace(self._content.provenance, author=Author.MODEL)
            self._content = replace(self._content, provenance=provenance)
        if slots := cells.get(Column("slots")):
            phrase = replace(phrase, slots=dict(re.findall(r"(\w+)\s*=\s*([\w-]+)", slots)))
        if (reviewed := cells.get(Column("reviewed"))) is not None:
            phrase = replace(phrase, reviewed=self._reviewed(reviewed))
        self._phrases[phrase_id] = editing.settled(self._content, phrase, before)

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
            value = self._worded(value, cells)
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
            "author": content.provenance.author,
            "reviewed": " ".join(sorted(phrase.reviewed)),
        }
        yield _row(facts, phrase, content)
    for list_id, values in content.lists.items():
        for value in values:
            yield _row({"id": value.id, "list": list_id}, value, content)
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
