"""Choosing a microphone, and hearing whether it works."""

from PySide6.QtCore import QObject, QTimer
from PySide6.QtGui import QShowEvent
from shiboken6 import isValid

from saydial.audio.devices import Device
from saydial.audio.health import Problem
from saydial.gui.context import Context
from saydial.gui.listener import CapturedUtterance, Listening
from saydial.gui.settings.controls import Choice
from saydial.gui.widgets import Banner, LevelMeter
from saydial.gui.wording import translated

_AGAIN_MS = 2000


class MicrophoneChoice(Choice):
    """Looks for devices whenever it is shown or opened. A missing one stays in the list."""

    def __init__(self, context: Context) -> None:
        super().__init__(context, "microphone", {})
        self._devices: list[Device] | None = None
        self._show_devices([])

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._scan()

    def showPopup(self) -> None:
        self._scan()
        super().showPopup()

    def _scan(self) -> None:
        self._context.listener.find_microphones(self._show_devices)

    def _show_devices(self, devices: list[Device]) -> None:
        if devices == self._devices or not isValid(self):
            return
        self._devices = devices
        options = {"": self.tr("System default")} | {each.name: each.name for each in devices}
        chosen = self._context.settings.microphone
        options.setdefault(chosen, self.tr("{name} (not plugged in)").format(name=chosen))
        self.set_options(options)


class MicrophoneTest(QObject):
    """Moves a meter with the voice, and gives a verdict in a banner."""

    def __init__(self, context: Context, parent: QObject) -> None:
        super().__init__(parent)
        self._context = context
        self.meter = LevelMeter()
        self.verdict = Banner()
        self._listening: Listening | None = None
        self._repeats = False
        self._again = QTimer(self, singleShot=True)
        self._again.timeout.connect(self._listen)

    def start(self, *, repeats: bool = False) -> None:
        self._repeats = repeats
        self.verdict.show_message(self.tr("Say a few words, and watch the meter."))
        self._listen()

    def stop(self) -> None:
        self._again.stop()
        if self._listening:
            self._listening.cancel()

    def _listen(self) -> None:
        self._listening = listening = self._context.listener.listen(cue=False, wait_seconds=5)
        listening.level.connect(self.meter.set_level)
        listening.ended.connect(self.meter.reset)
        listening.heard.connect(self._judge)
        listening.failed.connect(self._fail)

    def _judge(self, heard: CapturedUtterance) -> None:
        if heard.problem is Problem.MUTED or (heard.problem and len(heard.samples)):
            tone = "info" if heard.problem is Problem.TELEPHONE_BAND else "warning"
            self.verdict.show_message(translated(heard.problem.value), tone)
        elif len(heard.samples):
            self.verdict.show_message(self.tr("The microphone works well."), "done")
        elif not self._repeats:
            text = self.tr(
                "No speech was heard. Raise the input volume, or try another microphone."
            )
            self.verdict.show_message(text, "warning")
        if self._repeats:
            self._again.start(0)

    def _fail(self, message: str) -> None:
        self.verdict.show_message(message, "warning")
        if self._repeats:
            self._again.start(_AGAIN_MS)
