"""A grammar as read and checked, before it meets a lexicon or a model."""

import re
from collections.abc import Collection
from os import PathLike
from pathlib import Path

from saydial_recognizer.grammar.automaton import RuleAutomaton
from saydial_recognizer.grammar.jsgf import read_jsgf
from saydial_recognizer.grammar.left_recursion import refuse_left_recursion, without_left_recursion
from saydial_recognizer.grammar.pfsg import read_pfsg
from saydial_recognizer.grammar.source import MAX_NESTING, check_links, check_size, read_text


class Grammar:
    """What can be said: any one of the public rules. Immutable, so recognizers may share it.

    The rules named `replaceable` are those that `Recognizer.replace_rule` can fill. The text need
    not define them.
    """

    def __init__(
        self, rules: dict[str, RuleAutomaton], public: list[str], replaceable: Collection[str]
    ) -> None:
        self.place = rules[public[0]].place
        self.rules = {name: RuleAutomaton(self.place) for name in replaceable} | rules
        self.public = tuple(public)
        self.replaceable = frozenset(replaceable)
        check_links(self.place.file, sum(map(len, rules.values())))
        in_use = {name: self.rules[name] for name in _callees_first(self.rules, public)}
        self.rules |= without_left_recursion(in_use, self.replaceable)
        self.order = _callees_first(self.rules, public)
        refuse_left_recursion({name: self.rules[name] for name in self.order})

    @classmethod
    def from_file(cls, path: str | PathLike[str], replaceable: Collection[str] = ()) -> "Grammar":
        """Read JSGF or PFSG, whichever the file holds. Imports are sought beside it."""
        path = Path(path)
        text = read_text(path)
        if path.suffix.lower() == ".pfsg" or re.match(r"\s*name\s", text):
            return cls.from_pfsg(text, replaceable, name=str(path))
        return cls.from_jsgf(text, replaceable, name=str(path), folder=path.parent)

    @classmethod
    def from_jsgf(
        cls,
        text: str,
        replaceable: Collection[str] = (),
        *,
        name: str = "grammar",
        folder: Path | None = None,
    ) -> "Grammar":
        """Messages call the text `name`, and imports are sought in `folder`."""
        check_size(name, len(text))
        return cls(*read_jsgf(text, name, folder, replaceable), replaceable)

    @classmethod
    def from_pfsg(
        cls, text: str, replaceable: Collection[str] = (), *, name: str = "grammar"
    ) -> "Grammar":
        check_size(name, len(text))
        return cls(*read_pfsg(text, name, replaceable), replaceable)


def _callees_first(rules: dict[str, RuleAutomaton], public: list[str]) -> tuple[str, ...]:
    """The rules in use, each after those it calls, as far as recursion allows."""
    heights: dict[str, int] = {}
    order = []

    def visit(name: str, depth: int) -> int:
        if name not in heights and depth <= MAX_NESTING:
            heights[name] = 0
            below = [visit(callee, depth + 1) for callee in rules[name].callees()]
            heights[name] = 1 + max(below, default=0)
            order.append(name)
        if depth + heights.get(name, 0) > MAX_NESTING:
            raise rules[name].place.error(f"rules are nested more than {MAX_NESTING} deep")
        return heights[name]

    for name in public:
        visit(name, 0)
    return tuple(order)
