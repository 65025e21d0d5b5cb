"""A dialer with the real grammar, lexicon and search, that hears text as perfect speech."""

from functools import cache

import numpy as np

from saydial.calls import CallError, Ending
from saydial.calls.practice import Practice
from saydial.contacts import Contact, PhoneNumber
from saydial.contacts.names import split_name
from saydial.dialer.call_log import CallLog
from saydial.dialer.dialer import Dialer
from saydial.languages import LANGUAGES
from saydial.settings import Settings
from saydial.speech_setup import SpeechSetup
from saydial_recognizer.acoustic.scorer import NAT, TableScorer
from saydial_recognizer.acoustic.topology import Topology
from saydial_recognizer.lexicon import Lexicon
from saydial_recognizer.units import UNITS
from tests.support.stand_in_model import StandInModel

_MISS = 14 * NAT
_lexicon = cache(Lexicon)


class PerfectModel(StandInModel):
    """Whatever the audio, its scorers hear the `units` it was last given. None is a pause."""

    def __init__(self, language):
        self.language = language
        self.topology = Topology.ctc(UNITS[language])
        self.units = ()
        self.miss = _MISS

    def scorer(self, transform=None):
        silence = list(self.topology.silence)
        states = silence * 2
        for unit in self.units:
            states += [*(self.topology.word_states([unit])[0] if unit else ()), *silence]
        costs = np.full((len(states), self.topology.state_count), self.miss, np.int32)
        costs[np.arange(len(states)), states] = 0
        return TableScorer(costs)


def perfect_engine(language="en", **settings):
    region = LANGUAGES[language].usual_region
    engine = SpeechSetup(Settings(language=language, region=region, **settings))
    engine.model = PerfectModel(language)
    engine.lexicon = _lexicon(language, engine.settings.merge_regional)
    return engine


def new_dialer(engine, book):
    return Dialer(engine, book, CallLog(book, None, lambda: engine.settings.region))


def utter(engine, text):
    """Have the next stream hear this. A word that starts with @ is said as a name."""
    lexicon, units = engine.lexicon, []
    for piece in text.split():
        is_name = piece.startswith("@")
        for word in lexicon.name_words(piece[1:]) if is_name else lexicon.words(piece):
            units += (lexicon.pronounce_name if is_name else lexicon.pronounce)(word)[0].units
    engine.model.units = units


def say(dialer, text):
    utter(dialer.engine, text)
    return dialer.hear(dialer.stream().finish())


def say_units(dialer, units):
    dialer.engine.model.units = units.split()
    return dialer.hear(dialer.stream().finish())


def contact(id, name, **fields):
    """`mobile`, `home` and `work` give numbers. With none of them, it has a mobile number."""
    numbers = [PhoneNumber(fields.pop(k), k) for k in ("mobile", "home", "work") if k in fields]
    fields.setdefault("numbers", tuple(numbers) or (PhoneNumber(f"+12015550{100 + id}"),))
    return Contact(id=id, formatted_name=name, **(split_name(name) | fields))


class FakeLine(Practice):
    """A line that counts as real."""

    name = "fake"
    is_practice = False

    def __init__(self):
        super().__init__(clock=lambda: 0.0)
        self.hang_ups = 0
        self.refusal = self.later_failure = ""
        self._was_just_dialed = False

    def dial(self, number, extension="", *, emergency=False):
        if self.refusal:
            raise CallError(self.refusal)
        leg = super().dial(number, extension)
        self.dialed[-1] = f"{number} x{extension}" if extension else number
        self._was_just_dialed = True
        return leg

    def hang_up(self, leg):
        self.hang_ups += 1
        super().hang_up(leg)

    def poll(self):
        was_just_dialed, self._was_just_dialed = self._was_just_dialed, False
        for leg in self.legs if self.later_failure and not was_just_dialed else ():
            leg.end(Ending.FAILED, self.later_failure)
