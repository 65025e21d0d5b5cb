"""Fills a phrase's slots, giving the text to show and the recordings to play.

Word order is that of each language's own text. Plural, gender and measure word are part of the
value ("una noche", "两晚"), so they hold for any language and are spoken in one breath.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from saydial.phrasebook.sets.phrase_set import (
    RECORDINGS,
    Phrase,
    PhraseSet,
    PhraseSetError,
    SlotValue,
    Wording,
)
from saydial.translation import Message

__all__ = ["Piece", "Slot", "Utterance", "all_pieces", "fill", "parse", "spoken_forms"]

_SLOT = re.compile(r"\{([a-z][a-z0-9_]*)(?::([a-z][a-z0-9_-]*))?\}")
_MARKUP = re.compile(r"\{\{|\}\}|" + _SLOT.pattern + r"|[{}]")


@dataclass(frozen=True)
class Slot:
    name: str
    form: str = ""


@dataclass(frozen=True)
class Piece:
    """A stretch of speech with a recording of its own."""

    recording: str
    """Relative to the set's folder; see `recording_path`."""
    text: str
    reading: str


@dataclass(frozen=True)
class Utterance:
    text: str
    reading: str
    pieces: tuple[Piece, ...]

    @property
    def recordings(self) -> tuple[str, ...]:
        """To be played end to end, with no pause between them."""
        return tuple(piece.recording for piece in self.pieces)


def parse(template: str) -> tuple[str | Slot, ...]:
    """Fixed text and slots in turn, from text (perhaps empty) to text. `{{` is a plain brace."""
    parts: list[str | Slot] = []
    fixed, position = "", 0
    for match in _MARKUP.finditer(template):
        fixed += template[position : match.start()]
        position = match.end()
        if match[1]:
            parts += [fixed, Slot(match[1], match[2] or "")]
            fixed = ""
        elif len(match[0]) == 2:
            fixed += match[0][0]
        else:
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.stray_brace",
                    "“{template}” has a stray brace: write {{name}} for a slot, "
                    "or double the brace",
                    template=template,
                )
            )
    return (*parts, fixed + template[position:])


def slots_of(template: str) -> list[Slot]:
    return [part for part in parse(template) if isinstance(part, Slot)]


def spoken_forms(value: SlotValue, language: str, form: str = "") -> tuple[str, ...]:
    """Every way of saying a value in a slot, its text first; none if it lacks the language."""
    wording = _inflect(value, language, form)
    if language not in wording.text:
        return ()
    return (wording.text[language], *wording.variants.get(language, ()))


def fill(
    phrase_set: PhraseSet, phrase: Phrase, language: str, values: Mapping[str, str] | None = None
) -> Utterance:
    """The phrase in one language, where `values` gives the id of each slot's value."""
    if language not in phrase.text:
        raise PhraseSetError(
            Message(
                "phrasebook_sets.phrase_without_text",
                "the phrase “{phrase}” has no text in “{language}”",
                phrase=phrase.id,
                language=language,
            )
        )
    text, reading, pieces = "", "", []
    for part in _layout(phrase, language):
        if isinstance(part, Slot):
            value = _chosen(phrase_set, phrase, part.name, values or {})
            part = _value_piece(phrase.slots[part.name], value, language, part.form)
        text += part.text
        reading += part.reading
        if _is_spoken(part):
            pieces.append(part)
    return Utterance(text, reading if language in phrase.reading else "", tuple(pieces))


def all_pieces(phrase_set: PhraseSet, phrase: Phrase, language: str) -> Iterator[Piece]:
    """Every recording that the phrase can need in a language, whatever fills its slots."""
    for part in _layout(phrase, language) if language in phrase.text else ():
        if isinstance(part, Slot):
            list_id = phrase.slots[part.name]
            for value in phrase_set.lists[list_id]:
                if spoken_forms(value, language, part.form):
                    yield _value_piece(list_id, value, language, part.form)
        elif _is_spoken(part):
            yield part


def _layout(phrase: Phrase, language: str) -> Iterator[Piece | Slot]:
    parts = parse(phrase.text[language])
    readings = parse(phrase.reading[language]) if language in phrase.reading else [""] * len(parts)
    for index, (part, reading) in enumerate(zip(parts, readings, strict=True)):
        if isinstance(part, Slot):
            yield part
        else:
            name = f"{phrase.id}.{index // 2 + 1}" if phrase.slots else phrase.id
            yield Piece(f"{RECORDINGS}/{language}/{name}.opus", part, str(reading))


def _chosen(
    phrase_set: PhraseSet, phrase: Phrase, slot: str, values: Mapping[str, str]
) -> SlotValue:
    if slot not in values:
        raise PhraseSetError(
            Message(
                "phrasebook_sets.slot_without_value",
                "the phrase “{phrase}” needs a value for {{{slot}}}",
                phrase=phrase.id,
                slot=slot,
            )
        )
    choices = phrase_set.lists[phrase.slots[slot]]
    for value in choices:
        if value.id == values[slot]:
            return value
    ids = ", ".join(value.id for value in choices)
    raise PhraseSetError(
        Message(
            "phrasebook_sets.bad_slot_value",
            "{{{slot}}} in “{phrase}” cannot be “{value}”, only {ids}",
            slot=slot,
            phrase=phrase.id,
            value=values[slot],
            ids=ids,
        )
    )


def _inflect(value: SlotValue, language: str, form: str) -> Wording:
    inflected = value.forms.get(form)
    return inflected if inflected and language in inflected.text else value


def _value_piece(list_id: str, value: SlotValue, language: str, form: str) -> Piece:
    wording = _inflect(value, language, form)
    if language not in wording.text:
        raise PhraseSetError(
            Message(
                "phrasebook_sets.value_without_text",
                "“{value}” in the list “{list}” has no text in “{language}”",
                value=value.id,
                list=list_id,
                language=language,
            )
        )
    name = value.id if wording is value else f"{value.id}.{form}"
    return Piece(
        f"{RECORDINGS}/{language}/{list_id}/{name}.opus",
        wording.text[language],
        wording.reading.get(language, ""),
    )


def _is_spoken(piece: Piece) -> bool:
    return any(character.isalnum() for character in piece.text)
