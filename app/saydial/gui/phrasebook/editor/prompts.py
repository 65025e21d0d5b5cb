"""The editor's small dialogs."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QLineEdit,
    QListWidget,
    QWidget,
)

from saydial.gui.phrasebook.names import every_language, name_of, named
from saydial.gui.widgets import column, label
from saydial.phrasebook.editing.changes import tidy
from saydial.phrasebook.editing.check import Fault, Finding
from saydial.phrasebook.sets.languages import code_of, language_named


class Prompt(QDialog):
    """Asks for a name, a language or both. OK waits until they make sense."""

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(380)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.name_field: QLineEdit | None = None
        self.language_field: QComboBox | None = None
        self._codes: dict[str, str] = {}
        kinds = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._ok = buttons.button(kinds.Ok)
        self._rows = column(spacing=4)
        layout = column(self._rows, buttons, spacing=16)
        layout.setContentsMargins(20, 20, 20, 16)
        self.setLayout(layout)

    @property
    def name(self) -> str:
        return tidy(self.name_field.text()) if self.name_field else ""

    @property
    def language(self) -> str:
        typed = self.language_field.currentText().strip() if self.language_field else ""
        return (
            self._codes.get(typed.casefold())
            or code_of(typed)
            or language_named(typed, thoroughly=False)
            or ""
        )

    def ask_name(self, name: str = "") -> None:
        self.name_field = named(QLineEdit(name, maxLength=100), self.tr("Name"))
        self.name_field.textChanged.connect(self._check)
        self._rows.addLayout(column(label(self.tr("Name")), self.name_field, 8, spacing=4))
        self.name_field.setFocus()
        self._check()

    def ask_language(self, caption: str, among: Sequence[str] = ()) -> None:
        languages = {name_of(code): code for code in among} or every_language()
        self._codes = {name.casefold(): code for name, code in languages.items()}
        self.language_field = box = named(QComboBox(editable=True), caption)
        box.addItems(list(languages))
        box.setCurrentIndex(-1)
        box.editTextChanged.connect(self._check)
        hint = label(self.tr("Or type a code, such as prs or pt-BR."), "caption")
        self._rows.addLayout(column(label(caption), box, hint, spacing=4))
        if not self.name_field:
            box.setFocus()
        self._check()

    def _check(self) -> None:
        has_name = self.name_field is None or bool(self.name)
        self._ok.setEnabled(has_name and (self.language_field is None or bool(self.language)))


class Findings(QDialog):
    """What the check found. Choosing a line opens its phrase."""

    chosen = Signal(str)

    def __init__(self, parent: QWidget, findings: Sequence[Finding]) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Check"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(560, 420)
        self.list = named(QListWidget(), self.tr("Problems"))
        self.list.setWordWrap(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.addItems([self._describe(finding) for finding in findings])
        self.list.currentRowChanged.connect(lambda at: self.chosen.emit(findings[at].phrase_id))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        title = label(self.tr("Problems found: {count}").format(count=len(findings)), "heading")
        hint = label(self.tr("Choose one to open its phrase in the editor."), "caption")
        layout = column(title, hint, self.list, buttons)
        layout.setContentsMargins(20, 18, 20, 16)
        self.setLayout(layout)

    def _describe(self, finding: Finding) -> str:
        return {
            Fault.MISSING_TRANSLATION: self.tr("No {language} translation: “{text}”"),
            Fault.MISSING_RECORDING: self.tr("No {language} recording: “{text}”"),
            Fault.DAMAGED_RECORDING: self.tr("Damaged {language} recording: “{text}”"),
            Fault.UNPRONOUNCEABLE: self.tr("Cannot be pronounced in {language}: “{text}”"),
            Fault.SOUNDS_ALIKE: self.tr("Sound too alike: “{text}” and “{other}”"),
        }[finding.fault].format(
            language=name_of(finding.language), text=finding.text, other=finding.other_text
        )
