"""The part of Settings that says whose voice is learnt, and pauses or resets that."""

from functools import partial

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QInputDialog

from saydial.gui.context import Context
from saydial.gui.learning.reading_dialog import ReadingDialog
from saydial.gui.learning.speaking_dialog import QUEUE
from saydial.gui.settings.controls import CONTROL_WIDTH, Choice, Section, Switch, side_by_side
from saydial.gui.widgets import button, confirm, icon_button, label
from saydial.learner import forget_person

_LONGEST_NAME = 40


class VoiceSection(Section):
    def __init__(self, context: Context) -> None:
        super().__init__(context, self.tr("Your voice"))
        self.person = Choice(context, "person", {})
        self.person.setFixedWidth(CONTROL_WIDTH - 84)
        add = icon_button("add", self.tr("Add a person"), self._ask_for_name)
        self.remove_button = icon_button("delete", self.tr("Remove this person"), self._remove)
        self.add(
            self.tr("Who is speaking"),
            side_by_side(self.person, add, self.remove_button),
            self.tr("Each person has a profile for each microphone and language."),
        )
        self.add(
            self.tr("Keep learning"),
            Switch(context, "keep_learning"),
            self.tr("From calls that you place and phrases that you let play. No sound is kept."),
        )
        self.read_button = button(self.tr("Read ten lines…"), self.read_lines)
        self.add(self.tr("Give it a head start"), self.read_button, self.tr("It takes a minute."))
        self.count = label("", "muted")
        self.reset_button = button(self.tr("Reset…"), self._reset)
        controls = side_by_side(self.count, self.reset_button)
        controls.setFocusProxy(self.reset_button)
        self.add(self.tr("Reset this profile"), controls, self.tr("Spoken nicknames are kept."))
        context.settings_changed.connect(self._on_settings_changed)
        self._show_people()

    def showEvent(self, event: QShowEvent) -> None:
        self._count()

    def add_person(self, name: str) -> None:
        if name := " ".join(name.split())[:_LONGEST_NAME]:
            people = tuple(dict.fromkeys((*self.context.settings.people, name)))
            self.context.update_settings(people=people, person=name)

    def read_lines(self) -> ReadingDialog:
        dialog = ReadingDialog(self.context, self.window())
        dialog.finished.connect(self._count)
        dialog.open()
        return dialog

    def _ask_for_name(self) -> None:
        name, is_given = QInputDialog.getText(self, self.tr("Add a person"), self.tr("Name:"))
        if is_given:
            self.add_person(name)

    def _remove(self) -> None:
        context, person = self.context, self.context.settings.person
        question = self.tr("Remove {name}?").format(name=person)
        detail = self.tr("What was learnt of their voice is deleted.")
        if confirm(self, question, detail, self.tr("Remove")):
            others = tuple(each for each in context.settings.people if each != person)
            context.update_settings(people=others, person="")
            context.tasks.run(partial(forget_person, person), queue=QUEUE)

    def _reset(self) -> None:
        question = self.tr("Forget what was learnt of this voice?")
        detail = self.tr("Other people, microphones and languages keep theirs.")
        if confirm(self, question, detail, self.tr("Reset")):
            self.context.tasks.run(self.context.engine.learner.reset, queue=QUEUE)
            self._count()

    def _on_settings_changed(self, changed: set[str]) -> None:
        if changed & {"people", "person", "microphone", "language"}:
            self._show_people()
            self._count()

    def _show_people(self) -> None:
        settings = self.context.settings
        self.person.set_options({"": self.tr("Me")} | {name: name for name in settings.people})
        self.remove_button.setEnabled(bool(settings.person))

    def _count(self) -> None:
        def show(count: int) -> None:
            learnt = self.tr("Utterances learnt: {count}").format(count=count)
            self.count.setText(learnt if count else self.tr("Nothing learnt yet"))
            self.reset_button.setEnabled(count > 0)

        learner = self.context.engine.learner
        self.context.tasks.run(lambda: learner.utterances, show, owner=self, queue=QUEUE)
