"""An acoustic model that ignores the audio and hears what a test has told it to.

The lexicon, the grammar, the search and the confidence are the real ones.
"""

import numpy as np
import pytest

from saydial import speech_setup as engine
from saydial.phrasebook.meaning.likeness import Query
from saydial.phrasebook.recognition import recognizer as phrase_recognizer
from saydial_recognizer import Lexicon
from saydial_recognizer.acoustic.scorer import NAT, TableScorer
from saydial_recognizer.acoustic.topology import Topology
from saydial_recognizer.units import UNITS
from tests.support.stand_in_model import StandInModel

_MISS = 12 * NAT


class ScriptedModel(StandInModel):
    checksum = 0

    def __init__(self, language, script):
        self.language = language
        self.topology = Topology.ctc(UNITS[language])
        self._script = script
        self.last_words = []

    def scorer(self, transform=None):
        lexicon, states = Lexicon(self.language), [0, 0]
        self.last_words = lexicon.words(self._script.pop(0) if self._script else "")
        for word in self.last_words:
            for (state,) in self.topology.word_states(lexicon.pronounce(word)[0].units):
                states += [state, 0]
        costs = np.full((len(states), self.topology.state_count), _MISS, np.int32)
        costs[np.arange(len(states)), states] = 0
        return TableScorer(costs)


class ScriptedDictation:
    """Gets the last text right, without the seconds that adapting a language model takes."""

    def __init__(self, setup, sets):
        self._model = setup.model

    def hear(self, result):
        return Query(self._model.last_words)


@pytest.fixture
def script(monkeypatch):
    """A list of texts, of which each stream takes the first."""
    texts = []
    monkeypatch.setattr(engine, "load_model", lambda language, _: ScriptedModel(language, texts))
    monkeypatch.setattr(phrase_recognizer, "SetDictation", ScriptedDictation)
    return texts
