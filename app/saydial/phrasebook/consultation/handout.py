"""The sheet that the other person takes home: what they were told, in both languages."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby

from saydial.phrasebook.consultation.transcript import Turn
from saydial.phrasebook.consultation.vocabulary import Vocabulary
from saydial.phrasebook.sets.catalog import OpenSet, Sentence
from saydial.phrasebook.sets.phrase_set import Author, PhraseSetError
from saydial.translation import Message, translate

HEADINGS = "handout"
"""The list that holds the sheet's own words, with the ids `title` and `caution`."""


@dataclass(frozen=True)
class Item:
    theirs: str
    mine: str
    is_instruction: bool = False
    is_critical: bool = False
    was_changed: bool = False
    """The same phrase was said with other values too: a second medicine, or a correction."""


@dataclass(frozen=True)
class Handout:
    title: Item
    items: tuple[Item, ...]
    """All that was stated, in order. The instructions among them are what is usually printed."""
    caution: Item | None = None


def handout_of(turns: Iterable[Turn], sets: Sequence[OpenSet], spoken: str, target: str) -> Handout:
    stated = [(t.sentence, t) for t in turns if t.sentence and not t.sentence.phrase.answer]
    sentences = [sentence for sentence, _ in stated]
    items = (_item(sentence, turn, sentences, spoken, target) for sentence, turn in stated)
    sets = [*dict.fromkeys(each.source for each in sentences), *sets]

    def heading(value_id: str, usual: Message) -> Item:
        theirs, mine = (
            Vocabulary(sets, code).value(HEADINGS, value_id) for code in (target, spoken)
        )
        return Item(theirs.text if theirs else "", mine.text if mine else translate(usual, spoken))

    caution = Message(
        "phrasebook.handout_caution",
        "A computer translated these sentences. If anything is unclear, ask for an interpreter.",
    )
    is_unreviewed = any(
        each.source.content.provenance.author is Author.MODEL and target not in each.phrase.reviewed
        for each in sentences
    )
    return Handout(
        heading("title", Message("phrasebook.handout_title", "Your instructions")),
        # Only a sentence said twice running counts once: two medicines may have the same dose.
        tuple(item for item, _ in groupby(items)),
        heading("caution", caution) if is_unreviewed else None,
    )


def _item(
    sentence: Sentence, turn: Turn, everything: list[Sentence], spoken: str, target: str
) -> Item:
    """In the languages as they are now, which may have been put right since it was said."""
    try:
        theirs, mine = sentence.utterance(target).text, sentence.utterance(spoken).text
    except PhraseSetError:
        theirs, mine = turn.translation, turn.text
    others = (each for each in everything if each.key == sentence.key)
    return Item(
        theirs,
        mine,
        is_instruction=sentence.phrase.instruction,
        is_critical=sentence.phrase.critical,
        was_changed=any(each.values != sentence.values for each in others),
    )
