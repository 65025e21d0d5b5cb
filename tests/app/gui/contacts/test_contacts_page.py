import threading

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QComboBox,
    QLabel,
    QLineEdit,
    QProgressDialog,
    QWidget,
)

from saydial.contacts import Contact, PhoneNumber, importing
from saydial.contacts.book import AddressBook
from saydial.gui.contacts import contacts_watcher
from saydial.gui.contacts.contact_list import ContactDelegate
from tests.support.address_book import many_vcards, person, vcard
from tests.support.dialogs import dialog

Key = Qt.Key


@pytest.fixture
def filled(page, context, settle):
    for name in ("Cy Young", "Ada King", "Bob <b>Lee</b>", "王伟"):
        context.book.add(person(name))
    settle()
    return page


def listed(page):
    return [contact.name for contact in page.list.rows.contacts]


def chosen(page):
    return [contact.name for contact in page.list.chosen()]


def test_adding_the_first_contact(page, context, settle):
    assert page.empty.isVisible()
    page.add_contact()
    editor = dialog(page)
    for name, text in {
        "given": "Ada",
        "nicknames": "Addy，Boss",
        "pronunciation": "ay duh",
        "relations": "Mother: Ann Lee；Tom",
    }.items():
        editor.inputs[name].setText(text)
    editor.numbers.add.click()
    mobile, home = editor.numbers.rows
    mobile.number.setText("201 555 0123")
    home.number.setText("soon")
    home.default.setChecked(True)
    editor.is_user.click()
    editor.accept()
    assert "“Tom”" in editor.fault.text.text()
    editor.inputs["relations"].setText("Mother: Ann Lee；")
    editor.accept()
    assert "soon" in editor.fault.text.text()
    home.number.setText("201 555 0124 x7")
    editor.accept()
    settle()
    (ada,) = context.book.contacts()
    assert (ada.nicknames, ada.pronunciation) == (("Addy", "Boss"), "ay duh")
    assert (ada.relations, ada.is_user) == ((("mother", "Ann Lee"),), True)
    assert ada.default_number == PhoneNumber("+12015550124", "home", "7", True, typed=True)
    assert chosen(page) == ["Ada"]
    assert not page.empty.isVisible()


def test_saving_an_untouched_editor_changes_nothing(page, context, settle, tmp_path):
    lines = ("FN:Jo (vet)", "NICKNAME:Big\\, Jo", "TEL;X-Boat:2015550123,4", "TEL;FAX;PREF:123")
    (tmp_path / "jo.vcf").write_text(vcard(*lines))
    context.book.import_file(tmp_path / "jo.vcf")
    before = context.book.contacts()
    settle()
    page.edit_contact()
    dialog(page).accept()
    settle()
    assert context.book.contacts() == before


def test_an_unspeakable_pronunciation_keeps_the_editor_open(filled, context, settle):
    filled.edit_contact()
    dialog(filled).inputs["pronunciation"].setText("???")
    dialog(filled).accept()
    settle()
    assert dialog(filled).fault.isVisible()
    assert not context.book.find("Ada King").pronunciation


def test_search_and_call_from_the_keyboard(filled, context, qtbot, settle):
    filled.search.setFocus()
    qtbot.keyClicks(filled.search, "ww")
    settle()
    assert listed(filled) == ["王伟"]
    qtbot.keyClick(filled.search, Key.Key_Down)
    assert filled.list.hasFocus()
    with qtbot.waitSignal(context.call_requested) as call:
        qtbot.keyClick(filled.list, Key.Key_Return)
    assert (call.args[0].name, call.args[1].number) == ("王伟", "+12015550123")


def test_delete_moves_on_and_undo_comes_back(filled, context, qtbot, settle):
    filled.list.setFocus()
    filled.list.setCurrentIndex(filled.list.rows.index(2))
    qtbot.keyClick(filled.list, Key.Key_Delete)
    settle()
    assert (len(listed(filled)), chosen(filled)) == (3, ["王伟"])
    context.notices[-1].action[1]()
    settle()
    assert (len(listed(filled)), chosen(filled)) == (4, ["Cy Young"])


def test_favourites(filled, settle):
    filled.favourites.click()
    settle()
    assert filled.nothing_found.isVisible()
    filled.favourites.click()
    settle()
    filled.toggle_favourite()
    filled.favourites.click()
    settle()
    assert listed(filled) == chosen(filled) == ["Ada King"]


def test_a_cancelled_import_stores_nothing(page, context, settle, tmp_path, monkeypatch):
    cancelled, carry_out = threading.Event(), importing.carry_out
    monkeypatch.setattr(importing, "carry_out", lambda *a: cancelled.wait() and carry_out(*a))
    (tmp_path / "a.vcf").write_text(many_vcards(3))
    page.transfer.import_file(tmp_path / "a.vcf")
    settle()
    dialog(page).proceed.click()
    page.findChildren(QProgressDialog)[-1].canceled.emit()
    cancelled.set()
    settle()
    assert len(AddressBook(context.database)) == 0


def test_export(filled, settle, tmp_path):
    filled.transfer.export_file(tmp_path / "out.vcf")
    settle()
    assert "FN:Ada King" in (tmp_path / "out.vcf").read_text(encoding="utf-8")


def test_following_and_other_writers_need_no_page(context, settle, tmp_path):
    path = tmp_path / "phone.vcf"
    path.write_text(vcard("FN:Ada", "TEL:123"))
    assert contacts_watcher(context) is contacts_watcher(context)
    context.update_settings(followed_contacts=str(path))
    settle()
    AddressBook(context.database).add(person("Bob"))
    path.unlink()
    for _ in range(2):
        contacts_watcher(context).poll()
        settle()
    assert [contact.name for contact in context.book.contacts()] == ["Ada", "Bob"]
    assert [notice.tone for notice in context.notices] == ["warning"]


def test_only_visible_rows_are_measured_and_painted(filled, monkeypatch):
    touched = []
    monkeypatch.setattr(ContactDelegate, "paint", lambda *a: touched.append(a[-1].row()))
    filled.list.setItemDelegate(ContactDelegate(filled.list))
    many = [Contact(id=n + 1, given=str(n)) for n in range(10_000)]
    filled.list.show_contacts(many, choose=9000, from_top=False)
    filled.list.grab()
    assert 8999 in touched
    assert len(set(touched)) < 30


def test_controls_are_named_reachable_and_plain(filled, settle):
    filled.list.setCurrentIndex(filled.list.rows.index(1))
    settle()
    reached, widget = [], filled.list
    while (widget := widget.nextInFocusChain()) is not filled.list:
        if widget.isVisible() and widget.focusPolicy() & Qt.FocusPolicy.TabFocus:
            reached.append(widget.accessibleName())
    call = "Call Bob <b>Lee</b>, Mobile, (201) 555-0123"
    assert reached[:5] == ["Add to favourites", call, "Record a nickname…", "Edit", "Delete"]
    filled.edit_contact()
    for each in filled.findChildren(QWidget):
        if isinstance(each, QLabel):
            assert each.textFormat() == Qt.TextFormat.PlainText
        elif isinstance(each, QAbstractButton | QLineEdit | QComboBox):
            assert each.accessibleName() or isinstance(each.parent(), QLineEdit | QComboBox)
