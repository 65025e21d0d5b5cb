"""A whole call between two real baresip processes, by audio alone: no key, click or text."""

from contextlib import closing

from saydial.audio.samples import join
from saydial.calls import CallService, CallState
from saydial.calls.baresip import Baresip
from saydial.dialer.books import FixedBook
from saydial.dialer.call_log import CallLog
from saydial.settings import Settings
from saydial.speech_setup import SpeechSetup
from saydial.store.history import CallHistory
from saydial.voice.dialing import DialingMode
from saydial.voice.events import Said
from saydial.voice.session import HOME, Session
from saydial.voice.telephone import Telephone
from tests.support.address_book import database, home  # noqa: F401
from tests.support.dialing import contact
from tests.support.fake_sound import silence
from tests.support.phones.sip import ADA, GRACE, exchange  # noqa: F401
from tests.support.programs import needs, wait_until
from tests.support.room import Room, spoken

PAUSE = silence(0.8)
PEOPLE = [contact(1, "Ada Lovelace", mobile=ADA), contact(2, "Grace Hopper", work=GRACE)]


class Speaker:
    """In hands-free mode. Time passes only in the room, so a slow machine changes nothing."""

    def __init__(self, backend, history):
        settings = Settings(region="US", hands_free=True, keep_learning=False)
        engine, book = SpeechSetup(settings), FixedBook(PEOPLE)
        self.wake_phrase = engine.spoken.wake_phrase
        self.room = Room()
        session = Session(self.room, settings, engine)
        log = CallLog(book, history, lambda: "US")
        self.calls = CallService(backend, log, self.room.now)
        dialing = DialingMode(session, self.calls, log, book)
        session.attach(HOME, dialing)
        session.accompany(Telephone(session, dialing, log))
        self.prompts = []
        session.subscribe(lambda event: isinstance(event, Said) and self.prompts.append(event.text))
        session.start()
        self.calls.poll()
        self.keep_quiet(1)

    def keep_quiet(self, seconds):
        self.room.sound_out(silence(0), seconds)

    def say(self, *texts):
        """With a pause after each."""
        while self.room.is_speaking:
            self.keep_quiet(0.2)
        self.keep_quiet(0.6)
        self.room.sound_out(join([part for text in texts for part in (spoken(text), PAUSE)]), 0.5)

    def command(self, text):
        self.say(self.wake_phrase, text)

    def finds(self, **states):
        def look():
            self.calls.poll()
            self.room.wait()
            return {call.party.name.split()[0]: call.state for call in self.calls.calls} == states

        wait_until(look)


@needs("baresip", "espeak-ng")
def test_a_whole_call(exchange, database):  # noqa: F811
    far, history = exchange.far, CallHistory(database)
    with closing(Baresip(exchange.address)) as backend:
        user = Speaker(backend, history)

        far.ring(ADA)
        user.finds(Ada=CallState.INCOMING)
        assert user.prompts == ["Call from Ada Lovelace."]
        user.say("answer")
        user.finds(Ada=CallState.ACTIVE)
        far.wait_for(ADA, "CALL_ESTABLISHED")

        user.say("hang up")  # to Ada, without the wake phrase
        user.command("press four four two")
        wait_until(lambda: far.keys(ADA) == "442")

        user.command("hold the call")
        wait_until(lambda: far.is_held(ADA))
        user.command("resume the call")
        wait_until(lambda: not far.is_held(ADA))

        far.ring(GRACE)
        user.finds(Grace=CallState.INCOMING, Ada=CallState.ACTIVE)
        assert user.prompts[-1] == "Another call, from Grace Hopper."
        user.say("answer")  # to Ada again
        user.command("decline the call")
        assert "486" in far.wait_for(GRACE, "CALL_CLOSED")["param"]
        user.finds(Ada=CallState.ACTIVE)
        assert far.is_connected(ADA) and not far.seen(GRACE, "CALL_ESTABLISHED")

        user.command("disconnect")  # this voice's "hang up" draws a question
        far.wait_for(ADA, "CALL_CLOSED")
        user.finds()

        user.command("call back")
        assert user.prompts[-1].startswith("Calling Grace Hopper")
        user.keep_quiet(7)
        far.wait_for(GRACE, "CALL_INCOMING")
        assert not far.seen(ADA, "CALL_INCOMING")

    assert [(call.name, call.outcome) for call in reversed(history.recent())] == [
        ("Ada Lovelace", "answered"),
        ("Grace Hopper", "declined"),
        ("Grace Hopper", "placed"),
    ]
