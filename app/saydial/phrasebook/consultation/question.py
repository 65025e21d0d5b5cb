"""A question that has been put, with what the other person can answer and has touched so far."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from saydial.phrasebook.consultation.vocabulary import POINT, Reply, Vocabulary
from saydial.phrasebook.playback.lines import Line
from saydial.phrasebook.sets.catalog import OpenSet, Sentence
from saydial.phrasebook.sets.phrase_set import Answer

ERASE = "erase"
SCALE = tuple(map(str, range(11)))

_MOST_DIGITS = 15
_DURATIONS = tuple(
    f"{count}-{unit}"
    for unit, counts in {
        "minutes": (5, 15, 30),
        "hours": (1, 2, 6, 12),
        "days": (1, 2, 3, 5),
        "weeks": (1, 2, 3),
        "months": (1, 3, 6),
        "years": (1, 2, 5),
    }.items()
    for count in counts
)


@dataclass(frozen=True)
class Option:
    id: str
    theirs: Line
    mine: Line


class Question:
    """A touch only picks, so that someone who cannot read may hear each option before answering.

    Yes and no have signs that need no reading, so there a touch is the answer.
    """

    def __init__(self, sentence: Sentence, sets: Sequence[OpenSet], spoken: str, target: str):
        assert sentence.phrase.answer
        self.sentence = sentence
        self.kind = sentence.phrase.answer
        self.picked: tuple[Option, ...] = ()
        self.given: tuple[Option, ...] = ()
        # A list of choices is the set's own: another's of the same name may mean anything.
        lenders = () if self.kind is Answer.CHOICE else sets
        self._sets = tuple(dict.fromkeys((sentence.source, *lenders)))
        self._theirs, self._mine = Vocabulary(self._sets, target), Vocabulary(self._sets, spoken)
        replies = Vocabulary([sentence.source, *sets], target), Vocabulary(sets, spoken)
        self._replies = {r: Option(r, *(words.reply(r) for words in replies)) for r in Reply}
        self.unknown = self._replies[Reply.UNKNOWN]
        self.options = {option.id: option for option in self._options()}

    @property
    def is_one_touch(self) -> bool:
        return self.kind is Answer.YES_NO

    @property
    def can_give(self) -> bool:
        return bool(self.picked) and self.picked != self.given

    def touch(self, key: str) -> Line | None:
        """`key` is an option's id, or one of the number pad. Returns what the touch should say."""
        if self.kind is Answer.NUMBER and key != self.unknown.id:
            return self._type(key)
        option = self.unknown if key == self.unknown.id else self.options[key]
        if not self.sentence.phrase.several or option is self.unknown:
            self.picked = (option,)
        elif option in self.picked:
            self.picked = tuple(each for each in self.picked if each is not option)
            return None
        else:
            self.picked = (*(each for each in self.picked if each is not self.unknown), option)
        return option.theirs

    def give(self) -> tuple[Option, ...]:
        if self.kind is Answer.NUMBER and self.picked[0] is not self.unknown:
            self.picked = (self._number(self.picked[0].id.rstrip(".")),)
        self.given = self.picked
        return self.given

    def _type(self, key: str) -> Line | None:
        typed = "".join(each.id for each in self.picked if each is not self.unknown)
        if key == ERASE:
            self.picked = (self._number(typed[:-1]),) if typed[:-1] else ()
            return None
        if self.picked == self.given:  # A number that was given is corrected from its start.
            typed = ""
        if len(typed) >= _MOST_DIGITS or (key == POINT and "." in typed):
            return None
        self.picked = (self._number(f"{typed or 0}." if key == POINT else typed + key),)
        if key == POINT:
            return self._theirs.value(Answer.NUMBER.list_id, POINT)
        return self._theirs.number(key)

    def _number(self, typed: str) -> Option:
        return Option(typed, self._theirs.number(typed), self._mine.number(typed))

    def _options(self) -> Iterator[Option]:
        if self.kind is Answer.YES_NO:
            yield from (self._replies[Reply.YES], self._replies[Reply.NO])
        for value_id in self._ids():
            theirs, mine = self._line(self._theirs, value_id), self._line(self._mine, value_id)
            # A place on the body can be pointed at with no word for it.
            if theirs or self.kind is Answer.BODY:
                theirs = theirs or Line("", self._theirs.language)
                mine = mine or Line(value_id.replace("-", " "), self._mine.language)
                yield Option(value_id, theirs, mine)

    def _ids(self) -> Sequence[str]:
        if self.kind in (Answer.YES_NO, Answer.NUMBER):
            return ()
        if self.kind is Answer.SCALE:
            return SCALE
        lists = (source.content.lists.get(self._list_id) for source in self._sets)
        ids = [value.id for value in next(filter(None, lists), ())]
        return ids or (_DURATIONS if self.kind is Answer.DURATION else ())

    def _line(self, words: Vocabulary, value_id: str) -> Line | None:
        if self.kind is Answer.DURATION:
            return words.duration(value_id)
        line = words.value(self._list_id, value_id)
        return line or (words.number(value_id) if self.kind is Answer.SCALE else None)

    @property
    def _list_id(self) -> str:
        return self.sentence.phrase.choices or self.kind.list_id
