"""What can be said to the phrasebook itself, as opposed to the other person."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum

from saydial.phrasebook.sets.catalog import OpenSet
from saydial.phrasebook.sets.languages import SPOKEN_LANGUAGES, spoken_names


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


@dataclass(frozen=True)
class Command:
    action: Action
    subject: str = ""
    """The id of a set, the code of a language, or the index of a choice."""


# `{}` stands for the name of a set or a language.
_SAYINGS = {
    "en": {
        Action.REPEAT: ("repeat", "repeat that", "play it again"),
        Action.SLOWER: ("slower", "play it slower"),
        Action.STOP: ("stop", "stop playing", "cancel"),
        Action.USE_SET: ("switch to {}", "switch to {} phrases", "use {} phrases"),
        Action.USE_ALL_SETS: ("use all phrases", "use all sets", "switch to all phrases"),
        Action.TRANSLATE_TO: ("translate to {}", "translate into {}", "switch to {}"),
        Action.LISTEN_IN: ("listen in {}", "listen for {}"),
        Action.DECLINE: ("no", "neither", "none of them", "cancel", "stop"),
    },
    "zh": {
        Action.REPEAT: ("重复", "重播", "再放一遍"),
        Action.SLOWER: ("慢一点", "慢速播放", "放慢一点"),
        Action.STOP: ("停止", "停止播放", "取消"),
        Action.USE_SET: ("切换到{}", "使用{}短语"),
        Action.USE_ALL_SETS: ("使用全部短语", "切换到全部短语"),
        Action.TRANSLATE_TO: ("翻译成{}", "切换到{}"),
        Action.LISTEN_IN: ("改听{}", "识别{}"),
        Action.DECLINE: ("不是", "不对", "都不是", "取消", "停止"),
    },
}
_DID_YOU_MEAN = {"en": "Did you mean:", "zh": "您是说："}
_YES = {"en": ("yes", "correct", "play it"), "zh": ("是", "是的", "对", "播放")}
_ORDINALS: dict[str, list[tuple[str, ...]]] = {
    "en": [
        (ordinal, f"the {ordinal} one", f"number {number}")
        for ordinal, number in zip(
            ("first", "second", "third", "fourth"), ("one", "two", "three", "four"), strict=True
        )
    ],
    "zh": [(f"第{number}个", f"第{number}句") for number in "一二三四"],
}


def standing_commands(sets: Sequence[OpenSet], spoken: str) -> Iterator[tuple[str, Command]]:
    """The text of each command that can be given at any time, and what it means."""
    for action in (Action.REPEAT, Action.SLOWER, Action.STOP, Action.USE_ALL_SETS):
        yield from _said(Command(action), spoken)
    for source in sets:
        title = source.title(spoken)
        # "Medical intake and triage" is "medical" for short.
        short = (title.split()[0].lower(), source.id) if spoken == "en" else (title[:2],)
        yield from _said(Command(Action.USE_SET, source.id), spoken, (*short, title))
    for code in dict.fromkeys(code for source in sets for code in source.content.languages):
        if code != spoken:
            names = spoken_names(code, spoken)
            yield from _said(Command(Action.TRANSLATE_TO, code), spoken, names)
            if code in SPOKEN_LANGUAGES:
                yield from _said(Command(Action.LISTEN_IN, code), spoken, names)


def answers(choice_count: int, spoken: str) -> Iterator[tuple[str, Command]]:
    """The replies to "did you mean…?". "Yes" settles it only where there is one choice."""
    if choice_count:
        yield from _said(Command(Action.DECLINE), spoken)
    for index, texts in enumerate(_ORDINALS[spoken][:choice_count]):
        for text in (*texts, *(_YES[spoken] if choice_count == 1 else ())):
            yield text, Command(Action.CHOOSE, str(index))


def question(choices: Sequence[str], spoken: str) -> str:
    """The question as it is read out, with the words that answer it."""
    if len(choices) == 1:
        return f"{_DID_YOU_MEAN[spoken]} {choices[0]}"
    ordinals = (names[0] for names in _ORDINALS[spoken])
    numbered = (f"{ordinal}: {text}" for ordinal, text in zip(ordinals, choices, strict=False))
    return " ".join([_DID_YOU_MEAN[spoken], *numbered])


def examples(sets: Sequence[OpenSet], spoken: str) -> list[str]:
    """One way of giving each kind of standing command."""
    first: dict[Action, str] = {}
    for text, command in standing_commands(sets, spoken):
        first.setdefault(command.action, text)
    return list(first.values())


def _said(
    command: Command, spoken: str, names: Iterable[str] = ("",)
) -> Iterator[tuple[str, Command]]:
    for name in names:
        for saying in _SAYINGS[spoken][command.action]:
            yield saying.format(name), command
