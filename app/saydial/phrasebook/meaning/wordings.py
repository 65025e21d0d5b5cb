"""The ways of saying a set's phrases, as spoken words, and the way back from words to phrases."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from saydial.phrasebook.sets.catalog import OpenSet, PhraseKey, Sentence
from saydial.phrasebook.sets.phrase_set import Phrase
from saydial.phrasebook.sets.slots import Slot, parse, spoken_forms
from saydial_recognizer import Lexicon

Words = tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Fillers:
    """What can be said in the slots that take one list in one form."""

    choices: tuple[tuple[Words, str], ...]
    """The words, and the id of the value that they mean."""


class Gap(NamedTuple):
    slot: str
    fillers: Fillers
    is_optional: bool = False


@dataclass(frozen=True)
class Spoken:
    """One way of saying a phrase: its text, or one of its variants."""

    phrase: Phrase
    parts: tuple[Words | Gap, ...]
    is_variant: bool

    @property
    def fixed_words(self) -> Words:
        return tuple(word for part in self.parts if not isinstance(part, Gap) for word in part)

    @property
    def gaps(self) -> list[Gap]:
        return [part for part in self.parts if isinstance(part, Gap)]

    def is_question(self, language: str) -> bool:
        return self.phrase.text[language].rstrip().endswith(("?", "？"))

    def reworded(self, words: Sequence[str]) -> "Spoken":
        return replace(self, parts=(tuple(words), *self.gaps), is_variant=True)


class OwnWording(NamedTuple):
    """How the user has put a phrase, without the values of its slots."""

    key: PhraseKey
    language: str
    text: str


class Match(NamedTuple):
    sentence: Sentence
    is_variant: bool


def run_together(words: Sequence[str]) -> str:
    """Words as a key that does not depend on where Mandarin was cut into words."""
    return "".join(words).replace(" ", "")


class Wordings:
    """One set in the lexicon's language.

    The grammar carries no tags. That lets sentences share their endings as well as their
    beginnings, and lets words that two phrases have in common be one hypothesis.
    """

    def __init__(self, source: OpenSet, lexicon: Lexicon) -> None:
        self.source = source
        self.lexicon = lexicon
        self._fillers: dict[tuple[str, str], Fillers] = {}
        spoken = [each for phrase in source.content.phrases for each in self._ways_to_say(phrase)]
        self.fixed = [each for each in spoken if not each.phrase.slots and each.fixed_words]
        self.slotted = [each for each in spoken if each.phrase.slots and _can_be_filled(each)]
        self._by_words = defaultdict(list)
        for each in self.fixed:
            self._by_words[run_together(each.fixed_words)].append(each)

    def matches(self, words: Sequence[str]) -> Iterator[Match]:
        """Every sentence of the set that `words` are a way of saying."""
        said = run_together(words)
        for spoken in (*self._by_words.get(said, ()), *self.slotted):
            for values in _fit(spoken.parts, said):
                yield Match(Sentence(self.source, spoken.phrase, values), spoken.is_variant)

    def _ways_to_say(self, phrase: Phrase) -> Iterator[Spoken]:
        for index, template in enumerate(phrase.templates(self.lexicon.language)):
            parts = (self._spoken_part(phrase, part) for part in parse(template))
            yield Spoken(phrase, tuple(filter(None, parts)), is_variant=index > 0)

    def _spoken_part(self, phrase: Phrase, part: str | Slot) -> Words | Gap:
        if isinstance(part, str):
            return tuple(self.lexicon.words(part))
        list_id = phrase.slots[part.name]
        if (list_id, part.form) not in self._fillers:
            choices = dict.fromkeys(
                (words, value.id)
                for value in self.source.content.lists[list_id]
                for text in spoken_forms(value, self.lexicon.language, part.form)
                if (words := tuple(self.lexicon.words(text)))
            )
            self._fillers[list_id, part.form] = Fillers(tuple(choices))
        return Gap(part.name, self._fillers[list_id, part.form], part.name in phrase.optional)


def _can_be_filled(spoken: Spoken) -> bool:
    return all(gap.fillers.choices for gap in spoken.gaps)


def _fit(parts: Sequence[Words | Gap], said: str) -> Iterator[dict[str, str]]:
    """Each way of filling the gaps that makes `parts` come out as `said`."""
    if not parts:
        if not said:
            yield {}
        return
    part = parts[0]
    if isinstance(part, Gap) and part.is_optional:
        yield from _fit(parts[1:], said)
    for words, value in part.fillers.choices if isinstance(part, Gap) else [(part, "")]:
        start = run_together(words)
        if said.startswith(start):
            for later in _fit(parts[1:], said[len(start) :]):
                if not isinstance(part, Gap):
                    yield later
                elif later.get(part.slot, value) == value:
                    yield {part.slot: value} | later
