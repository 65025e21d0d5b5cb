"""One rule as the search walks it: wherever words begin, they form a lexical tree of states."""

cimport cython
from libc.stdlib cimport free, realloc

from saydial_recognizer.storage cimport ABSENT, grown

import numpy as np

from saydial_recognizer.errors import GrammarError

cdef enum:
    # The search packs an arc's index into 26 bits.
    MAX_ARCS = 1 << 26
    WIDE_WORDS = 64

cdef enum:
    SOURCE, TARGET, KIND, VALUE, COST


cdef class Graph:
    """Immutable. Built from rows of source, target, kind, value and cost; node 0 is the start.

    Unless `shared`, each pronunciation gets a chain of its own.
    """

    def __init__(self, links, vocabulary, bint shared=True):
        _Builder(self, np.asarray(links, np.int32).reshape(-1, 5), vocabulary, shared).build()

    def __dealloc__(self):
        free(self.arcs)

    @property
    def state_count(self):
        cdef int index, count = 0
        for index in range(self.arc_count):
            count += self.arcs[index].kind <= PAUSE
        return count


# One pronunciation on its way down the tree.
cdef struct Strand:
    int32_t position  # of its next state in the vocabulary's chains
    int32_t cost  # what the arcs so far have not charged
    int32_t link
    int32_t next  # strand that has shared every state so far


@cython.final
cdef class _Builder:
    cdef Graph graph
    cdef const int32_t[:, ::1] links
    cdef const int[::1] chains, starts
    cdef int32_t[::1] silence, first_link, next_link, first_arc, arc_of_state
    cdef bint shared, has_blank
    cdef Strand* strands
    cdef int strand_count, strand_capacity

    def __init__(self, Graph graph, links, vocabulary, bint shared):
        topology = vocabulary.topology
        self.graph, self.links, self.shared = graph, links, shared
        self.chains, self.starts = vocabulary.chains, vocabulary.starts
        self.has_blank = topology.blank is not None
        self.silence = np.array(topology.silence, np.int32)
        self.arc_of_state = np.full(topology.state_count, ABSENT, np.int32)
        node_count = max(links[:, SOURCE].max(initial=0), links[:, TARGET].max(initial=0)) + 1
        self.first_link = np.full(node_count, ABSENT, np.int32)
        self.first_arc = np.empty(node_count, np.int32)
        self.next_link = np.empty(len(links), np.int32)

    def __dealloc__(self):
        free(self.strands)

    cdef build(self):
        cdef int link, node, index
        cdef Arc* arcs
        with nogil:
            for link in reversed(range(self.links.shape[0])):
                self.next_link[link] = self.first_link[self.links[link, SOURCE]]
                self.first_link[self.links[link, SOURCE]] = link
            for node in range(self.first_link.shape[0]):
                self.add_node(node)
            # Arcs that lead to a node hold its complement until every node has its place.
            arcs = self.graph.arcs
            for index in range(self.graph.arc_count):
                if arcs[index].next < 0:
                    arcs[index].next = self.first_arc[~arcs[index].next]
            arcs = <Arc*>realloc(arcs, self.graph.arc_count * sizeof(Arc))
            if arcs != NULL:
                self.graph.arcs = arcs

    cdef int add_node(self, int node) except -1 nogil:
        cdef int link = self.first_link[node]
        cdef int words = 0
        cdef const int32_t* row
        self.first_arc[node] = self.graph.arc_count
        self.strand_count = 0
        if link == ABSENT:
            self.add_arc(DEAD_END, 0, 0, 0)
        while link != ABSENT:
            row = &self.links[link, 0]
            if row[KIND] in (WORD, ASIDE):
                self.add_strands(link)
                words += 1
            else:
                self.add_arc(row[KIND], row[VALUE], row[COST], ~row[TARGET])
            link = self.next_link[link]
        if words:
            self.add_tree(WIDE if words >= WIDE_WORDS else 0)
        else:
            self.end_node()
        return 0

    cdef int add_strands(self, int link) except -1 nogil:
        cdef int word = self.links[link, VALUE]
        cdef int position = self.starts[word]
        while position < self.starts[word + 1]:
            if self.strand_count == self.strand_capacity:
                self.strands = <Strand*>grown(self.strands, &self.strand_capacity, sizeof(Strand))
            self.strands[self.strand_count] = Strand(
                position + 1,
                self.links[link, COST] + self.chains[position],
                link,
                self.strand_count - 1,
            )
            self.strand_count += 1
            position += 1
            while self.chains[position] >= 0:
                position += 1
            position += 1
        return 0

    cdef int add_tree(self, int root_flags) except -1 nogil:
        cdef int pause = self.add_arc(PAUSE, self.silence[0], 0, 0)
        cdef int index, strand, tree_end
        self.add_branches(self.strand_count - 1, 0)
        for index in range(pause, self.graph.arc_count):
            self.flag(index, root_flags)
        # Breadth first: each SOUND holds its list of strands until its turn comes.
        index = pause + 1
        while index < self.graph.arc_count:
            if self.graph.arcs[index].kind == SOUND:
                strand = self.graph.arcs[index].next
                self.graph.arcs[index].next = self.graph.arc_count
                if self.add_branches(strand, self.graph.arcs[index].cost) and self.has_blank:
                    self.flag(index, BLANK_AFTER)
            index += 1
        tree_end = pause
        for index in range(1, self.silence.shape[0]):
            self.graph.arcs[tree_end].next = self.graph.arc_count
            tree_end = self.add_arc(PAUSE, self.silence[index], 0, 0)
            self.end_node()
        self.graph.arcs[tree_end].next = pause + 1
        return 0

    cdef int add_branches(self, int index, int charged) except -1 nogil:
        """Add the node where a list of strands parts, and return how many sounds leave it.

        Each sound charges the least that any word below it costs.
        """
        cdef int first = self.graph.arc_count, sounds = 0
        cdef int state, following
        cdef Strand* strand
        cdef Arc* arc
        while index != ABSENT:
            strand = &self.strands[index]
            following = strand.next
            strand.cost -= charged
            state = self.chains[strand.position]
            if state < 0:
                self.add_arc(
                    WORD if self.links[strand.link, KIND] == WORD else SKIP,
                    self.links[strand.link, VALUE],
                    strand.cost,
                    ~self.links[strand.link, TARGET],
                )
            else:
                if self.arc_of_state[state] < first or not self.shared:
                    self.arc_of_state[state] = self.add_arc(SOUND, state, strand.cost, ABSENT)
                    sounds += 1
                arc = &self.graph.arcs[self.arc_of_state[state]]
                arc.cost = min(arc.cost, strand.cost)
                strand.position += 1
                strand.next = arc.next
                arc.next = index
            index = following
        self.end_node()
        return sounds

    cdef int add_arc(self, int kind, int value, int cost, int next) except -1 nogil:
        cdef int index = self.graph.arc_count
        if index == MAX_ARCS:
            with gil:
                raise GrammarError(f"a rule may have at most {MAX_ARCS:,} states")
        if index == self.graph.capacity:
            self.graph.arcs = <Arc*>grown(self.graph.arcs, &self.graph.capacity, sizeof(Arc))
        self.graph.arcs[index] = Arc(
            value, next, max(-32767, min(cost, 32767)), kind, EDGE if kind in (NOISE, END) else 0
        )
        self.graph.arc_count += 1
        return index

    cdef inline void end_node(self) noexcept nogil:
        self.flag(self.graph.arc_count - 1, LAST)

    cdef inline void flag(self, int index, int flags) noexcept nogil:
        cdef Arc* arc = &self.graph.arcs[index]
        arc.flags |= flags
