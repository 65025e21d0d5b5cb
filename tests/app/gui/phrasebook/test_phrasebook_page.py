import pytest
from PySide6.QtCore import QPoint, Qt

from saydial.gui.phrasebook.large_text import LargeText
from saydial.gui.phrasebook.own_words_dialog import OwnWordsDialog
from saydial.settings import load_settings
from tests.support.fake_sound import voice
from tests.support.phrase_sets import sentence


@pytest.fixture
def say(qtbot, view, context, sound, script, settle):
    """Speak after a tap, or into the listening that a question has begun."""

    def say(text):
        context.session.hush()
        script[:] = [text]
        sound.microphone.hear(voice(0.6))
        with qtbot.waitSignal(view.talk.stopped, timeout=60_000):
            context.session.listen()
        settle()

    return say


def translation(view):
    return view.card.shows_translation and view.card.translation.translation.text.text()


def listed(view):
    return [each.phrase.id for each in view.browser.list.phrases.sentences]


def click_row(qtbot, view, row, *, on_star=False):
    rows = view.browser.list
    area = rows.visualRect(rows.model().index(row))
    place = QPoint(area.right() - 10, area.center().y()) if on_star else area.center()
    qtbot.mouseClick(rows.viewport(), Qt.MouseButton.LeftButton, pos=place)


def test_a_spoken_phrase_is_shown_and_played_then_repeated_slower(view, say, sound):
    say("take two tablets every day")
    assert translation(view) == "Tome dos pastillas al día."
    say("slower")
    first, second = sound.played
    assert len(second.samples) > 1.2 * len(first.samples)
    assert "model-written" in view.notice.text.text() and "synthetic" in view.notice.text.text()


def test_with_confirmation_nothing_plays_before_yes(view, say, sound, context):
    context.update_settings(confirm_phrases=True)
    say("how old are you")
    assert len(view.card.form.choices) == 1 and not sound.played
    say("yes")
    assert translation(view) == "¿Cuántos años tiene?" and len(sound.played) == 1


def test_what_is_in_no_set_plays_nothing(view, say, sound):
    say("do you have a ticket for the night train")
    assert not translation(view) and not sound.played and not view.conversation.turns


def test_a_language_is_switched_by_voice_and_remembered(view, say):
    say("where does it hurt")
    say("translate to mandarin")
    assert translation(view) == "哪里疼？" and load_settings().target_language == "zh"
    assert view.card.translation.translation.reading.text() == "nǎ lǐ téng?"
    say("listen in mandarin")
    say("你发烧吗")
    assert translation(view) == "Do you have a fever?"
    assert "no recording" in view.card.translation.status.text()


def test_a_set_is_ticked_in_the_menu_and_remembered(qtbot, view):
    view.sets.showPopup()
    menu = view.sets.menu
    place = menu.actionGeometry(menu.actions()[-1]).center()
    qtbot.mouseClick(menu, Qt.MouseButton.LeftButton, pos=place)
    assert view.sets.currentText() == "Clinic visits"
    assert load_settings().phrase_sets == ("clinic",)


def test_escape_stops_a_phrase_even_before_it_has_begun(qtbot, page, view, sound, settle):
    click_row(qtbot, view, 0)
    page.escape()
    settle()
    assert translation(view) == "¿Dónde le duele?" and not sound.played


def test_playing_a_phrase_ends_listening(qtbot, view, sound, settle):
    view.context.session.listen()
    click_row(qtbot, view, 0)
    assert not view.talk.is_listening
    settle()
    assert len(sound.played) == 1


def test_search_categories_and_favourites(qtbot, view, settle):
    qtbot.keyClicks(view.browser.search, "eat")
    assert listed(view) == ["can-eat", "cannot-eat"]
    click_row(qtbot, view, 1, on_star=True)
    settle()
    view.browser.search.clear()
    category = view.browser.category
    for title, ids in [("Pain", ["where", "fever", "age"]), ("Favourites", ["cannot-eat"])]:
        category.setCurrentText(title)
        category.activated.emit(category.currentIndex())
        assert listed(view) == ids
    assert not view.conversation.turns


def test_a_slot_has_no_default(view, bundled, sound, settle):
    view.mode.pick(sentence(view.library.sets["clinic"], "take"))
    form = view.card.form.slots
    assert not form.play.isEnabled()
    form.boxes["dose"].setCurrentIndex(0)
    assert not sound.played
    form.play.click()
    settle()
    assert translation(view) == "Tome una pastilla al día." and len(sound.played) == 1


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


def test_search_finds_by_meaning_too(view, settle):
    view.browser.search.setText("what is your age")
    settle()
    assert listed(view)[0] == "age"


def test_what_was_not_found_is_listed_only_on_request(view, say, context, settle):
    context.update_settings(collect_missed=True)
    say("the night train leaves from platform nine")
    dialog = OwnWordsDialog(view, context, view.library, view.memory)
    settle()
    assert "train" in dialog.missed.list.item(0).text()
    dialog.missed.list.setCurrentRow(0)
    dialog.missed.delete.click()
    dialog.collect.click()
    say("the night train leaves from platform nine")
    assert not view.memory.missed()
