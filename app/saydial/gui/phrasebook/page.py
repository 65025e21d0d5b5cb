"""The phrasebook page. It opens the library in the background, then shows the desk."""

from PySide6.QtWidgets import QMenu

from saydial.gui.context import Context
from saydial.gui.phrasebook.conversation_view import ConversationView
from saydial.gui.widgets import Page, button, icon_button, label
from saydial.gui.wording import translated
from saydial.phrasebook.sets.catalog import Sentence
from saydial.phrasebook.sets.library import Library

__all__ = ["PhrasebookPage"]


class PhrasebookPage(Page):
    def __init__(self, context: Context) -> None:
        super().__init__(context, self.tr("Phrasebook"))
        self.desk: ConversationView | None = None
        self._edit = button(self.tr("Edit sets…"), self.edit, role="quiet", icon_name="edit")
        self._options = icon_button("more", self.tr("Phrasebook options"))
        self._options.setPopupMode(self._options.ToolButtonPopupMode.InstantPopup)
        for control in (self._edit, self._options):
            control.setEnabled(False)
            self.header.addWidget(control)
        self._waiting = label(self.tr("Opening the phrase sets…"), "muted", wrap=True, centred=True)
        self.body.addWidget(self._waiting, 1)
        self.body.setSpacing(10)
        context.tasks.run(
            lambda: Library(context.database), self._open, self._waiting.setText, owner=self
        )

    def escape(self) -> None:
        if self.desk:
            self.desk.escape()

    def edit(self, sentence: Sentence | None = None) -> None:
        from saydial.gui.phrasebook.editor.dialog import SetEditor

        if desk := self.desk:
            desk.escape()
            editor = SetEditor(self, self.context, desk.library, desk.session.spoken)
            editor.finished.connect(desk.follow_library)
            editor.finished.connect(editor.deleteLater)
            editor.open()
            if sentence:
                editor.show_set(*sentence.key)
            elif desk.session.active_sets:
                editor.show_set(desk.session.active_sets[0].id)

    def _open(self, library: Library) -> None:
        self.desk = desk = ConversationView(self.context, library)
        self.talk = desk.talk
        desk.browser.edit_requested.connect(self.edit)
        self._waiting.hide()
        self.body.addWidget(desk, 1)
        self._options.setMenu(self._menu(desk))
        self._edit.setEnabled(True)
        self._options.setEnabled(True)
        if self.isVisible():
            desk.talk.setFocus()
        if library.problems:
            self.context.warn("\n".join(map(translated, library.problems)))

    def _menu(self, desk: ConversationView) -> QMenu:
        menu = QMenu(self)
        menu.addAction(self.tr("What can I say?"), desk.show_help)
        confirm = menu.addAction(self.tr("Confirm every phrase before it plays"))
        confirm.setCheckable(True)
        confirm.triggered.connect(lambda is_on: self.context.update_settings(confirm_phrases=is_on))
        menu.aboutToShow.connect(lambda: confirm.setChecked(self.context.settings.confirm_phrases))
        return menu
