"""What can be said to the phrasebook itself, as opposed to the other person."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from saydial.languages import LANGUAGES
from saydial.phrasebook.sets.catalog import OpenSet, Sentence
from saydial.phrasebook.sets.languages import spoken_names
from saydial.phrasebook.sets.slots import slots_of, spoken_forms


class Action(StrEnum):
    REPEAT = "repeat"
    SLOWER = "slower"
    STOP = "stop"
    USE_SET = "use-set"
    USE_ALL_SETS = "use-all-sets"
    TRANSLATE_TO = "translate-to"
    LISTEN_IN = "listen-in"
    CHOOSE = "choose"
    DECLINE = "decline"
    INTERVIEW = "interview"
    NEXT = "next"
    BACK = "back"
    END_INTERVIEW = "end-interview"
    ENLARGE = "enlarge"
    HAND_OUT = "hand-out"
    NEW_PATIENT = "new-patient"


_STEERING = (Action.NEXT, Action.BACK, Action.END_INTERVIEW)


@dataclass(frozen=True)
class Command:
    action: Action
    subject: str = ""
    """The id of a set, the code of a language, the index of a choice, or `set/interview`."""


def standing_commands(sets: Sequence[OpenSet], spoken: str) -> Iterator[tuple[str, Command]]:
    """The text of each command that can be given at any time, and what it means."""
    for action in (Action.REPEAT, Action.SLOWER, Action.STOP, Action.USE_ALL_SETS):
        yield from _said(Command(action), spoken)
    for source in sets:
        title = source.title(spoken)
        short = LANGUAGES[spoken].phrase_commands.short_names(title, source.id)
        yield from _said(Command(Action.USE_SET, source.id), spoken, (*short, title))
    for code in dict.fromkeys(code for source in sets for code in source.content.languages):
        if code != spoken:
            names = spoken_names(code, spoken)
            yield from _said(Command(Action.TRANSLATE_TO, code), spoken, names)
            if code in LANGUAGES:
                yield from _said(Command(Action.LISTEN_IN, code), spoken, names)
    yield from _interview_commands(sets, spoken)
    for action in (Action.ENLARGE, Action.HAND_OUT, Action.NEW_PATIENT):
        yield from _said(Command(action), spoken)


def answers(choice_count: int, spoken: str) -> Iterator[tuple[str, Command]]:
    """The replies to "did you mean…?". "Yes" takes the first choice."""
    words = LANGUAGES[spoken].phrase_commands
    if choice_count:
        yield from _said(Command(Action.DECLINE), spoken)
        yield from ((text, Command(Action.CHOOSE, "0")) for text in words.yes)
    for index, texts in enumerate(words.ordinals[:choice_count]):
        yield from ((text, Command(Action.CHOOSE, str(index))) for text in texts)


def completions(sentence: Sentence, spoken: str) -> Iterator[tuple[str, Sentence | Command]]:
    """The replies to a sentence with open slots: a value by itself, or none."""
    yield from _said(Command(Action.DECLINE), spoken)
    for slot in slots_of(sentence.phrase.text[spoken]):
        if slot.name not in sentence.values:
            for value in sentence.source.content.lists[sentence.phrase.slots[slot.name]]:
                fuller = replace(sentence, values=sentence.values | {slot.name: value.id})
                yield from ((text, fuller) for text in spoken_forms(value, spoken, slot.form))


def examples(sets: Sequence[OpenSet], spoken: str, in_interview: bool = False) -> list[str]:
    """One way of giving each kind of standing command that is of use now."""
    first: dict[Action, str] = {}
    for text, command in standing_commands(sets, spoken):
        first.setdefault(command.action, text)
    steering = [first.pop(action) for action in _STEERING]
    return [*steering * in_interview, *first.values()]


def _interview_commands(sets: Sequence[OpenSet], spoken: str) -> Iterator[tuple[str, Command]]:
    for source in sets:
        for interview in source.content.interviews:
            if title := interview.title.get(spoken):
                command = Command(Action.INTERVIEW, f"{source.id}/{interview.id}")
                yield from _said(command, spoken, [title.lower()])
    for action in _STEERING:
        yield from _said(Command(action), spoken)


def _said(
    command: Command, spoken: str, names: Iterable[str] = ("",)
) -> Iterator[tuple[str, Command]]:
    for name in names:
        for saying in LANGUAGES[spoken].phrase_commands.sayings[command.action]:
            yield saying.format(name), command
