import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QComboBox, QFileDialog, QLabel, QPushButton

from saydial.gui.phrasebook.answer_pads import ReplyButtons
from saydial.gui.phrasebook.large_text import LargeText
from saydial.phrasebook.conversation import Reply
from saydial.settings import load_settings
from tests.support.fake_sound import voice
from tests.support.phrase_sets import sentence


@pytest.fixture
def desk(page):
    return page.desk


@pytest.fixture
def say(qtbot, desk, context, sound, script, settle):
    """Speak after a tap, or into the listening that a question has begun."""

    def say(text):
        context.session.hush()
        script[:] = [text] * 2  # what is no phrase is heard again, as a command
        sound.microphone.hear(voice(0.6))
        with qtbot.waitSignal(desk.talk.stopped, timeout=60_000):
            context.session.listen()
        settle()

    return say


def translation(desk):
    return desk.stage.shows_translation and desk.stage.translation.translation.text.text()


def listed(desk):
    return [each.phrase.id for each in desk.browser.list.phrases.sentences]


def click_row(qtbot, desk, row, *, on_star=False):
    view = desk.browser.list
    area = view.visualRect(view.model().index(row))
    place = QPoint(area.right() - 10, area.center().y()) if on_star else area.center()
    qtbot.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=place)


def test_a_spoken_phrase_is_shown_and_played_then_repeated_slower(desk, say, sound):
    say("take two tablets every day")
    assert translation(desk) == "Tome dos pastillas al día."
    say("slower")
    first, second = sound.played
    assert len(second.samples) > 1.2 * len(first.samples)
    assert "model-written" in desk.notice.text.text() and "synthetic" in desk.notice.text.text()


def test_with_confirmation_nothing_plays_before_yes(desk, say, sound, context):
    context.update_settings(confirm_phrases=True)
    say("how old are you")
    assert len(desk.stage.choices) == 1 and not sound.played
    say("yes")
    assert translation(desk) == "¿Cuántos años tiene?" and len(sound.played) == 1


def test_what_is_in_no_set_plays_nothing(desk, say, sound):
    say("do you have a ticket for the night train")
    assert not translation(desk) and not sound.played and not desk.session.turns


def test_a_language_is_switched_by_voice_and_remembered(desk, say):
    say("where does it hurt")
    say("translate to mandarin")
    assert translation(desk) == "哪里疼？" and load_settings().target_language == "zh"
    assert desk.stage.translation.translation.reading.text() == "nǎ lǐ téng?"
    say("listen in mandarin")
    say("你发烧吗")
    assert translation(desk) == "Do you have a fever?"
    assert "no recording" in desk.stage.translation.status.text()


def test_a_set_is_ticked_in_the_menu_and_remembered(qtbot, desk):
    desk.sets.showPopup()
    menu = desk.sets.menu
    place = menu.actionGeometry(menu.actions()[-1]).center()
    qtbot.mouseClick(menu, Qt.MouseButton.LeftButton, pos=place)
    assert desk.sets.currentText() == "Clinic visits"
    assert load_settings().phrase_sets == ("clinic",)


def test_escape_stops_a_phrase_even_before_it_has_begun(qtbot, page, desk, sound, settle):
    click_row(qtbot, desk, 0)
    page.escape()
    settle()
    assert translation(desk) == "¿Dónde le duele?" and not sound.played


def test_playing_a_phrase_ends_listening(qtbot, desk, sound, settle):
    desk.context.session.listen()
    click_row(qtbot, desk, 0)
    assert not desk.talk.is_listening
    settle()
    assert len(sound.played) == 1


def test_search_categories_and_favourites(qtbot, desk, settle):
    qtbot.keyClicks(desk.browser.search, "eat")
    assert listed(desk) == ["can-eat", "cannot-eat"]
    click_row(qtbot, desk, 1, on_star=True)
    settle()
    desk.browser.search.clear()
    category = desk.browser.category
    for title, ids in [("Pain", ["where", "fever", "age"]), ("Favourites", ["cannot-eat"])]:
        category.setCurrentText(title)
        category.activated.emit(category.currentIndex())
        assert listed(desk) == ids
    assert not desk.session.turns


def test_a_slot_has_no_default(desk, bundled, sound, settle):
    desk.choose(sentence(desk.library.sets["clinic"], "take"))
    play = next(b for b in desk.stage.findChildren(QPushButton) if b.accessibleName() == "Play")
    assert not play.isEnabled()
    desk.stage.findChild(QComboBox).setCurrentIndex(0)
    play.click()
    settle()
    assert translation(desk) == "Tome una pastilla al día." and len(sound.played) == 1


def test_the_other_person_answers_and_the_conversation_is_exported(
    qtbot, desk, settle, tmp_path, monkeypatch
):
    source, view = desk.library.sets["clinic"], desk.full_screen
    desk.choose(sentence(source, "fever"))
    desk.enlarge()
    assert view.replies.buttons[Reply.UNKNOWN].accessibleName() == "No sé"
    view.replies.buttons[Reply.YES].click()
    desk.choose(sentence(source, "age"))
    assert view.pad.isVisible() and not view.replies.isVisible()
    qtbot.keyClicks(view, "43\b2\r")
    assert [turn.text for turn in desk.session.turns[1::2]] == ["Yes", "42"]
    path = tmp_path / "talk.txt"
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path), ""))
    desk.transcript.export.click()
    settle()
    assert "How old are you?" in path.read_text(encoding="utf-8")
    desk.transcript.forget.click()
    assert not desk.transcript.text.toPlainText() and not view.isVisible()
    assert not any("años" in each.text() for each in desk.findChildren(QLabel) if each.isVisible())


def test_large_text_shrinks_to_fit_and_is_never_markup(qtbot):
    large = LargeText(largest=9)
    qtbot.addWidget(large)
    large.resize(500, 300)
    large.show_text("<b>Sí</b>")
    short = large.text.font().pointSizeF()
    large.show_text("Una frase bastante larga. " * 8, "yī èr sān")
    assert large.text.font().pointSizeF() < short
    assert large.rect().contains(large.reading.geometry())
    assert large.text.textFormat() == Qt.TextFormat.PlainText


def test_reply_buttons_run_the_way_their_script_does(qtbot):
    replies = ReplyButtons(scale=1)
    qtbot.addWidget(replies)
    replies.set_words(dict(zip(Reply, ["نعم", "لا", "لا أعرف"], strict=True)))
    assert replies.layoutDirection() == Qt.LayoutDirection.RightToLeft
