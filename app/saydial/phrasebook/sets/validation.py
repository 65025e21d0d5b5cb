"""The rules that a phrase set keeps, whether it was read from a file or built by an editor."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from saydial.phrasebook.sets.phrase_set import (
    END,
    Answer,
    Interview,
    Phrase,
    PhraseSet,
    PhraseSetError,
    SlotValue,
    Wording,
)
from saydial.phrasebook.sets.slots import slots_of
from saydial.translation import Message, located

__all__ = ["is_id", "is_language", "validate"]

MAX_PHRASES = 20_000
MAX_TEXT_LENGTH = 1_000

# Ids and language codes become file names, which must be distinct and legal on every system.
_ID = re.compile(r"[a-z0-9][a-z0-9_-]{0,63}")
_LANGUAGE = re.compile(r"[a-z]{2,3}(-[A-Za-z0-9]{1,8}){0,4}")
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)[0-9]")
_RANGE = re.compile(r"([0-9]{1,9})(?:-([0-9]{1,9}))?")
_NOT_TEXT = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff]")


def is_id(text: str) -> bool:
    """Whether `text` can name a set, phrase, category, list, value or form."""
    return bool(_ID.fullmatch(text)) and not _WINDOWS_DEVICE.fullmatch(text)


def is_language(text: str) -> bool:
    """Whether `text` has the shape of a BCP 47 tag, such as `ar`, `prs` or `pt-BR`."""
    return bool(_LANGUAGE.fullmatch(text)) and not _WINDOWS_DEVICE.fullmatch(text)


def number_range(text: str) -> range | None:
    """The whole numbers that `7` or `7-10` stands for."""
    match = _RANGE.fullmatch(text)
    return range(int(match[1]), int(match[2] or match[1]) + 1) if match else None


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
        check_language(language)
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
    _check_ids("interview", [interview.id for interview in phrase_set.interviews])
    titles = (interview.title for interview in phrase_set.interviews)
    for title in (phrase_set.title, *phrase_set.categories.values(), *titles):
        for text in title.values():
            check_text(text)
    for list_id, values in phrase_set.lists.items():
        with within(Message("phrasebook_sets.list_named", "list “{list}”", list=list_id)):
            _check_list(values, languages)
    for phrase in phrase_set.phrases:
        with within(Message("phrasebook_sets.phrase_named", "phrase “{phrase}”", phrase=phrase.id)):
            check_phrase(phrase, phrase_set)
    phrases = {phrase.id: phrase for phrase in phrase_set.phrases}
    for interview in phrase_set.interviews:
        with within(
            Message("phrasebook_sets.interview_named", "interview “{name}”", name=interview.id)
        ):
            _check_interview(interview, phrases, phrase_set)


def check_language(language: str) -> None:
    if not is_language(language):
        raise PhraseSetError(
            Message(
                "phrasebook_sets.bad_language",
                "“{language}” is not a language code such as ar, prs or pt-BR",
                language=language,
            )
        )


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


def check_text(text: str) -> None:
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


def _texts(wording: Wording, only: str) -> list[tuple[str, str]]:
    return [(language, text) for language, text in wording.text.items() if only in ("", language)]


def _check_wording(wording: Wording, languages: tuple[str, ...], only: str) -> None:
    if not wording.text:
        raise PhraseSetError(Message("phrasebook_sets.no_text", "it has no text"))
    for language, text in _texts(wording, only):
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
            check_text(each)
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
            check_value(value, languages)


def check_value(value: SlotValue, languages: tuple[str, ...], *, only: str = "") -> None:
    _check_ids("form", list(value.forms))
    _check_ids("class", list({*value.classes.values()}))
    for wording in (value, *value.forms.values()):
        _check_wording(wording, languages, only)


def check_phrase(phrase: Phrase, phrase_set: PhraseSet, *, only: str = "") -> None:
    """With `only`, the texts in other languages are taken to be sound."""
    _check_wording(phrase, phrase_set.languages, only)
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
    if (phrase.answer is Answer.CHOICE) != bool(phrase.choices):
        raise PhraseSetError(
            Message(
                "phrasebook_sets.choices_unpaired",
                "the answer “choice” and a list of “choices” go together",
            )
        )
    for list_id in filter(None, (*phrase.slots.values(), phrase.choices)):
        if list_id not in phrase_set.lists:
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.no_such_list", "the set has no list “{list}”", list=list_id
                )
            )
    for slot in (phrase.optional | phrase.when.keys()) - phrase.slots.keys():
        raise PhraseSetError(
            Message(
                "phrasebook_sets.slot_without_list",
                "no list is given for the slot {{{slot}}}",
                slot=slot,
            )
        )
    _check_templates(phrase, phrase, phrase_set, only)
    for slot, wordings in phrase.when.items():
        _check_ids("class", list(wordings))
        for wording in wordings.values():
            _check_wording(wording, phrase_set.languages, only)
            _check_templates(wording, phrase, phrase_set, only)
            for language in wording.text:
                if language not in phrase.text or phrase.agreeing(language)[0] != slot:
                    raise PhraseSetError(
                        Message(
                            "phrasebook_sets.bad_agreement",
                            "“when” needs a plain text in “{language}”, and only one slot",
                            language=language,
                        )
                    )


def _check_interview(
    interview: Interview, phrases: dict[str, Phrase], phrase_set: PhraseSet
) -> None:
    if not interview.steps:
        raise PhraseSetError(Message("phrasebook_sets.no_steps", "it has no steps"))
    places = [*(step.id for step in interview.steps), END]
    _check_ids("step", places)
    for step in interview.steps:
        if step.phrase not in phrases:
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.no_such_phrase",
                    "the set has no phrase “{phrase}”",
                    phrase=step.phrase,
                )
            )
        phrase = phrases[step.phrase]
        for slot, value in step.values.items():
            if value not in (
                each.id for each in phrase_set.lists.get(phrase.slots.get(slot, ""), ())
            ):
                raise PhraseSetError(
                    Message(
                        "phrasebook_sets.bad_step_value",
                        "{{{slot}}} in “{phrase}” cannot be “{value}”",
                        slot=slot,
                        phrase=phrase.id,
                        value=value,
                    )
                )
        for place in filter(None, (step.next, *step.on.values())):
            if place not in places:
                raise PhraseSetError(
                    Message("phrasebook_sets.no_such_step", "it has no step “{step}”", step=place)
                )
        for answer in step.on:
            if not _can_answer(answer, phrase, phrase_set):
                raise PhraseSetError(
                    Message(
                        "phrasebook_sets.no_such_answer",
                        "“{answer}” is no answer to “{phrase}”",
                        answer=answer,
                        phrase=phrase.id,
                    )
                )


def _can_answer(answer: str, phrase: Phrase, phrase_set: PhraseSet) -> bool:
    if phrase.answer is None or answer == "dont-know":
        return phrase.answer is not None
    if phrase.answer is Answer.YES_NO:
        return answer in ("yes", "no")
    if phrase.answer in (Answer.NUMBER, Answer.SCALE):
        return bool(number_range(answer))
    values = phrase_set.lists.get(phrase.choices or phrase.answer.list_id)
    return values is None or any(value.id == answer for value in values)


def _check_templates(wording: Wording, phrase: Phrase, phrase_set: PhraseSet, only: str) -> None:
    for language, text in _texts(wording, only):
        for template in (text, *wording.variants.get(language, ())):
            _check_template(template, phrase, phrase_set)
        if slots_of(wording.reading.get(language, text)) != slots_of(text):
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
