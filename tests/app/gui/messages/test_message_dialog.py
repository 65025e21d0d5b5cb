import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from saydial.dialer.outcomes import Target
from saydial.errors import SaydialError
from saydial.gui.listener import CapturedUtterance
from saydial.gui.messages import MessageDialog
from saydial.messages.draft import DictatedWord
from saydial.messages.listening import Command, Said
from saydial.voice.messaging import MessageMode
from tests.support.dialing import perfect_engine, utter
from tests.support.fake_sound import voice

WORDS = (DictatedWord("sea", ("see", "")), DictatedWord("you"), DictatedWord("period"))


@pytest.fixture
def dialog(context, qtbot):
    context.update_settings(call_backend="tel", message_backend="clipboard")
    context.engine = perfect_engine()
    context.session.configure(context.settings, context.engine)
    QGuiApplication.clipboard().setText("before")
    mode = MessageMode(context.session, Target("+12015550123", "<b>Ada</b>", "mobile"), list)
    made = MessageDialog(context, mode)
    made.open()
    mode.begin()
    yield made
    made.done(0)


def hear(dialog, command=None, words=()):
    dialog.mode.hear(CapturedUtterance(Said(command, words), voice(0.1), None))


def clipboard():
    return QGuiApplication.clipboard().text()


def test_nothing_is_sent_before_the_yes(dialog, context, qtbot):
    hear(dialog, words=WORDS)
    hear(dialog, Command.YES)
    hear(dialog, Command.SEND)
    assert dialog.banner.text.text() == "Copy this message to the clipboard?"
    hear(dialog, words=WORDS)
    hear(dialog, Command.NO)
    dialog.send_button.click()
    qtbot.waitUntil(lambda: context.tasks.is_idle)
    assert (clipboard(), dialog.editor.isReadOnly()) == ("before", True)
    with qtbot.waitSignal(dialog.accepted):
        dialog.yes_button.click()
    assert clipboard() == "Sea you."


def test_a_click_on_a_word_offers_its_alternatives(dialog, qtbot):
    editor = dialog.editor
    editor.insertPlainText("😀😀😀 ")
    hear(dialog, words=WORDS)
    on_word = editor.cursorRect(editor._cursor(5)).center()
    qtbot.mouseClick(editor.viewport(), Qt.MouseButton.LeftButton, pos=on_word)
    assert [action.text() for action in editor.menu.actions()] == ["see", "(leave out)"]
    editor.menu.actions()[0].trigger()
    editor.menu.close()
    assert editor.toPlainText() == "😀😀😀 see you."


def test_typing_the_keyboard_and_undo(dialog, qtbot):
    editor = dialog.editor
    hear(dialog, words=WORDS)
    qtbot.keyClick(editor, Qt.Key.Key_Down, Qt.KeyboardModifier.AltModifier)
    assert [action.text() for action in editor.menu.actions()] == ["period"]
    editor.menu.close()
    qtbot.keyClicks(editor, " Bye")
    hear(dialog, words=(DictatedWord("now"),))
    assert editor.toPlainText() == "Sea you. Bye now"
    hear(dialog, Command.UNDO)
    qtbot.keyClick(editor, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    assert editor.toPlainText() == "Sea you."


def test_a_draft_is_not_discarded_without_a_yes(dialog):
    hear(dialog, words=WORDS)
    dialog.reject()
    assert dialog.yes_button.isVisible()
    dialog.reject()
    assert (dialog.isVisible(), dialog.editor.toPlainText()) == (True, "Sea you.")
    hear(dialog, Command.CLOSE)
    hear(dialog, Command.YES)
    assert (dialog.isVisible(), clipboard()) == (False, "before")


def test_space_answers_by_voice_and_never_says_yes_itself(dialog, context, qtbot):
    hear(dialog, words=WORDS)
    dialog.mode.ask_to_send()
    qtbot.keyClick(dialog.focusWidget(), Qt.Key.Key_Space)
    qtbot.waitUntil(lambda: context.tasks.is_idle)
    assert (dialog.yes_button.isVisible(), clipboard()) == (True, "before")


def test_a_failure_keeps_the_draft_and_says_why(dialog, context, qtbot, monkeypatch):
    def refuse(*arguments):
        raise SaydialError("The phone is away.")

    monkeypatch.setattr("saydial.voice.messaging.send", refuse)
    hear(dialog, words=WORDS)
    dialog.mode.ask_to_send()
    dialog.mode.answer(True)
    qtbot.waitUntil(dialog.send_button.isEnabled)
    assert dialog.banner.text.text() == "The phone is away."
    assert dialog.editor.toPlainText() == "Sea you."


def test_it_listens_as_soon_as_it_opens(dialog, context, qtbot, sound):
    utter(context.engine, "see you tomorrow period")
    qtbot.waitUntil(lambda: dialog.talk.is_listening and sound.is_recording, timeout=30_000)
    sound.microphone.hear(voice(1))
    qtbot.waitUntil(lambda: dialog.editor.toPlainText() == "See you tomorrow.", timeout=30_000)
