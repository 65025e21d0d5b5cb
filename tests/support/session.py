"""A voice session on a host that has no threads or devices, and whose clock a test moves."""

import heapq
import itertools
from dataclasses import replace
from types import SimpleNamespace

import numpy as np

from saydial.audio.capture import CapturedUtterance
from saydial.calls import CallService
from saydial.dialer.books import FixedBook
from saydial.dialer.call_log import CallLog
from saydial.errors import SaydialError
from saydial.voice.dialing import DialingMode
from saydial.voice.events import DialogDismissed, Said
from saydial.voice.session import HOME, Session
from saydial.voice.telephone import Telephone
from saydial.voice.watching import Interrupted, Woken
from tests.support.dialing import FakeLine, perfect_engine, utter

WORK_SECONDS = 0.01
SOME_AUDIO = np.ones(1600, np.int16)


class ManualHost:
    """Every prompt and recording takes `prompt_seconds`, and all work WORK_SECONDS."""

    prompt_seconds = 2.0

    def __init__(self, language="en"):
        self.language = language
        self.time = 0.0
        self.request = self.listening = self.spotter = self.on_spotted = self.sound = None
        self.has_dialog = False
        self.cues, self.played, self.clipboard, self.errors = [], [], [], []
        self.on_store = lambda **settings: None
        self._due, self._order = [], itertools.count()

    def wait(self, seconds=0.0):
        end = self.time + seconds
        while self._due and self._due[0][0] <= end:
            self.time, _, action = heapq.heappop(self._due)
            action()
        self.time = end

    def now(self):
        return self.time

    def after(self, seconds, action):
        heapq.heappush(self._due, (self.time + seconds, next(self._order), action))

    def post(self, action):
        self.after(0, action)

    def run(self, work, on_done=None, on_error=None, *, queue=None):
        def finish():
            try:
                result = work()
            except SaydialError as error:
                (on_error or self.errors.append)(error.message)
            else:
                if on_done:
                    on_done(result)

        self.after(WORK_SECONDS, finish)

    def listen(self, request):
        assert not (self.request or self.sound), "it would hear its own voice"
        self.request = request
        self.listening = SimpleNamespace(held=request.held, has_speech=False, is_finished=False)
        self.listening.finish = lambda: setattr(self.listening, "is_finished", True)
        return self.listening

    def stop_listening(self):
        self.request = None

    def watch(self, spotter, on_spotted):
        self.spotter, self.on_spotted = spotter, on_spotted

    @property
    def is_speaking(self):
        return self.sound is not None

    def say(self, text, language, on_done):
        assert not self.request, "it would hear its own voice"
        self.sound = sound = object()

        def end():
            if self.sound is sound:
                self.sound = None
                on_done()

        self.after(self.prompt_seconds, end)

    def play(self, samples, rate, on_done):
        self.played.append(samples)
        self.say("", "", on_done)

    def read(self, reading, on_done, on_failed):
        self.played.append(reading)
        self.say("", "", on_done)

    def cue(self, cue):
        self.cues.append(cue)

    def stop_speaking(self):
        self.sound = None

    def shows_dialog(self):
        return self.has_dialog

    def store(self, **settings):
        self.on_store(**settings)

    def copy(self, text):
        self.clipboard.append(text)


class User:
    """Somebody whose every word is heard perfectly, by the real grammars and the real search."""

    def __init__(self, contacts=(), language="en", engine=None, host=None, **settings):
        self.engine = engine or perfect_engine(language, **{"keep_learning": False} | settings)
        self.host = host = host or ManualHost(language)
        self.session = session = Session(host, self.engine.settings, self.engine)
        self.events = []
        self.line = FakeLine()
        book = FixedBook(contacts)
        log = CallLog(book, None, lambda: "US")
        self.calls = CallService(self.line, log, host.now)
        # The line stays whatever the settings name, until a test calls `use`.
        self.calls.configure = lambda settings: None
        self.dialing = DialingMode(session, self.calls, log, book, takes_messages=True)
        session.attach(HOME, self.dialing)
        session.accompany(Telephone(session, self.dialing, log))
        session.subscribe(self._note)
        host.on_store = self.change
        self.dialing.prepare()
        session.start()
        host.wait(1)

    def say(self, text):
        """Into the listening that a prompt leads to, or else after a tap on the key."""
        self.hear_out()
        if not self.host.request:
            self.session.listen()
        self.speak(text)

    def hear_out(self):
        while self.host.is_speaking:
            self.host.wait(0.1)
        self.host.wait(0.45)

    def speak(self, text):
        request, self.host.request = self.host.request, None
        utter(self.engine, text)
        stream = request.open_stream()
        stream.accept(SOME_AUDIO)
        request.on_heard(CapturedUtterance(stream.finish(), SOME_AUDIO))
        self.host.wait(2 * WORK_SECONDS)

    def keep_silent(self):
        request, self.host.request = self.host.request, None
        request.on_heard(CapturedUtterance(None, SOME_AUDIO[:0]))

    def lose_microphone(self):
        request, self.host.request = self.host.request, None
        request.on_failed("The microphone stopped.")

    def wake(self):
        self.host.on_spotted(Woken(goes_on=False))

    @property
    def can_interrupt(self):
        return bool(self.host.spotter and self.host.spotter.interruption)

    def interrupt(self):
        self.host.on_spotted(Interrupted(self.host.spotter.interruption))

    def change(self, *, new_engine=False, **settings):
        changed = replace(self.session.settings, **settings)
        if new_engine:
            old, self.engine = self.engine, type(self.engine)(changed)
            self.engine.model, self.engine.lexicon = old.model, old.lexicon
        self.session.configure(changed, self.engine)

    def last(self, kind):
        return next((event for event in reversed(self.events) if isinstance(event, kind)), None)

    @property
    def prompt(self):
        return self.last(Said).text

    def _note(self, event):
        self.events.append(event)
        if isinstance(event, DialogDismissed):
            self.host.has_dialog = False
