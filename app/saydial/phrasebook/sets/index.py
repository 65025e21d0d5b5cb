"""The phrasebook's part of the database: sets opened for searching, favourites and review marks."""

import hashlib
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import replace

from sqlalchemy import delete, func, insert, select

from saydial.phrasebook.sets.catalog import PhraseKey
from saydial.phrasebook.sets.phrase_set import Phrase, PhraseSet
from saydial.phrasebook.sets.slots import parse
from saydial.store.database import Database
from saydial.store.phrase_tables import favourite_phrases, phrase_sets, phrases, reviewed_phrases

_MOST_TERMS = 32


class PhraseIndex:
    def __init__(self, database: Database) -> None:
        self._database = database

    def open(self, content: PhraseSet, manifest_fingerprint: str) -> None:
        """Bring a set's rows up to date, unless they were made from this very manifest."""
        is_this_set = phrase_sets.c.id == content.id
        with self._database.reading() as connection:
            stored = connection.scalar(select(phrase_sets.c.fingerprint).where(is_this_set))
        if stored != manifest_fingerprint:
            rows = list(_rows(content))
            with self._database.writing() as connection:
                connection.execute(delete(phrase_sets).where(is_this_set))
                connection.execute(insert(phrase_sets).values((content.id, manifest_fingerprint)))
                if rows:
                    connection.execute(insert(phrases), rows)

    def forget(self, set_id: str) -> None:
        with self._database.writing() as connection:
            connection.execute(delete(phrase_sets).where(phrase_sets.c.id == set_id))
            for marks in (favourite_phrases, reviewed_phrases):
                connection.execute(delete(marks).where(marks.c.set_id == set_id))

    def search(self, query: str, languages: Sequence[str]) -> list[PhraseKey]:
        """The phrases that hold every word of `query`; first those whose text has it soonest."""
        terms = _terms(fold(query))
        place = func.instr(phrases.c.text, "".join(terms))
        statement = (
            select(phrases.c.set_id, phrases.c.id)
            .where(phrases.c.language.in_(languages))
            .where(*(func.instr(phrases.c.keywords, term) > 0 for term in terms))
            .order_by(place == 0, place, phrases.c.position)
        )
        with self._database.reading() as connection:
            return list(
                dict.fromkeys((row.set_id, row.id) for row in connection.execute(statement))
            )

    def favourites(self) -> set[PhraseKey]:
        with self._database.reading() as connection:
            return {
                (row.set_id, row.phrase_id) for row in connection.execute(select(favourite_phrases))
            }

    def set_favourite(self, key: PhraseKey, is_favourite: bool) -> None:
        row = {"set_id": key[0], "phrase_id": key[1]}
        with self._database.writing() as connection:
            connection.execute(delete(favourite_phrases).filter_by(**row))
            if is_favourite:
                connection.execute(insert(favourite_phrases), row)

    def set_reviewed(self, set_id: str, phrase: Phrase, language: str, is_reviewed: bool) -> None:
        row = {"set_id": set_id, "phrase_id": phrase.id, "language": language}
        with self._database.writing() as connection:
            connection.execute(delete(reviewed_phrases).filter_by(**row))
            if is_reviewed:
                connection.execute(insert(reviewed_phrases), row | {"fingerprint": _mark(phrase)})

    def with_reviews(self, content: PhraseSet) -> PhraseSet:
        """The set with the marks that still hold."""
        with self._database.reading() as connection:
            marks = connection.execute(select(reviewed_phrases).filter_by(set_id=content.id)).all()
        marked = {phrase.id: phrase for phrase in content.phrases}
        for mark in marks:
            if (phrase := marked.get(mark.phrase_id)) and mark.fingerprint in _marks(phrase):
                marked[phrase.id] = replace(phrase, reviewed=phrase.reviewed | {mark.language})
        return replace(content, phrases=tuple(marked.values()))


def fold(text: str) -> str:
    """Words without case, accents or punctuation, with a space before each."""
    letters = (
        character if character.isalnum() else " "
        for character in unicodedata.normalize("NFKD", text.casefold())
        if unicodedata.category(character)[0] != "M" and character not in "'’"
    )
    return " " + " ".join("".join(letters).split())


def _terms(folded: str) -> list[str]:
    """A Latin term must start a word ("ear" is not in "heart"); many other scripts join words."""
    return [f" {term}" if term.isascii() else term for term in folded.split()[:_MOST_TERMS]]


def _mark(phrase: Phrase) -> str:
    texts = "\n".join(f"{language} {text}" for language, text in sorted(phrase.text.items()))
    return hashlib.sha256(texts.encode()).hexdigest()


def _marks(phrase: Phrase) -> Iterator[str]:
    """Its mark now, and before each of its later languages was added."""
    texts = list(phrase.text.items())
    for count in range(len(texts), 0, -1):
        yield _mark(replace(phrase, text=dict(texts[:count])))


def _rows(content: PhraseSet) -> Iterator[dict[str, object]]:
    for position, phrase in enumerate(content.phrases):
        values = [value for list_id in phrase.slots.values() for value in content.lists[list_id]]
        for language, template in phrase.text.items():
            text = _without_slots(template)
            keywords = [text, *map(_without_slots, phrase.variants.get(language, ()))]
            keywords += [value.text.get(language, "") for value in values]
            # Pinyin is typed with or without spaces, from any syllable on.
            syllables = fold(_without_slots(phrase.reading.get(language, ""))).split()
            keywords += ["".join(syllables[start:]) for start in range(len(syllables))]
            yield {
                "set_id": content.id,
                "id": phrase.id,
                "language": language,
                "position": position,
                "text": fold(text),
                "keywords": fold(" ".join(keywords)),
            }


def _without_slots(template: str) -> str:
    return " ".join(part for part in parse(template) if isinstance(part, str))
