"""What to say for each recording, and what to listen to in order to check them all."""

from collections.abc import Iterator
from dataclasses import dataclass

from saydial.phrasebook.sets.phrase_set import Answer, Phrase, PhraseSet, SlotValue
from saydial.phrasebook.sets.slots import Utterance, fill, parse, slots_of


@dataclass(frozen=True)
class Line:
    """A phrase with its slots filled."""

    phrase: Phrase
    language: str
    utterance: Utterance

    @property
    def rising(self) -> bool:
        return self.language == "es" and self.phrase.answer is Answer.YES_NO


def script(phrase_set: PhraseSet, language: str) -> Iterator[tuple[Line, list[str]]]:
    """Lines that between them hold every recording, each with the recordings it is first to hold.

    A piece said on its own would sound like a whole sentence, so pieces are cut from these lines.
    """
    covered: set[str] = set()
    phrases = [phrase for phrase in phrase_set.phrases if language in phrase.text]
    for phrase in sorted(phrases, key=lambda each: _unfitness(each.text[language])):
        lists = {
            slot: sorted(phrase_set.lists[name], key=lambda value: _starts_softly(value, language))
            for slot, name in phrase.slots.items()
        }
        for index in range(max(map(len, lists.values()), default=1)):
            values = {slot: choices[index % len(choices)].id for slot, choices in lists.items()}
            utterance = fill(phrase_set, phrase, language, values)
            if new := [name for name in utterance.recordings if name not in covered]:
                covered.update(new)
                yield Line(phrase, language, utterance), new


def _unfitness(template: str) -> tuple[int, bool, int]:
    """A value cut from the end of a sentence also suits the middle of one, but not the reverse."""
    words_follow = any(character.isalnum() for character in str(parse(template)[-1]))
    return len(slots_of(template)), words_follow, len(template)


def _starts_softly(value: SlotValue, language: str) -> bool:
    """Fixed words are cut from before a hard consonant, or a trace of "one" would stay on them."""
    spelling = value.reading.get(language, value.text[language])
    return spelling[0] not in "cfkpqstx" or spelling.startswith("th")
