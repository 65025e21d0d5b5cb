"""The row in which the sets and the two languages are chosen."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QMenu, QSizePolicy, QWidget

from saydial.gui.phrasebook.names import menu_text, name_of, named
from saydial.gui.widgets import icon_button, row
from saydial.phrasebook.recognition.commands import Action, Command
from saydial.phrasebook.selection import Selection
from saydial.phrasebook.sets.languages import SPOKEN_LANGUAGES


class SetPicker(QComboBox):
    """Looks like its neighbours, but opens a menu in which several sets can be ticked."""

    sets_chosen = Signal(object)

    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self._selection = selection
        self.menu = QMenu(self)
        self.setAccessibleName(self.tr("Phrase sets"))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def refresh(self) -> None:
        selection = self._selection
        titles = {each.id: each.title(selection.spoken) for each in selection.sets}
        chosen = selection.chosen_sets
        self.clear()
        self.addItem(", ".join(titles[each] for each in chosen) or self.tr("All phrase sets"))
        self.menu.clear()
        self._add(self.tr("All phrase sets"), not chosen, ())
        self.menu.addSeparator()
        for set_id, title in titles.items():
            toggled = tuple(each for each in titles if (each in chosen) != (each == set_id))
            self._add(title, set_id in chosen, toggled)

    def showPopup(self) -> None:
        self.menu.setMinimumWidth(self.width())
        self.menu.popup(self.mapToGlobal(self.rect().bottomLeft()))

    def _add(self, title: str, is_checked: bool, result: tuple[str, ...]) -> None:
        action = self.menu.addAction(menu_text(title), lambda: self.sets_chosen.emit(result))
        action.setCheckable(True)
        action.setChecked(is_checked)


class LanguagePicker(QWidget):
    chosen = Signal(object)

    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self._selection = selection
        self.spoken = self._box(self.tr("The language you speak"), Action.LISTEN_IN)
        self.target = self._box(self.tr("The other person's language"), Action.TRANSLATE_TO)
        self.swap = icon_button(
            "swap",
            self.tr("Swap the languages"),
            lambda: self.chosen.emit(Command(Action.LISTEN_IN, selection.target)),
        )
        self.setLayout(row(self.spoken, self.swap, self.target, spacing=4))

    def refresh(self) -> None:
        selection = self._selection
        for box, codes, current in (
            (self.spoken, SPOKEN_LANGUAGES, selection.spoken),
            (self.target, selection.targets, selection.target),
        ):
            box.clear()
            for code in codes:
                box.addItem(name_of(code), code)
            box.setCurrentIndex(box.findData(current))
        self.swap.setEnabled(selection.target in SPOKEN_LANGUAGES)

    def _box(self, name: str, action: Action) -> QComboBox:
        box = named(QComboBox(), name)
        box.setToolTip(name)
        box.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        box.activated.connect(lambda: self.chosen.emit(Command(action, box.currentData())))
        return box
