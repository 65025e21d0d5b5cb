"""Which recordings a set calls for, and which changes of text a recording survives."""

import re

from saydial.phrasebook.sets.phrase_set import Phrase, PhraseSet, SlotValue
from saydial.phrasebook.sets.slots import Piece, all_pieces, value_piece


def spelling(text: str) -> str:
    """What a recording depends on: all but case, spacing and the punctuation between words."""
    return re.sub(r"\s|[,.!，。！、](?!\d)", "", text.casefold())


def needed_pieces(content: PhraseSet, *languages: str) -> dict[str, Piece]:
    """All that the set can play, by the name of its recording; by default in every language."""
    pieces = []
    for language in languages or content.languages:
        for phrase in content.phrases:
            pieces += phrase_pieces(phrase, language)
        for list_id, values in content.lists.items():
            for value in values:
                pieces += value_pieces(list_id, value, language)
    return {piece.recording: piece for piece in pieces}


def phrase_pieces(phrase: Phrase, language: str) -> list[Piece]:
    """The phrase's own recordings: one for each stretch of text between its slots."""
    no_values = PhraseSet(id="", languages=(), lists=dict.fromkeys(phrase.slots.values(), ()))
    return list(all_pieces(no_values, phrase, language))


def value_pieces(list_id: str, value: SlotValue, language: str) -> list[Piece]:
    """The recordings of a slot value and its forms."""
    wordings = {"": value} | value.forms
    forms = (form for form, wording in wordings.items() if language in wording.text)
    return [value_piece(list_id, value, language, form) for form in forms]
