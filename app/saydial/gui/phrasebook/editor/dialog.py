"""The editor's window. Leaving a phrase, or doing anything to its set, saves it first."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QDialog, QPushButton, QWidget

from saydial.audio.samples import Samples
from saydial.gui.context import Context
from saydial.gui.phrasebook.editor.form import Form
from saydial.gui.phrasebook.editor.item_list import ItemList
from saydial.gui.phrasebook.editor.set_bar import SetBar
from saydial.gui.widgets import Banner, button, column, confirm, label, row, scrolling
from saydial.phrasebook.editing.draft import Draft, items_of
from saydial.phrasebook.sets.catalog import OpenSet
from saydial.phrasebook.sets.library import Library
from saydial.phrasebook.sets.phrase_set import Phrase
from saydial.phrasebook.sets.slots import Piece

_T = TypeVar("_T")


class SetEditor(QDialog):
    def __init__(self, parent: QWidget, context: Context, library: Library, language: str) -> None:
        super().__init__(parent)
        self.context, self.library, self.language = context, library, language
        self._set_id = ""
        self._draft = Draft.new()
        self.is_busy = False
        self._refused: Draft | None = None
        self.setWindowTitle(self.tr("Edit phrase sets"))
        self.resize(parent.window().size().boundedTo(self.screen().availableSize()))
        self.bar, self.items = SetBar(self), ItemList(language)
        self.form, self.banner = Form(context, language), Banner(closable=True)
        self._origin = label(role="caption", wrap=True)
        self.save_button = button(self.tr("Save"), self.save, role="primary")
        self.save_button.setShortcut(QKeySequence(QKeySequence.StandardKey.Save))
        self._lay_out()
        self.items.chosen.connect(lambda *ids: self.save(partial(self._show, *ids)))
        self.items.add_requested.connect(lambda: self.save(partial(self.add, self._draft.list_id)))
        self.items.delete_requested.connect(self._delete)
        self.form.edited.connect(lambda: self.save_button.setEnabled(True))
        self.form.taken.connect(self._store_take)
        self.form.restore_requested.connect(self._restore_take)
        self.form.warned.connect(self.warn)
        self.ensurePolished()  # or the list would lay its rows out without their padding
        self.show_set("")

    @property
    def source(self) -> OpenSet:
        return self.library.sets[self._set_id]

    @property
    def has_set(self) -> bool:
        return self._set_id in self.library.sets

    def show_set(self, set_id: str, phrase_id: str = "") -> None:
        self._set_id = set_id if set_id in self.library.sets else next(iter(self.library.sets), "")
        self.items.search.clear()
        self._show("", phrase_id)

    def refresh(self) -> None:
        self._show(self._draft.list_id, self._draft.item.id)

    def add(self, list_id: str) -> None:
        """Begin a phrase, in the category of the one on show, or a value of a list."""
        item = self._draft.item
        self._show_draft(Draft.new(list_id, item.category if isinstance(item, Phrase) else ""))
        next(iter(self.form.fields.values())).text.setFocus()

    def save(self, then: Callable[[], object] | None = None) -> None:
        """Store the form if it was edited. `then` follows only if that succeeds."""
        if not self.form.is_edited:
            if then:
                then()
            return
        draft, content = self.form.draft(), self.source.content

        def store() -> str:
            edited, item_id = draft.stored_in(content, self.language)
            self.library.save(edited)
            return item_id

        def stored(item_id: str) -> None:
            self._show(draft.list_id, item_id)
            self.save(then)

        self.run(store, stored)

    def run(self, work: Callable[[], _T], on_done: Callable[[_T], object]) -> None:
        """Change the library in the background. Until it is done, nothing else can be changed."""
        focused = self.focusWidget()

        def ended(callback: Callable[[Any], object], outcome: object) -> None:
            self._set_busy(False)
            if focused:
                focused.setFocus()
            callback(outcome)

        self.context.listener.cancel()
        self.banner.hide()
        self._set_busy(True)
        tasks = self.context.tasks
        tasks.run(work, partial(ended, on_done), partial(ended, self._refuse), owner=self)

    def warn(self, message: str) -> None:
        self.banner.show_message(message, "warning")

    def reject(self) -> None:
        """Closing saves. What could not be saved is dropped only on the user's word."""
        if self.is_busy:
            return
        question = self.tr("This cannot be saved as it is. Discard the changes?")
        if not (self.form.is_edited and self.form.draft() == self._refused):
            self.save(self.accept)
        elif confirm(self, question, self.banner.text.text(), self.tr("Discard")):
            self.accept()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        speaker, listener = self.context.speaker, self.context.listener
        if event.key() == Qt.Key.Key_Escape and (speaker.is_playing or listener.is_listening):
            speaker.stop()
            listener.cancel()
        else:
            super().keyPressEvent(event)

    def _lay_out(self) -> None:
        self.form.setContentsMargins(0, 0, 12, 0)
        self._panes = QWidget()
        panes = row(self.items, scrolling(column(self.form)), spacing=18)
        panes.setStretch(0, 2)
        panes.setStretch(1, 3)
        self._panes.setLayout(panes)
        footer = row(self._origin, button(self.tr("Close"), self.reject), self.save_button)
        footer.setStretch(0, 1)
        layout = column(self.bar, self.banner, self._panes, footer, spacing=12)
        layout.setStretch(2, 1)
        layout.setContentsMargins(20, 18, 20, 16)
        self.setLayout(layout)
        for each in self.findChildren(QPushButton):
            each.setAutoDefault(False)
        self.save_button.setDefault(True)

    def _show(self, list_id: str, item_id: str) -> None:
        self._panes.setEnabled(self.has_set)
        self.bar.refresh()
        if self.has_set:
            items = items_of(self.source.content, list_id)
            item = next((each for each in items if each.id == item_id), items[0] if items else None)
            self._show_draft(Draft(item, list_id) if item else Draft.new(list_id))

    def _show_draft(self, draft: Draft) -> None:
        self._draft = draft
        self.items.show_items(self.source.content, draft.list_id, draft.item.id)
        self.form.show_draft(self.source, draft)
        self.save_button.setEnabled(False)
        bundled = self.tr("Your changes lie over this set, and stay when it is updated.")
        self._origin.setText(bundled if self.source.is_bundled or self.source.stack.edits else "")

    def _set_busy(self, is_busy: bool) -> None:
        self.is_busy = is_busy
        self.bar.setEnabled(not is_busy)
        self._panes.setEnabled(not is_busy and self.has_set)
        self.save_button.setEnabled(not is_busy and self.form.is_edited)

    def _refuse(self, message: str) -> None:
        self.warn(message)
        self.bar.refresh()
        if self.has_set:
            self._refused = self.form.draft()
            self.items.show_items(self.source.content, self._draft.list_id, self._draft.item.id)

    def _delete(self) -> None:
        draft, content = self._draft, self.source.content
        ids = [each.id for each in items_of(content, draft.list_id)]
        neighbour = ids[max(ids.index(draft.item.id) - 1, 0)]
        text = next(iter(draft.item.text.values()))
        if confirm(self, self.tr("Delete “{text}”?").format(text=text), "", self.tr("Delete")):
            self.run(
                lambda: self.library.save(draft.removed_from(content)),
                lambda _: self._show(draft.list_id, neighbour),
            )

    def _store_take(self, language: str, number: int, samples: Samples) -> None:
        store = partial(self.library.store_recording, samples=samples)
        self.save(partial(self._change_recording, language, number, store))

    def _restore_take(self, language: str, number: int) -> None:
        self.save(partial(self._change_recording, language, number, self.library.restore_recording))

    def _change_recording(
        self, language: str, number: int, change: Callable[[str, Piece], object]
    ) -> None:
        draft, source = self._draft, self.source
        self.run(
            lambda: change(source.id, draft.pieces(source.content, language)[number]),
            lambda _: self.refresh(),
        )
