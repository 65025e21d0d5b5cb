"""The recordings of one contact or phrase, to play or delete, and the button to add one."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget
from shiboken6 import isValid

from saydial.audio.samples import Samples, join
from saydial.contacts import Contact
from saydial.dialer.enrolment import ContactEnrolment
from saydial.gui.context import Context
from saydial.gui.learning.nickname_dialog import NicknameDialog
from saydial.gui.learning.speaking_dialog import QUEUE
from saydial.gui.widgets import button, clear, column, icon_button, label, row
from saydial.learning.enrolment import Enrolment
from saydial.learning.nicknames import Owner, SpokenPhrase
from saydial.phrasebook.recognition.enrolment import PhraseEnrolment
from saydial.phrasebook.sets.catalog import Sentence
from saydial.speech_setup import SpeechSetup


class NicknameList(QWidget):
    def __init__(
        self, context: Context, owner: Owner, enrolment: Callable[[], Enrolment], action: str
    ) -> None:
        super().__init__()
        self._context, self._owner, self._enrolment = context, owner, enrolment
        self.advice = ""
        self._rows = column(spacing=0)
        self.record_button = button(action, self.record, icon_name="record")
        self.record_button.setAutoDefault(False)
        self.setLayout(column(self._rows, row(self.record_button, None), spacing=6))
        self._refresh()

    def record(self) -> NicknameDialog:
        # The window is its parent, since this list is rebuilt whenever its contact changes.
        dialog = NicknameDialog(self._context, self._enrolment(), self.advice, self.window())
        dialog.finished.connect(self._refresh)
        dialog.open()
        return dialog

    def _refresh(self) -> None:
        numbers = partial(self._context.nicknames.numbers, self._owner)
        self._context.tasks.run(numbers, self._show, owner=self, queue=QUEUE)

    def _show(self, numbers: list[int]) -> None:
        clear(self._rows)
        for position, number in enumerate(numbers, 1):
            name = self.tr("Recording {number}").format(number=position)
            play, delete = self.tr("Play {name}"), self.tr("Delete {name}")
            self._rows.addLayout(
                row(
                    icon_button("play", play.format(name=name), partial(self._play, number)),
                    label(name),
                    None,
                    icon_button("delete", delete.format(name=name), partial(self._delete, number)),
                )
            )

    def _play(self, number: int) -> None:
        context = self._context
        context.tasks.run(
            lambda: join(context.nicknames.takes(number)[:1]), context.speaker.play, owner=self
        )

    def _delete(self, number: int) -> None:
        context, owner = self._context, self._owner

        def delete() -> list[Samples]:
            takes = context.nicknames.takes(number)
            context.nicknames.remove(number)
            return takes

        def undo(takes: list[Samples]) -> None:
            context.tasks.run(partial(context.nicknames.add, owner, takes), queue=QUEUE)
            if isValid(self):  # another contact may be on show by now
                self._refresh()

        def deleted(takes: list[Samples]) -> None:
            action = self.tr("Undo"), partial(undo, takes)
            context.notify(self.tr("The recording was deleted."), "done", action if takes else None)
            self._refresh()

        self.record_button.setFocus()
        context.tasks.run(delete, deleted, owner=self, queue=QUEUE)


class ContactNicknames(NicknameList):
    def __init__(self, context: Context, contact: Contact) -> None:
        def enrolment() -> Enrolment:
            contacts = context.book.contacts()
            return ContactEnrolment(context.engine, context.nicknames, contacts, contact)

        super().__init__(context, contact.id, enrolment, self.tr("Record a nickname…"))
        self.advice = self.tr(
            "Say a nickname on its own, in any language. "
            "If the name itself is misheard, say the name."
        )


class PhraseVariants(NicknameList):
    def __init__(self, context: Context, sentence: Sentence, language: str) -> None:
        def enrolment() -> Enrolment:
            engine = SpeechSetup(context.settings, language=language)
            return PhraseEnrolment(engine, context.nicknames, [sentence.source], sentence)

        owner = SpokenPhrase(*sentence.key, language)
        super().__init__(context, owner, enrolment, self.tr("Say it your own way…"))
        self.advice = self.tr("Say what you will say for this phrase, in any words or dialect.")
