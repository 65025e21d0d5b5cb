"""The graph that dictation searches: a lexical tree of all words, leading back to its root."""

from array import array
from dataclasses import dataclass, replace

import numpy as np

from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.grammar.entry_list import EntryList
from saydial_recognizer.grammar.graph import Graph, Kind
from saydial_recognizer.grammar.vocabulary import UNSPEAKABLE, Vocabulary
from saydial_recognizer.language_model.model import CONTACT, USER_WORD, LanguageModel
from saydial_recognizer.language_model.ngram.tables import SENTENCE_END

# Class n of these is rule n + 1.
CLASSES = (CONTACT, USER_WORD)
_EMPTY_HISTORY = 0
# Words are taken to be no rarer than this, so that the look-ahead fits an arc.
_MAX_LOOK_AHEAD = 100 * NAT


@dataclass(frozen=True)
class WordLoop:
    """Immutable. A MARK holds the language model's number for a class or the sentence's end."""

    graph: Graph
    vocabulary: Vocabulary
    language_model: LanguageModel
    # The model's number for each word of the tree.
    model_words: "array[int]"
    # By the model's numbers: the weighted unigram cost, which the tree charges as early as it can.
    look_ahead: "array[int]"
    classes: dict[int, EntryList]

    @classmethod
    def build(cls, model: LanguageModel, vocabulary: Vocabulary, weight: float) -> "WordLoop":
        """`vocabulary` must be empty."""
        unigrams = (model.graph.follow(_EMPTY_HISTORY, word)[0] for word in range(len(model)))
        look_ahead = array("i", (min(round(cost * weight), _MAX_LOOK_AHEAD) for cost in unigrams))
        model_words = array("i")
        for word, variants in model.all_pronunciations():
            # The text stays in the mapped file until it is needed.
            if vocabulary.add("", variants) != UNSPEAKABLE:
                model_words.append(word)

        root, ended, end = range(3)
        others = [
            (root, ended, Kind.MARK, SENTENCE_END, look_ahead[SENTENCE_END]),
            (ended, end, Kind.NOISE, 0, 0),
            (ended, end, Kind.SKIP, 0, 0),
            (end, end, Kind.END, 0, 0),
        ]
        for rule, word in enumerate(CLASSES, 1):
            others.append((root, end + rule, Kind.MARK, word, look_ahead[word]))
            others.append((end + rule, root, Kind.CALL, rule, 0))
        words = np.tile(np.array([root, root, Kind.WORD, 0, 0], np.int32), (len(model_words), 1))
        words[:, 3] = np.arange(len(model_words))
        words[:, 4] = np.asarray(look_ahead)[model_words]
        graph = Graph(np.concatenate([np.array(others, np.int32), words]), vocabulary)
        vocabulary.drop_chains()
        classes = dict.fromkeys(CLASSES, EntryList((), vocabulary))
        return cls(graph, vocabulary, model, model_words, look_ahead, classes)

    @property
    def graphs(self) -> tuple[Graph, ...]:
        return (self.graph, *(self.classes[word].graph for word in CLASSES))

    def text(self, number: int) -> str:
        if number < len(self.model_words):
            return self.language_model.word(self.model_words[number])
        return self.vocabulary.texts[number]

    def with_class(self, word: int, entries: EntryList) -> "WordLoop":
        return replace(self, classes=self.classes | {word: entries})
