"""Which utterances teach, and what they are taken to have meant."""

import numpy as np
import pytest

from saydial.dialer.books import FixedBook
from saydial.dialer.call_log import CallLog
from saydial.dialer.dialer import Dialer
from saydial.dialer.outcomes import Countdown, Question, Target
from saydial_recognizer.acoustic.adapter import Adapter
from saydial_recognizer.acoustic.scorer import NAT
from tests.support.dialing import contact, perfect_engine, utter

CONTACTS = [contact(1, "Rob Miller"), contact(2, "Bob Miller"), contact(3, "Siobhan Gallagher")]


class CountingAdapter(Adapter):
    def __init__(self, model):
        self.said = []
        self._units = model.topology.units

    def blank(self):
        return {}

    def learn(self, voice, samples, states, weight):
        self.said.append(" ".join(self._units[state - 1] for state in states if state > 0))
        return voice

    def transform(self, voice):
        return None


def new_dialer(**settings):
    engine = perfect_engine(**settings)
    model = engine.model
    model.adapter, model.checksum, model.scorer_kind = CountingAdapter(model), 0, "perfect"
    book = FixedBook(CONTACTS)
    return Dialer(engine, book, CallLog(book, None, lambda: "US"))


def say(dialer, text="", units=""):
    utter(dialer.engine, text)
    dialer.engine.model.units += units.split()
    stream = dialer.stream()
    stream.accept(np.ones(1600, np.int16))
    return dialer.hear(stream.finish())


def learnt(dialer):
    dialer.learn()
    return dialer.engine.model.adapter.said


def test_a_call_that_is_placed_teaches_once():
    dialer = new_dialer()
    countdown = say(dialer, "call rob miller")
    assert learnt(dialer) == []
    dialer.confirm(countdown)
    assert learnt(dialer) == learnt(dialer) == ["K AO L R AA B M IH L ER"]
    assert dialer.engine.learner.utterances == 1


def test_a_number_teaches_too():
    dialer = new_dialer()
    dialer.confirm(say(dialer, "dial two one two five five five one two three four"))
    assert len(learnt(dialer)) == 1


@pytest.mark.parametrize("stop", [Dialer.cancel, Dialer.disagree, lambda d: say(d, "never mind")])
def test_a_cancelled_call_teaches_nothing_even_if_the_same_person_is_then_clicked(stop):
    dialer = new_dialer()
    countdown = say(dialer, "call rob miller")
    stop(dialer)
    dialer.confirm(dialer.call(countdown.target))
    assert learnt(dialer) == []
    assert not dialer.engine.learner.path.exists()


def test_a_click_on_somebody_else_teaches_nothing():
    dialer = new_dialer()
    say(dialer, "call rob miller")
    dialer.confirm(dialer.call(Target.of(CONTACTS[1], CONTACTS[1].default_number)))
    assert learnt(dialer) == []


def test_a_pause_in_learning_is_respected():
    dialer = new_dialer(keep_learning=False)
    dialer.confirm(say(dialer, "call rob miller"))
    assert learnt(dialer) == []


def test_a_correction_teaches_what_was_chosen_and_how_the_user_says_it():
    dialer, odd = new_dialer(), "W AA B M IH L ER"
    dialer.engine.model.miss = 7 * NAT  # an odd sound, but not plainly another name
    question = say(dialer, "call", odd)
    assert isinstance(question, Question)
    chosen = question.choices[1].target
    dialer.confirm(dialer.choose(1))
    assert learnt(dialer) == [f"K AO L {chosen.name[0]} AA B M IH L ER"]

    restarted = new_dialer()
    outcome = say(restarted, "call", odd)
    assert isinstance(outcome, Countdown)
    assert outcome.target == chosen


def test_a_later_correction_undoes_a_way_that_was_learnt_for_the_wrong_person():
    dialer, odd = new_dialer(), "W AA B M IH L ER"
    dialer.engine.model.miss = 7 * NAT  # an odd sound, but not plainly another name
    dialer.engine.model.miss = 6 * NAT  # so that the other name stays an alternative
    say(dialer, "call", odd)
    dialer.confirm(dialer.choose(0))
    dialer.learn()
    (first,) = dialer.engine.learner.pronunciations
    countdown = say(dialer, "call", odd)
    assert countdown.target.name.lower() == first
    dialer.confirm(dialer.choose(0))  # the countdown's first alternative
    dialer.learn()
    assert first not in dialer.engine.learner.pronunciations
