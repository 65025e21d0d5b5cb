"""Keeps the listener waiting for the wake phrase that the settings name."""

from functools import partial

from PySide6.QtCore import QObject

from saydial.dialer.wake import WakeDetector
from saydial.dialer.wake_recording import stored_sounds
from saydial.gui.context import ENGINE_SETTINGS, Context
from saydial.languages import LANGUAGES
from saydial.settings import Settings

_SETTINGS = ENGINE_SETTINGS | {"hands_free", "wake_phrase", "wake_sounds"}


def wake_phrase(settings: Settings) -> str:
    """Empty for one that was recorded."""
    if stored_sounds(settings.wake_sounds, settings.language):
        return ""
    return settings.wake_phrase.strip() or LANGUAGES[settings.language].wake_phrase


class HandsFree(QObject):
    def __init__(self, context: Context, parent: QObject) -> None:
        super().__init__(parent)
        self._context = context
        context.settings_changed.connect(self._apply)
        self._apply(_SETTINGS)

    def _apply(self, changed: set[str]) -> None:
        context = self._context
        if not changed & _SETTINGS:
            return
        context.listener.wait_for_wake_phrase(None)
        if context.settings.hands_free:
            sounds = stored_sounds(context.settings.wake_sounds, context.settings.language)
            make = partial(WakeDetector, context.engine, wake_phrase(context.settings), sounds)
            context.tasks.run(make, self._start, self._refuse, owner=self, queue="grammar")

    def _start(self, detector: WakeDetector) -> None:
        def afresh() -> WakeDetector:
            detector.reset()
            return detector

        if self._context.settings.hands_free:
            self._context.listener.wait_for_wake_phrase(afresh)

    def _refuse(self, reason: str) -> None:
        self._context.update_settings(hands_free=False)
        self._context.warn(self.tr("Hands-free is off: {reason}").format(reason=reason))
