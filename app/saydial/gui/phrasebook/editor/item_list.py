"""The editor's list of a set's phrases, or of the values for one of its slots."""

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QComboBox, QLineEdit, QListWidget, QWidget

from saydial.gui.phrasebook.names import named
from saydial.gui.widgets import button, column, icon_button, row
from saydial.phrasebook.editing.draft import items_of
from saydial.phrasebook.sets.catalog import in_language
from saydial.phrasebook.sets.index import fold
from saydial.phrasebook.sets.phrase_set import PhraseSet


class ItemList(QWidget):
    """`chosen` carries the id of a list ("" for the phrases) and of an item ("" for the first)."""

    chosen = Signal(str, str)
    add_requested = Signal()
    delete_requested = Signal()

    def __init__(self, language: str) -> None:
        super().__init__()
        self._language = language
        self._shown: tuple[PhraseSet | None, str] = None, ""
        self._ids: list[str] = []
        self._keywords: list[str] = []
        self.kind = named(QComboBox(maxVisibleItems=20), self.tr("Phrases or slot values"))
        self.kind.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.search = QLineEdit(placeholderText=self.tr("Search"), clearButtonEnabled=True)
        self.search.setAccessibleName(self.tr("Search this set"))
        self.list = named(QListWidget(), self.tr("Phrases"))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.add = button(self.tr("Add"), self.add_requested.emit, icon_name="add")
        self.delete = icon_button("delete", self.tr("Delete"), self.delete_requested.emit)
        self.setLayout(column(self.kind, self.search, self.list, row(self.add, None, self.delete)))
        self.kind.activated.connect(lambda: self.chosen.emit(self.kind.currentData(), ""))
        self.search.textChanged.connect(self._filter)
        self.list.currentRowChanged.connect(
            lambda at: self.chosen.emit(self._shown[1], self._ids[at])
        )

    def show_items(self, content: PhraseSet, list_id: str, item_id: str) -> None:
        with QSignalBlocker(self.list):
            if self._shown[0] is not content or self._shown[1] != list_id:
                self._shown = content, list_id
                self._fill(content, list_id)
            self.list.setCurrentRow(self._ids.index(item_id) if item_id in self._ids else -1)
        self.kind.setCurrentIndex(self.kind.findData(list_id))
        self.delete.setEnabled(bool(item_id))
        if current := self.list.currentItem():
            self.list.scrollToItem(current)

    def _fill(self, content: PhraseSet, list_id: str) -> None:
        self.kind.clear()
        self.kind.addItem(self.tr("Phrases"), "")
        for name in filter(None, dict.fromkeys((*content.lists, list_id))):
            self.kind.addItem(self.tr("Values for {slot}").format(slot=f"{{{name}}}"), name)
        self.kind.setVisible(self.kind.count() > 1)
        items = items_of(content, list_id)
        self._ids = [item.id for item in items]
        self._keywords = [fold(" ".join(item.text.values())) for item in items]
        self.list.clear()
        self.list.addItems([in_language(item.text, self._language) for item in items])
        self._filter()

    def _filter(self) -> None:
        terms = fold(self.search.text()).split()
        for at, keywords in enumerate(self._keywords):
            self.list.setRowHidden(at, not all(term in keywords for term in terms))
