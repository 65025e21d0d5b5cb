"""The built-in grammars, their rules for each moment, and the examples that their comments give."""

import re
from collections.abc import Collection
from functools import cache
from typing import NamedTuple

from saydial_recognizer import Grammar
from saydial_recognizer.resources import RESOURCES

FOLDER = RESOURCES / "grammars"

REPLACEABLE_RULES = ("contact", "detail", "own_label", "offered", "sound")
CONTACT, DETAIL, OWN_LABEL, OFFERED, SOUND = REPLACEABLE_RULES

# These need no address book. Each rule of the telephone has the name of its intent.
EVERYWHERE = "everywhere"
RINGING_RULES = ("answer", "decline", "status")
IN_CALL_RULES = ("keys", "mute", "unmute", "hold", "resume", "status")
CONTACT_FREE_RULES = tuple(dict.fromkeys((EVERYWHERE, "hang_up", *RINGING_RULES, *IN_CALL_RULES)))
YES_OR_NO = "yes_or_no"
STANDING_RULES = (*CONTACT_FREE_RULES, YES_OR_NO)

COMMAND = "command"
IDLE_RULES = (COMMAND, "name_alone", "number_alone", EVERYWHERE)
# While an answer is awaited a name alone is no command, so "yes" has no Jess or Wes to beat.
ANSWERING_RULES = ("reply", COMMAND, EVERYWHERE)
NUMBER_GROUP = "number_group"
BEFORE_BODY, WITH_BODY = "before_body", "with_body"
_OTHER_RULES = (NUMBER_GROUP, BEFORE_BODY, WITH_BODY, *CONTACT_FREE_RULES)
ALL_RULES = tuple(dict.fromkeys((*IDLE_RULES, *ANSWERING_RULES, *_OTHER_RULES)))

_DOCUMENTED_RULE = re.compile(r"/\*\*(.*?)\*/\s*public\s+<(\w+)>", re.DOTALL)
_EXAMPLE = re.compile(r"@example\s+(.*\S)")


class Example(NamedTuple):
    rule: str
    text: str


def public_rules(language: str, rules: Collection[str]) -> str:
    """JSGF that makes these rules public in a grammar whose imports are sought in FOLDER."""
    return "".join(f"public <{rule}> = <{_module(language, rule)}.{rule}>;\n" for rule in rules)


@cache
def load(language: str, rules: tuple[str, ...] = ALL_RULES) -> Grammar:
    return Grammar.from_jsgf(public_rules(language, rules), REPLACEABLE_RULES, folder=FOLDER)


def examples(language: str, rules: Collection[str], name: str = "") -> list[Example]:
    """What the given rules accept, with `name` for a contact. With no name, what needs none."""
    found = {
        text.replace(f"<{CONTACT}>", name): rule
        for rule in rules
        for text in _EXAMPLE.findall(_comments(_module(language, rule)).get(rule, ""))
        if name or f"<{CONTACT}>" not in text
    }
    return [Example(rule, text) for text, rule in found.items()]


def _module(language: str, rule: str) -> str:
    return f"{'commands' if rule in STANDING_RULES else 'dialer'}-{language}"


@cache
def _comments(module: str) -> dict[str, str]:
    source = (FOLDER / f"{module}.jsgf").read_text(encoding="utf-8")
    return {rule: comment for comment, rule in _DOCUMENTED_RULE.findall(source)}
