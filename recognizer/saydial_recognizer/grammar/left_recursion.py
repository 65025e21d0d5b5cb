"""Turns rules that begin with each other into loops, by the left-corner transform.

A rule that can call itself before any word would be entered without end. So it takes in a copy of
each rule of its circle, and is read from the inside out: it starts where any of them starts with
something else, and where one ends it goes on in those that begin with that one.
"""

import heapq
from collections.abc import Collection
from typing import NamedTuple

from saydial_recognizer.grammar.automaton import (
    FINAL,
    MAX_COST,
    START,
    Call,
    Link,
    Open,
    RuleAutomaton,
    Token,
)
from saydial_recognizer.grammar.source import MAX_NESTING, check_links

Rules = dict[str, RuleAutomaton]


class _Beginning(NamedTuple):
    """One way for a rule to begin. `link` has the cost of all that comes before it too."""

    link: Link
    callee: str | None = None
    after_call: int = FINAL


def without_left_recursion(rules: Rules, replaceable: Collection[str]) -> Rules:
    """The same sentences at the same costs. A circle's rules become one node of the parse tree."""
    beginnings = {name: _beginnings(rule) for name, rule in rules.items()}
    corners = {
        name: {way.callee for way in ways if way.callee and way.callee not in replaceable}
        for name, ways in beginnings.items()
    }
    below = {name: _reachable(name, corners) for name in rules}
    circles = {
        name: sorted(other for other in below[name] if name in below[other])
        for name in rules
        if name in below[name]
    }
    if circles:
        sizes = {name: len(rule) for name, rule in rules.items()}
        copied = sum(sizes[member] for circle in circles.values() for member in circle)
        check_links(rules[next(iter(circles))].place.file, copied)
    return rules | {name: _looped(name, circles[name], rules, beginnings) for name in circles}


def _beginnings(rule: RuleAutomaton) -> list[_Beginning]:
    """The first labels, by the cheapest null links. One without a label is the empty sentence."""
    found, seen, queue = [], set(), [(0, START)]
    while queue:
        spent, node = heapq.heappop(queue)
        if node in seen:
            continue
        seen.add(node)
        if node == FINAL:
            found.append(_Beginning(Link(None, min(spent, MAX_COST), FINAL)))
        for label, cost, target in rule.nodes[node]:
            if label is None:
                heapq.heappush(queue, (spent + cost, target))
                continue
            link = Link(label, min(spent + cost, MAX_COST), target)
            match label, rule.nodes[target]:
                case Open(), [Link(Call(callee), _, closing)]:  # as RuleAutomaton.call lays it out
                    found.append(_Beginning(link, callee, rule.nodes[closing][0].target))
                case _:
                    found.append(_Beginning(link))
    return found


def _reachable(name: str, corners: dict[str, set[str]]) -> set[str]:
    found, pending = set(corners[name]), list(corners[name])
    while pending:
        fresh = corners[pending.pop()] - found
        found |= fresh
        pending += fresh
    return found


def _looped(
    name: str, circle: list[str], rules: Rules, beginnings: dict[str, list[_Beginning]]
) -> RuleAutomaton:
    whole = RuleAutomaton(rules[name].place)
    bases = {member: whole.add_copy(rules[member]) for member in circle}
    for member, base in bases.items():
        for (label, cost, target), callee, after_call in beginnings[member]:
            if callee in bases:
                whole.link(bases[callee] + FINAL, base + after_call, cost=cost)
            else:
                whole.link(START, base + target, label, cost=cost)
    whole.link(bases[name] + FINAL, FINAL)
    return whole


def refuse_left_recursion(rules: Rules) -> None:
    """What cannot become a loop: a call inside a tag, or behind a tag or a wordless rule."""
    wordless: set[str] = set()
    while True:
        openings = {name: _opening(network, wordless) for name, network in rules.items()}
        found = {name for name, (_, ends) in openings.items() if ends}
        if found == wordless:
            break
        wordless = found
    cleared: set[str] = set()

    def visit(name: str, callers: list[str]) -> None:
        if name in callers:
            cycle = " > ".join(f"<{rule}>" for rule in [*callers[callers.index(name) :], name])
            raise rules[name].place.error(
                f"left recursion ({cycle}) within a tag, or after a tag or a rule that may be "
                "empty; write it with * or +"
            )
        if len(callers) > MAX_NESTING:
            raise rules[name].place.error(f"rules are nested more than {MAX_NESTING} deep")
        if name not in cleared:
            for callee in openings[name][0]:
                visit(callee, [*callers, name])
            cleared.add(name)

    for name in reversed(rules):
        visit(name, [])


def _opening(network: RuleAutomaton, wordless: set[str]) -> tuple[list[str], bool]:
    """The rules that can be called before any word, and whether the rule can end without one."""
    calls, reached, pending = [], {START}, [START]
    while pending:
        for label, _, target in network.nodes[pending.pop()]:
            if isinstance(label, Call):
                calls.append(label.rule)
                if label.rule not in wordless:
                    continue
            if not isinstance(label, Token) and target not in reached:
                reached.add(target)
                pending.append(target)
    return calls, FINAL in reached
