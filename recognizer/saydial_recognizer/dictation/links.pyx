"""Reads the backtrace as links between the ends of words, leaving the states out."""

from libc.stdint cimport int32_t

from saydial_recognizer.grammar.graph cimport SOUND, WORD
from saydial_recognizer.search.backtrace cimport JOIN, ORIGIN, Backtrace, Record

from heapq import heappop, heappush


def word_links(Backtrace backtrace not None, int end):
    """Yield every link of a path within the beam, latest first. The nodes are records.

    A link is (source, target, word, start step, end step, acoustic cost, grammar cost, margin).
    The last link of each path has the word -1, and a margin is that of the link's best path.
    """
    cdef Record target
    cdef int node, source, behind, lost, grammar, start
    cdef dict margins = {end: 0}
    # Records point backwards, so a node's margin is settled when all later ones are done.
    cdef list nodes = [-end]
    while (node := -heappop(nodes)) != ORIGIN:
        target, behind = _winner(backtrace, node), margins.pop(node)
        for source, (lost, grammar, start) in _best_ways_in(backtrace, node, behind).items():
            _reach(nodes, margins, source, behind + lost)
            yield (
                source,
                node,
                target.value if target.kind == WORD else -1,
                start,
                target.step,
                <int32_t>(target.total - backtrace.records[source].total) + lost - grammar,
                grammar,
                behind + lost,
            )


cdef Record _winner(Backtrace backtrace, int index) noexcept:
    """A record, or if it is a JOIN, the last of the best path into it."""
    while backtrace.records[index].kind == JOIN:
        index = backtrace.records[index].previous
    return backtrace.records[index]


cdef _reach(list nodes, dict margins, int node, int margin):
    """Queue a node once, with the least margin of the paths through it."""
    if node not in margins:
        heappush(nodes, -node)
    margins[node] = min(margin, margins.get(node, margin))


cdef dict _best_ways_in(Backtrace backtrace, int node, int behind):
    """For each word end before a node: what its best path lost, its grammar cost and its start."""
    cdef Record target = _winner(backtrace, node)
    cdef dict best_from = {}
    cdef set joins_seen = set()
    # Walks that have yet to be made, the least lost first.
    cdef list pending = [(0, node, 0, target.step)]
    if target.kind == WORD:
        pending = [(0, target.previous, target.cost, target.step)]
    while pending:
        _walk_back(backtrace, pending, backtrace.beam - behind, joins_seen, best_from)
    return best_from


cdef _walk_back(Backtrace backtrace, list pending, int allowed, set joins_seen, dict best_from):
    """Follow winners to the end of the word before. Losers within `allowed` are left pending."""
    cdef int lost, index, grammar, start
    lost, index, grammar, start = heappop(pending)
    cdef const Record* record = &backtrace.records[index]
    while index != ORIGIN and record.kind != WORD:
        if record.kind == JOIN:
            if index in joins_seen:
                return  # a better walk has been here
            joins_seen.add(index)
            if lost + record.cost <= allowed:
                heappush(pending, (lost + record.cost, record.value, grammar, start))
        else:
            grammar += record.cost
            if record.kind == SOUND:
                start = record.step
        index = record.previous
        record = &backtrace.records[index]
    best_from.setdefault(index, (lost, grammar, start))
