"""A phrase set as TOML's tables and lists, and back. See docs/internals/phrase-sets.md."""

from dataclasses import replace
from typing import Any

from saydial.phrasebook.sets.phrase_set import (
    Answer,
    Author,
    Interview,
    Phrase,
    PhraseSet,
    PhraseSetError,
    Provenance,
    SlotValue,
    Step,
    Voice,
    Wording,
)
from saydial.phrasebook.sets.toml_files import Document, Table, without_blanks
from saydial.phrasebook.sets.validation import within
from saydial.translation import Message


def read_set(table: Table) -> PhraseSet:
    """The set is not validated yet, since parts and packs may complete it."""
    head = PhraseSet(
        id=table.take("id", str, required=True),
        languages=table.strings("languages"),
        title=table.texts("title"),
        provenance=read_provenance(table.table("provenance")),
        confirm_critical="confirm_critical" not in table or table.take("confirm_critical", bool),
    )
    return with_part(head, table)


def with_part(content: PhraseSet, table: Table) -> PhraseSet:
    """`content` followed by the categories, phrases, lists and interviews in `table`."""
    categories, lists = table.table("categories"), table.table("lists")
    for name in {*lists} & {*content.lists} | {*categories} & {*content.categories}:
        raise PhraseSetError(
            Message("phrasebook_sets.in_two_files", "“{name}” is in an earlier file too", name=name)
        )
    phrases = enumerate(table.take("phrases", list), 1)
    interviews = map(_read_interview, table.take("interviews", list))
    longer = replace(
        content,
        categories=content.categories | {name: categories.texts(name) for name in categories},
        lists=content.lists | {name: _read_list(name, lists.take(name, list)) for name in lists},
        phrases=(*content.phrases, *(_read_phrase(*each) for each in phrases)),
        interviews=(*content.interviews, *interviews),
    )
    return table.finish(longer)


def read_provenance(table: Table) -> Provenance:
    with within("provenance"):
        author = table.choice("author", Author) or Author.PERSON
        voice = table.choice("voice", Voice) or Voice.HUMAN
        return table.finish(Provenance(author, voice, table.take("note", str)))


def document_of(content: PhraseSet) -> Document:
    lists = {name: [*map(_value_fields, values)] for name, values in content.lists.items()}
    return without_blanks(
        {
            "id": content.id,
            "languages": list(content.languages),
            "title": content.title,
            "provenance": provenance_fields(content.provenance),
            "categories": content.categories,
            "phrases": [*map(_phrase_fields, content.phrases)],
            "lists": lists,
            "interviews": [*map(_interview_fields, content.interviews)],
        }
    ) | ({} if content.confirm_critical else {"confirm_critical": False})


def provenance_fields(provenance: Provenance) -> Document:
    return without_blanks({name: str(value) for name, value in vars(provenance).items()})


def _read_wording(table: Table) -> dict[str, Any]:
    variants = table.table("variants")
    with within("variants"):
        spoken = {language: variants.strings(language) for language in variants}
    return {"text": table.texts("text"), "reading": table.texts("reading"), "variants": spoken}


def _read_wordings(table: Table) -> dict[str, Wording]:
    tables = {name: table.table(name) for name in table}
    return {name: each.finish(Wording(**_read_wording(each))) for name, each in tables.items()}


def _read_phrase(number: int, item: object) -> Phrase:
    with within(Message("phrasebook_sets.phrase_number", "phrase {number}", number=number)):
        table = Table(item)
        phrase_id = table.take("id", str, required=True)
    with within(Message("phrasebook_sets.phrase_named", "phrase “{phrase}”", phrase=phrase_id)):
        when = table.table("when")
        phrase = Phrase(
            id=phrase_id,
            category=table.take("category", str),
            critical=table.take("critical", bool),
            instruction=table.take("instruction", bool),
            answer=table.choice("answer", Answer),
            choices=table.take("choices", str),
            several=table.take("several", bool),
            slots=table.texts("slots"),
            optional=frozenset(table.strings("optional")),
            when={slot: _read_wordings(when.table(slot)) for slot in when},
            reviewed=frozenset(table.strings("reviewed")),
            **_read_wording(table),
        )
        return table.finish(phrase)


def _read_list(name: str, items: list[object]) -> tuple[SlotValue, ...]:
    values = []
    for number, item in enumerate(items, 1):
        with within(
            Message(
                "phrasebook_sets.list_value_number",
                "list “{name}”, value {number}",
                name=name,
                number=number,
            )
        ):
            table = Table(item)
            value = SlotValue(
                id=table.take("id", str, required=True),
                forms=_read_wordings(table.table("forms")),
                classes=table.texts("class"),
                **_read_wording(table),
            )
            values.append(table.finish(value))
    return tuple(values)


def _read_interview(item: object) -> Interview:
    with within("interviews"):
        table = Table(item)
        name = table.take("id", str, required=True)
    with within(Message("phrasebook_sets.interview_named", "interview “{name}”", name=name)):
        steps = tuple(_read_step(Table(step)) for step in table.take("steps", list))
        return table.finish(Interview(name, table.texts("title"), steps))


def _read_step(table: Table) -> Step:
    phrase = table.take("phrase", str, required=True)
    step = Step(
        id=table.take("id", str) or phrase,
        phrase=phrase,
        values=table.texts("values"),
        on=table.texts("on"),
        next=table.take("next", str),
    )
    return table.finish(step)


def _wording_fields(wording: Wording) -> Document:
    variants = {language: list(texts) for language, texts in wording.variants.items()}
    return without_blanks({"text": wording.text, "reading": wording.reading, "variants": variants})


def _wordings_fields(wordings: dict[str, Wording]) -> Document:
    return {name: _wording_fields(wording) for name, wording in wordings.items()}


def _phrase_fields(phrase: Phrase) -> Document:
    return without_blanks(
        {
            "id": phrase.id,
            "category": phrase.category,
            "critical": phrase.critical,
            "instruction": phrase.instruction,
            "answer": str(phrase.answer or ""),
            "choices": phrase.choices,
            "several": phrase.several,
            "slots": phrase.slots,
            "optional": sorted(phrase.optional),
            "reviewed": sorted(phrase.reviewed),
            **_wording_fields(phrase),
            "when": {slot: _wordings_fields(each) for slot, each in phrase.when.items()},
        }
    )


def _value_fields(value: SlotValue) -> Document:
    agreement = {"class": value.classes, "forms": _wordings_fields(value.forms)}
    return without_blanks({"id": value.id, **_wording_fields(value), **agreement})


def _interview_fields(interview: Interview) -> Document:
    steps = [
        without_blanks(vars(step) | {"id": "" if step.id == step.phrase else step.id})
        for step in interview.steps
    ]
    return without_blanks({"id": interview.id, "title": interview.title, "steps": steps})
