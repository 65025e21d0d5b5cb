"""The Dial page: the talk button, the result, and what can be said."""

from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QGridLayout

from saydial.calls import CallEvent
from saydial.dialer.outcomes import Rejection
from saydial.gui.context import Context
from saydial.gui.dial.result_card import ResultCard
from saydial.gui.widgets import (
    Banner,
    Card,
    Page,
    SessionPanel,
    button,
    clear,
    column,
    label,
    scrolling,
)
from saydial.gui.wording import translated
from saydial.voice.dialing import DialerPrepared, DialingStep
from saydial.voice.wake import wake_phrase

_LOW_BELOW = 640
_COLUMN = 220
_LAYOUT_MS = 30


class DialPage(Page):
    talk: SessionPanel

    def __init__(self, context: Context) -> None:
        super().__init__(context, self.tr("Dial"))
        self._mode = context.dialing
        self.talk = SessionPanel(context, self._mode)
        self.card = ResultCard(context)
        self.banner = Banner()
        self._examples: list[str] = []
        self._example_grid = QGridLayout()
        self._example_grid.setSpacing(9)
        self.examples = Card(label(self.tr("What can I say?"), "heading"), self._example_grid)
        self.examples.hide()
        self._help = button(
            self.tr("What can I say?"), self._toggle_examples, role="quiet", icon_name="question"
        )
        self.header.addWidget(self._help)
        self.body.addWidget(self.banner)
        self._stage = column(0, self.talk, self.card, self.examples, None, spacing=14)
        self._area = scrolling(self._stage, max_width=580)
        self.body.addWidget(self._area, 1)

        context.host.happened.connect(self._follow)
        context.settings_changed.connect(self._show_prompt)
        self._show_source()
        self._show_prompt()
        QTimer.singleShot(0, self, self._mode.prepare)

    def escape(self) -> None:
        self.card.hide()
        self._show_examples()
        self._show_prompt()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not event.isAutoRepeat()
        if is_enter and self.context.session.is_counting_down and self.talk.button.hasFocus():
            self._mode.agree()
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        is_low = self.height() < _LOW_BELOW
        self.talk.set_low(is_low)
        self._stage.setContentsMargins(0, 0 if is_low else max(0, (self.height() - 680) // 3), 0, 0)

    def _follow(self, event: object) -> None:
        match event:
            case DialingStep():
                self._show_step(event)
            case CallEvent() if self.card.isHidden():
                self._show_examples()
                self._show_prompt()
            case DialerPrepared(trouble=""):
                self._show_source()
                is_first = not self._examples and self.card.isHidden()
                self._show_examples(is_first or not self.examples.isHidden())
            case DialerPrepared(trouble):
                self.banner.show_message(translated(trouble), "warning")

    def _show_step(self, step: DialingStep) -> None:
        if self.isVisible():
            self.talk.setFocus()
        self._show_prompt()
        is_rejected = isinstance(step.outcome, Rejection)
        if step.heard and not is_rejected:
            self.talk.set_prompt(f"“{step.heard}”")
        self._show_examples(is_rejected)
        QTimer.singleShot(_LAYOUT_MS, self, lambda: self._area.ensureWidgetVisible(self.card, 0, 0))

    def _toggle_examples(self) -> None:
        self._show_examples(self.examples.isHidden())

    def _show_examples(self, visible: bool = True) -> None:
        self.examples.setVisible(visible)
        if not visible or self._examples == (examples := self._mode.examples()):
            return
        self._examples = examples
        clear(self._example_grid)
        texts = [f"“{example}”" for example in examples]
        short = [text for text in texts if self.fontMetrics().horizontalAdvance(text) < _COLUMN]
        grid = self._example_grid
        for place, text in enumerate(short):
            grid.addWidget(label(text, "muted"), *divmod(place, 2))
        for place, text in enumerate((text for text in texts if text not in short), len(short)):
            grid.addWidget(label(text, "muted", wrap=True), place, 0, 1, 2)

    def _show_prompt(self) -> None:
        settings = self.context.settings
        if settings.hands_free and not wake_phrase(settings):
            prompt = self.tr("Say your wake phrase, or tap to talk")
        elif settings.hands_free:
            prompt = self.tr("Say “{phrase}”, or tap to talk").format(phrase=wake_phrase(settings))
        else:
            prompt = self.tr("Hold or tap, and say who to call")
        self.talk.set_prompt(prompt)

    def _show_source(self) -> None:
        context = self.context
        import_contacts = (self.tr("Import contacts"), context.import_requested.emit)
        if self._mode.uses_samples:
            text = self.tr("Practice mode, with sample contacts. No call is placed.")
            self.banner.show_message(text, "info", import_contacts)
        elif context.calls.is_practice:
            choose = (
                self.tr("Choose how to call"),
                partial(context.page_requested.emit, "settings"),
            )
            self.banner.show_message(self.tr("Practice mode. No call is placed."), "info", choose)
        elif not len(context.book):
            text = self.tr("There are no contacts yet, so only numbers can be dialed.")
            self.banner.show_message(text, "info", import_contacts)
        else:
            self.banner.hide()
