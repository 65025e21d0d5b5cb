"""What to say for each recording, and what to listen to in order to check them all."""

from collections.abc import Iterator
from dataclasses import dataclass

from saydial.phrasebook.sets.phrase_set import Answer, Phrase, PhraseSet, SlotValue
from saydial.phrasebook.sets.slots import Utterance, fill, parse, value_piece


@dataclass(frozen=True)
class Line:
    """A phrase with its slots filled, or an answer."""

    name: str
    language: str
    utterance: Utterance
    is_assembled: bool = False
    is_yes_no: bool = False


def script(phrase_set: PhraseSet, language: str) -> Iterator[tuple[Line, list[str]]]:
    """Lines that between them hold every recording, each with the recordings it is first to hold.

    A piece said on its own would sound like a whole sentence, so pieces are cut from these lines.
    """
    covered: set[str] = set()
    for line in (*_phrases(phrase_set, language), *_answers(phrase_set, language)):
        if new := [name for name in line.utterance.recordings if name not in covered]:
            covered.update(new)
            yield line, new


def _phrases(phrase_set: PhraseSet, language: str) -> Iterator[Line]:
    phrases = [phrase for phrase in phrase_set.phrases if language in phrase.text]
    for phrase in sorted(phrases, key=lambda each: _unfitness(each, language)):
        for values in _fillings(phrase_set, phrase, language):
            utterance = fill(phrase_set, phrase, language, values)
            is_yes_no = phrase.answer is Answer.YES_NO
            yield Line(phrase.id, language, utterance, bool(phrase.slots), is_yes_no)


def _fillings(phrase_set: PhraseSet, phrase: Phrase, language: str) -> Iterator[dict[str, str]]:
    """Every value of every slot. Optional slots come one at a time, to end the sentence."""
    lists = {
        slot: sorted(phrase_set.lists[name], key=lambda value: _starts_softly(value, language))
        for slot, name in phrase.slots.items()
    }
    required = [slot for slot in lists if slot not in phrase.optional]
    for extra in ([], *([slot] for slot in lists if slot in phrase.optional)):
        for index in range(max((len(lists[slot]) for slot in extra or required), default=1)):
            yield {slot: lists[slot][index % len(lists[slot])].id for slot in required + extra}


def _answers(phrase_set: PhraseSet, language: str) -> Iterator[Line]:
    """The values of the lists that fill no slot, which are played on their own."""
    in_slots = {name for phrase in phrase_set.phrases for name in phrase.slots.values()}
    for name, values in phrase_set.lists.items():
        for value in values:
            if name not in in_slots and language in value.text:
                piece = value_piece(name, value, language)
                utterance = Utterance(piece.text, piece.reading, (piece,), (piece.text,))
                yield Line(f"{name}/{value.id}", language, utterance)


def _unfitness(phrase: Phrase, language: str) -> tuple[int, bool, int]:
    """A value cut from the end of a sentence also suits the middle of one, but not the reverse."""
    template = phrase.text[language]
    words_follow = any(character.isalnum() for character in str(parse(template)[-1]))
    return len(phrase.slots.keys() - phrase.optional), words_follow, len(template)


def _starts_softly(value: SlotValue, language: str) -> bool:
    """Fixed words are cut from before a hard consonant, or a trace of "one" would stay on them."""
    spelling = value.reading.get(language, value.text[language])
    return spelling[0] not in "cfkpqstxकचतपछस" or spelling.startswith("th")
