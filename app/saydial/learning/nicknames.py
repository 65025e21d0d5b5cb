"""Stores spoken nicknames. The takes are the original, and each model spells them for itself."""

from base64 import b64decode, b64encode
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from sqlalchemy import ColumnElement, and_, delete, insert, select, update

from saydial.audio.samples import Samples
from saydial.errors import SaydialError
from saydial.learning.takes import listen
from saydial.store import Database
from saydial.store.nickname_tables import nickname_takes, spoken_nicknames
from saydial_recognizer.acoustic.base import AcousticModel, Imprint
from saydial_recognizer.speaker.baseforms import RecordedWord, Spectrogram, Takes, Units

__all__ = ["Nickname", "Nicknames", "Owner", "SpokenPhrase"]

# Two languages and three models.
_MODELS_REMEMBERED = 6


class SpokenPhrase(NamedTuple):
    set_id: str
    phrase_id: str
    language: str


# A contact's id, or a phrase.
Owner = int | SpokenPhrase


@dataclass(frozen=True, eq=False)
class Nickname(RecordedWord):
    """As one model hears it."""

    owner: Owner


class Nicknames:
    """Any thread may call it. A nickname never changes, so it is worked out once for each model."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._heard: dict[tuple[int, str], Nickname] = {}

    def add(self, owner: Owner, takes: Sequence[Samples]) -> int:
        with self._database.writing() as connection:
            new = insert(spoken_nicknames).values(**_columns(owner), spellings={})
            number = connection.execute(new).lastrowid
            rows = [
                {"nickname_id": number, "position": at, "samples": take.astype("<i2").tobytes()}
                for at, take in enumerate(takes)
            ]
            connection.execute(insert(nickname_takes), rows)
        return number

    def remove(self, number: int) -> None:
        with self._database.writing() as connection:
            connection.execute(delete(spoken_nicknames).where(spoken_nicknames.c.id == number))

    def numbers(self, owner: Owner) -> list[int]:
        """Those of the owner's nicknames, oldest first."""
        columns = spoken_nicknames.c
        return self._numbers(and_(*(columns[name] == v for name, v in _columns(owner).items())))

    def takes(self, number: int) -> list[Samples]:
        query = select(nickname_takes.c.samples).where(nickname_takes.c.nickname_id == number)
        with self._database.reading() as connection:
            stored = connection.scalars(query.order_by(nickname_takes.c.position)).all()
        return [np.frombuffer(data, "<i2", len(data) // 2).astype(np.int16) for data in stored]

    def of_contacts(self, model: AcousticModel) -> list[Nickname]:
        """A contact's nickname is the same in every language."""
        return self._all(spoken_nicknames.c.contact_id.is_not(None), model)

    def of_phrases(self, model: AcousticModel) -> list[Nickname]:
        return self._all(spoken_nicknames.c.language == model.language, model)

    def _numbers(self, condition: ColumnElement[bool]) -> list[int]:
        query = select(spoken_nicknames.c.id).where(condition).order_by(spoken_nicknames.c.id)
        with self._database.reading() as connection:
            return list(connection.scalars(query))

    def _all(self, condition: ColumnElement[bool], model: AcousticModel) -> list[Nickname]:
        found = []
        for number in self._numbers(condition):
            key = number, _name_of(model)
            if nickname := self._heard.get(key) or self._hear(number, model):
                found.append(self._heard.setdefault(key, nickname))
        return found

    def _hear(self, number: int, model: AcousticModel) -> Nickname | None:
        this = spoken_nicknames.c.id == number
        with self._database.reading() as connection:
            row = connection.execute(select(spoken_nicknames).where(this)).first()
        takes = self.takes(number)
        if row is None or not takes:
            return None  # removed meanwhile
        known, name = dict(row.spellings), _name_of(model)
        if name not in known:
            known[name] = _packed(*listen(model, takes))
            newest = dict(list(known.items())[-_MODELS_REMEMBERED:])
            # On a full disk they are merely worked out again next time.
            with suppress(SaydialError), self._database.writing() as connection:
                connection.execute(update(spoken_nicknames).where(this).values(spellings=newest))
        spellings, imprints = _unpacked(known[name])
        return Nickname(
            spellings,
            tuple(Spectrogram.of(model.tables, take) for take in takes),
            Takes(imprints) if imprints else None,
            row.contact_id or SpokenPhrase(row.set_id, row.phrase_id, row.language),
        )


def _name_of(model: AcousticModel) -> str:
    return "+".join(str(each.checksum) for each in (model, model.careful) if each)


def _packed(spellings: Sequence[Units], imprints: Sequence[Imprint]) -> list[Any]:
    """A text for each spelling, and then a shape and its bytes for each imprint."""
    tables = ([each.shape, b64encode(each.tobytes()).decode()] for each in imprints)
    return [*map(" ".join, spellings), *tables]


def _unpacked(stored: list[Any]) -> tuple[tuple[Units, ...], list[Imprint]]:
    tables = (each for each in stored if not isinstance(each, str))
    return (
        tuple(tuple(each.split()) for each in stored if isinstance(each, str)),
        [np.frombuffer(b64decode(data), np.uint8).reshape(shape) for shape, data in tables],
    )


def _columns(owner: Owner) -> dict[str, Any]:
    if isinstance(owner, SpokenPhrase):
        return {"contact_id": None, **owner._asdict()}
    return {"contact_id": owner, "set_id": "", "phrase_id": "", "language": ""}
