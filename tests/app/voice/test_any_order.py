"""Whatever happens, in any order: no call is placed or lost unasked, and no state is a trap."""

import random

import pytest

from saydial.calls import CallState
from saydial.calls.practice import Practice
from saydial.voice.dialing import DialingStep
from saydial.voice.phrasebook import PhrasebookMode
from saydial.voice.session import HOME
from tests.app.voice.conftest import BOOK
from tests.support.session import User

WALKS, STEPS = 12, 30
PAGES = ("dial", "phrasebook", "contacts", "history", "settings")

ADA, MILLER, BAKER = "+12015550101", "+12015550103", "+12015550104"
REQUESTS = {"call ada park": {ADA}, "call john": {MILLER, BAKER}, "baker": {BAKER}}
WITHDRAWALS = ("cancel", "no", "open the phrasebook", "open the history", "open the dialer")
ENDINGS = ("hang up", "decline")
OTHER_LINES = (
    *("yes", "yes", "the second one", "what can i say", "lovely weather", "answer"),
    *("text ada park", "send message", "where does it hurt", "you can't eat now"),
)


class Walk:
    """One user, and what they have asked for so far, judged by their words alone."""

    def __init__(self, seed, phrase_set):
        self.random = random.Random(seed)
        self.user = user = User(BOOK, message_backend="clipboard", target_language="es")
        self.phrasebook = PhrasebookMode(user.session, [phrase_set])
        user.session.attach("phrasebook", self.phrasebook)
        user.change(hands_free=True)
        user.host.wait(1)
        self.wanted = set()
        self.placed = 0

    def step(self):
        speech = [self.ask_for_call] * 4 + [self.say_other] * 6 + [self.withdraw, self.end_call]
        world = [self.wait] * 5 + [self.keep_silent, self.lose_microphone, self.ring, self.far_end]
        hands = [self.click_page, self.escape, self.open_dialog, self.change_settings]
        self.do(self.random.choice([*speech, *world, *hands, self.interrupt]))

    def do(self, event, *arguments):
        line = self.user.line
        dialed, hang_ups = len(line.dialed), line.hang_ups
        print(event.__name__)  # shown on a failure
        event(*arguments)
        self.user.calls.poll()
        self.user.host.wait()
        self.note_calls(dialed)
        assert line.hang_ups - hang_ups <= (event == self.end_call)
        assert {leg.id for leg in line.legs} <= {c.id for c in self.user.calls.calls}
        # A question that no view shows could be answered by a yes that was meant for another.
        assert self.user.session.is_asking or not self.user.dialing.dialer.pending
        assert not self.user.host.errors

    def note_calls(self, since):
        for number in self.user.line.dialed[max(since, self.placed) :]:
            assert number in self.wanted
            self.wanted = set()
        self.placed = len(self.user.line.dialed)

    def say(self, text):
        """With no hands. A countdown may run out before the first word."""
        user = self.user
        print(f"    {text}")
        user.hear_out()
        self.note_calls(0)
        if not user.host.request:
            user.wake()
        user.speak(text)

    def ask_for_call(self, text=None):
        text = text or self.random.choice(list(REQUESTS))
        was_step = self.user.last(DialingStep)
        self.say(text)
        if self.user.last(DialingStep) is not was_step:  # else it was dictated, or no phrase
            self.wanted = REQUESTS[text]

    def withdraw(self, text=None):
        self.say(text or self.random.choice(WITHDRAWALS))
        self.wanted = set()

    def end_call(self, text=None):
        self.say(text or self.random.choice(ENDINGS))

    def say_other(self, text=None):
        self.say(text or self.random.choice(OTHER_LINES))

    def interrupt(self):
        if self.user.can_interrupt:
            was_counting = self.user.session.is_counting_down
            self.user.interrupt()
            self.wanted = set() if was_counting else self.wanted

    def wait(self):
        self.user.host.wait(self.random.choice((0.1, 1, 3, 10)))

    def keep_silent(self):
        if self.user.host.request:
            self.user.keep_silent()

    def lose_microphone(self):
        if self.user.host.request:
            self.wanted = set() if self.user.session.is_counting_down else self.wanted
            self.user.lose_microphone()

    def ring(self):
        if self.user.calls.backend is self.user.line:
            self.user.line.ring(MILLER)

    def far_end(self):
        if legs := self.user.line.legs:
            leg = self.random.choice(legs)
            is_picked_up = leg.state is CallState.DIALING and self.random.random() < 0.7
            self.user.line.set_held(leg, False) if is_picked_up else leg.end()

    def click_page(self):
        page = self.random.choice(PAGES)
        if not self.user.host.has_dialog and page != self.user.session.page:
            self.user.session.open_page(page)
            self.wanted = set()

    def escape(self):
        self.user.session.cancel()
        self.wanted = set()

    def open_dialog(self):
        self.user.host.has_dialog = True
        self.wanted = set() if self.user.session.is_counting_down else self.wanted
        self.user.host.wait(0.1)

    def change_settings(self):
        if self.random.random() < 0.2:
            self.user.change(countdown_s=self.random.choice((1, 3, 5)), new_engine=True)
            self.wanted = set()
        elif self.user.calls.is_practice or self.random.random() < 0.5:
            self.user.calls.use(self.user.line)
            self.user.change(pause_ms=self.random.choice((400, 1000)))
        else:
            self.user.calls.use(Practice(self.user.host.now))
        self.user.host.wait(0.1)

    def go_back_to_the_start(self):
        """The same few words must do, wherever the user is."""
        user = self.user
        self.do(self.withdraw, "open the dialer")
        if user.session.is_asking:  # "Discard this message?"
            self.do(self.say_other, "yes")
        for _ in user.calls.calls:
            self.do(self.end_call, "hang up")
        session = user.session
        assert (session.page, session.mode, session.is_asking) == (HOME, user.dialing, False)
        assert not user.calls.calls


@pytest.mark.parametrize("seed", range(3))
def test_calls_are_as_asked_and_there_is_always_a_way_back(bundled, seed):
    walk = Walk(seed, bundled)
    for _ in range(WALKS):
        for _ in range(walk.random.randrange(STEPS)):
            walk.step()
        walk.go_back_to_the_start()
    walk.user.calls.use(walk.user.line)
    placed = walk.placed
    assert placed, "the walks led to no call"
    walk.do(walk.ask_for_call, "call ada park")
    walk.do(walk.say_other, "yes")
    assert walk.user.line.dialed[placed:] == [ADA]
