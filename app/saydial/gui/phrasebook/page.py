"""The phrasebook page. It opens the library in the background, then shows the conversation."""

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu

from saydial.gui.context import Context
from saydial.gui.phrasebook.conversation_view import ConversationView
from saydial.gui.phrasebook.own_words_dialog import OwnWordsDialog
from saydial.gui.widgets import Page, button, icon_button, label
from saydial.gui.wording import translated
from saydial.phrasebook.sets.catalog import Sentence
from saydial.phrasebook.sets.library import Library

__all__ = ["PhrasebookPage"]


class PhrasebookPage(Page):
    def __init__(self, context: Context) -> None:
        super().__init__(context, self.tr("Phrasebook"))
        self.view: ConversationView | None = None
        self.new_patient = button(self.tr("New patient"), role="quiet", icon_name="person")
        self.new_patient.setToolTip(self.tr("Clear the conversation (Ctrl+N)"))
        self.new_patient.setShortcut(QKeySequence.StandardKey.New)
        self._edit = button(self.tr("Edit sets…"), self.edit, role="quiet", icon_name="edit")
        self._options = icon_button("more", self.tr("Phrasebook options"))
        self._options.setPopupMode(self._options.ToolButtonPopupMode.InstantPopup)
        for control in (self.new_patient, self._edit, self._options):
            control.setEnabled(False)
            self.header.addWidget(control)
        self._waiting = label(self.tr("Opening the phrase sets…"), "muted", wrap=True, centred=True)
        self.body.addWidget(self._waiting, 1)
        self.body.setSpacing(10)
        context.tasks.run(
            lambda: Library(context.database), self._open, self._waiting.setText, owner=self
        )

    def escape(self) -> None:
        if self.view:
            self.view.escape()

    def edit(self, sentence: Sentence | None = None) -> None:
        from saydial.gui.phrasebook.editor.dialog import SetEditor

        if view := self.view:
            view.escape()
            editor = SetEditor(self, self.context, view.library, view.conversation.spoken)
            editor.finished.connect(view.follow_library)
            editor.finished.connect(editor.deleteLater)
            editor.open()
            if sentence:
                editor.show_set(*sentence.key)
            elif view.conversation.active_sets:
                editor.show_set(view.conversation.active_sets[0].id)

    def _open(self, library: Library) -> None:
        self.view = view = ConversationView(self.context, library)
        self.talk = view.talk
        view.browser.edit_requested.connect(self.edit)
        self._waiting.hide()
        self.body.addWidget(view, 1)
        self._options.setMenu(self._menu(view))
        self.new_patient.clicked.connect(view.new_patient)
        for control in (self.new_patient, self._edit, self._options):
            control.setEnabled(True)
        if self.isVisible():
            view.talk.setFocus()
        if library.problems:
            self.context.warn("\n".join(map(translated, library.problems)))

    def _menu(self, view: ConversationView) -> QMenu:
        menu = QMenu(self)
        menu.addAction(self.tr("What can I say?"), view.show_help)
        menu.addAction(
            self.tr("Your own words…"),
            lambda: OwnWordsDialog(self, self.context, view.library, view.memory).open(),
        )
        confirm = menu.addAction(self.tr("Confirm every phrase before it plays"))
        confirm.setCheckable(True)
        confirm.triggered.connect(lambda is_on: self.context.update_settings(confirm_phrases=is_on))
        menu.aboutToShow.connect(lambda: confirm.setChecked(self.context.settings.confirm_phrases))
        return menu
