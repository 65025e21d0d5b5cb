"""Photograph every page, in both themes and languages and at two sizes, with sample data.

xvfb-run -a -s "-screen 0 2400x1600x24" python -m tools.screenshots FOLDER [--only dial]
"""

import argparse
import itertools
import os
import sys
import tempfile
import time
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from pathlib import Path

from PySide6.QtCore import QEvent
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QApplication

from saydial.calls import Action, Call, CallEvent, CallState, Change, Ending
from saydial.dialer.outcomes import (
    Choice,
    Countdown,
    Digits,
    Intent,
    Question,
    QuestionKind,
    Target,
)
from saydial.dialer.samples import sample_contacts_file
from saydial.gui.main import OpenApplication, create_application
from saydial.gui.window import MainWindow
from saydial.phrasebook.sets.catalog import Sentence
from saydial.settings import update_settings
from saydial.store.history import CallHistory, CallRecord
from saydial.voice.dialing import DialingStep
from saydial.voice.events import TimeLeft
from tests.support.fake_sound import FakeSound

SIZES = {"large": (1040, 700), "small": (640, 500)}
REGIONS = {"en": "US", "zh": "CN"}
PHRASE = "do-you-need-drinking-water"
NO_HANDLER = "No program on this computer handles tel: links."


def settle(window: MainWindow) -> None:
    quiet_rounds = 0
    while quiet_rounds < 5:
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        quiet_rounds = quiet_rounds + 1 if window.context.tasks.is_idle else 0
        time.sleep(0.02)


def scenes(window: MainWindow, language: str) -> Iterator[str]:
    """Arranges the window, and yields a name for what it shows."""
    context = window.context
    for name in ("welcome", "history", "contacts", "dial"):
        window.show_page(name)
        yield f"{name}-empty"

    context.book.import_file(sample_contacts_file(language))
    people = [each for each in context.book.contacts() if each.default_number]
    targets = [Target.of(each, each.default_number) for each in people]
    yield "dial"
    choices = tuple(Choice(Intent.CALL, target) for target in targets[:3])
    outcomes = {
        "countdown": Countdown(targets[0], 3, choices[1:2]),
        "question": Question(QuestionKind.UNSURE, choices),
        "emergency": Question(QuestionKind.EMERGENCY, (Choice(Intent.CALL, Target("112")),)),
        "digits": Digits(("201", "555")),
    }
    heard = {"en": "call {}", "zh": "打电话给{}"}[language].format(targets[0].name.lower())
    failed = Call(0, targets[0], CallState.ENDED, ending=Ending.FAILED)
    events = {name: DialingStep(outcome, heard) for name, outcome in outcomes.items()} | {
        "placed": CallEvent(Change.PLACED, Call(0, targets[0], CallState.DIALING)),
        "failed": CallEvent(Change.ENDED, failed, NO_HANDLER),
    }
    for name, event in events.items():
        context.session.emit(event)
        context.session.emit(TimeLeft(1.9))
        yield f"dial-{name}"
    context.session.help()
    yield "help"
    window.help.hide()
    context.update_settings(call_backend="practice")
    context.calls.practise_ringing(targets[0].number)
    yield "call-ringing"
    context.calls.act(Action.ANSWER)
    context.calls.practise_ringing(targets[1].number)
    yield "call-waiting"
    for call in context.calls.calls:
        context.calls.act(Action.HANG_UP if call.connected_at else Action.DECLINE, call.id)
    yield "call-ended"
    context.update_settings(call_backend="tel")
    CallHistory(context.database).clear()
    window.notice.hide()

    for age, target in reversed(list(enumerate(targets[:7]))):
        CallHistory(context.database).add(
            CallRecord(
                number=target.number,
                name=target.name,
                label=target.label,
                time=datetime.now(UTC) - timedelta(minutes=97 * age**2),
                **({"outcome": "failed", "detail": NO_HANDLER} if age == 2 else {}),
            )
        )
    for name in ("phrasebook", "contacts", "history", "settings"):
        window.show_page(name)
        yield name
        if name == "phrasebook":
            view = window.page(name).view
            relief = next(each for each in view.conversation.active_sets if each.id == "emergency")
            phrase = next(each for each in relief.content.phrases if each.id == PHRASE)
            view.mode.choose(Sentence(relief, phrase, {}))
            yield "phrasebook-translation"
    bar = window.page("settings").area.verticalScrollBar()
    for screenful in itertools.count(2):
        if bar.value() == bar.maximum():
            return
        bar.setValue(bar.value() + bar.pageStep())
        yield f"settings-{screenful}"


def photograph(folder: Path, only: str, language: str, theme: str, size: str) -> None:
    update_settings(
        language=language, interface_language=language, region=REGIONS[language], theme=theme
    )
    session = OpenApplication()
    session.open()
    window = session.window
    assert window
    window.resize(*SIZES[size])
    for scene in scenes(window, language):
        settle(window)
        if scene.startswith(only):
            window.grab().save(str(folder / f"{scene}-{language}-{theme}-{size}.png"))
    session.close()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--only", default="", help="the start of the scenes' names")
    parser.add_argument("--languages", nargs="+", default=["en", "zh"])
    parser.add_argument("--themes", nargs="+", default=["light", "dark"])
    parser.add_argument("--sizes", nargs="+", default=list(SIZES))
    parser.add_argument("--font", help="a family to use, since Xvfb has no desktop to choose one")
    arguments = parser.parse_args()
    sys.modules["sounddevice"] = FakeSound()  # or every picture would warn of missing devices
    arguments.folder.mkdir(parents=True, exist_ok=True)
    application = create_application()
    if arguments.font:
        application.setFont(QFont(arguments.font, 10))
    for variant in itertools.product(arguments.languages, arguments.themes, arguments.sizes):
        with tempfile.TemporaryDirectory() as home:
            os.environ["SAYDIAL_HOME"] = home
            photograph(arguments.folder, arguments.only, *variant)


if __name__ == "__main__":
    main()
