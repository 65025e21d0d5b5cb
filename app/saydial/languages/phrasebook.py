"""The words of one language that the phrasebook must understand, whatever the set."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

Texts = tuple[str, ...]


def listed(texts: str) -> Texts:
    """The items of a list with commas between them."""
    return tuple(text.strip() for text in texts.split(",") if text.strip())


@dataclass(frozen=True, kw_only=True, eq=False)
class PhraseCommands:
    # By the name of the action. `{}` stands for the name of a set, a language or an interview.
    sayings: Mapping[str, Texts]
    yes: Texts
    # For each choice of a question, the ways to pick it. The first is the one that is read out.
    ordinals: tuple[Texts, ...]
    # What a set may be called for short, from its title and its id.
    short_names: Callable[[str, str], Texts]


@dataclass(frozen=True, kw_only=True, eq=False)
class TellingWords:
    """The small words that change a meaning more than word vectors can tell."""

    negations: Texts
    # A word that starts with one of these denies the rest of itself: "unsafe".
    negative_prefixes: Texts = ()
    # A regular expression for what looks like a negation and only asks a question.
    asking_negation: str
    # A negation reaches past these, to the first word that has a meaning of its own.
    light_words: Texts
    # Turns of speech in which a negation, number or side is none.
    idioms: Texts
    # In each group the members exclude each other. A member lists words that mean the same.
    opposites: tuple[tuple[Texts, ...], ...]
    # Worth a mention even where the phrase names no side.
    sides: Texts
    # A regular expression for what a sentence may start with, and mean no more for it.
    preface: str
    # A regular expression that finds a question, in text with no punctuation.
    question: str


@dataclass(frozen=True, kw_only=True, eq=False)
class AmountWords:
    numbers: Mapping[str, float]
    multipliers: Mapping[str, int]
    point: str
    # What adds a half to the amount before it.
    and_a_half: str
    # What counts as one, if a measure follows: "a week", "every day".
    articles: Texts
    # What stands between a number and any noun.
    classifiers: Texts = ()
    # By the name of a measure and how many of it they stand for: a week is ("day", 7).
    measures: Mapping[tuple[str, int], Texts]
    # Words that are an amount and a measure in one: "twice".
    whole_amounts: Mapping[str, tuple[int, str]]
