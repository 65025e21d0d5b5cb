"""Teaches dictation the names in the address book and the user's own words."""

from collections.abc import Iterable

from saydial.contacts import Contact
from saydial.contacts.names import plain
from saydial.speech_setup import SpeechSetup
from saydial_recognizer import Entry
from saydial_recognizer.dictation import Dictation

__all__ = ["personal_dictation"]


def personal_dictation(
    engine: SpeechSetup, contacts: Iterable[Contact], own_words: Iterable[str]
) -> Dictation:
    """Each name and word is written as the user spells it."""
    names = (name for each in contacts for name in (each.name, each.given, *each.nicknames))
    dictation = engine.dictation()
    dictation.replace_contacts(_entries(engine, map(plain, names)))
    dictation.replace_user_words(_entries(engine, own_words))
    return dictation


def _entries(engine: SpeechSetup, texts: Iterable[str]) -> list[Entry]:
    # One letter or character alone would turn up in every sentence.
    usable = (text for text in dict.fromkeys(texts) if sum(map(str.isalpha, text)) > 1)
    spoken = ((tuple(engine.lexicon.name_words(text)), text) for text in usable)
    return [Entry(words, text, is_name=True) for words, text in spoken if words]
