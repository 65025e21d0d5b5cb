"""Tells the screen reader of each change in the session, on whatever page it happens."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QApplication, QWidget

from saydial.calls import CallEvent
from saydial.dialer.outcomes import Rejection, RejectionReason
from saydial.gui.context import Context
from saydial.gui.widgets.screen_reader import announce
from saydial.voice.dialing import DialingStep
from saydial.voice.events import Help, ListeningBegan, Notice, Recognized, Said
from saydial.voice.telephone import is_silent


class Announcer(QObject):
    """Notices and advice are left to the banners that show them."""

    def __init__(self, context: Context, window: QWidget) -> None:
        super().__init__(window)
        self._context = context
        self._window = window
        self._is_on_a_banner = False
        context.host.happened.connect(self._follow)

    def _follow(self, event: object) -> None:
        if isinstance(event, Notice):  # a prompt that comes with it says the same
            self._is_on_a_banner = True
            self._context.host.post(lambda: setattr(self, "_is_on_a_banner", False))
        announce(QApplication.activeModalWidget() or self._window, self._text(event))

    def _text(self, event: object) -> str:
        match event:
            # Listening for an answer follows its question, which must not be cut short.
            case ListeningBegan(prompted=True):
                return self.tr("Listening")
            case Recognized(text):
                return self.tr("Heard: {words}").format(words=text)
            case Said(text) if not self._is_on_a_banner:
                return text
            case CallEvent() if is_silent(event):
                return self._context.telephone.wording(aloud=True).event(event)
            case Help(here, pages, everywhere):
                return ". ".join((*here, *pages, *everywhere))
            case DialingStep(Rejection(RejectionReason.NOT_UNDERSTOOD) as rejection):
                return self._context.dialing.wording.rejection(rejection)
        return ""
