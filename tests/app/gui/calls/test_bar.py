from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QPushButton

from saydial.calls import Action

PATIENCE = 60_000


def names(row):
    return [each.accessibleName() for each in row.findChildren(QPushButton) if each.isVisible()]


def ring(window, qtbot, number, name):
    before = set(window.call_bar.rows)
    window.context.calls.practise_ringing(number, name)
    qtbot.waitUntil(lambda: bool(set(window.call_bar.rows) - before), timeout=PATIENCE)
    return window.call_bar.rows[max(window.call_bar.rows)]


def press(qtbot, row, action, then):
    row.buttons[action].click()
    qtbot.waitUntil(lambda: then in row.state.text(), timeout=PATIENCE)


def test_two_calls_by_their_buttons_on_any_page(window, qtbot):
    bar = window.call_bar
    assert not bar.isVisible()
    window.show_page("history")
    first = ring(window, qtbot, "+12015550123", "<b>Ada</b>")
    qtbot.waitUntil(first.isVisible, timeout=PATIENCE)
    assert (first.who.text(), first.who.textFormat()) == ("<b>Ada</b>", Qt.TextFormat.PlainText)
    assert names(first) == ["Answer", "Decline"]
    press(qtbot, first, Action.ANSWER, "Connected · 0:")
    assert names(first) == ["Keypad", "Mute", "Hold", "Hang up"]

    first.buttons[Action.KEYS].click()
    assert names(first)[-2:] == ["Star", "Pound"]
    first.keypad.findChildren(QPushButton)[-1].click()
    first.buttons[Action.HOLD].setFocus()
    press(qtbot, first, Action.HOLD, "On hold")
    assert window.context.calls.backend.keys == "#"
    assert window.focusWidget() is first.buttons[Action.RESUME]

    second = ring(window, qtbot, "+12025550147", "Grace")
    assert second.accessibleName() == "Call from Grace."
    second.buttons[Action.DECLINE].click()
    first.buttons[Action.HANG_UP].click()
    qtbot.waitUntil(bar.isHidden, timeout=PATIENCE)
    calls = window.page("history").calls
    qtbot.waitUntil(
        lambda: [calls.texts(each)[3][:8] for each in calls.records] == ["Declined", "Answered"],
        timeout=PATIENCE,
    )


def test_a_double_click_on_hang_up_ends_only_one_call(window, qtbot, monkeypatch):
    monkeypatch.setattr(QApplication, "doubleClickInterval", lambda: PATIENCE)
    rows = []
    for number in ("+12015550123", "+12025550147"):
        rows.append(ring(window, qtbot, number, ""))
        press(qtbot, rows[-1], Action.ANSWER, "Connected")
    rows[0].buttons[Action.HANG_UP].click()
    qtbot.waitUntil(lambda: len(window.call_bar.rows) == 1, timeout=PATIENCE)
    other = rows[1].buttons[Action.HANG_UP]
    assert window.childAt(other.mapTo(window, other.rect().center())) is not other
    window.call_bar._click_guard.timeout.emit()
    assert window.childAt(other.mapTo(window, other.rect().center())) is other


def test_answering_can_be_practised_from_the_settings(window, qtbot):
    window.show_page("settings")
    buttons = window.page("settings").findChildren(QPushButton)
    next(each for each in buttons if each.text() == "Ring").click()
    qtbot.waitUntil(lambda: bool(window.call_bar.rows), timeout=PATIENCE)
    (row,) = window.call_bar.rows.values()
    assert row.state.text() == "Practice · Incoming call · Say “answer” or “decline”"
