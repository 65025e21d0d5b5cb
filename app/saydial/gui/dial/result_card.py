"""The card that shows what the dialer is about to do, asks, or has done."""

import math
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible
from PySide6.QtWidgets import QLayout, QProgressBar, QPushButton, QWidget

from saydial.calls import Call, CallEvent, Change, Ending
from saydial.dialer.outcomes import (
    Cancelled,
    Choice,
    Countdown,
    Dial,
    Digits,
    Outcome,
    Question,
    Rejection,
    RejectionReason,
    Target,
)
from saydial.gui.context import Context
from saydial.gui.theme import set_role
from saydial.gui.widgets import Card, IconView, announce, button, clear, column, label, row
from saydial.gui.wording import translated
from saydial.voice.dialing import DialingStep
from saydial.voice.events import AnswerMissed, TimeLeft
from saydial.voice.wording import Wording

_BAR_STEPS = 1000


class ResultCard(Card):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._mode = context.dialing
        self.outcome: Outcome | CallEvent | None = None
        self.status = label(wrap=True)
        self._icon = IconView("phone")
        self._bar = QProgressBar(maximum=_BAR_STEPS, textVisible=False)
        self._bar.setAccessibleName(self.tr("Time left to cancel"))
        self._content = column(spacing=8)
        self._actions = row()
        self._note = label("", "caption", wrap=True)
        heading, foot = row(self._icon, self.status), row(self._note, self._actions, spacing=12)
        heading.setStretch(1, 1)
        foot.setStretch(0, 1)
        self._foot = QWidget()
        self._foot.setLayout(foot)
        self.body.addLayout(column(heading, self._bar, self._content, self._foot, spacing=12))
        self.hide()
        context.host.happened.connect(self._follow)

    @property
    def _wording(self) -> Wording:
        return self._mode.wording

    def _follow(self, event: object) -> None:
        match event:
            case DialingStep(outcome):
                self._show(outcome)
            case CallEvent(Change.PLACED | Change.ENDED) if not self._mode.dialer.pending:
                self._show(event)
            case TimeLeft(seconds):
                self._show_remaining(seconds)
            case AnswerMissed() if self._mode.dialer.pending:
                self._note.setText(
                    self.tr("That was not understood. Say it again, or use a button.")
                )
                announce(self, self._note.text())

    def _show(self, outcome: Outcome | CallEvent) -> None:
        self.outcome = outcome
        self._reset()
        match outcome:
            case Countdown():
                self._show_countdown(outcome)
            case Question():
                self._show_question(outcome)
            case Digits():
                self._show_digits(outcome)
            case Dial(target):
                self._set_status("phone", self.tr("Dialing…"))
                self._content.addLayout(self._person(target))
            case CallEvent(call=Call(party=party, ending=Ending.FAILED), error=reason):
                self._show_failure(party, reason)
            # A call that can be followed is in the call bar.
            case CallEvent(Change.PLACED, Call() as call) if not self._context.calls.follows(call):
                self._set_status("done", self._context.telephone.wording().event(outcome))
                self._content.addLayout(self._person(call.party))
            case Rejection():
                self._set_status("question", self._wording.rejection(outcome), "warning")
                if outcome.reason is RejectionReason.NOT_UNDERSTOOD:
                    self._note.setText(self.tr("Nobody was called. Please say it again."))
            case Cancelled():
                self._set_status("close", self.tr("Cancelled. Nobody was called."), "muted")
            case _:
                return self.hide()
        self._foot.setVisible(bool(self._note.text() or self._actions.count()))
        self.show()
        self.setAccessibleName(self.status.text())

    def _reset(self) -> None:
        clear(self._content)
        clear(self._actions)
        self._note.clear()
        self._bar.hide()

    def _show_countdown(self, countdown: Countdown) -> None:
        self._set_status("phone", "")
        self._content.addLayout(self._person(countdown.target))
        if countdown.alternatives:
            self._content.addWidget(label(self.tr("Or did you mean"), "caption"))
            self._add_choices(countdown.alternatives)
        self._note.setText(self.tr("Say “cancel” or press Esc to stop."))
        self._actions.addWidget(button(self.tr("Cancel"), self._context.session.cancel))
        self._actions.addWidget(
            button(self.tr("Call now"), self._mode.agree, role="primary", icon_name="phone")
        )
        self._bar.show()
        self._show_remaining(countdown.seconds)

    def _show_question(self, question: Question) -> None:
        self._set_status("question", self._wording.question(question))
        first = question.choices[0]
        if len(question.choices) > 1:
            self._add_choices(question.choices)
            self._note.setText(self.tr("Say “the second one”, or press its number."))
            self._actions.addWidget(button(self.tr("Cancel"), self._context.session.cancel))
            return
        self._content.addLayout(self._person(first.target, self._wording.choice(first)))
        self._note.setText(self.tr("Say “yes” or “no”, or press Y or N."))
        no = button(self.tr("No"), self._context.session.cancel)
        yes = button(self.tr("Yes"), partial(self._mode.choose, 0), role="primary")
        for answer, key in ((no, "N"), (yes, "Y")):
            answer.setShortcut(key)
            answer.setMinimumWidth(84)
            self._actions.addWidget(answer)

    def _show_digits(self, digits: Digits) -> None:
        self._set_status("phone", self._wording.digits(digits))
        self._content.addWidget(label(" ".join(digits.groups) or "…", "title", wrap=True))
        self._note.setText(self.tr("“Delete that” takes back the last group."))
        self._actions.addWidget(button(self.tr("Cancel"), self._context.session.cancel))
        if digits.groups:
            call = button(self.tr("Call"), self._mode.agree, role="primary", icon_name="phone")
            self._actions.addWidget(call)

    def _show_failure(self, party: Target, reason: str) -> None:
        self._set_status("warning", self.tr("The call failed"), "warning")
        self._content.addLayout(self._person(party))
        self._content.addWidget(label(translated(reason), wrap=True))
        settings = partial(self._context.page_requested.emit, "settings")
        again = partial(self._mode.call, party)
        self._actions.addWidget(button(self.tr("Call settings"), settings))
        self._actions.addWidget(button(self.tr("Try again"), again, role="primary"))

    def _show_remaining(self, seconds: float) -> None:
        if isinstance(self.outcome, Countdown):
            text = self.tr("Calling in {seconds} s").format(seconds=math.ceil(seconds))
            self.status.setText(text)
            # Each step is an event to a screen reader. Orca drops announcements in such a flood.
            shown = math.floor(seconds) if QAccessible.isActive() else seconds
            self._bar.setValue(round(_BAR_STEPS * shown / (self.outcome.seconds or 1)))

    def _set_status(self, icon_name: str, text: str, role: str = "accent") -> None:
        self._icon.show_icon(icon_name, "muted" if role == "muted" else f"{role}_text")
        set_role(self.status, role)
        self.status.setText(text)

    def _person(self, target: Target | None, title: str = "") -> QLayout:
        name = label(title or (self._wording.name(target) if target else ""), "title", wrap=True)
        details = self._wording.details(target) if target else ""
        return column(name, *([label(details, "muted", wrap=True)] if details else []), spacing=2)

    def _add_choices(self, choices: tuple[Choice, ...]) -> None:
        for index, choice in enumerate(choices):
            self._content.addWidget(self._choice_button(index, choice))

    def _choice_button(self, index: int, choice: Choice) -> QPushButton:
        key, name = str(index + 1), self._wording.choice(choice)
        details = self._wording.details(choice.target, choice.distinction) if choice.target else ""
        made = button("", partial(self._mode.choose, index), role="choice")
        made.setAccessibleName(f"{key}: {name} {details}")
        made.setShortcut(key)
        badge = label(key, "badge")
        inside = row(badge, label(name), None, label(details, "muted"), spacing=10)
        inside.setAlignment(badge, Qt.AlignmentFlag.AlignVCenter)
        inside.setContentsMargins(9, 8, 12, 8)
        made.setLayout(inside)
        made.setMinimumHeight(inside.sizeHint().height())
        return made
