"""Parses one file of the JSpeech Grammar Format 1.0 into a syntax tree."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from saydial_recognizer.grammar.automaton import Token
from saydial_recognizer.grammar.notation import foreign_notation, number_range
from saydial_recognizer.grammar.source import (
    MAX_NESTING,
    MAX_RANGE,
    Place,
    check_links,
    plain_lines,
)


@dataclass(frozen=True)
class Reference:
    name: str
    place: Place


@dataclass(frozen=True)
class Sequence:
    items: tuple["Expansion", ...]


@dataclass(frozen=True)
class Choice:
    """Alternatives, each with its cost in nats."""

    options: tuple[tuple["Expansion", float], ...]


@dataclass(frozen=True)
class Repeat:
    """Once or more."""

    item: "Expansion"


@dataclass(frozen=True)
class Tagged:
    item: "Expansion"
    tag: str


Expansion = Token | Reference | Sequence | Choice | Repeat | Tagged
NULL, VOID = Sequence(()), Choice(())
_SPECIAL_RULES: dict[str, Expansion] = {"NULL": NULL, "VOID": VOID}


def optional(item: Expansion) -> Choice:
    return Choice(((item, 0.0), (NULL, 0.0)))


class Rule(NamedTuple):
    expansion: Expansion
    public: bool
    place: Place


@dataclass
class Module:
    name: str = ""
    imports: list[Reference] = field(default_factory=list)
    rules: dict[str, Rule] = field(default_factory=dict)


class _Lexeme(NamedTuple):
    kind: str
    text: str
    place: Place


_LEXEME = re.compile(
    r"""(?P<space> \s+ | //[^\n]* | /\*.*?\*/ )
      | (?P<header> \#JSGF\b[^;\n]* )
      | < (?P<rule> [^<>\s]+ ) >
      | " (?P<quoted> (?:[^"\\\n]|\\.)*+ ) "
      | \{ (?P<tag> (?:[^}\\]|\\.)*+ ) \}
      | / (?!\*) (?P<slashed> [^/\n]+ ) /
      | (?P<sign> [;=|*+()\[\]] )
      | (?P<word> [^\s;=|*+()\[\]<>{}"/\0]+ )""",
    re.VERBOSE | re.DOTALL,
)
_STRAY = {
    "/*": "this comment is never closed",
    "/": "a weight or pronunciation has no closing /",
    '"': "this quotation is never closed",
    "{": "this tag is never closed",
    "<": "a rule name needs a closing > and may hold no space",
}


def _lexemes(text: str, file: str) -> Iterator[_Lexeme]:
    position, place, last = 0, Place(file, 1), Place(file, 1)
    while position < len(text):
        match = _LEXEME.match(text, position)
        if not match or not match.lastgroup:
            causes = (cause for sign, cause in _STRAY.items() if text.startswith(sign, position))
            raise place.error(next(causes, f"unexpected {text[position]!r}"))
        kind, content = match.lastgroup, match[match.lastgroup]
        if kind in ("quoted", "tag"):
            content = re.sub(r'\\([\\"{}])', r"\1", content)
        if kind != "space":
            yield _Lexeme(content if kind == "sign" else kind, content, place)
            last = place
        position = match.end()
        if "\n" in match[0]:
            place = Place(file, place.line + match[0].count("\n"))
    yield _Lexeme("end", "", last)


def parse(text: str, file: str) -> Module:
    return _Parser(plain_lines(text), file).module()


class _Parser:
    def __init__(self, text: str, file: str) -> None:
        self._lexemes = _lexemes(text, file)
        self._next = next(self._lexemes)
        self._tokens = 0

    def module(self) -> Module:
        module = Module()
        if header := self._take("header"):
            if header.text.upper().split()[1:2] != ["V1.0"]:
                raise header.place.error("only JSGF V1.0 can be read")
            self._expect(";", "; after the header")
        if self._take("word", "grammar"):
            module.name = self._expect("word", "the grammar's name").text
            self._expect(";", "; after the grammar's name")
        while self._next.kind != "end":
            if self._take("word", "import"):
                name = self._expect("rule", "<grammar.rule> or <grammar.*>")
                module.imports.append(Reference(name.text, name.place))
                self._expect(";", "; after the import")
            else:
                self._rule(module)
        return module

    def _rule(self, module: Module) -> None:
        public = self._take("word", "public") is not None
        _, name, place = self._expect("rule", "a rule such as <name> = words;")
        if name in module.rules:
            first = module.rules[name].place.line
            raise place.error(f"<{name}> is already defined on line {first}")
        if name in _SPECIAL_RULES or "." in name:
            raise place.error(f"a rule cannot be named <{name}>")
        self._expect("=", f"= after <{name}>")
        module.rules[name] = Rule(self._choice(0), public, place)
        self._expect(";", f"; to end <{name}> of line {place.line}")

    def _choice(self, depth: int) -> Expansion:
        place = self._next.place
        options = [(self._weight(), self._sequence(depth))]
        while self._take("|"):
            options.append((self._weight(), self._sequence(depth)))
        if len({weight is None for weight, _ in options}) > 1:
            raise place.error("give a weight to every alternative or to none")
        weights = [1.0 if weight is None else weight for weight, _ in options]
        if not 0 < (total := sum(weights)) < math.inf:
            raise place.error("the weights must add up to a number above zero")
        if len(options) == 1:
            return options[0][1]
        weighted = zip(weights, options, strict=True)
        return Choice(
            tuple((item, math.log(total / weight)) for weight, (_, item) in weighted if weight)
        )

    def _weight(self) -> float | None:
        if not (lexeme := self._take("slashed")):
            return None
        try:
            weight = float(lexeme.text.strip().rstrip("fF"))
        except ValueError:
            weight = math.nan
        if not 0 <= weight < math.inf:
            raise lexeme.place.error(f"the weight /{lexeme.text}/ is not a number of zero or more")
        return weight

    def _sequence(self, depth: int) -> Expansion:
        items = [self._item(depth)]
        while self._next.kind in ("word", "quoted", "rule", "(", "["):
            items.append(self._item(depth))
        return items[0] if len(items) == 1 else Sequence(tuple(items))

    def _item(self, depth: int) -> Expansion:
        item = self._atom(depth)
        while operator := self._take("tag") or self._take("+") or self._take("*"):
            depth = self._deeper(depth)
            if operator.kind == "tag":
                item = Tagged(item, operator.text)
            else:
                item = Repeat(item) if operator.kind == "+" else optional(Repeat(item))
        return item

    def _atom(self, depth: int) -> Expansion:
        # Each token becomes a link, so the rest of a file that has too many need not be read.
        self._tokens += self._next.kind not in ("(", "[")
        check_links(self._next.place.file, self._tokens)
        if rule := self._take("rule"):
            return _SPECIAL_RULES.get(rule.text) or Reference(rule.text, rule.place)
        if bracket := self._take("(") or self._take("["):
            inside = self._choice(self._deeper(depth))
            closing = ")" if bracket.kind == "(" else "]"
            self._expect(closing, f"{closing} for the {bracket.kind} of line {bracket.place.line}")
            return inside if closing == ")" else optional(inside)
        token = self._take("quoted") or self._expect("word", "a word, a <rule> or a bracket")
        spelled = self._take("slashed")
        if token.kind == "word" and not spelled:
            return self._bare_word(token)
        variants = spelled.text.split(",") if spelled else []
        return Token(token.text, tuple(tuple(units.split()) for units in variants), token.place)

    def _bare_word(self, word: _Lexeme) -> Expansion:
        _, text, place = word
        if text.isalpha():
            return Token(text, (), place)
        if numbers := number_range(text):
            if len(numbers) > MAX_RANGE:
                raise place.error(f"the range {text} has more than {MAX_RANGE:,} numbers")
            self._tokens += len(numbers)
            cost = math.log(len(numbers))
            return Choice(tuple((Token(str(n), (), place, is_count=True), cost) for n in numbers))
        if advice := foreign_notation(text):
            raise place.error(f"{text[:40]!r} {advice}, or put it in quotes to have it read aloud")
        return Token(text, (), place)

    def _deeper(self, depth: int) -> int:
        if depth == MAX_NESTING:
            raise self._next.place.error(f"nested more than {MAX_NESTING} deep")
        return depth + 1

    def _take(self, kind: str, text: str | None = None) -> _Lexeme | None:
        if self._next.kind != kind or text not in (None, self._next.text):
            return None
        taken, self._next = self._next, next(self._lexemes)
        return taken

    def _expect(self, kind: str, wanted: str) -> _Lexeme:
        if taken := self._take(kind):
            return taken
        found = "the end of the file" if self._next.kind == "end" else repr(self._next.text[:40])
        raise self._next.place.error(f"expected {wanted}, but found {found}")
