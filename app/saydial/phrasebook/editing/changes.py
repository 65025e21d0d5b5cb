"""Changes to a phrase set. Each takes a set and returns a new one; `Library.save` stores it."""

import re
import unicodedata
from collections.abc import Container, Iterable, Mapping
from dataclasses import replace
from itertools import count
from typing import TypeVar

from saydial.phrasebook.sets.languages import base_language
from saydial.phrasebook.sets.phrase_set import Phrase, PhraseSet, PhraseSetError, SlotValue, Wording
from saydial.phrasebook.sets.pieces import spelling
from saydial.phrasebook.sets.slots import slots_of
from saydial.phrasebook.sets.validation import is_id
from saydial.translation import Message

_V = TypeVar("_V")
_W = TypeVar("_W", bound=Wording)
_Item = TypeVar("_Item", Phrase, SlotValue)

_LONGEST_STEM = 40
# French keeps its no-break spaces beside punctuation.
_SPACE = re.compile(r"[\x00-\x20\x7f]|(?<!«)\xa0(?![?!:;»])")
_HAN_OR_OTHER = re.compile(r"([\u3400-\u9fff]+)|[^\u3400-\u9fff]+")


def new_id(text: str, taken: Container[str], fallback: str) -> str:
    """A readable id made of `text`, with a number after it if that is taken."""
    plain = unicodedata.normalize("NFKD", text.lower()).encode("ascii", "ignore").decode()
    stem = "-".join(re.findall("[a-z0-9]+", plain.replace("'", "")))[:_LONGEST_STEM].strip("-")
    stem = text if is_id(text) else stem or fallback
    names = (stem if number == 1 else f"{stem[:_LONGEST_STEM]}-{number}" for number in count(1))
    return next(name for name in names if name not in taken and is_id(name))


def new_list_id(name: str, taken: Iterable[str]) -> str:
    """An id that can also be written as a slot."""
    text = name if re.match("[A-Za-z]", name) else f"list {name}"
    spelt_alike = {each.replace("_", "-") for each in taken}
    return new_id(text.replace("_", " "), spelt_alike, "list").replace("-", "_")


def tidy(text: str) -> str:
    """Typed or pasted text as one line."""
    return " ".join(filter(None, _SPACE.split(unicodedata.normalize("NFC", text.strip()))))


def reworded(
    wording: _W,
    language: str,
    text: str,
    reading: str | None = None,
    variants: Iterable[str] | None = None,
) -> _W:
    """`wording` with another text in one language, or with none if `text` is empty.

    What is not given is kept, except that a new text never keeps the old one's reading, nor
    the texts that stood in for it to agree with a slot.
    """
    text, old_reading = tidy(text), wording.reading.get(language, "")
    if isinstance(wording, Phrase) and spelling(text) != spelling(wording.text.get(language, "")):
        wording = replace(wording, when=_without_agreement(wording, language))
    reading = old_reading if reading is None else tidy(reading)
    if text != wording.text.get(language) and reading in ("", old_reading):
        is_mandarin = base_language(language) == "zh"
        reading = pinyin(text) if is_mandarin else ""
    others = wording.variants.get(language, ()) if variants is None else map(tidy, variants)
    return replace(
        wording,
        text=_with(wording.text, language, text),
        reading=_with(wording.reading, language, text and reading),
        variants=_with(
            wording.variants, language, tuple(dict.fromkeys(filter(None, others))) if text else ()
        ),
    )


def pinyin(template: str) -> str:
    """A first draft of a Mandarin text's reading, with its slots and punctuation in place."""
    from saydial_recognizer.lexicon import to_pinyin

    runs = (to_pinyin(run[0]) if run[1] else run[0] for run in _HAN_OR_OTHER.finditer(template))
    punctuation = str.maketrans("，。？！：；、", ",.?!:;,")
    return tidy(re.sub(r" ([,.?!:;])", r"\1", " ".join(runs).translate(punctuation)))


def settled(content: PhraseSet, phrase: Phrase, before: Phrase | None) -> Phrase:
    """An edited phrase, with a list for each slot in its texts and no review of reworded text."""
    names = dict.fromkeys(slot.name for text in phrase.text.values() for slot in slots_of(text))
    slots = {name: phrase.slots.get(name) or _list_for(content, name) for name in names}
    old_text, old_marks = (before.text, before.reviewed) if before else ({}, frozenset())
    reviewed = frozenset(
        language
        for language in phrase.reviewed & phrase.text.keys()
        if language not in old_marks or phrase.text[language] == old_text[language]
    )
    return replace(
        phrase, slots=slots, optional=phrase.optional.intersection(slots), reviewed=reviewed
    )


def with_phrase(content: PhraseSet, phrase: Phrase) -> PhraseSet:
    return replace(content, phrases=_with_item(content.phrases, phrase))


def without_phrase(content: PhraseSet, phrase_id: str) -> PhraseSet:
    return replace(content, phrases=tuple(each for each in content.phrases if each.id != phrase_id))


def with_value(content: PhraseSet, list_id: str, value: SlotValue) -> PhraseSet:
    """Add or replace a slot value. The first value of a list makes the list."""
    values = _with_item(content.lists.get(list_id, ()), value)
    return replace(content, lists=content.lists | {list_id: values})


def without_value(content: PhraseSet, list_id: str, value_id: str) -> PhraseSet:
    values = tuple(value for value in content.lists[list_id] if value.id != value_id)
    if not values and any(
        list_id in (*phrase.slots.values(), phrase.choices) for phrase in content.phrases
    ):
        raise PhraseSetError(
            Message(
                "phrasebook_editing.list_in_use",
                "the list “{list}” is in use, so it needs at least one value",
                list=list_id,
            )
        )
    return replace(content, lists=_with(content.lists, list_id, values))


def with_language(content: PhraseSet, language: str) -> PhraseSet:
    return replace(content, languages=tuple(dict.fromkeys((*content.languages, language))))


def with_category(content: PhraseSet, title: str, language: str) -> tuple[PhraseSet, str]:
    """The id of the category with this id or title, which is added if there is none."""
    title = tidy(title)
    if not title:
        return content, ""
    for category, titles in content.categories.items():
        if title.casefold() in map(str.casefold, (category, *titles.values())):
            return content, category
    category = new_id(title, content.categories, "category")
    return replace(content, categories=content.categories | {category: {language: title}}), category


def _without_agreement(phrase: Phrase, language: str) -> dict[str, dict[str, Wording]]:
    when: dict[str, dict[str, Wording]] = {}
    for slot, wordings in phrase.when.items():
        for name, wording in wordings.items():
            if (rest := reworded(wording, language, "")).text:
                when.setdefault(slot, {})[name] = rest
    return when


def _list_for(content: PhraseSet, slot: str) -> str:
    """The list of the slot's name. `{day2}` is a second slot filled from `day`."""
    for list_id in content.lists:
        if list_id.replace("-", "_") in (slot, slot.rstrip("0123456789")):
            return list_id
    raise PhraseSetError(
        Message(
            "phrasebook_editing.no_values_for_slot",
            "there is no list of values for the slot {{{slot}}}",
            slot=slot,
        )
    )


def _with(mapping: Mapping[str, _V], key: str, value: _V) -> dict[str, _V]:
    """A copy with `value` under `key`, or without the key if the value is empty."""
    return {name: each for name, each in {**mapping, key: value}.items() if each}


def _with_item(items: tuple[_Item, ...], item: _Item) -> tuple[_Item, ...]:
    return tuple(({each.id: each for each in items} | {item.id: item}).values())
