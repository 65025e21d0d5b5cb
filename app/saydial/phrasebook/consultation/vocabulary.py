"""The words of the usual answers, which a set may leave to any other set that has them."""

from collections.abc import Iterator, Sequence
from enum import StrEnum

from saydial.phrasebook.playback.lines import Line
from saydial.phrasebook.sets.catalog import OpenSet, Sentence
from saydial.phrasebook.sets.languages import LANGUAGES, base_language
from saydial.phrasebook.sets.phrase_set import Answer, SlotValue
from saydial.phrasebook.sets.slots import Utterance, value_piece

POINT = "point"


class Reply(StrEnum):
    """Each value is the id of the phrase with which a set can supply the words."""

    YES = "yes"
    NO = "no"
    UNKNOWN = "dont-know"


_SIGNS = {Reply.YES: "✓", Reply.NO: "✗", Reply.UNKNOWN: "?"}


class Vocabulary:
    """In one language. The first set that has a word gives it."""

    def __init__(self, sets: Sequence[OpenSet], language: str) -> None:
        self.language = language
        self._sets = sets

    def value(self, list_id: str, value_id: str) -> Line | None:
        for source, value in self._values(list_id, value_id):
            piece = value_piece(list_id, value, self.language)
            said = Utterance(piece.text, piece.reading, (piece,), (piece.text,))
            return Line(piece.text, self.language, (source, said))
        return None

    def reply(self, reply: Reply) -> Line:
        """A set's own words, else the usual ones, else a sign."""
        for source in self._sets:
            for phrase in source.content.phrases:
                if phrase.id == reply and self.language in phrase.text and not phrase.slots:
                    line = Line.of(Sentence(source, phrase), self.language)
                    return Line(line.text.rstrip(".。।"), self.language, line.recorded)
        if known := LANGUAGES.get(base_language(self.language)):
            words = {Reply.YES: known.yes, Reply.NO: known.no, Reply.UNKNOWN: known.unknown}
            return Line(words[reply], self.language)
        return Line(_SIGNS[reply], self.language)

    def number(self, typed: str) -> Line:
        """Shown in digits. Its recording is its own, or else those of its digits."""
        keys = [POINT if key == "." else key for key in typed]
        for ids in ([typed], keys):
            for source in self._sets:
                alone = Vocabulary([source], self.language)
                lines = [alone.value(Answer.NUMBER.list_id, each) for each in ids]
                pieces = [line.recorded[1].pieces[0] for line in lines if line and line.recorded]
                if len(pieces) == len(ids):
                    said = Utterance(typed, "", tuple(pieces), tuple(p.text for p in pieces))
                    return Line(typed, self.language, (source, said), is_spelt=len(ids) > 1)
        return Line(typed, self.language)

    def duration(self, value_id: str) -> Line | None:
        """Where no set has `3-days`, Unicode's CLDR may."""
        from babel import UnknownLocaleError
        from babel.units import format_unit

        if line := self.value(Answer.DURATION.list_id, value_id):
            return line
        count, _, unit = value_id.partition("-")
        try:
            name, locale = f"duration-{unit.removesuffix('s')}", base_language(self.language)
            return Line(format_unit(int(count), name, locale=locale), self.language)
        except (UnknownLocaleError, ValueError):
            return None

    def _values(self, list_id: str, value_id: str) -> Iterator[tuple[OpenSet, SlotValue]]:
        for source in self._sets:
            for value in source.content.lists.get(list_id, ()):
                if value.id == value_id and self.language in value.text:
                    yield source, value
