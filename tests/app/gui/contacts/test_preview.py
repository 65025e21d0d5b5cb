import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QLabel, QLineEdit

from tests.support.address_book import lines_of
from tests.support.dialogs import dialog
from tests.support.workbooks import xlsx


@pytest.fixture
def preview(page, settle, tmp_path):
    def open_preview(content):
        (tmp_path / "people").write_bytes(content.encode() if isinstance(content, str) else content)
        page.transfer.import_file(tmp_path / "people")
        settle()
        return dialog(page)

    return open_preview


def texts(widget):
    return [each.text() for each in widget.findChildren(QLabel) if not each.isHidden()]


def pick(choice, value):
    choice.setCurrentIndex(choice.findData(value))
    choice.activated.emit(choice.currentIndex())


def book_of(context):
    return {contact.name: lines_of(contact) for contact in context.book.contacts()}


def test_nothing_is_stored_until_the_user_agrees(preview, context, settle):
    shown = preview("Name,Fax,Phone\n<b>Ada</b>,201 555 0100,201 555 0101")
    assert texts(shown.contacts)[::2] == ["<b>Ada</b>", "Other (201) 555-0101 (default)"]
    shown.reject()
    settle()
    assert not context.book


def test_unknown_columns_are_asked_about(preview, page, context, settle):
    shown = preview("Leeds,Ada,201 555 0100\nYork,Bob,201 555 0101\nHull,Cy,1.38E+10\n")
    assert shown.question.isVisible()
    assert not shown.proceed.isEnabled()
    shown.columns.choices[1].setCurrentText("Full name")
    shown.columns.choices[2].setCurrentText("Phone: Work")
    settle()
    shown.proceed.click()
    settle()
    assert book_of(context)["Ada"] == [("work", "+12015550100")]
    assert "Cy, row 3" in dialog(page).details.toPlainText()


def test_an_unclear_encoding_is_asked_about_and_the_country_can_change(preview, context, settle):
    shown = preview("Name,Phone\nPetrič,031 234 567".encode("cp1250"))
    assert not shown.proceed.isEnabled()
    assert {shown.options.encoding.itemText(n)[:6] for n in (0, 1)} == {"Petrič", "Petriè"}
    pick(shown.options.encoding, "cp1250")
    pick(shown.options.region, "SI")
    settle()
    shown.proceed.click()
    settle()
    assert book_of(context) == {"Petrič": [("other", "+38631234567")]}


def test_what_comes_in_and_what_is_left_out_can_change(preview, context, settle, qtbot):
    shown = preview("Name,Phone\nAda,201 555 0100\nBob,2.02E+9\nCy\n")
    shown.tabs.setCurrentIndex(1)
    field = shown.left_out.findChild(QLineEdit)
    qtbot.keyClicks(field, "201 555 0101")
    qtbot.keyClick(field, Qt.Key.Key_Return)
    settle()
    shown.left_out.findChildren(QCheckBox)[-1].click()
    settle()
    shown.contacts.findChildren(QCheckBox, "2")[-1].click()
    settle()
    shown.proceed.click()
    settle()
    assert book_of(context) == {"Bob": [("other", "+12015550101")], "Cy": []}


def test_all_sheets_are_read_unless_one_is_chosen(preview, settle):
    sheets = {name: [["Name", "Phone"], [name, 2015550100]] for name in ("Ada", "Bob")}
    shown = preview(xlsx(**sheets, Costs=[["Rent", 900]]))
    assert [shown.tabs.tabText(n) for n in (0, 1)] == ["Contacts (2)", "Left out (1)"]
    pick(shown.options.sheet, "Bob")
    settle()
    assert texts(shown.contacts) == ["Bob", "Other (201) 555-0100"]
