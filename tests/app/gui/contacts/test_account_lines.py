import socket

import pytest
from PySide6.QtWidgets import QPushButton

from saydial.gui.contacts import ContactsPage
from tests.support.carddav import PASSWORD, USER, Reply
from tests.support.dialogs import dialog


@pytest.fixture
def sign_in(page, settle):
    def fill_in(address, password=PASSWORD):
        page.accounts.sign_in()
        shown = dialog(page)
        shown.address.setText(address)
        shown.username.setText(USER)
        shown.password.setText(password)
        shown.proceed.click()
        settle()
        return shown

    return fill_in


def test_no_account_no_connection(qtbot, context, settle, monkeypatch):
    opened = []
    monkeypatch.setattr(socket.socket, "connect", lambda *to: opened.append(to))
    monkeypatch.setattr("keyring.get_password", lambda *entry: opened.append(entry))
    qtbot.addWidget(page := ContactsPage(context))
    settle()
    assert (opened, page.accounts.lines) == ([], {})


def test_an_account_from_adding_to_removing(page, context, server, sign_in, settle, monkeypatch):
    server.put("ada", "Ada", "TEL:112")
    shown = sign_in(server.url, "wrong")
    assert "refused" in shown.news.text.text()
    shown.password.setText(PASSWORD)
    shown.proceed.click()
    settle()
    (line,) = page.accounts.lines.values()
    assert (len(context.book), line.text.text()[:15]) == (1, "Synced with ada")
    server.meddle = lambda asked, reply: Reply(401)
    for _ in range(2):
        line.sync.click()
        settle()
    assert (line.sign_in.isVisible(), len(context.notices)) == (True, 1)
    monkeypatch.setattr("saydial.gui.contacts.accounts.status.confirm", lambda *_: True)
    line.remove.click()
    settle()
    assert (page.accounts.isVisible(), len(context.book)) == (False, 1)


def test_another_server_is_asked_about(page, start_server, sign_in, settle):
    first, second = start_server(), start_server()
    first.meddle = lambda asked, reply: Reply(307, headers=(("Location", second.url),))
    shown = sign_in(first.url)
    assert (second.url in shown.news.text.text(), second.requests) == (True, [])
    shown.news.findChild(QPushButton).click()
    settle()
    assert page.accounts.lines
