"""Makes a network smaller and quicker to search. No sentence changes its labels or its cost.

This is not determinisation, which can blow up: every pass is local, and close to linear.
"""

import heapq
from collections import Counter
from collections.abc import Hashable, Mapping

from saydial_recognizer.grammar.automaton import FINAL, MAX_COST, START, Call, Link, RuleAutomaton

# A null link is replaced by copies of the links after it, if they are this few.
_MAX_COPIES = 12


def optimise(network: RuleAutomaton, inlined: Mapping[str, RuleAutomaton]) -> None:
    _inline(network, inlined)
    trim(network)
    _remove_nulls(network)
    trim(network)
    _merge_beginnings(network)
    trim(network)
    _push_weights(network)
    _merge_endings(network)
    trim(network)


def trim(network: RuleAutomaton) -> None:
    """Drop the nodes that lie on no path from START to FINAL."""
    alive = _leading_to_final(network)
    numbers, order = {START: START, FINAL: FINAL}, [START, FINAL]
    for node in order:
        for link in network.nodes[node]:
            if link.target in alive and link.target not in numbers:
                numbers[link.target] = len(order)
                order.append(link.target)
    network.nodes = [
        [Link(label, cost, numbers[to]) for label, cost, to in network.nodes[node] if to in alive]
        for node in order
    ]


def _inline(network: RuleAutomaton, rules: Mapping[str, RuleAutomaton]) -> None:
    for links in network.nodes[:]:
        for index, (label, cost, target) in enumerate(links):
            if isinstance(label, Call) and label.rule in rules:
                base = network.add_copy(rules[label.rule])
                links[index] = Link(None, cost, base + START)
                network.link(base + FINAL, target)


def _remove_nulls(network: RuleAutomaton) -> None:
    """Null links stay where they save many others, like a bigram's back-off."""
    nodes, entries = network.nodes, _entry_counts(network)
    for node in _successors_first(network):
        kept = []
        for link in nodes[node]:
            after = nodes[link.target]
            cheap = len(after) <= _MAX_COPIES or entries[link.target] == 1
            if link.label is not None or link.target == FINAL or not cheap:
                kept.append(link)
            elif link.target != node:
                kept += [Link(label, link.cost + cost, to) for label, cost, to in after]
        nodes[node] = _cheapest(kept)


def _merge_beginnings(network: RuleAutomaton) -> None:
    """Links of one label from one node become one, if nothing else enters their targets."""
    nodes, entries = network.nodes, _entry_counts(network)
    seen, pending = {START}, [START]
    while pending:
        node = pending.pop()
        kept: list[Link] = []
        first_with: dict[Hashable, Link] = {}
        for link in sorted(nodes[node], key=lambda link: link.cost):
            private = entries[link.target] == 1 and link.target != FINAL
            first = first_with.setdefault(link.label, link) if private else link
            if first is link:
                kept.append(link)
            else:
                extra = link.cost - first.cost
                nodes[first.target] += [Link(a, c + extra, to) for a, c, to in nodes[link.target]]
        nodes[node] = kept
        fresh = sorted({link.target for link in kept} - seen)
        seen.update(fresh)
        pending += fresh


def _push_weights(network: RuleAutomaton) -> None:
    """Charge each cost as early as it is certain, so that pruning can take it into account."""
    ahead = {node: min(cost, MAX_COST) for node, cost in _costs_to_final(network).items()}
    ahead[START] = 0
    network.nodes = [
        [Link(label, cost + ahead[to] - ahead[node], to) for label, cost, to in links]
        for node, links in enumerate(network.nodes)
    ]


def _merge_endings(network: RuleAutomaton) -> None:
    """Nodes with the same links out become one."""
    nodes = network.nodes
    merged = list(range(len(nodes)))
    node_with: dict[frozenset[Link], int] = {}
    for node in _successors_first(network):
        nodes[node] = _cheapest([Link(label, cost, merged[to]) for label, cost, to in nodes[node]])
        if node != START:
            merged[node] = node_with.setdefault(frozenset(nodes[node]), node)
    # The links that close loops were passed before their targets were merged.
    network.nodes = [[Link(a, cost, merged[to]) for a, cost, to in links] for links in nodes]


def _cheapest(links: list[Link]) -> list[Link]:
    """One link for each label and target."""
    if len(links) < 2:
        return links
    best: dict[tuple[Hashable, int], Link] = {}
    for link in sorted(links, key=lambda link: link.cost):
        best.setdefault((link.label, link.target), link)
    return list(best.values())


def _entry_counts(network: RuleAutomaton) -> Counter[int]:
    return Counter(link.target for link in network)


def _successors_first(network: RuleAutomaton) -> list[int]:
    order, seen, path = [], {START}, [(START, iter(network.nodes[START]))]
    while path:
        for _, _, target in path[-1][1]:
            if target not in seen:
                seen.add(target)
                path.append((target, iter(network.nodes[target])))
                break
        else:
            order.append(path.pop()[0])
    return order


def _leading_to_final(network: RuleAutomaton) -> set[int]:
    sources: list[list[int]] = [[] for _ in network.nodes]
    for node, links in enumerate(network.nodes):
        for link in links:
            sources[link.target].append(node)
    found, pending = {FINAL}, [FINAL]
    for node in pending:
        for source in sources[node]:
            if source not in found:
                found.add(source)
                pending.append(source)
    return found


def _costs_to_final(network: RuleAutomaton) -> dict[int, int]:
    """Dijkstra's, taking negative costs as zero. Pushing is exact with any estimate."""
    sources: list[list[tuple[int, int]]] = [[] for _ in network.nodes]
    for node, links in enumerate(network.nodes):
        for _, cost, target in links:
            sources[target].append((max(cost, 0), node))
    costs: dict[int, int] = {}
    queue = [(0, FINAL)]
    while queue:
        cost, node = heapq.heappop(queue)
        if node not in costs:
            costs[node] = cost
            for step, source in sources[node]:
                heapq.heappush(queue, (cost + step, source))
    return costs
