from dataclasses import replace

import pytest
from PySide6.QtCore import QDate, QPointF, Qt
from PySide6.QtGui import QPageSize
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QFileDialog, QLabel

from saydial.gui.phrasebook.answering.body_map import BodyMap
from saydial.gui.phrasebook.answering.figures import figures
from saydial.gui.phrasebook.handout.dialog import HandoutDialog
from saydial.gui.phrasebook.handout.pages import Pages
from saydial.gui.phrasebook.names import directed
from saydial.phrasebook.consultation.handout import Handout, Item
from saydial.phrasebook.recognition.commands import Action, Command
from tests.support.phrase_sets import sentence
from tests.support.ward import write_ward


@pytest.fixture
def ward(view, tmp_path, settle):
    source = view.library.import_set(write_ward(tmp_path / "ward")).source
    view.follow_library()
    settle()
    return source


def replies(view):
    return [turn.text for turn in view.conversation.turns if turn.is_reply]


def test_an_interview_brings_up_each_pad_and_ends_in_a_summary(qtbot, view, ward):
    panel = view.full_screen.panel
    view.interviews.list.itemClicked.emit(view.interviews.list.item(0))
    view.card.translation.replies.keys["yes"].click()
    qtbot.waitUntil(view.full_screen.isVisible, timeout=20_000)
    assert not panel.give.isEnabled()
    panel.pad.keys["8"].click()
    assert view.full_screen.status.text() == "Touching: 8" and replies(view) == ["Yes"]
    panel.give.click()
    assert view.full_screen.status.text() == "Answer: 8"
    view.full_screen.interview.end.click()
    assert not view.full_screen.isVisible()
    assert {"How bad is the pain?", "8"} <= {each.text() for each in view.card.findChildren(QLabel)}


def test_a_number_is_typed_exported_and_gone_with_the_patient(
    qtbot, page, view, settle, tmp_path, monkeypatch
):
    view.mode.choose(sentence(view.library.sets["clinic"], "age"))
    view.card.translation.enlarge.click()
    qtbot.keyClicks(view.full_screen, "43\b2\r")
    assert replies(view) == ["42"]
    path = tmp_path / "talk.txt"
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path), ""))
    view.transcript.export.click()
    settle()
    assert "How old are you?" in path.read_text(encoding="utf-8")
    page.new_patient.click()
    assert not view.transcript.text.toPlainText() and not view.full_screen.isVisible()
    assert not [
        each for each in view.findChildren(QLabel) if "años" in each.text() or "42" in each.text()
    ]


def test_a_figure_s_left_is_its_own(qtbot):
    body = BodyMap({"left-knee": "", "right-knee": ""})
    qtbot.addWidget(body)
    body.resize(675, 440)
    touched = [body.region_at(QPointF(x, 320)) for x in (315, 360, 540, 585)]
    assert touched == ["right-knee", "left-knee", "left-knee", "right-knee"]
    with qtbot.waitSignal(body.touched, check_params_cb="right-knee".__eq__):
        for key in (Qt.Key.Key_Down, Qt.Key.Key_Down, Qt.Key.Key_Return):
            qtbot.keyClick(body, key)


def test_every_point_of_a_figure_is_in_one_region(qapp):
    points = [QPointF(x + 0.3, y + 0.3) for x in range(-99, 99, 7) for y in range(0, 432, 7)]
    for figure in figures():
        for point in filter(figure.outline.contains, points):
            assert sum(each.contains(point) for each in figure.regions.values()) == 1, point


def test_the_pad_runs_the_way_their_script_does(view, ward):
    view.mode.choose(Command(Action.TRANSLATE_TO, "ar"))
    view.mode.choose(sentence(ward, "in-pain"))
    view.card.translation.enlarge.click()
    keys = view.full_screen.panel.pad.keys
    assert keys["yes"].words == "نعم" and keys["yes"].isRightToLeft()
    assert directed("Ventolin هو دواؤك").startswith("\N{RIGHT-TO-LEFT MARK}")


def test_the_ticked_instructions_are_saved_as_a_pdf(view, ward, tmp_path, monkeypatch):
    view.mode.choose(sentence(view.library.sets["clinic"], "can-eat"))
    view.mode.choose(sentence(ward, "take", dose="2"))
    view.transcript.hand_out.click()
    dialog = view.findChild(HandoutDialog)
    assert [each.theirs for each in dialog.ticked().items] == ["Tome dos pastillas."]
    for path, is_unsaved in ((tmp_path / "absent" / "a.pdf", True), (tmp_path / "a.pdf", False)):
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_, to=path: (str(to), ""))
        dialog.save.click()
        assert view.conversation.has_unsaved_instructions == is_unsaved
    assert path.read_bytes().startswith(b"%PDF")


def test_a_long_sheet_takes_more_pages(qapp, tmp_path):
    sheet = Handout(Item("", "Title"), (Item("Beba mucha agua. " * 9, "Drink."),))
    paper, day = QPageSize(QPageSize.PageSizeId.A5), QDate(2026, 1, 2)
    pages = Pages(replace(sheet, items=sheet.items * 9), paper, day)
    pages.save(tmp_path / "a.pdf")
    assert (tmp_path / "a.pdf").read_bytes().count(b"/Type /Page\n") == len(pages) > 2


def test_the_sheet_is_printed_on_the_printer_s_paper(view, ward, tmp_path, monkeypatch):
    def choose_printer(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        return dialog.printer().setPageSize(QPageSize(QPageSize.PageSizeId.A5))

    monkeypatch.setattr(QPrintDialog, "exec", choose_printer)
    view.mode.choose(sentence(ward, "take", dose="2"))
    view.transcript.hand_out.click()
    view.findChild(HandoutDialog).print.click()
    assert b"/MediaBox [0 0 420" in (tmp_path / "printed.pdf").read_bytes()
    assert not view.conversation.has_unsaved_instructions
