"""The call bar, above every page: who, the state and the time, and what can be done."""

from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QFrame, QPushButton, QSizePolicy, QWidget

from saydial.calls import Action, Call, CallEvent, CallService, CallState
from saydial.gui.context import Context
from saydial.gui.theme import set_role
from saydial.gui.widgets import IconView, button, column, label, row
from saydial.voice.telephone import CallWording, duration

_KEYS = "1234567890*#"
_TICK_MS = 250


class CallRow(QFrame):
    """Its buttons act on its own call, whatever else has come or gone."""

    def __init__(self, calls: CallService, call: Call) -> None:
        super().__init__()
        set_role(self, "info")
        self._calls = calls
        self._call = call
        self._details = ("", "")
        self._icon = IconView("phone", 22, "accent_text")
        self.who = label(role="heading", wrap=True)
        self.who.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.state = label(role="muted", wrap=True)
        self.buttons = {
            Action.KEYS: button(self.tr("Keypad"), self._toggle_keypad),
            Action.MUTE: self._button(Action.MUTE, self.tr("Mute")),
            Action.UNMUTE: self._button(Action.UNMUTE, self.tr("Unmute"), "primary"),
            Action.HOLD: self._button(Action.HOLD, self.tr("Hold")),
            Action.RESUME: self._button(Action.RESUME, self.tr("Resume"), "primary"),
            # Hang up takes the place of Decline, so a second click on Answer ends nothing.
            Action.ANSWER: self._button(Action.ANSWER, self.tr("Answer"), "primary", "phone"),
            Action.DECLINE: self._button(Action.DECLINE, self.tr("Decline"), "danger", "hang-up"),
            Action.HANG_UP: self._button(Action.HANG_UP, self.tr("Hang up"), "danger", "hang-up"),
        }
        self.buttons[Action.KEYS].setCheckable(True)
        self.keypad = QWidget()
        texts = column(self.who, self.state, spacing=0)
        top = row(self._icon, 4, texts, *self.buttons.values(), spacing=6)
        top.setStretchFactor(texts, 1)
        layout = column(top, self.keypad)
        layout.setContentsMargins(14, 8, 10, 8)
        self.setLayout(layout)

    def show_call(self, call: Call, wording: CallWording, hint: str) -> None:
        self._call, self._details = call, (wording.state(call), hint)
        name, actions = wording.name(call.party), self._calls.actions(call)
        self.who.setText(name)
        self.setAccessibleName(wording.status([call]))
        self._icon.show_icon(_icon_for(call), "accent_text")
        focused = next((each for each in self.buttons.values() if each.hasFocus()), None)
        for action, each in self.buttons.items():
            each.setVisible(action in actions)
            each.setAccessibleDescription(name)
        if focused and focused.isHidden():
            self._pass_focus_on(focused)
        self._toggle_keypad()
        self.show_time()

    def show_time(self) -> None:
        since = self._call.connected_at
        time = "" if since is None else duration(self._calls.clock() - since)
        self.state.setText(" · ".join(filter(None, (*self._details, time))))

    def _button(self, action: Action, text: str, role: str = "", icon: str = "") -> QPushButton:
        act = partial(self._calls.act, action, self._call.id)
        return button(text, act, role=role, icon_name=icon)

    def _fill_keypad(self) -> None:
        """Only when it is wanted: so many new buttons make Orca drop the news of the call."""
        names = {"*": self.tr("Star"), "#": self.tr("Pound")}
        layout = row(spacing=4)
        for key in _KEYS:
            made = button(key, partial(self._calls.act, Action.KEYS, self._call.id, key))
            made.setAccessibleName(names.get(key, key))
            made.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            layout.addWidget(made)
        self.keypad.setAccessibleName(self.tr("Keypad"))
        self.keypad.setLayout(layout)

    def _toggle_keypad(self) -> None:
        toggle = self.buttons[Action.KEYS]
        if toggle.isChecked() and not self.keypad.layout():
            self._fill_keypad()
        self.keypad.setVisible(toggle.isChecked() and not toggle.isHidden())

    def _pass_focus_on(self, hidden: QPushButton) -> None:
        """To the button that undoes it. Left to Qt it would go to the next, which is Hang up."""
        for pair in ((Action.MUTE, Action.UNMUTE), (Action.HOLD, Action.RESUME)):
            both = [self.buttons[action] for action in pair]
            if hidden in both and (shown := [each for each in both if not each.isHidden()]):
                shown[0].setFocus()
                return
        self.setFocus()


class CallBar(QWidget):
    """Hidden while the line is idle. A new call goes beneath, so that no button moves."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.rows: dict[int, CallRow] = {}
        self._timer = QTimer(self, interval=_TICK_MS)
        self._timer.timeout.connect(self._show_times)
        self._click_guard = QTimer(self, singleShot=True)
        self._click_guard.timeout.connect(partial(self._ignore_clicks, False))
        self._column = column(spacing=6)
        self._column.setContentsMargins(24, 14, 24, 0)
        self.setLayout(self._column)
        self.setAccessibleName(self.tr("Calls in progress"))
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        context.host.happened.connect(self._on_event)
        self._show_calls()

    def _on_event(self, event: object) -> None:
        if isinstance(event, CallEvent):
            self._show_calls()

    def _show_calls(self) -> None:
        telephone = self._context.telephone
        calls = {call.id: call for call in self._context.calls.calls}
        for call_id in self.rows.keys() - calls.keys():
            gone = self.rows.pop(call_id)
            if gone.isAncestorOf(self.window().focusWidget()):
                self.setFocus()  # and not to a button of the other call
            gone.hide()
            # The next call moves under the pointer, and a second click must not end it too.
            self._ignore_clicks(bool(calls))
            self._click_guard.start(QApplication.doubleClickInterval())
            gone.deleteLater()
        for call_id, call in sorted(calls.items()):
            if call_id not in self.rows:
                self.rows[call_id] = CallRow(self._context.calls, call)
                self._column.addWidget(self.rows[call_id])
            self.rows[call_id].show_call(call, telephone.wording(), telephone.hint(call))
        if calls:
            self.show()
            self._timer.start()
        else:
            self.hide()
            self._timer.stop()

    def _ignore_clicks(self, ignores: bool) -> None:
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents, ignores)

    def _show_times(self) -> None:
        for each in self.rows.values():
            each.show_time()


def _icon_for(call: Call) -> str:
    if call.state is CallState.HELD:
        return "hold"
    if call.muted:
        return "microphone-off"
    return "call-in" if call.state is CallState.INCOMING else "phone"
