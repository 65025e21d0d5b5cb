"""One recording in the editor: see it, play it, record it anew, or attach a file."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QFileDialog, QWidget

from saydial.audio.capture import CapturedUtterance
from saydial.audio.files import read_audio
from saydial.audio.health import Problem
from saydial.audio.samples import SAMPLE_RATE, Samples
from saydial.gui.context import Context
from saydial.gui.icons import icon
from saydial.gui.listener import Listening
from saydial.gui.phrasebook.editor.waveform import Waveform
from saydial.gui.tasks import Task
from saydial.gui.widgets import button, column, icon_button, label, row
from saydial.gui.wording import translated
from saydial.phrasebook.editing.draft import Take
from saydial.phrasebook.playback.recordings import RATE, polish, read_take

# Longer than for a command, since someone reading a translation aloud may hesitate.
_PAUSE_MS = 1200


class Recorder(QWidget):
    taken = Signal(object)
    restore_requested = Signal()
    warned = Signal(str)

    def __init__(self, context: Context, language_name: str) -> None:
        super().__init__()
        self._context = context
        self.take = Take()
        self._samples: Samples | None = None
        self._listening: Listening | None = None
        self._polishing: Task | None = None
        self._record_name = self.tr("Record in {language}").format(language=language_name)
        self.words = label(role="caption", wrap=True)
        self.waveform = Waveform()
        self.play = icon_button("play", self.tr("Play the recording"), self._play)
        self.record = icon_button("microphone", self._record_name, self._toggle)
        self.attach = icon_button("folder", self.tr("Attach an audio file…"), self._attach)
        self.restore = button(
            self.tr("Keep the old one"), self.restore_requested.emit, role="quiet"
        )
        self.restore.setToolTip(self.tr("The text has changed since this was recorded."))
        self.restore.setAutoDefault(False)
        controls = row(self.play, self.waveform, self.restore, self.record, self.attach, spacing=4)
        self.setLayout(column(self.words, controls, spacing=0))
        self.words.hide()
        self.show_take(self.take)

    def show_take(self, take: Take) -> None:
        self.take = take
        self.restore.setVisible(take.can_restore)
        self._show_samples(None, "" if take.path else self.tr("Not recorded"))
        if take.path:
            self._context.tasks.run(
                partial(read_audio, take.path, RATE),
                lambda samples: self._show_samples(samples) if take == self.take else None,
                lambda _: self._show_samples(None, self.tr("The recording is damaged")),
                owner=self,
                queue="waveforms",
            )

    def abandon(self) -> None:
        """Give up a take that is under way, which must not end up under another phrase."""
        for work in (self._listening, self._polishing):
            if work:
                work.cancel()

    def hideEvent(self, event: QHideEvent) -> None:
        self.abandon()

    def _show_samples(self, samples: Samples | None, caption: str = "") -> None:
        self._samples = samples
        self.play.setEnabled(samples is not None)
        if samples is None:
            self.waveform.show_levels(np.zeros(0), caption)
        else:
            heights = np.abs(samples.astype(np.float32))
            caption = self.tr("A recording of {seconds} seconds")
            caption = caption.format(seconds=f"{len(samples) / RATE:.1f}")
            self.waveform.show_levels(heights / max(heights.max(), 1), caption)

    def _play(self) -> None:
        if self._samples is not None:
            self._context.speaker.play(self._samples, RATE)

    def _toggle(self) -> None:
        if self._listening and self._listening.is_active:
            self._listening.finish()
            return
        self._listening = listening = self._context.listener.listen(cue=False, pause_ms=_PAUSE_MS)
        listening.level.connect(self._show_level)
        listening.ended.connect(self._on_ended)
        listening.heard.connect(self._on_heard)
        listening.failed.connect(self.warned)
        self._show_samples(None, self.tr("Speak now…"))
        self.record.setIcon(icon("stop", "danger_text"))
        self.record.setAccessibleName(self.tr("Stop recording"))

    def _show_level(self, level: float) -> None:
        self.waveform.show_levels(np.append(self.waveform.levels, level), self.tr("Speak now…"))

    def _on_ended(self) -> None:
        self.record.setIcon(icon("microphone", "muted"))
        self.record.setAccessibleName(self._record_name)
        self.show_take(self.take)

    def _on_heard(self, heard: CapturedUtterance) -> None:
        is_spoilt = heard.problem in (Problem.MUTED, Problem.CLIPPING, Problem.OVERRUN)
        if heard.problem and (is_spoilt or not len(heard.samples)):
            self.warned.emit(translated(heard.problem.value))
        elif not len(heard.samples):
            self.warned.emit(self.tr("No speech was heard."))
        else:
            self._take(partial(polish, heard.samples, SAMPLE_RATE))

    def _attach(self) -> None:
        kinds = self.tr("Audio (*.wav *.flac *.ogg *.opus *.mp3 *.m4a *.aiff);;All files (*)")
        if name := QFileDialog.getOpenFileName(self, self.tr("Attach a recording"), "", kinds)[0]:
            self._take(partial(read_take, Path(name)))

    def _take(self, work: Callable[[], Samples]) -> None:
        self._polishing = self._context.tasks.run(
            work, self.taken.emit, self.warned.emit, owner=self
        )
