"""Runs the dialer off the GUI thread, and gives its conversation a clock and a voice."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from saydial.calls import BACKENDS, CallBackend, CallState, open_backend
from saydial.contacts import Contact, PhoneNumber
from saydial.dialer.dialer import Dialer
from saydial.dialer.outcomes import (
    Cancelled,
    Countdown,
    Failed,
    HungUp,
    Outcome,
    Placed,
    Question,
    Rejection,
    Target,
)
from saydial.dialer.samples import sample_book
from saydial.gui.context import ENGINE_SETTINGS, Context
from saydial.gui.dial.phrasing import Phrasing
from saydial.gui.listener import CapturedUtterance, Stream
from saydial.gui.sound_output import Cue
from saydial.gui.translation import interface_language
from saydial.store.history import CallHistory

_DIALER_SETTINGS = ENGINE_SETTINGS | {"call_backend", "baresip_address", "phone_device"}
_TICK_MS = 50
_POLL_MS = 1000
_CUE_MS = 400  # Listening for an answer waits until the cue has died away.
_ANSWER_TRIES = 3
_QUEUE = "dialer"


class DialController(QObject):
    """`is_addressed` says whether the user is speaking, for which a countdown waits."""

    shown = Signal(object)  # an Outcome
    remaining_changed = Signal(float)  # the seconds left of the countdown
    answer_wanted = Signal()
    answer_missed = Signal()
    placing = Signal()
    call_state_changed = Signal(object)  # a CallState
    examples_changed = Signal(list)
    source_changed = Signal()  # the contacts or the back end
    trouble = Signal(str)

    def __init__(self, context: Context, is_addressed: Callable[[], bool], parent: QObject) -> None:
        super().__init__(parent)
        self._context = context
        self._is_addressed = is_addressed
        self.phrasing = Phrasing()
        self.pending: Countdown | Question | None = None
        self.heard = ""  # the words that led to the outcome shown, if any did
        self._turn = 0  # An outcome that was asked for in an earlier turn is stale.
        self._working = 0
        self._remaining_ms = 0.0
        self._tries_left = 0
        self._ticker = QTimer(self, interval=_TICK_MS)
        self._ticker.timeout.connect(self._tick)
        self._poller = QTimer(self, singleShot=True, interval=_POLL_MS)
        self._poller.timeout.connect(self._poll)
        self._answer_timer = QTimer(self, singleShot=True, interval=_CUE_MS)
        self._answer_timer.timeout.connect(self._want_answer)
        self.dialer = self._new_dialer()
        self._unsubscribe = context.book.subscribe(lambda _: context.tasks.post(self._on_book))
        context.settings_changed.connect(self._on_settings)
        QTimer.singleShot(0, self, self._prepare)

    @property
    def backend(self) -> CallBackend:
        return self.dialer.backend

    def open_stream(self) -> Stream:
        return self.dialer.stream()

    def hear(self, heard: CapturedUtterance) -> None:
        self._ask(partial(self.dialer.hear, heard.result), by_voice=True)

    def choose(self, index: int) -> None:
        self._ask(partial(self.dialer.choose, index))

    def call(self, contact: Contact | None, number: PhoneNumber) -> None:
        bare = Target(number.number, extension=number.extension)
        self.call_target(Target.of(contact, number) if contact else bare)

    def call_target(self, target: Target) -> None:
        self._ask(partial(self.dialer.call, target))

    def call_now(self) -> None:
        if isinstance(countdown := self.pending, Countdown):
            self._settle()
            self.placing.emit()
            self._ask(partial(self.dialer.confirm, countdown))

    def hang_up(self) -> None:
        self._ask(self.dialer.hang_up)

    def cancel(self) -> None:
        self._turn += 1
        self.dialer.cancel()
        if self.pending:
            self._show(Cancelled())

    def close(self) -> None:
        self._unsubscribe()
        self._settle()
        self._poller.stop()
        self.dialer.close()

    def _ask(self, step: Callable[[], Outcome | None], *, by_voice: bool = False) -> None:
        turn = self._turn
        self._working += 1

        def done(outcome: Outcome | None) -> None:
            self._working -= 1
            if turn != self._turn and isinstance(outcome, Countdown | Question):
                self.dialer.cancel()
                outcome = None
            if outcome is None and self.dialer.pending is None:
                outcome = Cancelled()
            if outcome is not None:
                self._show(outcome, by_voice)

        def failed(message: str) -> None:
            self._working -= 1
            self.dialer.cancel()
            self._show(Failed(None, message))

        self._context.tasks.run(step, done, failed, owner=self, queue=_QUEUE)

    def _show(self, outcome: Outcome, by_voice: bool = False) -> None:
        if isinstance(outcome, Rejection) and self.pending and self.dialer.pending:
            return self._miss_answer()
        self._settle()
        if isinstance(outcome, Countdown | Question):
            self.pending = outcome
            self._tries_left = _ANSWER_TRIES if by_voice else 0
        self.heard = self.dialer.heard.text if by_voice else ""
        self.shown.emit(outcome)
        if isinstance(outcome, Countdown):
            self._remaining_ms = 1000 * outcome.seconds
            self._ticker.start()
        if isinstance(outcome, Placed | Failed | HungUp):
            self._context.history_changed.emit()
        if isinstance(outcome, Placed):
            self._context.tasks.run(self.dialer.learn, queue="grammar")
        if isinstance(outcome, Placed) and self.backend.can_hang_up:
            self._poller.start()
        elif isinstance(outcome, HungUp):
            self._poller.stop()
        self._sound(outcome, by_voice)
        self._prepare()

    def _sound(self, outcome: Outcome, by_voice: bool) -> None:
        speaker = self._context.speaker
        if isinstance(outcome, Rejection | Failed):
            speaker.cue(Cue.REJECTED)
        elif by_voice:
            speaker.cue(Cue.UNDERSTOOD)
        if prompt := self.phrasing.spoken(outcome):
            speaker.say(prompt, interface_language(), self._answer_timer.start)

    def _miss_answer(self) -> None:
        self.answer_missed.emit()
        if isinstance(self.pending, Countdown):
            # What was missed may have been "cancel": leave time to say it again.
            self._remaining_ms = 1000 * self.pending.seconds
        self._context.speaker.cue(Cue.REJECTED)
        self._answer_timer.start()

    def _want_answer(self) -> None:
        if self.pending and self._tries_left and not self._context.listener.is_listening:
            self._tries_left -= 1
            self.answer_wanted.emit()

    def _settle(self) -> None:
        """End the countdown or question, with its prompt and its listening."""
        if self.pending:
            self._context.listener.cancel()
            self._context.speaker.stop()
        self.pending = None
        self._ticker.stop()
        self._answer_timer.stop()

    def _tick(self) -> None:
        # Ticks are counted, not the clock read: a stalled computer must not use up the countdown.
        if self._working or self._context.speaker.is_playing or self._is_addressed():
            return
        self._remaining_ms -= _TICK_MS
        self.remaining_changed.emit(max(0.0, self._remaining_ms / 1000))
        if self._remaining_ms <= 0:
            self.call_now()

    def _poll(self) -> None:
        def done(state: CallState | Failed) -> None:
            if isinstance(state, Failed) or state is CallState.IDLE:
                self._context.history_changed.emit()
                if not self.pending:
                    self._show(state if isinstance(state, Failed) else HungUp())
            else:
                self.call_state_changed.emit(state)
                self._poller.start()

        self._context.tasks.run(self.dialer.poll, done, owner=self, queue=_QUEUE)

    def _prepare(self) -> None:
        """Have the recognizer ready before the user speaks, and learn what can be said."""
        tasks = self._context.tasks
        tasks.run(self.dialer.examples, self.examples_changed.emit, owner=self, queue="grammar")
        tasks.run(self.dialer.prepare, None, self.trouble.emit, owner=self, queue="grammar")

    def _new_dialer(self) -> Dialer:
        context, settings = self._context, self._context.settings
        backend = open_backend(settings, None if settings.call_backend in BACKENDS else "practice")
        self.uses_samples = self._wants_samples(backend)
        book = sample_book(settings.language) if self.uses_samples else context.book
        nicknames = None if self.uses_samples else context.nicknames
        return Dialer(context.engine, book, backend, CallHistory(context.database), nicknames)

    def _wants_samples(self, backend: CallBackend) -> bool:
        return backend.is_practice and not len(self._context.book)

    def _replace_dialer(self) -> None:
        self.cancel()
        self._poller.stop()
        self._context.tasks.run(self.dialer.close, queue=_QUEUE)
        self.dialer = self._new_dialer()

    def _on_book(self) -> None:
        if self.uses_samples != self._wants_samples(self.backend):
            self._replace_dialer()
        self.source_changed.emit()
        self._prepare()

    def _on_settings(self, changed: set[str]) -> None:
        if changed & _DIALER_SETTINGS:
            self._replace_dialer()
            self.source_changed.emit()
            self._prepare()
