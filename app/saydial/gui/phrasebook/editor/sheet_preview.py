"""Shows what each column of a spreadsheet was taken for, and lets the user say otherwise."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from saydial.errors import SaydialError
from saydial.gui.phrasebook.names import every_language, name_of, named
from saydial.gui.theme import colour, set_role
from saydial.gui.widgets import column, label
from saydial.gui.wording import describe
from saydial.phrasebook.editing.changes import tidy
from saydial.phrasebook.editing.headings import Column
from saydial.phrasebook.editing.sheet import checked_columns
from saydial.phrasebook.editing.survey import Survey, meaning_of

_EXAMPLE_LENGTH = 80


class SheetPreview(QDialog):
    """`survey` is the sheet with the user's choices."""

    def __init__(self, parent: QWidget, survey: Survey) -> None:
        super().__init__(parent)
        self.survey = survey
        self.setWindowTitle(self.tr("Import a spreadsheet"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(800, 560)
        self._languages = {name: Column("text", code) for name, code in every_language().items()}
        self._meanings: dict[str, Column | None] = dict(self._languages)
        self.boxes: dict[int, QComboBox] = {}
        self.table = self._table()
        self.status = label(wrap=True)
        kinds = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.ok = buttons.button(kinds.Ok)
        self.ok.setText(self.tr("Import"))
        set_role(self.ok, "primary")
        summary = self.tr(
            "Rows: {rows}. The heading is in row {number}; anything above it is skipped."
        )
        summary = summary.format(rows=len(survey.body), number=survey.header.number)
        layout = column(
            label(survey.path.name, "heading"),
            label(summary, "muted", wrap=True),
            self.table,
            self.status,
            buttons,
        )
        layout.setContentsMargins(20, 18, 20, 16)
        self.setLayout(layout)
        self._check()

    def _table(self) -> QTableWidget:
        table = named(QTableWidget(len(self.survey.columns), 4), self.tr("Columns"))
        table.setHorizontalHeaderLabels(
            [self.tr("Column"), self.tr("Taken for"), self.tr("Cells"), self.tr("Example")]
        )
        table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        table.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        table.setTabKeyNavigation(False)
        table.setShowGrid(False)
        table.setWordWrap(False)
        table.verticalHeader().hide()
        for line, (at, each) in enumerate(self.survey.columns.items()):
            texts = {
                0: f"{each.letter}  {tidy(each.heading)}",
                2: str(each.filled),
                3: tidy(each.example),
            }
            for place, text in texts.items():
                item = QTableWidgetItem(text[:_EXAMPLE_LENGTH])
                item.setForeground(colour("muted" if place else "text"))
                table.setItem(line, place, item)
            self.boxes[at] = box = self._box(each.name, each.meaning)
            table.setCellWidget(line, 1, box)
            table.setRowHeight(line, box.sizeHint().height() + 10)
        width = self.fontMetrics().averageCharWidth()
        for place, characters in enumerate((30, 30, 11)):
            table.setColumnWidth(place, characters * width)
        table.horizontalHeader().setSectionResizeMode(3, QHeaderView.ResizeMode.Stretch)
        table.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeading)
        return table

    def _box(self, name: str, meaning: Column | None) -> QComboBox:
        usual = (meaning, None, Column("category"), Column("id"), Column("critical"))
        names = {self._name(each): each for each in usual}
        self._meanings |= names
        box = named(QComboBox(editable=True), name)
        box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        box.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        box.addItems([*(names | self._languages)])
        box.currentTextChanged.connect(self._check)
        return box

    def _name(self, meaning: Column | None) -> str:
        if meaning is None:
            return self.tr("Leave out")
        if not meaning.language:
            return {"category": self.tr("Category"), "critical": self.tr("Critical")}.get(
                meaning.field, meaning.field
            )
        pattern = {
            "reading": self.tr("{language} in Latin letters"),
            "variants": self.tr("Other ways to say it in {language}"),
            "class": self.tr("Grammatical class in {language}"),
        }.get(meaning.field, "{language}")
        return pattern.format(language=name_of(meaning.language))

    def _check(self) -> None:
        try:
            texts = {at: box.currentText() for at, box in self.boxes.items()}
            known = self._meanings
            meanings = {
                at: known[text] if text in known else meaning_of(text) for at, text in texts.items()
            }
            self.survey = self.survey.with_meanings(meanings)
            checked_columns(self.survey)
        except SaydialError as error:
            self._show(describe(error), "error")
            return
        if names := ", ".join(self.survey.left_out):
            self._show(self.tr("Columns left out: {names}.").format(names=names), "warning")
        else:
            self._show(self.tr("Every column will be imported."), "muted")

    def _show(self, text: str, role: str) -> None:
        self.status.setText(text)
        set_role(self.status, role)
        self.ok.setEnabled(role != "error")
