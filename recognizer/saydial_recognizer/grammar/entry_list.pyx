"""Compiles a list of entries into a tree of words, quickly enough to do so after every edit."""

cimport cython
from libc.math cimport exp, log, lround
from libc.stdint cimport int32_t
from libc.stdlib cimport free

from saydial_recognizer.acoustic.scorer cimport COST_PER_NAT
from saydial_recognizer.storage cimport ABSENT, Table, lookup, pair
from saydial_recognizer.grammar.graph cimport ENTRY, RETURN, WORD, Graph

import numpy as np

from saydial_recognizer.errors import GrammarError
from saydial_recognizer.grammar.automaton import MAX_COST
from saydial_recognizer.grammar.source import MAX_ENTRIES

cdef enum:
    ROOT, FINAL

cdef enum:
    SOURCE, TARGET, KIND, VALUE, COST


@cython.final
cdef class EntryList:
    """Entries with the same words form a group, which the search treats as its cheapest member."""

    cdef readonly Graph graph
    cdef readonly list unspeakable
    # The logarithm of the number of entries, each counted by its likelihood.
    cdef readonly double size_cost
    cdef tuple entries
    # A group is known by its first entry.
    cdef int32_t[::1] costs, next_in_group

    def __init__(self, entries, vocabulary, bint shared=True):
        cdef double likelihood = 0
        cdef int index
        self.entries = tuple(entries)
        if len(self.entries) > MAX_ENTRIES:
            raise GrammarError(f"a rule may have at most {MAX_ENTRIES:,} entries")
        self.unspeakable = []
        self.costs = np.empty(len(self.entries), np.int32)
        self.next_in_group = np.full(len(self.entries), ABSENT, np.int32)
        cdef _WordTree tree = _WordTree(self.entries, shared)
        cdef dict words = vocabulary.words, names = vocabulary.names
        cdef double limit = MAX_COST
        for index, entry in enumerate(self.entries):
            numbers = _numbers(entry, vocabulary, names if entry.is_name else words)
            if numbers is None:
                self.unspeakable.append(entry)
                continue
            self.costs[index] = lround(max(-limit, min(limit, <double>entry.cost * COST_PER_NAT)))
            likelihood += exp(-<double>self.costs[index] / COST_PER_NAT)
            self.join(tree.add(numbers, index, self.costs[index]), index)
        self.size_cost = log(likelihood) if likelihood else 0
        self.graph = Graph(tree.pushed_links(), vocabulary, shared)

    cdef void join(self, int group, int index) noexcept:
        if group != index:
            self.next_in_group[index] = self.next_in_group[group]
            self.next_in_group[group] = index

    def members(self, int group):
        """The values of a group, cheapest first, with what each costs above the cheapest."""
        found = []
        while group != ABSENT:
            found.append((self.costs[group], group))
            group = self.next_in_group[group]
        found.sort()
        values = {}
        for cost, index in found:
            values.setdefault(self.entries[index].value, cost - found[0][0])
        return list(values.items())


cdef list _numbers(entry, vocabulary, dict known):
    if entry.pronunciations:
        number = vocabulary.spelled(" ".join(entry.words), entry.pronunciations)
        return [number] if number >= 0 else None
    numbers = []
    for word in entry.words:
        number = known.get(word)
        if number is None:
            number = vocabulary.word(word, entry.is_name)
        if <int>number < 0:
            return None
        numbers.append(number)
    return numbers or None


@cython.final
cdef class _WordTree:
    """Link n leads to node n + 1. Until they are pushed, links hold the least cost below them."""

    cdef int32_t[:, ::1] links
    cdef int count
    cdef bint shared
    cdef Table link_after

    def __init__(self, tuple entries, bint shared):
        cdef Py_ssize_t most = 1
        for entry in entries:
            most += len(entry.words) + 2
        self.links = np.empty((most, 5), np.int32)
        self.shared = shared
        self.append(FINAL, RETURN, 0, 0)

    def __dealloc__(self):
        free(self.link_after.slots)

    cdef int add(self, list words, int entry, int cost) except -1:
        """Add an entry, and return its group."""
        cdef int node = ROOT
        for word in words:
            node = self.extend(node, WORD, word, cost) + 1
        return self.links[self.extend(node, ENTRY, entry, cost), VALUE]

    cdef int extend(self, int node, int kind, int value, int cost) except -1:
        if not self.shared:
            return self.append(node, kind, value, cost)
        cdef int32_t* link = lookup(&self.link_after, pair(node, value if kind == WORD else -1))
        if link[0] == ABSENT:
            link[0] = self.append(node, kind, value, cost)
        self.links[link[0], COST] = min(self.links[link[0], COST], cost)
        return link[0]

    cdef int append(self, int node, int kind, int value, int cost) noexcept:
        cdef int32_t* link = &self.links[self.count, 0]
        self.count += 1
        link[SOURCE], link[TARGET] = node, self.count if kind == WORD else FINAL
        link[KIND], link[VALUE], link[COST] = kind, value, cost
        return self.count - 1

    cdef pushed_links(self):
        cdef int link
        for link in reversed(range(1, self.count)):
            if self.links[link, SOURCE] != ROOT:
                self.links[link, COST] -= self.links[self.links[link, SOURCE] - 1, COST]
        return np.asarray(self.links[:self.count])
