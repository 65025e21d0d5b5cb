"""What the two people have said. It is kept in memory only, since it may be a patient's history."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Self

from saydial.files.spreadsheet import write_sheet
from saydial.paths import atomic_write
from saydial.phrasebook.consultation.question import Option
from saydial.phrasebook.sets.catalog import Sentence
from saydial.translation import Message, translate


@dataclass(frozen=True)
class Turn:
    text: str
    """In the user's language."""
    translation: str
    """In the other person's."""
    sentence: Sentence | None = None
    """What the user said. A reply has none."""
    time: datetime = field(default_factory=datetime.now)

    @classmethod
    def reply(cls, answer: Sequence[Option]) -> Self:
        mine, theirs = (each.mine.text for each in answer), (each.theirs.text for each in answer)
        return cls(" · ".join(mine), " · ".join(filter(None, theirs)))

    @property
    def is_reply(self) -> bool:
        return self.sentence is None


def export_conversation(turns: Iterable[Turn], path: Path, language: str) -> None:
    """Write a spreadsheet if `path` ends in .csv, and otherwise plain text."""
    speakers = Message("phrasebook.me", "Me"), Message("phrasebook.reply", "Reply")
    rows = [
        (
            f"{turn.time:%Y-%m-%d %H:%M:%S}",
            translate(speakers[turn.is_reply], language),
            turn.text,
            turn.translation,
        )
        for turn in turns
    ]
    if path.suffix.lower() == ".csv":
        write_sheet(path, [("time", "speaker", "text", "translation"), *rows])
    else:
        with atomic_write(path) as stream:
            stream.write("\n".join("{}  {}\n{}\n{}\n".format(*row) for row in rows).encode())
