"""Resolves the names in a JSGF grammar, follows its imports, and makes a network of each rule."""

from collections.abc import Collection
from pathlib import Path

from saydial_recognizer.grammar import jsgf_syntax as syntax
from saydial_recognizer.grammar.automaton import (
    FINAL,
    START,
    CloseSlot,
    Open,
    RuleAutomaton,
    SetSlot,
    Token,
    fixed,
)
from saydial_recognizer.grammar.source import MAX_LINKS, MAX_NESTING, Place, read_text

_SUFFIXES = (".jsgf", ".gram", ".jsg")


def read_jsgf(
    text: str, file: str, folder: Path | None, replaceable: Collection[str]
) -> tuple[dict[str, RuleAutomaton], list[str]]:
    """Every rule by name, and the names of the public ones. Imports are sought in `folder`."""
    main = syntax.parse(text, file)
    public = [name for name, rule in main.rules.items() if rule.public]
    if not public:
        raise Place(file, 1).error("no rule is public, so nothing can be said")
    return _Linker(main, folder, replaceable).networks(), public


class _Linker:
    def __init__(
        self, main: syntax.Module, folder: Path | None, replaceable: Collection[str]
    ) -> None:
        self._main = main
        self._folder = folder
        self._replaceable = replaceable
        self._modules = {main.name: main}
        self._pending = [main]

    def networks(self) -> dict[str, RuleAutomaton]:
        networks: dict[str, RuleAutomaton] = {}
        while self._pending:
            module = self._pending.pop()
            scope = self._scope(module)
            for name, rule in module.rules.items():
                full_name = self._full_name(module, name)
                builder = _Builder(self, module, scope, full_name, rule)
                networks.setdefault(full_name, builder.build())
        return networks

    def resolve(
        self, reference: syntax.Reference, module: syntax.Module, scope: dict[str, set[str]]
    ) -> str:
        name, place = reference.name, reference.place
        grammar, _, simple = name.rpartition(".")
        if simple in module.rules and grammar in ("", module.name, module.name.split(".")[-1]):
            return self._full_name(module, simple)
        if len(meanings := sorted(scope.get(name, ()))) > 1:
            raise place.error(f"<{name}> could be <{meanings[0]}> or <{meanings[1]}>")
        if meanings:
            return meanings[0]
        if grammar:
            return self._exported(self._load(grammar, place), simple, place)
        if name in self._replaceable:
            return name
        raise place.error(f"<{name}> is not defined")

    def _scope(self, module: syntax.Module) -> dict[str, set[str]]:
        """What each imported name can mean, both bare and with its grammar's last name."""
        scope: dict[str, set[str]] = {}
        for wanted in module.imports:
            grammar, _, rule = wanted.name.rpartition(".")
            if not grammar:
                raise wanted.place.error("an import is <grammar.rule> or <grammar.*>")
            source = self._load(grammar, wanted.place)
            public = [name for name in source.rules if source.rules[name].public]
            for name in public if rule == "*" else [rule]:
                for alias in (name, f"{grammar.split('.')[-1]}.{name}"):
                    scope.setdefault(alias, set()).add(self._exported(source, name, wanted.place))
        return scope

    def _exported(self, module: syntax.Module, name: str, place: Place) -> str:
        if name not in module.rules or not module.rules[name].public:
            raise place.error(f"the grammar {module.name} has no public rule <{name}>")
        return self._full_name(module, name)

    def _full_name(self, module: syntax.Module, name: str) -> str:
        bare = module is self._main or name in self._replaceable
        return name if bare else f"{module.name}.{name}"

    def _load(self, grammar: str, place: Place) -> syntax.Module:
        if grammar not in self._modules:
            path = self._find(grammar, place)
            module = self._modules[grammar] = syntax.parse(read_text(path), str(path))
            module.name = grammar
            self._pending.append(module)
        return self._modules[grammar]

    def _find(self, grammar: str, place: Place) -> Path:
        parts = grammar.split(".")
        if len(grammar) > 200 or not all(part.replace("-", "_").isidentifier() for part in parts):
            raise place.error(f"{grammar[:40]!r} is not the name of a grammar")
        if self._folder is None:
            raise place.error(f"there is no folder to import {grammar} from")
        for stem in ("/".join(parts), grammar, parts[-1]):
            for suffix in _SUFFIXES:
                if (path := self._folder / (stem + suffix)).is_file():
                    return path
        raise place.error(f"cannot find the grammar {grammar} in {self._folder}")


class _Builder:
    """Makes one rule's network. A rule that begins or ends with itself becomes a loop."""

    def __init__(
        self,
        linker: _Linker,
        module: syntax.Module,
        scope: dict[str, set[str]],
        name: str,
        rule: syntax.Rule,
    ) -> None:
        self._resolve = lambda reference: linker.resolve(reference, module, scope)
        self._name = name
        self._rule = rule
        self._network = RuleAutomaton(rule.place)
        self._first, self._last = self._network.add_node(), self._network.add_node()

    def build(self) -> RuleAutomaton:
        self._network.link(START, self._first)
        self._network.link(self._last, FINAL)
        self._add(self._rule.expansion, self._first, self._last, 0, 0)
        return self._network

    def _add(self, item: syntax.Expansion, source: int, target: int, cost: int, depth: int) -> None:
        network, depth = self._network, depth + 1
        # Brackets add up to three levels each; operators after brackets can add more.
        if depth > 4 * MAX_NESTING or len(network.nodes) > MAX_LINKS:
            raise network.place.error(f"<{self._name}> is too large or too deeply nested")
        match item:
            case Token():
                network.link(source, target, item, cost=cost)
            case syntax.Reference():
                self._add_call(self._resolve(item), source, target, cost)
            case syntax.Sequence(()):
                network.link(source, target, cost=cost)
            case syntax.Sequence(items):
                for part in items[:-1]:
                    middle = network.add_node()
                    self._add(part, source, middle, cost, depth)
                    source, cost = middle, 0
                self._add(items[-1], source, target, cost, depth)
            case syntax.Choice(options):
                for option, nats in options:
                    self._add(option, source, target, cost + fixed(nats), depth)
            case syntax.Repeat(body):
                before, after = network.add_node(), network.add_node()
                network.link(source, before, cost=cost)
                self._add(body, before, after, 0, depth)
                network.link(after, before)
                network.link(after, target)
            case syntax.Tagged(body, tag):
                slot, sets, value = (part.strip() for part in tag.partition("="))
                before, after = network.add_node(), network.add_node()
                network.link(source, before, None if sets else Open(), cost=cost)
                self._add(body, before, after, 0, depth)
                network.link(after, target, SetSlot(slot, value) if sets else CloseSlot(slot))

    def _add_call(self, rule: str, source: int, target: int, cost: int) -> None:
        if rule == self._name and target == self._last:
            self._network.link(source, self._first, cost=cost)
        elif rule == self._name and source == self._first:
            self._network.link(self._last, target, cost=cost)
        else:
            self._network.call(source, target, rule, cost)
