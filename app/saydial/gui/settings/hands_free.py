"""Hands-free mode, and its wake phrase, typed or recorded."""

from functools import partial

from PySide6.QtGui import QHideEvent, QShowEvent

from saydial import autostart
from saydial.errors import SaydialError
from saydial.gui.context import Context
from saydial.gui.listener import CapturedUtterance, Listening
from saydial.gui.settings.controls import Section, Switch, Text, Toggle, side_by_side
from saydial.gui.sound_output import Cue
from saydial.gui.widgets import Banner, LevelMeter, button
from saydial.gui.wording import describe
from saydial.languages import LANGUAGES
from saydial.voice.wake import stored_sounds
from saydial.voice.wake_recording import WakeRecording


class HandsFreeSection(Section):
    def __init__(self, context: Context) -> None:
        super().__init__(context, self.tr("Hands-free"))
        self._listening: Listening | None = None
        self.add(
            self.tr("Listen for a wake phrase"),
            Switch(context, "hands_free"),
            self.tr("Say the phrase, and then your command. The microphone stays on."),
        )
        self.at_login = Toggle()
        self.at_login.clicked.connect(self._start_at_login)
        self.add(
            self.tr("Start at login"),
            self.at_login,
            self.tr("In the tray, waiting for the wake phrase."),
        )
        self.phrase = Text(context, "wake_phrase")
        self.add(
            self.tr("Wake phrase"), self.phrase, self.tr("Longer ones wake it less by mistake.")
        )
        self.record = button(self.tr("Record"), self._begin, icon_name="record")
        self.record.setAccessibleName(self.tr("Record a wake phrase"))
        self._meter = LevelMeter()
        controls = side_by_side(self._meter, self.record)
        controls.setFocusProxy(self.record)
        self.add(self.tr("Record a wake phrase"), controls, self.tr("In any language."))
        self.news = Banner()
        self.add_below(self.news)
        context.settings_changed.connect(self._on_settings_changed)
        self._on_settings_changed({"language"})

    def showEvent(self, event: QShowEvent) -> None:
        self.at_login.setChecked(autostart.is_enabled())

    def hideEvent(self, event: QHideEvent) -> None:
        if self._listening:
            self._listening.cancel()

    def _start_at_login(self, is_wanted: bool) -> None:
        try:
            autostart.set_enabled(is_wanted)
            if is_wanted:
                self.context.update_settings(hands_free=True)
        except SaydialError as error:
            self.context.warn(describe(error))
        self.at_login.setChecked(autostart.is_enabled())

    def _on_settings_changed(self, changed: set[str]) -> None:
        if "wake_phrase" in changed:
            self._forget()
        if changed & {"language", "wake_sounds"}:
            self.phrase.setPlaceholderText(LANGUAGES[self.context.settings.language].wake_phrase)
            self._show_state()

    def _show_state(self) -> None:
        settings = self.context.settings
        if stored_sounds(settings.wake_sounds, settings.language):
            text = self.tr("Your recorded wake phrase is in use.")
            self.news.show_message(text, "done", (self.tr("Use the typed one"), self._forget))
        else:
            self.news.hide()

    def _forget(self) -> None:
        self.context.update_settings(wake_sounds=())

    def _begin(self) -> None:
        self._listen(WakeRecording(self.context.engine), self.tr("Say your wake phrase."))

    def _listen(self, recording: WakeRecording, prompt: str) -> None:
        self._listening = listening = self.context.listener.listen(limit_seconds=8)
        self.news.show_message(prompt)
        listening.level.connect(self._meter.set_level)
        listening.ended.connect(self._meter.reset)
        listening.ended.connect(self._show_state)
        listening.heard.connect(partial(self._learn, recording))
        listening.failed.connect(self._refuse)

    def _learn(self, recording: WakeRecording, heard: CapturedUtterance) -> None:
        def done(is_learnt: bool) -> None:
            if is_learnt:
                self.context.speaker.cue(Cue.UNDERSTOOD)
                self.context.update_settings(wake_sounds=recording.stored)
            elif self.isVisible():
                self._listen(recording, self.tr("Say it once more, in the same way."))

        if len(heard.samples):
            learn = partial(recording.add, heard.samples)
            self.context.tasks.run(learn, done, self._refuse, owner=self)
        else:
            self._refuse(self.tr("No speech was heard."))

    def _refuse(self, reason: str) -> None:
        self.context.speaker.cue(Cue.REJECTED)
        self.news.show_message(reason, "warning")
