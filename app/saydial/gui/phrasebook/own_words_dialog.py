"""What Saydial has kept of the user's own words, to look through, export or delete."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QFileDialog,
    QListWidget,
    QPushButton,
    QTabWidget,
    QWidget,
)

from saydial.gui.context import Context
from saydial.gui.phrasebook.names import named
from saydial.gui.widgets import Banner, button, column, confirm, label, row
from saydial.gui.wording import translated
from saydial.phrasebook.meaning.memory import Missed, WordingMemory
from saydial.phrasebook.meaning.wordings import OwnWording
from saydial.phrasebook.sets.catalog import Sentence
from saydial.phrasebook.sets.library import Library

_QUEUE = "own words"


class OwnWordsDialog(QDialog):
    def __init__(
        self, parent: QWidget, context: Context, library: Library, memory: WordingMemory
    ) -> None:
        super().__init__(parent)
        self._context, self._library, self._memory = context, library, memory
        self._person = context.settings.person
        self.setWindowTitle(self.tr("Your own words"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.banner = Banner()
        self.collect = QCheckBox(self.tr("Keep what finds no phrase"))
        self.collect.setChecked(context.settings.collect_missed)
        self.collect.clicked.connect(lambda is_on: context.update_settings(collect_missed=is_on))
        self.export = button(self.tr("Export…"), self._export, icon_name="export")
        self.wordings = _Entries(
            self.tr("Remembered"),
            self.tr("Wordings that you confirmed. They now find their phrase first."),
            lambda entry: self._change(partial(memory.forget, self._person, entry)),
        )
        self.missed = _Entries(
            self.tr("Not found"),
            self.tr(
                "A list for whoever keeps the set. It has no dates, but may hold what you said "
                "about a patient: read it before you pass it on."
            ),
            lambda entry: self._change(partial(memory.forget_missed, entry)),
            self.collect,
            self.export,
        )
        tabs = named(QTabWidget(), self.windowTitle())
        for page in (self.wordings, self.missed):
            tabs.addTab(page, page.list.accessibleName())
        layout = column(tabs, self.banner, row(None, button(self.tr("Close"), self.reject)))
        layout.setContentsMargins(20, 14, 20, 16)
        self.setLayout(layout)
        self.resize(620, 480)
        self._change(lambda: None)

    def _change(self, change: Callable[[], object]) -> None:
        def work() -> tuple[tuple[OwnWording, ...], list[Missed]]:
            change()
            return self._memory.wordings(self._person), self._memory.missed()

        self._context.tasks.run(work, self._show, self._warn, owner=self, queue=_QUEUE)

    def _show(self, kept: tuple[tuple[OwnWording, ...], list[Missed]]) -> None:
        wordings, missed = kept
        self.wordings.show_entries(
            {each: f"“{each.text}”\n{self._phrase(each)}" for each in wordings}
        )
        self.missed.show_entries({each: f"{each.times} ×  {each.text}" for each in missed})
        self.export.setEnabled(bool(missed))

    def _phrase(self, wording: OwnWording) -> str:
        set_id, phrase_id = wording.key
        source = self._library.sets.get(set_id)
        for phrase in source.content.phrases if source else ():
            if source and phrase.id == phrase_id and wording.language in phrase.text:
                return Sentence(source, phrase).outline(wording.language)
        return self.tr("Its phrase is no longer there.")

    def _export(self) -> None:
        kinds = self.tr("Spreadsheets (*.csv)")
        if name := QFileDialog.getSaveFileName(self, self.tr("Export"), "not-found.csv", kinds)[0]:
            done = self.tr("Exported to {file}.").format(file=name)
            self._context.tasks.run(
                partial(self._memory.export_missed, Path(name)),
                lambda _: self.banner.show_message(done, "done"),
                self._warn,
                owner=self,
                queue=_QUEUE,
            )

    def _warn(self, reason: str) -> None:
        self.banner.show_message(translated(reason), "warning")


class _Entries(QWidget):
    """`forget` takes one entry, or None for all."""

    def __init__(
        self,
        title: str,
        hint: str,
        forget: Callable[[Any], object],
        switch: QCheckBox | None = None,
        *actions: QPushButton,
    ) -> None:
        super().__init__()
        self._entries: list[object] = []
        self._forget = forget
        self.list = named(QListWidget(), title)
        self.list.setWordWrap(True)
        self.delete = button(
            self.tr("Delete"), lambda: forget(self._entries[self.list.currentRow()])
        )
        self.delete_all = button(self.tr("Delete all…"), self._forget_all)
        self.list.currentRowChanged.connect(lambda at: self.delete.setEnabled(at >= 0))
        top = [*filter(None, [switch]), label(hint, "muted", wrap=True)]
        self.setLayout(
            column(8, *top, self.list, row(self.delete, self.delete_all, None, *actions))
        )
        self.show_entries({})

    def show_entries(self, texts: Mapping[Any, str]) -> None:
        self._entries = list(texts)
        self.list.clear()
        self.list.addItems(list(texts.values()))
        self.delete.setEnabled(False)
        self.delete_all.setEnabled(bool(texts))

    def _forget_all(self) -> None:
        if confirm(self, self.tr("Delete the whole list?"), "", self.tr("Delete")):
            self._forget(None)
