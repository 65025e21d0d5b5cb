"""Fills a phrase's slots, giving the text to show and the recordings to play.

Word order is that of each language's own text. Plural and measure word are part of the value
("una noche", "两晚"). Agreement runs both ways with no rule of any language in the code: the
sentence picks the value's form (`{part:locative}`), and the value's class picks the sentence.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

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
_JOINERS = " \xa0,;，；、،؛"
_STOPS = ".!?。！？؟।"


@dataclass(frozen=True)
class Slot:
    name: str
    form: str = ""


@dataclass(frozen=True)
class Piece:
    """A stretch of speech with a recording of its own."""

    recording: str
    """Relative to the set's folder; see `OpenSet.recording`."""
    text: str
    reading: str


@dataclass(frozen=True)
class Utterance:
    text: str
    reading: str
    pieces: tuple[Piece, ...]
    stretches: tuple[str, ...] = ()
    """`text` cut into one stretch for each piece, with the punctuation that calls for a pause."""

    @property
    def recordings(self) -> tuple[str, ...]:
        return tuple(piece.recording for piece in self.pieces)


@lru_cache(maxsize=4096)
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
    if "{" not in template and "}" not in template:
        return []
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
    given = values or {}
    chosen = {
        slot: _chosen(phrase_set, phrase, slot, given)
        for slot in phrase.slots
        if slot in given or slot not in phrase.optional
    }
    parts: list[Piece | None] = []
    for part in _layout(phrase, language, _agreeing_class(phrase, language, chosen)):
        if isinstance(part, Piece):
            parts.append(part)
        elif value := chosen.get(part.name):
            parts.append(value_piece(phrase.slots[part.name], value, language, part.form))
        else:
            parts.append(None)
    texts = close_gaps(part.text if part else None for part in parts)
    readings = close_gaps(part.reading if part else None for part in parts)
    pieces, stretches = [], []
    for piece, text in zip(parts, texts, strict=True):
        if piece and _is_spoken(piece):
            pieces.append(piece)
            stretches.append(text)
        elif stretches:
            stretches[-1] += text
    has_reading = language in phrase.reading
    return Utterance(
        "".join(texts), "".join(readings) * has_reading, tuple(pieces), tuple(stretches)
    )


def close_gaps(parts: Iterable[str | None]) -> list[str]:
    """A template's parts, where each slot that is left out (None) takes its comma with it."""
    closed: list[str] = []
    opens_sentence = False
    for part in parts:
        if part is None:
            before = "".join(closed).rstrip()
            opens_sentence = not before or before[-1] in _STOPS
            if not opens_sentence:
                closed[-1] = closed[-1].rstrip(_JOINERS)
        elif opens_sentence:
            part = part.lstrip(_JOINERS + _STOPS)
            opens_sentence = not part
        closed.append(part or "")
    if opens_sentence:
        last = max((at for at, part in enumerate(closed) if part), default=0)
        closed[last] = closed[last].rstrip()
    return closed


def all_pieces(phrase_set: PhraseSet, phrase: Phrase, language: str) -> Iterator[Piece]:
    """Every recording that the phrase can need in a language, whatever fills its slots."""
    if language not in phrase.text:
        return
    classes = ("", *phrase.agreeing(language)[1])
    for part in dict.fromkeys(part for name in classes for part in _layout(phrase, language, name)):
        if isinstance(part, Slot):
            list_id = phrase.slots[part.name]
            for value in phrase_set.lists[list_id]:
                if spoken_forms(value, language, part.form):
                    yield value_piece(list_id, value, language, part.form)
        elif _is_spoken(part):
            yield part


def value_piece(list_id: str, value: SlotValue, language: str, form: str = "") -> Piece:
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


def _agreeing_class(phrase: Phrase, language: str, chosen: Mapping[str, SlotValue]) -> str:
    slot, wordings = phrase.agreeing(language)
    name = chosen[slot].classes.get(language, "") if slot in chosen else ""
    return name if name in wordings else ""


def _layout(phrase: Phrase, language: str, class_name: str) -> list[Piece | Slot]:
    plain = _parts(phrase, language, phrase.id, is_numbered=bool(phrase.slots))
    if not class_name:
        return plain
    wording = phrase.agreeing(language)[1][class_name]
    parts = _parts(wording, language, f"{phrase.id}.{class_name}", is_numbered=True)
    # Words that agreement leaves alone need no second recording.
    for at, (part, usual) in enumerate(zip(parts, plain, strict=False)):
        if isinstance(part, Piece) and isinstance(usual, Piece) and part.text == usual.text:
            parts[at] = usual
    return parts


def _parts(wording: Wording, language: str, stem: str, *, is_numbered: bool) -> list[Piece | Slot]:
    parts = parse(wording.text[language])
    readings = (
        parse(wording.reading[language]) if language in wording.reading else [""] * len(parts)
    )
    laid_out: list[Piece | Slot] = []
    for index, (part, reading) in enumerate(zip(parts, readings, strict=True)):
        name = f"{stem}.{index // 2 + 1}" if is_numbered else stem
        recording = f"{RECORDINGS}/{language}/{name}.opus"
        laid_out.append(part if isinstance(part, Slot) else Piece(recording, part, str(reading)))
    return laid_out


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


def _is_spoken(piece: Piece) -> bool:
    return any(character.isalnum() for character in piece.text)
