"""The one way to run work off the GUI thread and come back to it."""

import gc
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QLabel, QProgressDialog, QWidget
from shiboken6 import isValid

from saydial.gui.wording import describe

__all__ = ["Cancelled", "Task", "Tasks"]

T = TypeVar("T")

_PROGRESS_STEPS = 1000
_REPORT_SECONDS = 0.05
_DIALOG_DELAY_MS = 400
_COLLECTION_MS = 500


class Cancelled(Exception):
    """Raised inside work that the user has cancelled."""


class Task:
    """A piece of work under way."""

    def __init__(self, show_progress: Callable[[int, int], None] | None = None) -> None:
        self.stop = threading.Event()
        self._show_progress = show_progress
        self._reported_at = 0.0

    def cancel(self) -> None:
        """The work ends at its next `report`."""
        self.stop.set()

    def report(self, done: int = 0, total: int = 0) -> None:
        """For the work to call as often as it likes. Raises Cancelled once it should stop."""
        if self.stop.is_set():
            raise Cancelled
        if self._show_progress and time.monotonic() - self._reported_at > _REPORT_SECONDS:
            self._reported_at = time.monotonic()
            self._show_progress(done, total)


def _collect_garbage() -> None:
    """The oldest generation that is due, as Python itself would."""
    limits = zip(gc.get_count(), gc.get_threshold(), strict=True)
    if due := [age for age, (count, limit) in enumerate(limits) if count > limit]:
        gc.collect(due[-1])


class Tasks(QObject):
    """`on_done` gets the work's result and `on_error` a message, both on the GUI thread and only
    while `owner` exists. A failure with no `on_error` goes to `failed`, which the window shows."""

    failed = Signal(str)
    _posted = Signal(object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._pool = ThreadPoolExecutor(4, "task")
        self._queues: dict[str, ThreadPoolExecutor] = {}
        self._running: set[Task] = set()
        self._closed = False
        self._posted.connect(self._call, Qt.ConnectionType.QueuedConnection)
        # Python collects garbage on whichever thread is running. A Qt object that is destroyed on a
        # worker takes Qt's lock and then the GIL, while the GUI thread takes them the other way.
        gc.disable()
        collecting = QTimer(self, interval=_COLLECTION_MS)
        collecting.timeout.connect(_collect_garbage)
        collecting.start()

    @property
    def is_idle(self) -> bool:
        return not self._running

    def post(self, function: Callable[..., object], *arguments: object) -> None:
        """From any thread, have `function` called on the GUI thread."""
        if not self._closed:
            self._posted.emit(partial(function, *arguments))

    def run(
        self,
        work: Callable[[], T],
        on_done: Callable[[T], object] | None = None,
        on_error: Callable[[str], object] | None = None,
        *,
        owner: QObject | None = None,
        queue: str | None = None,
    ) -> Task:
        """Work that names the same `queue` runs in order. A cancelled task calls nothing back."""
        return self.run_stoppable(lambda task: work(), on_done, on_error, owner=owner, queue=queue)

    def run_stoppable(
        self,
        work: Callable[[Task], T],
        on_done: Callable[[T], object] | None = None,
        on_error: Callable[[str], object] | None = None,
        *,
        owner: QObject | None = None,
        queue: str | None = None,
    ) -> Task:
        """The same for work that is handed its task, and ends early through `report`."""
        task = Task()

        def finish(callback: Callable[[], object]) -> None:
            if not task.stop.is_set() and (owner is None or isValid(owner)):
                callback()

        return self._submit(task, partial(work, task), on_done, on_error, finish, queue)

    def run_with_progress(
        self,
        owner: QWidget | None,
        title: str,
        work: Callable[[Task], T],
        on_done: Callable[[T], object] | None = None,
        on_error: Callable[[str], object] | None = None,
    ) -> Task:
        """Work that lasts shows a bar and a Cancel button. If it completes although it was
        cancelled, `on_done` is still called, since what it did stays done."""
        dialog = self._progress_dialog(owner, title)
        task = Task(lambda done, total: self.post(_advance, dialog, done, total))
        dialog.canceled.connect(task.cancel)

        def finish(callback: Callable[[], object]) -> None:
            if isValid(dialog):
                dialog.reset()
                dialog.deleteLater()
                callback()

        return self._submit(task, partial(work, task), on_done, on_error, finish, None)

    def close(self) -> None:
        """Stop what can be stopped, and wait for the rest."""
        self._closed = True
        for task in self._running:
            task.cancel()
        for executor in (self._pool, *self._queues.values()):
            executor.shutdown(cancel_futures=True)

    def _submit(
        self,
        task: Task,
        work: Callable[[], Any],
        on_done: Callable[[Any], object] | None,
        on_error: Callable[[str], object] | None,
        finish: Callable[[Callable[[], object]], None],
        queue: str | None,
    ) -> Task:
        def outcome() -> Callable[[], object]:
            try:
                task.report()
                return partial(on_done or _ignore, work())
            except Cancelled:
                return _ignore
            except Exception as error:
                return partial(on_error or self.failed.emit, describe(error))

        def conclude(callback: Callable[[], object]) -> None:
            self._running.discard(task)
            finish(callback)

        if not self._closed:
            if queue and queue not in self._queues:
                self._queues[queue] = ThreadPoolExecutor(1, queue)
            self._running.add(task)
            executor = self._queues[queue] if queue else self._pool
            executor.submit(lambda: self.post(conclude, outcome()))
        return task

    def _call(self, function: Callable[[], object]) -> None:
        if not self._closed:
            function()

    def _progress_dialog(self, owner: QWidget | None, title: str) -> QProgressDialog:
        dialog = QProgressDialog("", self.tr("Cancel"), 0, 0, owner)
        text = QLabel(title)
        text.setTextFormat(Qt.TextFormat.PlainText)
        dialog.setLabel(text)
        dialog.setWindowTitle("Saydial")
        dialog.setAccessibleName(title)
        dialog.setWindowModality(Qt.WindowModality.WindowModal)
        dialog.setMinimumWidth(360)
        dialog.setMinimumDuration(_DIALOG_DELAY_MS)
        dialog.setValue(0)
        return dialog


def _advance(dialog: QProgressDialog, done: int, total: int) -> None:
    if total and isValid(dialog) and not dialog.wasCanceled():
        dialog.setMaximum(_PROGRESS_STEPS)
        dialog.setValue(min(_PROGRESS_STEPS - 1, _PROGRESS_STEPS * done // total))


def _ignore(*result: object) -> None:
    pass
