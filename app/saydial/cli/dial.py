"""`saydial dial`: one call from the terminal."""

import argparse
import sys
import time
from contextlib import closing
from dataclasses import replace

from saydial.audio.files import read_blocks
from saydial.calls import BACKENDS, CallEvent, CallService, CallState, Change, Ending, open_backend
from saydial.cli.console import report
from saydial.cli.host import TerminalHost
from saydial.cli.options import add_engine_options
from saydial.contacts.book import AddressBook
from saydial.dialer.books import Book
from saydial.dialer.call_log import CallLog
from saydial.dialer.outcomes import Compose, Countdown, Dial, Digits, Outcome, Question
from saydial.learning.nicknames import Nicknames
from saydial.settings import load_settings
from saydial.speech_setup import SpeechSetup
from saydial.store import open_database
from saydial.store.history import CallHistory
from saydial.voice.dialing import DialingMode, DialingStep
from saydial.voice.events import Advice, AnswerMissed, Help, Notice, PageOpened, Recognized
from saydial.voice.session import HOME, Session
from saydial.voice.telephone import Telephone

_WATCH_SECONDS = 10
_POLL_SECONDS = 0.1
_YES = ("y", "yes", "是")
_UNASKED = (Change.INCOMING, Change.FOUND, Change.UNREACHABLE, Change.REACHABLE)
_NOTHING_DONE = "Nothing was done."
_NEEDS_WINDOW = "That needs the window, which “saydial” opens."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_engine_options(parser)
    parser.add_argument("--backend", choices=BACKENDS, help="how to call (default: the setting)")
    parser.add_argument("audio", nargs="?", metavar="AUDIO", help="in place of the microphone")


def run(arguments: argparse.Namespace) -> int:
    settings, audio = load_settings(), arguments.audio
    settings = replace(
        settings,
        call_backend=arguments.backend or settings.call_backend,
        keep_learning=settings.keep_learning and not audio,  # a file may be anybody's voice
    )
    engine = SpeechSetup(settings, language=arguments.language, model=arguments.model)
    with open_database() as database:
        host = TerminalHost(None if audio else settings.microphone)
        dialer = TerminalDialer(
            host, engine, AddressBook(database), CallHistory(database), Nicknames(database)
        )
        with closing(dialer):
            if audio:
                host.feed(read_blocks(audio))
            dialer.converse()
            dialer.wait_for_ringing()
    if dialer.has_succeeded:
        print(dialer.ending)
        return 0
    report(f"{audio}: {dialer.ending}" if audio else dialer.ending)
    return 1


class TerminalDialer:
    """Prints the session's events, but for the `ending`, which may belong on standard error."""

    def __init__(
        self,
        host: TerminalHost,
        engine: SpeechSetup,
        book: Book,
        history: CallHistory | None = None,
        nicknames: Nicknames | None = None,
    ) -> None:
        self.ending, self.has_succeeded = _NOTHING_DONE, False
        self._has_result = False
        self.host = host
        self.session = Session(host, engine.settings, engine)
        log = CallLog(book, history, lambda: engine.settings.region)
        self.calls = CallService(open_backend(engine.settings), log)
        self.mode = DialingMode(self.session, self.calls, log, book, nicknames)
        self.session.attach(HOME, self.mode)
        self.telephone = Telephone(self.session, self.mode, log)
        self.session.accompany(self.telephone)
        self.calls.poll()  # a call that is up already can be hung up
        host.run_until_idle()
        self.session.subscribe(self._print)

    def hear_one_command(self) -> None:
        self.ending, self.has_succeeded, self._has_result = _NOTHING_DONE, False, False
        self.session.listen()
        self.host.run_until_idle()

    def converse(self) -> None:
        """A question that the voice has left open is put to the keyboard."""
        try:
            self.hear_one_command()
            while self.mode.dialer.pending:
                self._take_typed_answer()
                self.host.run_until_idle()
        except KeyboardInterrupt:
            if not self.mode.dialer.pending:
                raise
            self.session.cancel()

    def wait_for_ringing(self) -> None:
        """Stay until the far end rings, so that a busy or unknown number is reported and logged."""
        deadline = time.monotonic() + _WATCH_SECONDS
        while time.monotonic() < deadline and any(
            call.state is CallState.DIALING and not call.practice for call in self.calls.calls
        ):
            time.sleep(_POLL_SECONDS)
            self.calls.poll()
            self.host.run_until_idle()

    def close(self) -> None:
        self.session.close()
        self.mode.close()
        self.calls.close()
        self.host.close()

    def _take_typed_answer(self) -> None:
        """Anything but a yes or the number of a choice is a no, and so is the end of the input."""
        print("Type a number, yes or no: ", end="", flush=True)
        typed = sys.stdin.readline().strip().lower() if sys.stdin else ""
        if not (sys.stdin and sys.stdin.isatty()):
            print(typed)
        asked = self.mode.dialer.pending
        if typed.isdecimal() and len(typed) < 3:
            self.mode.choose(int(typed) - 1)
        elif typed in _YES:
            self.mode.agree()
        if self.mode.dialer.pending is asked:
            self.session.cancel()

    def _print(self, event: object) -> None:
        match event:
            case Recognized(text):
                print(f"Heard “{text}”.", flush=True)
            case DialingStep(outcome):
                self._print_step(outcome)
            case AnswerMissed():
                print("That did not answer it.", flush=True)
            case Advice(text):
                report(text)
            case Help(here):
                print("You can say:", *(f"  {example}" for example in here), sep="\n", flush=True)
            case PageOpened():
                self.ending = _NEEDS_WINDOW
            case CallEvent():
                self._note_result(event)
            case Notice(text, tone) if not self._has_result:
                self.ending, self.has_succeeded = text, tone != "warning"

    def _note_result(self, event: CallEvent) -> None:
        """The first change that the command brought about, unless the call then goes wrong."""
        is_bad = bool(event.error or (event.call and event.call.ending is Ending.LOST))
        if event.change not in _UNASKED and (is_bad or not self._has_result):
            self.ending, self.has_succeeded = self.telephone.wording().event(event), not is_bad
            self._has_result = event.change is not Change.HELD  # which may only make way for a call

    def _print_step(self, outcome: Outcome) -> None:
        wording = self.mode.wording
        match outcome:
            case Countdown(target, seconds) if seconds:
                print(
                    f"Calling {wording.who(target)} in {seconds:g} s. Ctrl+C cancels.", flush=True
                )
            case Question(choices=choices):
                print(wording.question(outcome))
                for number, choice in enumerate(choices, 1):
                    party = choice.target
                    details = wording.details(party, choice.distinction) if party else ""
                    print(f"  {number}. {wording.choice(choice)}  {details}".rstrip(), flush=True)
            case Digits(groups):
                print(*groups, wording.digits(outcome), flush=True)
            case Compose():
                self.ending = _NEEDS_WINDOW
            case Countdown() | Dial():
                pass
            case _:
                self.ending = wording.spoken(outcome)
