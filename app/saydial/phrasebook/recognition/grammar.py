"""The grammar of some phrase sets, laid out so that switching among them compiles nothing."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from saydial.phrasebook.meaning.wordings import Fillers, Gap, Spoken, Wordings, Words
from saydial.phrasebook.sets.phrase_set import Phrase
from saydial_recognizer import Entry, Lexicon

# Filled at run time: the phrases without slots as one lexical tree, and the voice commands.
PHRASES = "phrases"
COMMANDS = "commands"
_FILLED = "filled"


@dataclass(frozen=True)
class Scope:
    """Which phrases are listened for."""

    sets: frozenset[str] | None = None
    """None means all."""
    category: tuple[str, str] | None = None
    """The id of a set and of one of its categories."""

    def has_category(self, set_id: str, category: str) -> bool:
        if self.category:
            return self.category == (set_id, category)
        return self.sets is None or set_id in self.sets

    def has_phrase(self, set_id: str, phrase: Phrase) -> bool:
        return self.has_category(set_id, phrase.category)


class PhraseGrammar:
    """Phrases with slots are one public rule for each category, which a scope turns on or off."""

    def __init__(self, sets: Sequence[Wordings], lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._entries: dict[tuple[str, str], list[Entry]] = defaultdict(list)
        self._lists: dict[Fillers, str] = {}
        templates: dict[tuple[str, str], list[str]] = defaultdict(list)
        for wordings in sets:
            for spoken in (*wordings.fixed, *wordings.slotted):
                group = wordings.source.id, spoken.phrase.category
                if not spoken.phrase.slots:
                    self._entries[group].append(Entry(spoken.fixed_words))
                elif self._is_speakable(spoken):
                    templates[group].append(self._sequence(spoken))
        self._slotted = {group: f"slotted{number}" for number, group in enumerate(templates)}
        rules = [f"public {_rule(_FILLED, [f'<{PHRASES}>', f'<{COMMANDS}>'])}"]
        rules += [f"public {_rule(self._slotted[group], templates[group])}" for group in templates]
        rules += [_rule(name, map(_quoted, self._said(each))) for each, name in self._lists.items()]
        self.jsgf = "\n".join(["#JSGF V1.0;", "grammar phrasebook;", *rules])

    def entries(self, scope: Scope) -> list[Entry]:
        """For the rule `PHRASES`."""
        groups = (entries for group, entries in self._entries.items() if scope.has_category(*group))
        return [entry for entries in groups for entry in entries]

    def public_rules(self, scope: Scope) -> list[str]:
        slotted = (name for group, name in self._slotted.items() if scope.has_category(*group))
        return [_FILLED, *slotted]

    def _is_speakable(self, spoken: Spoken) -> bool:
        """One word that cannot be pronounced must cost its phrase, and not the whole grammar."""
        return self._can_say(spoken.fixed_words) and all(
            any(self._can_say(words) for words, _ in gap.fillers.choices) for gap in spoken.gaps
        )

    def _can_say(self, words: Words) -> bool:
        return all(map(self._lexicon.pronounce, words))

    def _said(self, fillers: Fillers) -> list[Words]:
        return [words for words, _ in fillers.choices if self._can_say(words)]

    def _sequence(self, spoken: Spoken) -> str:
        return " ".join(
            self._reference(part) if isinstance(part, Gap) else _quoted(part)
            for part in spoken.parts
        )

    def _reference(self, gap: Gap) -> str:
        rule = self._lists.setdefault(gap.fillers, f"list{len(self._lists)}")
        return f"[<{rule}>]" if gap.is_optional else f"<{rule}>"


def _rule(name: str, alternatives: Iterable[str]) -> str:
    return f"<{name}> = {' | '.join(dict.fromkeys(alternatives))};"


def _quoted(words: Words) -> str:
    return " ".join('"' + word.replace("\\", "\\\\").replace('"', '\\"') + '"' for word in words)
