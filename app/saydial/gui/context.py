"""What every page is handed."""

from collections.abc import Callable
from dataclasses import asdict, dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QObject, Signal

from saydial.calls import BACKENDS, CallService, open_backend
from saydial.dialer.call_log import CallLog
from saydial.errors import SaydialError
from saydial.gui.host import WindowHost
from saydial.gui.listener import Listener
from saydial.gui.sound_output import SoundOutput
from saydial.gui.tasks import Tasks
from saydial.gui.wording import describe, translated
from saydial.settings import load_settings, update_settings
from saydial.speech_setup import SpeechSetup
from saydial.store.history import CallHistory
from saydial.voice.dialing import DialingMode
from saydial.voice.events import Tone
from saydial.voice.mode import Mode
from saydial.voice.session import HOME, Session
from saydial.voice.telephone import Telephone

if TYPE_CHECKING:
    from saydial.contacts.book import AddressBook
    from saydial.learning.nicknames import Nicknames
    from saydial.store import Database

__all__ = ["Context", "Notice", "Tone"]

ENGINE_SETTINGS = {
    "language",
    "model",
    "caution",
    "thoroughness",
    "merge_regional",
    "region",
    "countdown_s",
    "microphone",
    "person",
    "keep_learning",
}


@dataclass(frozen=True)
class Notice:
    text: str
    tone: Tone = "info"
    action: tuple[str, Callable[[], object]] | None = None


class Context(QObject):
    """The stores and services that pages share, and the signals by which they reach each other."""

    settings_changed = Signal(object)  # the set of the names of the fields that changed
    noticed = Signal(object)  # a Notice
    history_changed = Signal()
    import_requested = Signal()
    page_requested = Signal(str)
    call_requested = Signal(object, object)  # a Contact or None, and a PhoneNumber
    restart_requested = Signal(object)  # what to do first, once the database is closed

    def __init__(self, database: "Database", book: "AddressBook") -> None:
        super().__init__()
        self.database = database
        self.book = book
        self.settings = load_settings()
        self.engine = SpeechSetup(self.settings)  # replaced when one of ENGINE_SETTINGS changes
        self.tasks = Tasks(self)
        self.speaker = SoundOutput(self.tasks, lambda: self.settings)
        self.listener = Listener(self.tasks, self.speaker, lambda: self.settings)
        self.tasks.failed.connect(self.warn)
        self.host = WindowHost(self)
        self.session = Session(self.host, self.settings, self.engine)
        self.session.subscribe(self.host.happened.emit)
        log = CallLog(book, CallHistory(database), lambda: self.settings.region, translated)
        known = None if self.settings.call_backend in BACKENDS else "practice"
        self.calls = CallService(open_backend(self.settings, known), log)
        self.dialing = DialingMode(
            self.session,
            self.calls,
            log,
            book,
            self.nicknames,
            offers_samples=True,
            takes_messages=True,
        )
        self.session.attach(HOME, self.dialing)
        self.session.attach("phrasebook", Mode(self.session))  # until its sets have been opened
        self.telephone = Telephone(self.session, self.dialing, log)
        self.session.accompany(self.telephone)
        self.calls.start()

    @cached_property
    def nicknames(self) -> "Nicknames":
        from saydial.learning.nicknames import Nicknames

        return Nicknames(self.database)

    def update_settings(self, **changes: Any) -> None:
        """A change that cannot be stored, as on a full disk, still holds until the user quits."""
        before = asdict(self.settings)
        changed = {name for name, value in changes.items() if value != before[name]}
        if not changed:
            return
        self.settings = replace(self.settings, **changes)
        try:
            update_settings(**changes)
        except SaydialError as error:
            self.warn(describe(error))
        if changed & ENGINE_SETTINGS:
            self.engine = SpeechSetup(self.settings)
        self.listener.apply_settings()
        self.session.configure(self.settings, self.engine)
        self.settings_changed.emit(changed)

    def notify(
        self, text: str, tone: Tone = "info", action: tuple[str, Callable[[], object]] | None = None
    ) -> None:
        """Show a line at the foot of the window. `action` adds a button, such as Undo."""
        self.noticed.emit(Notice(text, tone, action))

    def warn(self, text: str) -> None:
        self.notify(text, "warning")

    def close(self) -> None:
        self.session.close()
        self.dialing.close()
        self.calls.close()
        self.listener.close()
        self.tasks.close()
