"""Finding a phrase with no microphone: by category, among the favourites, or by typing."""

from collections.abc import Iterable

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import (
    QFont,
    QKeyEvent,
    QKeySequence,
    QShortcut,
    QStandardItem,
    QStandardItemModel,
)
from PySide6.QtWidgets import QComboBox, QLineEdit, QMenu, QWidget

from saydial.gui.icons import icon
from saydial.gui.phrasebook.phrase_list import PhraseList, PhraseModel
from saydial.gui.tasks import Tasks
from saydial.gui.theme import colour
from saydial.gui.widgets import column, label, scaled_font
from saydial.phrasebook.meaning.search import search_by_meaning
from saydial.phrasebook.selection import Selection
from saydial.phrasebook.sets.catalog import PhraseKey, Sentence
from saydial.phrasebook.sets.library import Library

_FAVOURITES_ROW = 1


class Browser(QWidget):
    chosen = Signal(object)
    starred = Signal(object)
    reviewed = Signal(object, bool)
    edit_requested = Signal(object)
    category_chosen = Signal(object)

    def __init__(self, library: Library, selection: Selection, tasks: Tasks) -> None:
        super().__init__()
        self._library, self._selection, self._tasks = library, selection, tasks
        self._search_number = 0
        self._sentences: dict[PhraseKey, Sentence] = {}
        self._categories: list[tuple[str, str] | None] = []
        self.search = QLineEdit(placeholderText=self.tr("Search"), clearButtonEnabled=True)
        self.search.setAccessibleName(self.tr("Search the phrases"))
        self.search.addAction(icon("search", "muted"), QLineEdit.ActionPosition.LeadingPosition)
        self.category = QComboBox(maxVisibleItems=20, minimumContentsLength=8)
        self.category.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.category.setAccessibleName(self.tr("Category"))
        self.category.setToolTip(
            self.tr("With a category chosen, only its phrases are recognised.")
        )
        self.list = PhraseList(PhraseModel(lambda sentence: sentence.key in library.favourites))
        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.nothing = label(role="muted", wrap=True, centred=True)
        self.list.viewport().setLayout(column(self.nothing))
        self.setLayout(column(self.search, self.category, self.list))
        self.search.textChanged.connect(self.show_phrases)
        self.category.activated.connect(lambda at: self.category_chosen.emit(self._categories[at]))
        self.list.chosen.connect(self.chosen)
        self.list.starred.connect(self.starred)
        self.list.customContextMenuRequested.connect(self._show_menu)
        QShortcut(QKeySequence.StandardKey.Find, self, self.search.setFocus)

    def refresh(self) -> None:
        """Follow the selection's sets, languages and category."""
        selection = self._selection
        self._sentences = {
            (source.id, phrase.id): Sentence(source, phrase)
            for source in selection.active_sets
            for phrase in source.content.phrases
            if selection.spoken in phrase.text
        }
        self._show_categories()
        self.show_phrases()

    def show_phrases(self) -> None:
        """A search looks in every category, since what is wanted is seldom where one is."""
        selection, query = self._selection, self.search.text().strip()
        self._search_number += 1
        if query:
            keys = self._library.search(query, (selection.spoken, selection.target))
            nothing = self.tr("Searching…")
            self._add_by_meaning(query, keys)
        elif self.category.currentIndex() == _FAVOURITES_ROW:
            keys = [key for key in self._sentences if key in self._library.favourites]
            nothing = self.tr("Click the star beside a phrase to keep it here.")
        else:
            scope, everything = selection.scope, self._sentences.items()
            keys = [key for key, each in everything if scope.has_phrase(key[0], each.phrase)]
            nothing = self.tr("There are no phrases here yet.")
        self._show_keys(keys, nothing, keep_current=not query)

    def show_favourites(self) -> None:
        """After a star has changed. Any other list stays where it is scrolled to."""
        if self.category.currentIndex() == _FAVOURITES_ROW:
            self.show_phrases()
        self.list.viewport().update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """From the search box, Down or Enter goes to the first match, without playing it."""
        leaving = event.key() in (Qt.Key.Key_Down, Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if leaving and self.search.hasFocus() and self.list.phrases.sentences:
            self.list.setCurrentIndex(self.list.phrases.index(0))
            self.list.setFocus()
        else:
            super().keyPressEvent(event)

    def _add_by_meaning(self, query: str, by_words: list[PhraseKey]) -> None:
        """They go below those that have the words, so that no row moves under the pointer."""
        number, sets, spoken = (
            self._search_number,
            self._selection.active_sets,
            self._selection.spoken,
        )

        def find() -> list[PhraseKey]:
            return search_by_meaning(query, sets, spoken) if number == self._search_number else []

        def show(by_meaning: list[PhraseKey]) -> None:
            if number == self._search_number:
                nothing = self.tr("No phrase has these words or this meaning.")
                self._show_keys([*by_words, *by_meaning], nothing, keep_current=True)

        self._tasks.run(find, show, lambda _: show([]), owner=self, queue="phrase search")

    def _show_keys(self, keys: list[PhraseKey], nothing: str, *, keep_current: bool) -> None:
        selection = self._selection
        shown = self._distinct(self._sentences[key] for key in keys if key in self._sentences)
        keys = [each.key for each in shown]
        before = self.list.current()
        self.list.phrases.show(shown, selection.spoken, selection.target)
        self.nothing.setText(nothing)
        self.nothing.setVisible(not shown)
        if before and keep_current and before.key in keys:
            self.list.setCurrentIndex(self.list.phrases.index(keys.index(before.key)))

    def _distinct(self, sentences: Iterable[Sentence]) -> list[Sentence]:
        """Every set has its own "Thank you"; one of them is enough."""
        languages = self._selection.spoken, self._selection.target
        first: dict[tuple[str | None, ...], Sentence] = {}
        for each in sentences:
            first.setdefault((each.phrase.id, *map(each.phrase.text.get, languages)), each)
        return list(first.values())

    def _show_categories(self) -> None:
        selection = self._selection
        on_favourites = self.category.currentIndex() == _FAVOURITES_ROW
        self.category.clear()
        self.category.addItems([self.tr("All categories"), self.tr("Favourites")])
        self._categories = [None, None]
        for source in selection.active_sets:
            if source.content.categories:
                self._add_heading(source.title(selection.spoken))
                self._categories.append(None)
            for category in source.content.categories:
                self.category.addItem(source.category_title(category, selection.spoken))
                self._categories.append((source.id, category))
        at = self._categories.index(selection.category)
        self.category.setCurrentIndex(at or (_FAVOURITES_ROW if on_favourites else 0))

    def _add_heading(self, title: str) -> None:
        heading, model = QStandardItem(title), self.category.model()
        heading.setFlags(Qt.ItemFlag.NoItemFlags)
        heading.setFont(scaled_font(0.92, QFont.Weight.DemiBold))
        heading.setForeground(colour("accent_text"))
        assert isinstance(model, QStandardItemModel)
        model.appendRow(heading)

    def _show_menu(self, position: QPoint) -> None:
        sentence, target = self.list.current(), self._selection.target
        if sentence is None:
            return
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(self.tr("Play"), lambda: self.chosen.emit(sentence))
        favourite = menu.addAction(self.tr("Favourite"), lambda: self.starred.emit(sentence))
        review = menu.addAction(self.tr("A translator has reviewed this"))
        for action, is_checked in (
            (favourite, sentence.key in self._library.favourites),
            (review, target in sentence.phrase.reviewed),
        ):
            action.setCheckable(True)
            action.setChecked(is_checked)
        review.setEnabled(target in sentence.phrase.text)
        review.triggered.connect(lambda is_checked: self.reviewed.emit(sentence, is_checked))
        menu.addAction(self.tr("Edit…"), lambda: self.edit_requested.emit(sentence))
        menu.popup(self.list.viewport().mapToGlobal(position))
