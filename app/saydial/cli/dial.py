"""`saydial dial`: one call from the terminal."""

import argparse
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import closing

from saydial.audio.files import read_blocks
from saydial.audio.samples import Samples
from saydial.calls import BACKENDS, CallState, open_backend
from saydial.cli.console import EXPECTED_ERRORS, report
from saydial.cli.options import add_engine_options, engine_from
from saydial.cli.wording import describe
from saydial.contacts.book import AddressBook
from saydial.dialer.dialer import Dialer
from saydial.dialer.outcomes import Cancelled, Countdown, Failed, HungUp, Outcome, Placed, Question
from saydial.learning.nicknames import Nicknames
from saydial.settings import Settings
from saydial.store import open_database
from saydial.store.history import CallHistory

_SPOKEN_TRIES = 2
_WATCH_SECONDS = 10
_POLL_SECONDS = 0.1


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_engine_options(parser)
    parser.add_argument("--backend", choices=BACKENDS, help="how to call (default: the setting)")
    parser.add_argument("audio", nargs="?", metavar="AUDIO", help="in place of the microphone")


def run(arguments: argparse.Namespace) -> int:
    engine = engine_from(arguments)
    backend = open_backend(engine.settings, arguments.backend)
    with (
        open_database() as database,
        closing(
            Dialer(
                engine, AddressBook(database), backend, CallHistory(database), Nicknames(database)
            )
        ) as dialer,
    ):
        is_live = arguments.audio is None
        outcome = hear(
            dialer, _listen(engine.settings) if is_live else read_blocks(arguments.audio)
        )
        while isinstance(outcome, Question):
            print(describe(outcome), flush=True)
            outcome = (is_live and _spoken_answer(dialer)) or _typed_answer(dialer)
        if isinstance(outcome, Countdown):
            outcome = _count_down(dialer, outcome)
        if isinstance(outcome, Placed):
            outcome = _watch(dialer) or outcome
            if is_live:  # a file may be anybody's voice
                _learn(dialer)
    if isinstance(outcome, Placed | HungUp):
        print(describe(outcome))
        return 0
    report(describe(outcome) if is_live else f"{arguments.audio}: {describe(outcome)}")
    return 1


def hear(dialer: Dialer, audio: Iterable[Samples]) -> Outcome:
    stream = dialer.stream()
    for block in audio:
        stream.accept(block)
    outcome = dialer.hear(stream.finish())
    if dialer.heard.choices:
        print(f"Heard “{dialer.heard.text}”.", flush=True)
    return outcome


def _listen(settings: Settings) -> Iterator[Samples]:
    from saydial.audio.microphone import Microphone
    from saydial.audio.utterance import Utterance

    utterance = Utterance(pause_ms=settings.pause_ms)
    with Microphone(settings.microphone or None) as microphone:
        print("Listening…", flush=True)
        yield from utterance.listen(microphone)
    if utterance.problem:
        report(utterance.problem.value)


def _spoken_answer(dialer: Dialer) -> Outcome | None:
    question = dialer.pending
    for _ in range(_SPOKEN_TRIES):
        outcome = hear(dialer, _listen(dialer.engine.settings))
        if dialer.pending is not question:
            return outcome
        print(describe(outcome), flush=True)
    return None


def _typed_answer(dialer: Dialer) -> Outcome:
    """Anything but a yes or the number of a choice is a no, and so is the end of the input."""
    print("Type a number, yes or no: ", end="", flush=True)
    typed = sys.stdin.readline().strip().lower() if sys.stdin else ""
    if not (sys.stdin and sys.stdin.isatty()):
        print(typed)
    if typed.isdecimal() and len(typed) < 3:
        return dialer.choose(int(typed) - 1)
    return dialer.answer(typed in ("y", "yes", "是"))


def _count_down(dialer: Dialer, countdown: Countdown) -> Outcome:
    try:
        print(describe(countdown), flush=True)
        time.sleep(countdown.seconds)
    except KeyboardInterrupt:
        return dialer.cancel()
    return dialer.confirm(countdown) or Cancelled()


def _learn(dialer: Dialer) -> None:
    try:
        dialer.learn()
    except EXPECTED_ERRORS as error:  # the call was placed all the same
        report(error)


def _watch(dialer: Dialer) -> Failed | None:
    """Stay until the far end rings, so that a busy or unknown number is reported and logged."""
    deadline = time.monotonic() + _WATCH_SECONDS
    while (state := dialer.poll()) is CallState.DIALING and time.monotonic() < deadline:
        time.sleep(_POLL_SECONDS)
    return state if isinstance(state, Failed) else None
