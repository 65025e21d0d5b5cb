"""A spreadsheet of phrases before it is imported: what each of its columns is taken for."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial
from itertools import count
from pathlib import Path
from typing import Self

from saydial.files.spreadsheet import Row, find_header, header_key, read_sheets
from saydial.phrasebook.editing.headings import FACTS, Column, Heading, read_heading
from saydial.phrasebook.sets.languages import SPOKEN_LANGUAGES, code_of, is_latin
from saydial.phrasebook.sets.phrase_set import PhraseSetError
from saydial.translation import Message

SHEET_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".ods")

_LEAVE_OUT = ("", "none", "skip")


@dataclass(frozen=True)
class SheetColumn:
    letter: str
    heading: str
    filled: int
    """How many cells below the heading hold something."""
    example: str
    meaning: Column | None
    """None if it is left out."""

    @property
    def name(self) -> str:
        return self.heading or self.letter


@dataclass(frozen=True)
class Survey:
    path: Path
    skipped: tuple[Row, ...]
    """The titles and notes above the heading."""
    header: Row
    body: tuple[Row, ...]
    columns: dict[int, SheetColumn]
    """By position, all that have a heading or any content."""
    other_sheets: tuple[str, ...] = ()
    """Those of a workbook after its first, which are not read."""

    @property
    def left_out(self) -> tuple[str, ...]:
        columns = (each.name for each in self.columns.values() if each.meaning is None)
        return (*columns, *(f"{sheet}!*" for sheet in self.other_sheets))

    def with_meanings(self, meanings: Mapping[int, Column | None]) -> Self:
        chosen = {at: replace(self.columns[at], meaning=each) for at, each in meanings.items()}
        return replace(self, columns=self.columns | chosen)

    def corrected(self, correction: str) -> Self:
        """After `HEADING=MEANING`, where a column's letter does for its heading."""
        name, _, meaning = correction.rpartition("=")
        columns = self.columns.items()
        places = [
            at for at, each in columns if name and header_key(name) == header_key(each.heading)
        ]
        places += [at for at, each in columns if name.strip().upper() == each.letter]
        if not places:
            raise PhraseSetError(
                Message(
                    "phrasebook_editing.no_such_column",
                    "{path}: there is no column “{name}”",
                    path=self.path,
                    name=name or correction,
                )
            )
        return self.with_meanings({places[0]: meaning_of(meaning)})


def meaning_of(text: str) -> Column | None:
    """What the user says that a column holds: as in a heading, but any code will do."""
    if header_key(text) in _LEAVE_OUT:
        return None
    heading = read_heading(text)
    if heading and (heading.languages or heading.field in FACTS):
        return Column(heading.field, *heading.languages[:1])
    if code := code_of(text):
        return Column("text", code)
    raise PhraseSetError(
        Message(
            "phrasebook_editing.no_such_meaning",
            "“{text}” is no language or field that a column can hold",
            text=text,
        )
    )


def survey_sheet(path: Path) -> Survey:
    sheets = read_sheets(path)
    rows = next(iter(sheets.values()), None) or [Row(1, ())]
    start = find_header(rows, partial(read_heading, thoroughly=False))
    start = (find_header(rows[:5], read_heading) or 0) if start is None else start
    header = rows[start]
    body = tuple(row for row in rows[start + 1 :] if row.cells != header.cells)
    columns = {}
    for at, heading in enumerate(header.cells):
        cells = [*filter(None, (row.cell(at) for row in body))]
        if heading or cells:
            columns[at] = SheetColumn(_letter(at), heading, len(cells), "".join(cells[:1]), None)
    survey = Survey(path, tuple(rows[:start]), header, body, columns, tuple(sheets)[1:])
    return survey.with_meanings(_meanings(columns))


def _meanings(columns: dict[int, SheetColumn]) -> dict[int, Column]:
    headings = {at: found for at, each in columns.items() if (found := read_heading(each.heading))}
    texts = _text_languages({at: each for at, each in headings.items() if each.field == "text"})
    meanings = {}
    for at, heading in headings.items():
        if heading.field in FACTS:
            meanings[at] = Column(heading.field)
        elif language := texts.get(at) or _owner(heading, at, texts, columns):
            meanings[at] = Column(heading.field, language)
    return meanings


def _text_languages(headings: dict[int, Heading]) -> dict[int, str]:
    """Beside "Czech", "Czech / Slovak" is Slovak; beside "Polish 1", "Polish 2" is `pl-x-2`."""
    texts: dict[int, str] = {}
    for at in sorted(
        headings, key=lambda at: (len(headings[at].languages), not headings[at].is_plain)
    ):
        _, languages, is_plain = headings[at]
        numbered = (f"{languages[0]}-x-{number}" for number in count(2))
        free = (
            code for codes in (languages, numbered) for code in codes if code not in texts.values()
        )
        texts[at] = languages[0] if is_plain and len(languages) == 1 else next(free)
    return texts


def _owner(
    heading: Heading, at: int, texts: dict[int, str], columns: dict[int, SheetColumn]
) -> str:
    """The language of a bare "Variants" or "Reading": the nearest to its left that can have one."""
    if heading.languages:
        return heading.languages[0] if heading.languages[0] in texts.values() else ""
    if heading.field == "variants":
        able = [place for place in texts if texts[place] in SPOKEN_LANGUAGES]
    else:
        able = [place for place in texts if not is_latin(columns[place].example)] or list(texts)
    is_of_a_language = able and heading.field != "class"
    return (
        texts[min(able, key=lambda place: (place > at, abs(place - at)))]
        if is_of_a_language
        else ""
    )


def _letter(at: int) -> str:
    """As a spreadsheet labels its columns."""
    return (_letter(at // 26 - 1) if at >= 26 else "") + chr(ord("A") + at % 26)
