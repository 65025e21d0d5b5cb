"""The History page: outgoing, incoming and missed calls, and why one failed."""

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, QRect, QSize, Qt
from PySide6.QtGui import QFont, QPainter, QShortcut, QShowEvent
from PySide6.QtWidgets import (
    QListView,
    QStackedWidget,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
)

from saydial.contacts import PhoneNumber
from saydial.dialer.outcomes import Target
from saydial.gui.context import Context
from saydial.gui.icons import paint_icon
from saydial.gui.theme import colour
from saydial.gui.translation import interface_language
from saydial.gui.widgets import EmptyState, Page, button, confirm, label, scaled_font
from saydial.gui.wording import moment, translated
from saydial.store.history import CallHistory, CallRecord
from saydial.voice.telephone import CallWording, duration

Index = QModelIndex | QPersistentModelIndex

_STANDING_OUT = {"failed": "warning", "missed": "call-missed"}  # outcomes, and their icons


class CallList(QAbstractListModel):
    """Rows are put into words only as they come into view."""

    def __init__(self, page: Page) -> None:
        super().__init__(page)
        self.records: list[CallRecord] = []
        self._wording = CallWording(interface_language())

    def replace(self, records: list[CallRecord]) -> None:
        self.beginResetModel()
        self.records = records
        self.endResetModel()

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else len(self.records)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            return ", ".join(filter(None, self.texts(self.records[index.row()])))
        return None

    def texts(self, record: CallRecord) -> tuple[str, str, str, str]:
        """The name and details on the left, and the time and outcome on the right."""
        target = Target(record.number, record.name, record.label, extension=record.extension)
        outcomes = {
            "placed": self.tr("Placed"),
            "opened": self.tr("Opened on the phone"),
            "practice": self.tr("Practice"),
            "failed": self.tr("Failed"),
            "rang": self.tr("Rang"),
            "answered": self.tr("Answered"),
            "missed": self.tr("Missed"),
            "declined": self.tr("Declined"),
        }
        outcome = outcomes.get(record.outcome, record.outcome)
        if record.seconds is not None:
            outcome = f"{outcome} · {duration(record.seconds)}"
        wording = self._wording
        return wording.name(target), wording.details(target), moment(record.time), outcome


class CallDelegate(QStyledItemDelegate):
    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(200, 2 * option.fontMetrics.height() + 24)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        model = index.model()
        assert isinstance(model, CallList)
        record = model.records[index.row()]
        name, details, time, outcome = model.texts(record)
        tone = "warning_text" if record.outcome in _STANDING_OUT else "muted"
        option.widget.style().drawPrimitive(
            QStyle.PrimitiveElement.PE_PanelItemViewItem, option, painter, option.widget
        )
        area = option.rect.adjusted(48, 10, -14, -10)
        badge = QRect(option.rect.left() + 14, area.center().y() - 10, 20, 20)
        icon = _STANDING_OUT.get(record.outcome, "call-in" if record.incoming else "call-out")
        paint_icon(painter, badge, icon, tone)
        side = max(map(option.fontMetrics.horizontalAdvance, (time, outcome))) + 16
        top, bottom, right = (
            Qt.AlignmentFlag.AlignTop,
            Qt.AlignmentFlag.AlignBottom,
            Qt.AlignmentFlag.AlignRight,
        )
        painter.save()
        for text, place, tint, weight in (
            (
                name,
                top if details else Qt.AlignmentFlag.AlignVCenter,
                "text",
                QFont.Weight.DemiBold,
            ),
            (details, bottom, "muted", QFont.Weight.Normal),
            (time, top | right, "muted", QFont.Weight.Normal),
            (outcome, bottom | right, tone, QFont.Weight.Normal),
        ):
            painter.setFont(scaled_font(1, weight))
            painter.setPen(colour(tint))
            width = side if place & right else area.width() - side
            fitted = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, width)
            painter.drawText(area, place, fitted)
        painter.restore()


class HistoryPage(Page):
    def __init__(self, context: Context) -> None:
        super().__init__(context, self.tr("History"))
        self._history = CallHistory(context.database)
        self.calls = CallList(self)
        self.list = QListView(uniformItemSizes=True)
        self.list.setAccessibleName(self.tr("Calls"))
        self.list.setModel(self.calls)
        self.list.setItemDelegate(CallDelegate(self.list))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.reason = label("", "warning", wrap=True)
        self.empty = EmptyState(
            "history",
            self.tr("No calls yet"),
            self.tr("Your calls appear here, and are kept only on this computer."),
            button(
                self.tr("Make a call"), lambda: context.page_requested.emit("dial"), role="primary"
            ),
        )
        self.call_button = button(
            self.tr("Call again"), self._call, role="primary", icon_name="phone"
        )
        self._buttons = [
            button(self.tr("Clear all"), self._clear, role="quiet"),
            button(self.tr("Remove"), self._remove, icon_name="delete"),
            self.call_button,
        ]
        for each in self._buttons:
            self.header.addWidget(each)
        self._stack = QStackedWidget()
        self._stack.addWidget(self.empty)
        self._stack.addWidget(self.list)
        self.body.addWidget(self._stack, 1)
        self.body.addWidget(self.reason)
        self.setFocusProxy(self.list)
        # Not `activated`, which on some desktops is a single click.
        self.list.doubleClicked.connect(self._call)
        self.list.selectionModel().currentChanged.connect(self._show_current)
        for key, action in (("Return", self._call), ("Enter", self._call), ("Del", self._remove)):
            shortcut = QShortcut(key, self.list)
            shortcut.setContext(Qt.ShortcutContext.WidgetShortcut)
            shortcut.setAutoRepeat(False)
            shortcut.activated.connect(action)
        context.history_changed.connect(self._reload)
        self._show([])

    def showEvent(self, event: QShowEvent) -> None:
        self.list.setCurrentIndex(QModelIndex())
        self._reload()

    def _reload(self, *_: object) -> None:
        if self.isVisible():
            self.context.tasks.run(self._history.recent, self._show, owner=self, queue="history")

    def _show(self, records: list[CallRecord]) -> None:
        """A call that comes in moves neither the choice nor the focus."""
        chosen, place = self._current(), max(self.list.currentIndex().row(), 0)
        same = (at for at, each in enumerate(records) if chosen and each.id == chosen.id)
        place = next(same, min(place, len(records) - 1))
        was_empty = not self.calls.records
        self.calls.replace(records)
        self._stack.setCurrentWidget(self.list if records else self.empty)
        for each in self._buttons:
            each.setVisible(bool(records))
        self.list.setCurrentIndex(self.calls.index(place))
        self._show_current()
        if records and was_empty and self.isVisible() and not self.context.calls.calls:
            self.list.setFocus()

    def _current(self) -> CallRecord | None:
        index = self.list.currentIndex()
        return self.calls.records[index.row()] if index.isValid() else None

    def _show_current(self) -> None:
        record = self._current()
        text = self.tr("Call back") if record and record.incoming else self.tr("Call again")
        self.call_button.setText(f" {text}")
        self.call_button.setAccessibleName(text)
        self.call_button.setEnabled(bool(record and record.number))
        self.reason.setText(translated(record.detail) if record else "")
        self.reason.setVisible(bool(self.reason.text()))

    def _call(self) -> None:
        if (record := self._current()) and record.number:
            contact = self.context.book.get(record.contact_id) if record.contact_id else None
            number = PhoneNumber(record.number, label=record.label, extension=record.extension)
            self.context.call_requested.emit(contact, number)

    def _remove(self) -> None:
        if record := self._current():
            self.context.tasks.run(
                lambda: self._history.remove(record.id), self._reload, owner=self, queue="history"
            )

    def _clear(self) -> None:
        question = self.tr("Clear the call history?")
        if confirm(self, question, self.tr("This cannot be undone."), self.tr("Clear all")):
            self.context.tasks.run(self._history.clear, self._reload, owner=self, queue="history")
