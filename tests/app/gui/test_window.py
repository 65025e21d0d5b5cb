from dataclasses import asdict

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QAbstractButton, QFileDialog, QWidget

from saydial.contacts import Contact, PhoneNumber
from saydial.gui import startup, theme
from saydial.gui.main import OpenApplication
from saydial.gui.settings.calls import CallsSection
from saydial.gui.settings.data import DataSection
from saydial.gui.settings.hands_free import HandsFreeSection
from saydial.settings import load_settings, update_settings
from saydial.store.history import CallHistory, CallRecord
from tests.support.fake_sound import FakeMicrophone, voice

ADA = Contact(given="Ada", family="Lovelace", numbers=(PhoneNumber("+12015550123"),))


def named(parent, name, kind=QWidget):
    return next(child for child in parent.findChildren(kind) if child.accessibleName() == name)


def choose(box, value):
    box.setCurrentIndex(box.findData(value))
    box.activated.emit(box.currentIndex())


@pytest.fixture
def session(qapp, script, tmp_path, monkeypatch):
    monkeypatch.setenv("SAYDIAL_HOME", str(tmp_path / "home"))
    monkeypatch.setattr("saydial.gui.settings.data.confirm", lambda *arguments: True)
    update_settings(interface_language="en", spoken_prompts=False, sounds=False)
    made = OpenApplication()
    yield made
    made.close()


def test_the_first_start_leads_to_a_first_result(session, script, sound, qtbot):
    sound.microphone.hear(voice(3))
    assert session.open()
    window = session.window
    welcome = window.page("welcome")
    qtbot.waitUntil(lambda: welcome.test.meter.level > 0.5)
    qtbot.waitUntil(lambda: "works" in welcome.test.verdict.text.text())
    welcome.practise.click()
    script.append("call maria garcia")
    session.command_received.emit("listen")
    qtbot.waitUntil(window.dial.card.isVisible, timeout=30_000)
    assert window.dial.card.outcome.target.name == "Maria Garcia"
    assert (load_settings().first_start_done, load_settings().call_backend) == (True, "practice")


def test_back_up_erase_and_restore(session, tmp_path, qtbot, monkeypatch):
    for dialog in ("getSaveFileName", "getOpenFileName"):
        monkeypatch.setattr(QFileDialog, dialog, lambda *_: (str(tmp_path / "all.zip"), ""))
    session.open()
    session.window.context.book.add(ADA)

    def act(action):
        before = session.window
        before.show_page("settings")
        action(before.findChild(DataSection))
        qtbot.waitUntil(
            lambda: bool(session.window and session.window.notice.isVisible()), timeout=30_000
        )
        session.window.notice.hide()
        return [contact.name for contact in session.window.context.book.contacts()]

    assert act(DataSection.back_up) == ["Ada Lovelace"]
    assert act(DataSection.erase) == []
    assert session.window.page_name == "welcome"
    assert act(DataSection.restore) == ["Ada Lovelace"]
    (tmp_path / "all.zip").write_text("not a backup")
    assert act(DataSection.restore) == ["Ada Lovelace"]
    assert "not restored" in session.window.notice.text.text()


@pytest.mark.parametrize(("answer", "contacts"), [("restore", 1), ("start_empty", 0)])
def test_a_damaged_database_is_kept_and_its_backup_offered(
    session, tmp_path, monkeypatch, answer, contacts
):
    session.open()
    session.window.context.book.add(ADA)
    session.close()
    (tmp_path / "home" / "saydial.db").write_bytes(b"damaged" * 1000)
    monkeypatch.setattr(startup.RecoveryOffer, "exec", lambda box: getattr(box, answer).click())
    assert session.open()
    assert len(session.window.context.book) == contacts
    (kept,) = (tmp_path / "home" / "damaged").glob("*.db")
    assert kept.read_bytes() == b"damaged" * 1000


def test_the_offer_is_made_again_after_quitting(session, tmp_path, monkeypatch):
    (tmp_path / "home" / "saydial.db").write_bytes(b"damaged" * 1000)
    answers = ["start_empty", None]
    monkeypatch.setattr(
        startup.RecoveryOffer,
        "exec",
        lambda box: (name := answers.pop()) and getattr(box, name).click(),
    )
    assert not session.open()
    for _ in range(2):
        assert session.open()
        session.close()
    assert not answers


def test_damaged_settings_are_reported(session, tmp_path):
    (tmp_path / "home" / "settings.json").write_text("{")
    assert session.open()
    assert "settings-damaged-1.json" in session.window.notice.text.text()


def test_newer_data_is_refused_untouched(session, tmp_path, monkeypatch):
    refusals = []
    monkeypatch.setattr(startup, "refuse", refusals.append)
    (tmp_path / "home" / "settings.json").write_text('{"version": 99}')
    assert not session.open()
    assert "newer Saydial" in str(refusals[0])
    assert (tmp_path / "home" / "settings.json").read_text() == '{"version": 99}'


def test_settings_are_stored_as_they_are_changed(window, context, qtbot):
    window.show_page("settings")
    page = window.page("settings")
    choose(named(page, "Pause that ends a command"), 1500)
    choose(named(page, "Theme"), "dark")
    named(page, "Sounds", QAbstractButton).click()
    qtbot.keyClick(named(page, "When unsure"), Qt.Key.Key_End)
    qtbot.waitUntil(lambda: context.engine.policy.caution == 1)
    stored = load_settings()
    assert (stored.pause_ms, stored.sounds, stored.caution) == (1500, True, 1)
    assert window.palette().window().color() == QColor(theme.DARK.window)


def test_the_test_button_says_why_a_back_end_is_unavailable(window, qtbot, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    window.show_page("settings")
    calls = window.findChild(CallsSection)
    choose(calls.backend, "adb")
    calls.test.click()
    qtbot.waitUntil(lambda: "adb is not installed" in calls.verdict.text.text())


def test_the_history_is_worked_from_the_keyboard(window, context, qtbot):
    history = CallHistory(context.database)
    for last_digit in "123":
        history.add(CallRecord(number=f"+1201555012{last_digit}"))
    keys = window.windowHandle()
    qtbot.keyClick(keys, "4", Qt.KeyboardModifier.ControlModifier)
    calls = window.page("history").calls
    qtbot.waitUntil(lambda: calls.rowCount() == 3)
    qtbot.keyClick(keys, Qt.Key.Key_Delete)
    qtbot.waitUntil(lambda: calls.rowCount() == 2)
    qtbot.keyClick(keys, Qt.Key.Key_Down)
    qtbot.keyClick(keys, Qt.Key.Key_Return)
    qtbot.waitUntil(window.dial.card.isVisible)
    assert window.dial.card.outcome.target.number == "+12015550121"
    assert not window.dial.talk.is_listening
    named(window.dial.card, "Cancel").setFocus()
    qtbot.keyClick(keys, Qt.Key.Key_Return)
    assert not context.session.is_asking
    assert len(history.recent()) == 2


def luminance(colour):
    parts = QColor(colour).getRgbF()[:3]
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in parts]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


@pytest.mark.parametrize("colours", [theme.LIGHT, theme.DARK], ids=["light", "dark"])
def test_all_text_has_enough_contrast(colours):
    grounds = ("window", "sidebar", "card", "hover", "accent_soft", "warning_soft")
    texts = ("text", "muted", "accent_text", "warning_text", "danger_text")
    pairs = [(text, ground) for text in texts for ground in grounds]
    pairs += [("on_accent", ground) for ground in ("accent", "accent_hover", "danger")]
    for pair in pairs:
        darker, lighter = sorted(luminance(asdict(colours)[name]) for name in pair)
        assert (lighter + 0.05) / (darker + 0.05) >= 4.5, pair


def test_a_wake_phrase_can_be_recorded(window, context, script, sound, qtbot):
    window.show_page("settings")
    section = window.findChild(HandsFreeSection)
    script.extend(["open sesame please"] * 4)
    sound.microphone.hear(voice())
    section.record.click()
    qtbot.waitUntil(lambda: bool(context.settings.wake_sounds), timeout=30_000)
    assert context.settings.wake_sounds[0].startswith("en OW P AH N S EH S AH M IY")
    named(section, "Use the typed one").click()
    assert load_settings().wake_sounds == ()


def test_a_microphone_plugged_in_later_is_listed_while_another_is_open(
    window, context, sound, qtbot
):
    context.update_settings(keep_microphone_ready=True)
    qtbot.waitUntil(lambda: sound.is_recording)
    sound.microphones.append(FakeMicrophone("USB Headset"))
    window.show_page("settings")
    choice = named(window, "Listen with")
    qtbot.waitUntil(lambda: choice.findData("USB Headset") > 0)
    choose(choice, "USB Headset")
    qtbot.waitUntil(lambda: sound.inputs[-1].microphone.name == "USB Headset")
