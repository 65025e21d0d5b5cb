"""What must hold of the whole interface: names for screen readers, keys, and Chinese."""

import re
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSlider,
    QAbstractSpinBox,
    QComboBox,
    QHeaderView,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QScrollBar,
    QTabBar,
    QTextEdit,
    QWidget,
)

from saydial.audio.files import AudioFileError, read_audio
from saydial.contacts import PhoneNumber
from saydial.dialer.outcomes import Target
from saydial.dialer.samples import sample_contacts_file
from saydial.gui.contacts.editor import ContactEditor
from saydial.gui.messages import MessageDialog
from saydial.gui.translation import install_translations
from saydial.gui.window import MainWindow
from saydial.gui.wording import describe
from saydial.phrasebook.sets.catalog import Sentence
from saydial.store.history import CallHistory, CallRecord
from saydial.voice.messaging import MessageMode
from tools import translations

COMPOSITES = (QAbstractItemView, QAbstractSpinBox, QComboBox, QLineEdit, QTabBar)
CONTROLS = (*COMPOSITES, QAbstractButton, QAbstractSlider, QPlainTextEdit, QTextEdit)


@pytest.fixture
def chinese(qapp):
    install_translations("zh")
    yield
    install_translations("en")


@pytest.fixture
def everything(chinese, context, script, qtbot):
    """The window with every page and the larger dialogs built, and some of each kind of data."""
    context.book.import_file(sample_contacts_file("zh"))
    CallHistory(context.database).add(CallRecord(number="+12015550123"))
    window = MainWindow(context)
    qtbot.addWidget(window)
    window.show()
    for name in ("welcome", *window.sidebar.titles):
        window.show_page(name)
        qtbot.waitUntil(lambda: context.tasks.is_idle, timeout=60_000)
    context.call_requested.emit(None, PhoneNumber("911"))
    view = window.page("phrasebook").view
    phrases = ((each, x) for each in view.conversation.active_sets for x in each.content.phrases)
    for source, phrase in {x.answer: (each, x) for each, x in phrases if not x.slots}.values():
        view.mode.choose(Sentence(source, phrase, {}))
    window.page("phrasebook").edit()
    MessageDialog(context, MessageMode(context.session, Target("+12015550123"), list), window)
    ContactEditor(window, context, context.book.contacts()[0], "CN")
    qtbot.waitUntil(lambda: context.tasks.is_idle, timeout=60_000)
    yield window
    window.shut_down()


def ancestors(widget):
    while widget := widget.parentWidget():
        yield widget


def controls(window):
    """Without the parts of which Qt builds a control."""
    return [
        widget
        for widget in window.findChildren(QWidget)
        if isinstance(widget, CONTROLS)
        and not isinstance(widget, QScrollBar | QHeaderView)
        and not any(isinstance(parent, COMPOSITES) for parent in ancestors(widget))
    ]


def place(widget):
    return " < ".join(type(each).__name__ for each in (widget, *ancestors(widget)))


def test_every_control_is_named_and_reachable_and_no_label_reads_markup(everything):
    labels = everything.findChildren(QLabel)
    buddies = {label.buddy() for label in labels}
    found = controls(everything)
    assert len(found) > 100

    def has_name(control):
        if isinstance(control, QTabBar):
            return all(map(control.tabText, range(control.count())))
        text = control.text() if isinstance(control, QAbstractButton) else ""
        return control.accessibleName() or text or control in buddies

    assert [place(each) for each in found if not has_name(each)] == []
    assert [place(each) for each in found if not each.focusPolicy() & Qt.FocusPolicy.TabFocus] == []
    users_text = [each for each in labels if not each.buddy()]
    assert [place(x) for x in users_text if x.textFormat() != Qt.TextFormat.PlainText] == []

    # Text that was never given to `tr`. The answer buttons are in the other person's language.
    buttons = [
        x for x in found if isinstance(x, QAbstractButton) and "ConversationView" not in place(x)
    ]
    names = {each.accessibleName() or each.text() for each in buttons}
    assert [name for name in names if name.isascii() and re.search("[a-z]{2}", name)] == []


@pytest.mark.parametrize("area", translations.window_areas())
def test_every_text_is_translated_and_compiled_with_every_field(area, chinese, tmp_path):
    catalogue = shutil.copy(translations.TRANSLATIONS / "zh" / "gui" / f"{area}.ts", tmp_path)
    unfinished = translations.update(Path(catalogue), translations.window_areas()[area], "zh")
    assert unfinished == [], f"run tools/translations.py {area}"
    for context in ElementTree.parse(catalogue).iter("context"):
        for message in context.iter("message"):
            source, translation = message.findtext("source"), message.findtext("translation")
            assert QCoreApplication.translate(context.findtext("name"), source) == translation
            fields = [sorted(re.findall(r"\{\w*\}", text)) for text in (source, translation)]
            assert fields[0] == fields[1], source


def test_a_message_from_the_logic_is_shown_in_chinese(chinese, tmp_path):
    with pytest.raises(AudioFileError) as refusal:
        read_audio(tmp_path / "{0} take.wav")
    assert describe(refusal.value) == f"{tmp_path}/{{0}} take.wav：没有此文件"
