"""Which sets, category and two languages the phrasebook is used with."""

from collections.abc import Iterable

from saydial.phrasebook.recognition.grammar import Scope
from saydial.phrasebook.sets.catalog import OpenSet
from saydial.phrasebook.sets.languages import SPOKEN_LANGUAGES, language_name
from saydial.phrasebook.sets.phrase_set import PhraseSetError
from saydial.settings import Settings
from saydial.translation import Message


class Selection:
    def __init__(self, sets: Iterable[OpenSet], settings: Settings) -> None:
        spoken = settings.phrase_language or settings.language
        self.spoken = spoken if spoken in SPOKEN_LANGUAGES else SPOKEN_LANGUAGES[0]
        self.target = settings.target_language
        self.chosen_sets = settings.phrase_sets
        self.category: tuple[str, str] | None = None
        self.sets: tuple[OpenSet, ...] = ()
        self.replace_sets(sets)

    @property
    def active_sets(self) -> list[OpenSet]:
        """The chosen sets that have both languages."""
        return [each for each in self._chosen() if self._has_both_languages(each)]

    @property
    def scope(self) -> Scope:
        return Scope(frozenset(each.id for each in self.active_sets), self.category)

    @property
    def targets(self) -> list[str]:
        """The languages that some set can translate into."""
        return self._targets(self.sets)

    def replace_sets(self, sets: Iterable[OpenSet]) -> None:
        """Carry on after the library has changed."""
        self.sets = tuple(sets)
        self.use_sets(self.chosen_sets)

    def use_sets(self, set_ids: Iterable[str]) -> None:
        """An empty choice means all. If none has the other person's language, that changes."""
        known = {each.id for each in self.sets}
        self.chosen_sets = tuple(set_id for set_id in set_ids if set_id in known)
        targets = self._targets(self._chosen())
        if targets and self.target not in targets:
            self.target = targets[0]
        self._settle()

    def use_category(self, category: tuple[str, str] | None) -> None:
        self.category = category
        self._settle()

    def translate_to(self, language: str) -> None:
        """If none of the chosen sets has the language, all sets are chosen."""
        if language not in self.targets:
            names = ", ".join(f"{code} ({language_name(code)})" for code in self.targets)
            raise PhraseSetError(
                Message(
                    "phrasebook.no_such_translation",
                    "no phrase set translates {source} into {target}; the languages are {choices}",
                    source=language_name(self.spoken),
                    target=language_name(language),
                    choices=names or "none",
                )
            )
        self.target = language
        if not self.active_sets:
            self.chosen_sets = ()
        self._settle()

    def listen_in(self, language: str) -> None:
        """Taking the other person's language swaps the two."""
        if language == self.target:
            self.target = self.spoken
        self.spoken = language
        self.use_sets(self.chosen_sets)

    def _settle(self) -> None:
        """Drop whatever a switch has left without meaning."""
        categories = {(s.id, name) for s in self.active_sets for name in s.content.categories}
        if self.category not in categories:
            self.category = None

    def _chosen(self) -> list[OpenSet]:
        return [each for each in self.sets if not self.chosen_sets or each.id in self.chosen_sets]

    def _has_both_languages(self, source: OpenSet) -> bool:
        return {self.spoken, self.target} <= set(source.content.languages)

    def _targets(self, sets: Iterable[OpenSet]) -> list[str]:
        usable = (each.content.languages for each in sets if self.spoken in each.content.languages)
        return list(
            dict.fromkeys(code for codes in usable for code in codes if code != self.spoken)
        )
