"""Dictation that knows the address book's names and the user's own words, and what it heard."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from saydial.contacts import Contact
from saydial.contacts.names import plain
from saydial.messages.writing import DictatedWord
from saydial.speech_setup import SpeechSetup
from saydial_recognizer import Entry

if TYPE_CHECKING:
    from saydial_recognizer.dictation import Dictation
    from saydial_recognizer.dictation.draft import Draft

__all__ = ["dictated_words", "personal_dictation"]

_MOST_ALTERNATIVES = 7


def personal_dictation(
    engine: SpeechSetup, contacts: Iterable[Contact], own_words: Iterable[str]
) -> Dictation:
    """Each name and word is written as the user spells it."""
    names = (name for each in contacts for name in (each.name, each.given, *each.nicknames))
    dictation = engine.dictation()
    dictation.replace_contacts(_entries(engine, map(plain, names)))
    dictation.replace_user_words(_entries(engine, own_words))
    return dictation


def dictated_words(draft: Draft) -> tuple[DictatedWord, ...]:
    words = zip(draft.best.words, draft.choices, strict=True) if draft.best else ()
    return tuple(
        DictatedWord(word.text, (*others[:_MOST_ALTERNATIVES], "") if others else ())
        for word, others in words
    )


def _entries(engine: SpeechSetup, texts: Iterable[str]) -> list[Entry]:
    # One letter or character alone would turn up in every sentence.
    usable = (text for text in dict.fromkeys(texts) if sum(map(str.isalpha, text)) > 1)
    spoken = ((tuple(engine.lexicon.name_words(text)), text) for text in usable)
    return [Entry(words, text, is_name=True) for words, text in spoken if words]
