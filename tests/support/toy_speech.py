"""A toy language for testing the search: each letter is a unit, and acoustics are a table."""

import string
from dataclasses import dataclass
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np

from saydial_recognizer import Grammar, Recognizer, SearchSettings
from saydial_recognizer.acoustic.scorer import NAT, TableScorer
from saydial_recognizer.acoustic.topology import Topology
from tests.support.stand_in_model import StandInModel

UNITS = tuple(string.ascii_uppercase)
CTC = Topology.ctc(UNITS)
THREE_STATE = Topology.three_state(UNITS)


class Way(NamedTuple):
    units: tuple[str, ...]
    cost: float


class LetterLexicon:
    """Words sound as they are spelled. Digits are silent, and `y` may also sound as I."""

    rules = SimpleNamespace(fillers=(), politenesses=(), thanks=())

    def words(self, text):
        return text.lower().split()

    def pronounce(self, word):
        units = tuple(letter for letter in word.upper() if not letter.isdigit())
        if not units or not set(units) <= set(UNITS):
            return ()
        other = tuple("I" if unit == "Y" else unit for unit in units)
        return (Way(units, 0.0),) if other == units else (Way(units, 0.0), Way(other, 1.0))

    def pronounce_name(self, word):
        """A name may also be said backwards."""
        ways = self.pronounce(word)
        return (*ways, *(Way(way.units[::-1], 2.0) for way in ways))


@dataclass(frozen=True)
class ToyModel(StandInModel):
    topology: Topology = CTC
    language: str = "en"
    step_ms: int = 30


def toy_settings(**settings):
    """Costs are as the table gives them, and every step is searched, unless a test asks."""
    return SearchSettings(
        **{"blank_cost": 0, "skip_margin": None, "alternatives_beam": 14} | settings
    )


def toy_recognizer(grammar, topology=CTC, replaceable=(), **settings):
    if isinstance(grammar, str):
        grammar = Grammar.from_jsgf(grammar, replaceable)
    return Recognizer(ToyModel(topology), grammar, LetterLexicon(), toy_settings(**settings))


def frames(pattern, topology=CTC, miss=12.0):
    """A step for each state of each letter, and a silent one for any other character."""
    states = []
    for letter in pattern.upper():
        states += topology.word_states([letter])[0] if letter in UNITS else topology.silence
    costs = np.full((len(states), topology.state_count), round(miss * NAT), np.int32)
    costs[np.arange(len(states)), states] = 0
    return costs


def speech(text, topology=CTC, miss=12.0):
    """Clear speech, with silence around it, and blanks between letters if the model has them."""
    return frames(f"  {' '.join(text) if topology.blank is not None else text}  ", topology, miss)


def decode(recognizer, costs):
    """The search alone: the toy language has no words to draw rivals from."""
    options = {"verify": False} if isinstance(recognizer, Recognizer) else {}
    return recognizer.stream(scorer=TableScorer(costs), **options).finish()


def hear(recognizer, text):
    return decode(recognizer, speech(text, recognizer.model.topology))
