"""Says aloud that the wake phrase cannot be heard, since its user may not see the screen."""

from PySide6.QtCore import QObject, QTimer

from saydial.audio.cues import Cue
from saydial.gui.context import Context

_GRACE_MS = 5000  # After login or sleep, the sound system needs a moment.


class DeafnessAlarm(QObject):
    def __init__(self, context: Context, parent: QObject) -> None:
        super().__init__(parent)
        self._context = context
        self._trouble = ""
        self._has_sounded = False
        self._grace = QTimer(self, singleShot=True, interval=_GRACE_MS)
        self._grace.timeout.connect(self._sound)
        context.listener.standby_changed.connect(self._follow)

    def _follow(self, trouble: str) -> None:
        self._trouble = trouble
        if trouble:
            self._context.warn(trouble)
            self._grace.start()
            return
        self._grace.stop()
        news = self.tr("The microphone works again.")
        if self._has_sounded:
            self._has_sounded = False
            self._context.session.tell(news, "done")
        else:
            self._context.notify(news, "done")

    def _sound(self) -> None:
        if self._context.settings.hands_free:
            self._has_sounded = True
            self._context.speaker.cue(Cue.REJECTED)  # for a system that has no voice
            news = self.tr("Saydial cannot listen. {cause}").format(cause=self._trouble)
            self._context.session.tell(news, "warning")
