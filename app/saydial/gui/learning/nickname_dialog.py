"""Records a nickname or a way of saying a phrase twice, and lets the user try it at once."""

from functools import partial

from PySide6.QtWidgets import QWidget

from saydial.audio.samples import Samples
from saydial.decision import Decision
from saydial.gui.context import Context
from saydial.gui.learning.speaking_dialog import SpeakingDialog
from saydial.gui.sound_output import Cue
from saydial.gui.widgets import button, row
from saydial.gui.wording import translated
from saydial.learning.enrolment import Enrolment, Trial
from saydial.learning.takes import Flaw, flaws

_TAKES = 2


class NicknameDialog(SpeakingDialog):
    """It is stored as soon as there are two good takes. `advice` says what to record."""

    def __init__(
        self, context: Context, enrolment: Enrolment, advice: str, parent: QWidget | None = None
    ) -> None:
        super().__init__(context, enrolment.title, parent)
        self._enrolment, self._advice = enrolment, advice
        self._takes: list[Samples] = []
        self._stored: int | None = None
        self.play_buttons = [
            button(
                self.tr("Take {number}").format(number=n + 1),
                partial(self._play, n),
                icon_name="play",
            )
            for n in range(_TAKES)
        ]
        self.again_button = button(self.tr("Start again"), self.start_again, role="quiet")
        self.once_button = button(self.tr("Use one take"), self._store)
        self.cancel_button = button(self.tr("Cancel"), self.close)
        self.done_button = button(self.tr("Done"), self.accept, role="primary")
        self.lay_out(
            enrolment.title,
            row(*self.play_buttons, None),
            self.again_button,
            None,
            self.once_button,
            self.cancel_button,
            self.done_button,
        )
        self._show_step()

    def take(self, samples: Samples) -> None:
        if self._stored is None:
            self.run(partial(self._judge, samples), partial(self._on_judged, samples))
        else:
            self.run(partial(self._enrolment.try_out, samples), self._on_tried)

    def start_again(self) -> None:
        def forgotten(_: object) -> None:
            self._takes, self._stored = [], None
            self.news.hide()
            self._show_step()

        if self.is_busy:
            return
        if self._stored is None:
            forgotten(None)
        else:
            self.run(partial(self._enrolment.nicknames.remove, self._stored), forgotten)

    def _judge(self, take: Samples) -> Flaw | str:
        """Its gravest flaw, or what else it sounds like, or ""."""
        found = flaws(self._enrolment.engine.model, take, self._takes)
        return found[0] if found else self._enrolment.rival(take)

    def _on_judged(self, take: Samples, objection: Flaw | str) -> None:
        if isinstance(objection, Flaw):
            return self.refuse(translated(objection.value))
        if objection:
            reason = self.tr("That sounds too much like “{rival}”. Choose other words.")
            # A name that is misheard as another is the very thing that a recording mends.
            anyway = self.tr("Keep it anyway"), partial(self._keep, take)
            return self.refuse(reason.format(rival=objection), anyway)
        self._keep(take)

    def _keep(self, take: Samples) -> None:
        self._takes.append(take)
        self.context.speaker.play(take)
        if len(self._takes) == _TAKES:
            self._store()
        else:
            self._show_step()

    def _store(self) -> None:
        def stored(number: int) -> None:
            self._stored = number
            self._show_step()

        if not self.is_busy:
            self.news.hide()
            self.run(partial(self._enrolment.save, self._takes), stored)

    def _on_tried(self, trial: Trial) -> None:
        if trial.decision is Decision.REJECT:
            return self.refuse(self.tr("That was not understood. Try again, or record it anew."))
        if not trial.is_owner:
            return self.refuse(self.tr("That was taken for “{text}”.").format(text=trial.text))
        self.context.speaker.cue(Cue.UNDERSTOOD)
        if trial.decision is Decision.ACCEPT:
            text = self.tr("It works: that was understood as “{text}”.")
        else:
            text = self.tr("That was understood as “{text}”, but you would be asked first.")
        self.news.show_message(text.format(text=trial.text), "done")

    def _play(self, number: int) -> None:
        self.context.speaker.play(self._takes[number])

    def _show_step(self) -> None:
        is_stored, count = self._stored is not None, len(self._takes)
        for number, each in enumerate(self.play_buttons):
            each.setEnabled(number < count)
        self.again_button.setVisible(count > 0)
        self.once_button.setVisible(count == 1 and not is_stored)
        self.cancel_button.setVisible(not is_stored)
        self.done_button.setVisible(is_stored)
        if is_stored:
            self.instruct(self.tr("It is saved. Say it now to try it: nothing else will happen."))
        else:
            self.instruct(self.tr("Say it once more, in the same way.") if count else self._advice)
        self.talk.setFocus()
