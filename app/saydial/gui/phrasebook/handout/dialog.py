"""Shows the sheet as it will be printed, beside the sentences that may go on it."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QDate, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QDialog, QFileDialog, QListWidget, QListWidgetItem, QWidget

from saydial.errors import SaydialError
from saydial.gui.icons import icon
from saydial.gui.phrasebook.handout.pages import Pages, usual_paper
from saydial.gui.phrasebook.names import named
from saydial.gui.theme import colour
from saydial.gui.widgets import Banner, button, column, label, row, scrolling
from saydial.gui.wording import describe
from saydial.phrasebook.consultation.handout import Handout

_SIZE = QSize(920, 680)
_PAGE_GAP = 12


class HandoutDialog(QDialog):
    handed_out = Signal()

    def __init__(self, parent: QWidget, handout: Handout) -> None:
        super().__init__(parent)
        self._handout = handout
        self.setWindowTitle(self.tr("Sheet to take home"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.list = named(QListWidget(), self.tr("Sentences on the sheet"))
        self.list.setWordWrap(True)
        self.list.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.preview, self.banner = _Preview(), Banner()
        self.save = button(self.tr("Save as PDF…"), self._save, icon_name="export")
        self.print = button(self.tr("Print…"), self._print, role="primary", icon_name="print")
        self.print.setDefault(True)
        for item in handout.items:
            line = QListWidgetItem(item.mine, self.list)
            line.setCheckState(
                Qt.CheckState.Checked if item.is_instruction else Qt.CheckState.Unchecked
            )
            if item.was_changed:
                line.setIcon(icon("warning", "warning_text"))
        self._lay_out()
        self.list.itemChanged.connect(self._refresh)
        self._refresh()

    def _lay_out(self) -> None:
        hint = self.tr(
            "Instructions and doses are ticked. Tick anything else that they should keep."
        )
        if not self._handout.items:
            hint = self.tr("The instructions and doses that you give will appear here.")
        left = column(label(hint, "muted", wrap=True), self.list, self.banner)
        left.setStretch(1, 1)
        preview = scrolling(column(self.preview, None))
        # A bar that came and went would change the width, and so the height, without end.
        preview.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        middle = row(left, preview, spacing=16)
        middle.setStretch(0, 2)
        middle.setStretch(1, 3)
        footer = row(None, button(self.tr("Close"), self.reject), self.save, self.print)
        layout = column(middle, footer, spacing=14)
        layout.setContentsMargins(20, 18, 20, 16)
        self.setLayout(layout)
        self.resize(self.screen().availableSize().boundedTo(_SIZE))

    def ticked(self) -> Handout:
        states = (self.list.item(at).checkState() for at in range(self.list.count()))
        pairs = zip(self._handout.items, states, strict=True)
        items = tuple(item for item, state in pairs if state is Qt.CheckState.Checked)
        return replace(self._handout, items=items)

    def _refresh(self) -> None:
        handout = self.ticked()
        self.preview.show_pages(Pages(handout, usual_paper(), QDate.currentDate()))
        self.save.setEnabled(bool(handout.items))
        self.print.setEnabled(bool(handout.items))
        warning = self.tr(
            "A sentence was said with different values. Untick any that was a mistake."
        )
        has_rivals = sum(item.was_changed for item in handout.items) > 1
        self.banner.show_message(warning if has_rivals else "", "warning")

    def _save(self) -> None:
        name, kinds = self.tr("instructions") + ".pdf", self.tr("PDF files (*.pdf)")
        if name := QFileDialog.getSaveFileName(self, self.tr("Save as PDF"), name, kinds)[0]:
            pages = Pages(self.ticked(), usual_paper(), QDate.currentDate())
            self._hand_out(lambda: pages.save(Path(name)))

    def _print(self) -> None:
        from PySide6.QtPrintSupport import QPrintDialog, QPrinter

        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setFullPage(True)
        printer.setDocName(self._handout.title.mine)
        if QPrintDialog(printer, self).exec():
            pages = Pages(self.ticked(), printer.pageLayout().pageSize(), QDate.currentDate())
            self._hand_out(lambda: pages.print_on(printer))

    def _hand_out(self, write: Callable[[], object]) -> None:
        try:
            write()
        except SaydialError as error:
            self.banner.show_message(describe(error), "warning")
        else:
            self.handed_out.emit()
            self.accept()


class _Preview(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._pages: Pages | None = None

    def show_pages(self, pages: Pages) -> None:
        self._pages = pages
        self._fit()
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for page, area in enumerate(self._areas()):
                assert self._pages
                painter.fillRect(area, QColor("white"))
                painter.setPen(colour("outline"))
                painter.drawRect(area)
                self._pages.paint(painter, page, area)

    def _areas(self) -> list[QRectF]:
        if self._pages is None:
            return []
        width = self.width() - 2
        height = width * self._pages.size.height() / self._pages.size.width()
        tops = (1 + page * (height + _PAGE_GAP) for page in range(len(self._pages)))
        return [QRectF(1, top, width, height) for top in tops]

    def _fit(self) -> None:
        self.setMinimumHeight(round(max((area.bottom() for area in self._areas()), default=0)) + 1)
