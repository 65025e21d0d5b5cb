"""Language packs: one language for a set, by the ids of its phrases, with no copy of the rest."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

from saydial.phrasebook.sets.document import provenance_fields, read_provenance
from saydial.phrasebook.sets.phrase_set import (
    Author,
    Phrase,
    PhraseSet,
    PhraseSetError,
    Provenance,
    SlotValue,
    Voice,
    Wording,
)
from saydial.phrasebook.sets.toml_files import (
    Document,
    Table,
    format_toml,
    read_toml,
    without_blanks,
)
from saydial.phrasebook.sets.validation import (
    check_language,
    check_phrase,
    check_text,
    check_value,
    within,
)
from saydial.translation import Message, located

_W = TypeVar("_W", bound=Wording)
_V = TypeVar("_V")


@dataclass(frozen=True)
class Pack:
    """Its phrases and values hold their ids and this one language, and nothing else."""

    path: Path
    set_id: str
    language: str
    title: str
    provenance: Provenance
    categories: dict[str, str]
    interviews: dict[str, str]
    phrases: dict[str, Phrase]
    lists: dict[str, dict[str, SlotValue]]

    def added_to(self, content: PhraseSet) -> tuple[PhraseSet, list[PhraseSetError]]:
        """The set with this language, and why each entry that does not fit it was left out."""
        misfits: list[PhraseSetError] = []
        content = self._with_titles(content)
        lists = dict(content.lists)
        for name, translations in self.lists.items():
            values = {value.id: value for value in lists.get(name, ())}
            for value_id, translation in translations.items():
                try:
                    values[value_id] = self._value(_entry(values, value_id), translation, content)
                except PhraseSetError as error:
                    misfits.append(
                        PhraseSetError(located(f"{self.path}: lists.{name}.{value_id}", error))
                    )
            if values:
                lists[name] = tuple(values.values())
        content = replace(content, lists=lists)
        phrases = {phrase.id: phrase for phrase in content.phrases}
        for name, entry in self.phrases.items():
            try:
                phrases[name] = self._phrase(_entry(phrases, name), entry, content)
            except PhraseSetError as error:
                misfits.append(PhraseSetError(located(f"{self.path}: phrases.{name}", error)))
        return replace(content, phrases=tuple(phrases.values())), misfits

    def _with_titles(self, content: PhraseSet) -> PhraseSet:
        def titled(titles: dict[str, str], title: str | None) -> dict[str, str]:
            return titles | {self.language: title} if title else titles

        # A set is only as trustworthy as its least trustworthy language.
        provenance = content.provenance
        if self.provenance.author is Author.MODEL:
            provenance = replace(provenance, author=Author.MODEL)
        if self.provenance.voice is Voice.SYNTHETIC:
            provenance = replace(provenance, voice=Voice.SYNTHETIC)
        return replace(
            content,
            languages=tuple(dict.fromkeys((*content.languages, self.language))),
            title=titled(content.title, self.title),
            provenance=provenance,
            categories={
                name: titled(titles, self.categories.get(name))
                for name, titles in content.categories.items()
            },
            interviews=tuple(
                replace(each, title=titled(each.title, self.interviews.get(each.id)))
                for each in content.interviews
            ),
        )

    def _value(self, value: SlotValue, entry: SlotValue, content: PhraseSet) -> SlotValue:
        value = replace(
            self._worded(value, entry),
            classes=self._overlaid(value.classes, entry.classes),
            forms=self._each_worded(value.forms, entry.forms),
        )
        check_value(value, content.languages, only=self.language)
        return value

    def _phrase(self, phrase: Phrase, entry: Phrase, content: PhraseSet) -> Phrase:
        when = {
            slot: self._each_worded(phrase.when.get(slot, {}), entry.when.get(slot, {}))
            for slot in phrase.when | entry.when
        }
        phrase = replace(
            self._worded(phrase, entry),
            when=without_blanks(when),
            reviewed=phrase.reviewed - {self.language} | entry.reviewed,
        )
        check_phrase(phrase, content, only=self.language)
        return phrase

    def _each_worded(self, old: dict[str, Wording], new: dict[str, Wording]) -> dict[str, Wording]:
        blank = Wording()
        both = {
            name: self._worded(old.get(name, blank), new.get(name, blank)) for name in old | new
        }
        return {name: wording for name, wording in both.items() if wording.text}

    def _worded(self, old: _W, new: Wording) -> _W:
        return replace(
            old,
            text=self._overlaid(old.text, new.text),
            reading=self._overlaid(old.reading, new.reading),
            variants=self._overlaid(old.variants, new.variants),
        )

    def _overlaid(self, old: dict[str, _V], new: dict[str, _V]) -> dict[str, _V]:
        """Nothing of an earlier translation is mixed into the pack's."""
        return {code: each for code, each in old.items() if code != self.language} | new


def read_pack(path: Path) -> Pack:
    with within(path):
        table = Table(read_toml(path))
        table.check_format()
        set_id, language = (table.take(key, str, required=True) for key in ("set", "language"))
        check_language(language)
        phrases, lists = table.table("phrases"), table.table("lists")
        pack = Pack(
            path=path,
            set_id=set_id,
            language=language,
            title=table.take("title", str),
            provenance=read_provenance(table.table("provenance")),
            categories=table.texts("categories"),
            interviews=table.texts("interviews"),
            phrases={name: _read_phrase(phrases, name, language) for name in phrases},
            lists={name: _read_list(lists.table(name), language) for name in lists},
        )
        for title in filter(
            None, (pack.title, *pack.categories.values(), *pack.interviews.values())
        ):
            check_text(title)
        return table.finish(pack)


def format_pack(content: PhraseSet, language: str) -> bytes:
    """One language of a set, as a pack for that set."""
    if language not in content.languages:
        raise PhraseSetError(
            Message(
                "phrasebook_sets.foreign_language",
                "“{language}” is not among the set's languages",
                language=language,
            )
        )
    lists = {
        name: without_blanks({value.id: _value_entry(value, language) for value in values})
        for name, values in content.lists.items()
    }
    tables: dict[str, Mapping[str, Any]] = {
        "categories": {name: titles.get(language) for name, titles in content.categories.items()},
        "interviews": {each.id: each.title.get(language) for each in content.interviews},
        "phrases": {phrase.id: _phrase_entry(phrase, language) for phrase in content.phrases},
        "lists": lists,
    }
    head = {"set": content.id, "language": language, "title": content.title.get(language)}
    body = {name: without_blanks(table) for name, table in tables.items()}
    return format_toml(
        without_blanks(head | {"provenance": provenance_fields(content.provenance)} | body)
    )


def _entry(items: Mapping[str, _V], name: str) -> _V:
    if name not in items:
        raise PhraseSetError(Message("phrasebook_sets.not_in_set", "the set has no such entry"))
    return items[name]


def _read_wording(table: Table, language: str) -> Document:
    """Takes its keys last, so that any other is reported."""
    fields = {
        "text": {language: table.take("text", str, required=True)},
        "reading": without_blanks({language: table.take("reading", str)}),
        "variants": without_blanks({language: table.strings("variants")}),
    }
    return table.finish(fields)


def _read_wordings(table: Table, language: str) -> dict[str, Wording]:
    return {name: Wording(**_read_wording(table.text_or_table(name), language)) for name in table}


def _read_phrase(phrases: Table, name: str, language: str) -> Phrase:
    with within(f"phrases.{name}"):
        table = phrases.text_or_table(name)
        when = table.table("when")
        return Phrase(
            id=name,
            when={slot: _read_wordings(when.table(slot), language) for slot in when},
            reviewed=frozenset([language] * table.take("reviewed", bool)),
            **_read_wording(table, language),
        )


def _read_list(values: Table, language: str) -> dict[str, SlotValue]:
    read = {}
    for name in values:
        with within(Message("phrasebook_sets.value_named", "value “{value}”", value=name)):
            table = values.text_or_table(name)
            read[name] = SlotValue(
                id=name,
                classes=without_blanks({language: table.take("class", str)}),
                forms=_read_wordings(table.table("forms"), language),
                **_read_wording(table, language),
            )
    return read


def _wording_entry(wording: Wording, language: str, more: Document | None = None) -> object:
    fields = {
        "text": wording.text.get(language),
        "reading": wording.reading.get(language),
        "variants": wording.variants.get(language),
    }
    entry = without_blanks(fields | (more or {}))
    return entry if len(entry) > 1 else entry.get("text")


def _wording_entries(wordings: dict[str, Wording], language: str) -> Document:
    return without_blanks({name: _wording_entry(each, language) for name, each in wordings.items()})


def _phrase_entry(phrase: Phrase, language: str) -> object:
    when = {slot: _wording_entries(each, language) for slot, each in phrase.when.items()}
    more = {"reviewed": language in phrase.reviewed, "when": without_blanks(when)}
    return _wording_entry(phrase, language, more)


def _value_entry(value: SlotValue, language: str) -> object:
    more = {"class": value.classes.get(language), "forms": _wording_entries(value.forms, language)}
    return _wording_entry(value, language, more) if language in value.text else None
