"""The rules that a phrase set keeps, whether it was read from a file or built by an editor."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from saydial.phrasebook.sets.phrase_set import Phrase, PhraseSet, PhraseSetError, SlotValue, Wording
from saydial.phrasebook.sets.slots import slots_of
from saydial.translation import Message, located

__all__ = ["is_id", "is_language", "validate"]

MAX_PHRASES = 20_000
MAX_TEXT_LENGTH = 1_000

# Ids and language codes become file names, which must be distinct and legal on every system.
_ID = re.compile(r"[a-z0-9][a-z0-9_-]{0,63}")
_LANGUAGE = re.compile(r"[a-z]{2,3}(-[A-Za-z0-9]{1,8}){0,4}")
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)[0-9]")
_NOT_TEXT = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff]")


def is_id(text: str) -> bool:
    """Whether `text` can name a set, phrase, category, list, value or form."""
    return bool(_ID.fullmatch(text)) and not _WINDOWS_DEVICE.fullmatch(text)


def is_language(text: str) -> bool:
    """Whether `text` has the shape of a BCP 47 tag, such as `ar`, `prs` or `pt-BR`."""
    return bool(_LANGUAGE.fullmatch(text)) and not _WINDOWS_DEVICE.fullmatch(text)


@contextmanager
def within(place: object) -> Iterator[None]:
    """Prefixes any complaint with the place that it is about."""
    try:
        yield
    except PhraseSetError as error:
        raise PhraseSetError(located(place, error)) from None


def validate(phrase_set: PhraseSet) -> None:
    """Raises PhraseSetError at the first fault. A missing translation is not one."""
    languages = phrase_set.languages
    if not languages:
        raise PhraseSetError(Message("phrasebook_sets.no_languages", "the set has no languages"))
    for language in languages:
        if not is_language(language):
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.bad_language",
                    "“{language}” is not a language code such as ar, prs or pt-BR",
                    language=language,
                )
            )
    _check_distinct("language", (language.lower() for language in languages))
    if len(phrase_set.phrases) > MAX_PHRASES:
        raise PhraseSetError(
            Message(
                "phrasebook_sets.too_many_phrases",
                "the set has more than {limit:,} phrases",
                limit=MAX_PHRASES,
            )
        )
    _check_ids("set", [phrase_set.id])
    _check_ids("category", list(phrase_set.categories))
    _check_ids("list", list(phrase_set.lists))
    _check_ids("phrase", [phrase.id for phrase in phrase_set.phrases])
    for title in (phrase_set.title, *phrase_set.categories.values()):
        for text in title.values():
            _check_text(text)
    for list_id, values in phrase_set.lists.items():
        with within(Message("phrasebook_sets.list_named", "list “{list}”", list=list_id)):
            _check_list(values, languages)
    for phrase in phrase_set.phrases:
        with within(Message("phrasebook_sets.phrase_named", "phrase “{phrase}”", phrase=phrase.id)):
            _check_phrase(phrase, phrase_set)


def _check_distinct(kind: str, names: Iterable[str]) -> None:
    for name, count in Counter(names).items():
        if count > 1:
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.repeated_name",
                    "the {kind} “{name}” appears {count} times",
                    kind=kind,
                    name=name,
                    count=count,
                )
            )


def _check_ids(kind: str, ids: list[str]) -> None:
    for name in ids:
        if not is_id(name):
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.bad_id",
                    "“{name}” cannot be a {kind} id: use up to 64 of a-z, 0-9, - and _, and no "
                    "name that Windows reserves",
                    name=name,
                    kind=kind,
                )
            )
    _check_distinct(kind, ids)


def _check_text(text: str) -> None:
    if not text.strip():
        raise PhraseSetError(Message("phrasebook_sets.empty_text", "a text is empty"))
    if len(text) > MAX_TEXT_LENGTH:
        raise PhraseSetError(
            Message(
                "phrasebook_sets.text_too_long",
                "“{start}…” is longer than {limit:,} characters",
                start=text[:30],
                limit=MAX_TEXT_LENGTH,
            )
        )
    if _NOT_TEXT.search(text):
        raise PhraseSetError(
            Message(
                "phrasebook_sets.control_character",
                "{text!r} holds a line break or a control character",
                text=text,
            )
        )


def _check_wording(wording: Wording, languages: tuple[str, ...]) -> None:
    if not wording.text:
        raise PhraseSetError(Message("phrasebook_sets.no_text", "it has no text"))
    for language, text in wording.text.items():
        if language not in languages:
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.foreign_language",
                    "“{language}” is not among the set's languages",
                    language=language,
                )
            )
        for each in (
            text,
            wording.reading.get(language, text),
            *wording.variants.get(language, ()),
        ):
            _check_text(each)
    for language in (*wording.reading, *wording.variants):
        if language not in wording.text:
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.reading_without_text",
                    "it has a reading or variants in “{language}” but no text",
                    language=language,
                )
            )


def _check_list(values: tuple[SlotValue, ...], languages: tuple[str, ...]) -> None:
    if not values:
        raise PhraseSetError(Message("phrasebook_sets.no_values", "it has no values"))
    _check_ids("value", [value.id for value in values])
    for value in values:
        with within(Message("phrasebook_sets.value_named", "value “{value}”", value=value.id)):
            _check_ids("form", list(value.forms))
            for wording in (value, *value.forms.values()):
                _check_wording(wording, languages)


def _check_phrase(phrase: Phrase, phrase_set: PhraseSet) -> None:
    _check_wording(phrase, phrase_set.languages)
    if phrase.category and phrase.category not in phrase_set.categories:
        raise PhraseSetError(
            Message(
                "phrasebook_sets.no_such_category",
                "the set has no category “{category}”",
                category=phrase.category,
            )
        )
    if unwritten := phrase.reviewed - phrase.text.keys():
        raise PhraseSetError(
            Message(
                "phrasebook_sets.reviewed_without_text",
                "it is marked as reviewed in “{language}” but has no such text",
                language=min(unwritten),
            )
        )
    for list_id in phrase.slots.values():
        if list_id not in phrase_set.lists:
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.no_such_list", "the set has no list “{list}”", list=list_id
                )
            )
    for language, text in phrase.text.items():
        for template in (text, *phrase.variants.get(language, ())):
            _check_template(template, phrase, phrase_set)
        if slots_of(phrase.reading.get(language, text)) != slots_of(text):
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.reading_slots_differ",
                    "its reading in “{language}” must have the slots of its text",
                    language=language,
                )
            )


def _check_template(template: str, phrase: Phrase, phrase_set: PhraseSet) -> None:
    slots = slots_of(template)
    for slot in slots:
        if slot.name not in phrase.slots:
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.slot_without_list",
                    "no list is given for the slot {{{slot}}}",
                    slot=slot.name,
                )
            )
        values = phrase_set.lists[phrase.slots[slot.name]]
        if slot.form and not any(slot.form in value.forms for value in values):
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.no_such_form",
                    "no value of {{{slot}}} has the form “{form}”",
                    slot=slot.name,
                    form=slot.form,
                )
            )
    # A translation that drops a slot would drop a dose.
    if missing := phrase.slots.keys() - {slot.name for slot in slots}:
        raise PhraseSetError(
            Message(
                "phrasebook_sets.slot_missing",
                "“{template}” lacks the slot {{{slot}}}",
                template=template,
                slot=min(missing),
            )
        )
