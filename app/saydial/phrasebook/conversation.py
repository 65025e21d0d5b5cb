"""What the two people have said. It is kept in memory only, since it may be a patient's history."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum
from pathlib import Path

from saydial.files.spreadsheet import write_sheet
from saydial.paths import atomic_write
from saydial.phrasebook.sets.catalog import OpenSet
from saydial.phrasebook.sets.languages import LANGUAGES, base_language


class Reply(StrEnum):
    """Each value is the id of the phrase with which a set can supply the words."""

    YES = "yes"
    NO = "no"
    UNKNOWN = "dont-know"


@dataclass(frozen=True)
class Turn:
    text: str
    """In the user's language."""
    translation: str
    """In the other person's."""
    is_reply: bool = False
    time: datetime = field(default_factory=datetime.now)


_SIGNS = {Reply.YES: "✓", Reply.NO: "✗", Reply.UNKNOWN: "?"}
_SPEAKERS = {"en": ("Me", "Reply"), "zh": ("我", "回答")}


def reply_text(reply: Reply, language: str, sets: Iterable[OpenSet] = ()) -> str:
    """A set's own words for a reply, else the usual ones, else a sign."""
    for source in sets:
        for phrase in source.content.phrases:
            if phrase.id == reply and language in phrase.text and not phrase.slots:
                return phrase.text[language].rstrip(".。")
    if known := LANGUAGES.get(base_language(language)):
        return {Reply.YES: known.yes, Reply.NO: known.no, Reply.UNKNOWN: known.unknown}[reply]
    return _SIGNS[reply]


def export_conversation(turns: Iterable[Turn], path: Path, language: str) -> None:
    """Write a spreadsheet if `path` ends in .csv, and otherwise plain text."""
    speakers = _SPEAKERS[language]
    rows = [
        (f"{turn.time:%Y-%m-%d %H:%M:%S}", speakers[turn.is_reply], turn.text, turn.translation)
        for turn in turns
    ]
    if path.suffix.lower() == ".csv":
        write_sheet(path, [("time", "speaker", "text", "translation"), *rows])
    else:
        with atomic_write(path) as stream:
            stream.write("\n".join("{}  {}\n{}\n{}\n".format(*row) for row in rows).encode())
