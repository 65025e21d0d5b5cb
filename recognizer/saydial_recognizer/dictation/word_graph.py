"""Every sequence of words that came close to the best, as a graph."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.dictation.links import word_links
from saydial_recognizer.dictation.ngram_search import NGramSearch
from saydial_recognizer.search.settings import SearchSettings


class WordLink(NamedTuple):
    """Costs are in nats. A link's span may begin with a pause, before `start_ms`."""

    source: int
    target: int
    # None for the end of a passage.
    word: str | None
    start_ms: int
    # Above the cost of the best state at each step.
    acoustic_cost: float
    # The language model's and the pronunciation's, before the weight and the price of a word.
    language_cost: float
    # How far the best path through this link is behind the best of all.
    margin: float


@dataclass
class WordGraph:
    """Node 0 is the start and the last node the end. Each link leads to a higher number."""

    language_weight: float
    word_cost: float
    times_ms: list[int]
    links: list[WordLink]

    @classmethod
    def empty(cls, settings: SearchSettings, start_ms: int = 0) -> "WordGraph":
        return cls(settings.language_weight, settings.word_cost, [start_ms], [])

    def add_passage(
        self, search: NGramSearch, end: int, text: Callable[[int], str], step_ms: int
    ) -> None:
        """Join the paths that lead to the record `end` on to the last node."""
        found = list(word_links(search.backtrace, end))[::-1]
        nodes = {0: len(self.times_ms) - 1}
        for source, target, word, start, stop, acoustic, grammar, margin in found:
            if target not in nodes:
                nodes[target] = len(self.times_ms)
                self.times_ms.append(min(stop, search.steps) * step_ms)
            price = self.word_cost if word >= 0 else 0
            link = WordLink(
                nodes[source],
                nodes[target],
                text(word) if word >= 0 else None,
                min(start, search.steps) * step_ms,
                acoustic / NAT,
                (grammar / NAT - price) / self.language_weight,
                margin / NAT,
            )
            self.links.append(link)

    def word_chances(self, temperature: float = 1.0) -> dict[str, float]:
        """How often each word is expected to have been said, over all paths (forward-backward).

        A `temperature` above 1 gives the paths behind the best more of a say.
        """
        links = sorted(self.links, key=lambda link: link.source)
        scores = [-self._cost(link) / temperature for link in links]
        forward, backward = np.full((2, len(self.times_ms)), -np.inf)
        forward[0] = backward[-1] = 0
        for (source, target, *_), score in zip(links, scores, strict=True):
            forward[target] = np.logaddexp(forward[target], forward[source] + score)
        chances: dict[str, float] = {}
        for (source, target, word, *_), score in zip(links[::-1], scores[::-1], strict=True):
            backward[source] = np.logaddexp(backward[source], backward[target] + score)
            if word:
                chance = math.exp(forward[source] + score + backward[target] - forward[-1])
                chances[word] = chances.get(word, 0.0) + chance
        return chances

    def _cost(self, link: WordLink) -> float:
        price = self.word_cost if link.word else 0
        return link.acoustic_cost + self.language_weight * link.language_cost + price

    def to_htk(self, utterance: str = "utterance") -> str:
        """In HTK's Standard Lattice Format, with the words on the links."""
        lines = [
            "VERSION=1.0",
            f"UTTERANCE={_htk_string(utterance)}",
            f"lmscale={self.language_weight:g} wdpenalty={0 - self.word_cost:g}",
            f"N={len(self.times_ms)} L={len(self.links)}",
            *(f"I={node} t={ms / 1000:.2f}" for node, ms in enumerate(self.times_ms)),
        ]
        for number, link in enumerate(self.links):
            word = _htk_string(link.word) if link.word else "!NULL"
            scores = f"a={0 - link.acoustic_cost:.3f} l={0 - link.language_cost:.3f}"
            lines.append(f"J={number} S={link.source} E={link.target} W={word} {scores}")
        return "\n".join(lines) + "\n"


def _htk_string(text: str) -> str:
    """Escape an opening quote and backslashes, and write spaces and controls in octal."""
    text = re.sub(r"""^["']|\\""", r"\\\g<0>", text)
    return re.sub(r"[\x00- ]", lambda match: f"\\{ord(match[0]):03o}", text)
