"""Finding the address books, and where the password may go."""

import socket
import ssl
import threading
import zipfile

import dns.rdata
import dns.resolver
import keyring
import pytest
import trustme
from keyring.backends import fail, null

from saydial.contacts.sync import discovery
from saydial.contacts.sync.errors import OtherHostError, PasswordError, SyncError
from saydial.contacts.sync.multistatus import parse_multistatus
from saydial.contacts.sync.transport import origin_of
from saydial.store import backup
from tests.support.carddav import PASSWORD, USER, Reply


def redirect(url):
    return Reply(301, headers=(("Location", url),))


@pytest.mark.parametrize(
    ("path", "books"),
    [("", 2), ("/ada/", 2), ("/ada/work", 1), ("/nowhere/at/all/", 2)],
)
def test_any_address_on_the_server_will_do(server, service, path, books):
    server.add_book("work")
    assert len(service.add(server.url + path, USER, PASSWORD).books) == books


def test_the_root_is_tried_if_the_well_known_address_names_no_user(server, service):
    empty = Reply(207, '<multistatus xmlns="DAV:"/>')
    server.meddle = lambda asked, reply: "well-known" in asked.path and empty
    assert service.add(server.url, USER, PASSWORD).books


def test_an_e_mail_address_is_looked_up_and_its_first_part_tried(server, service, monkeypatch):
    monkeypatch.setattr(discovery, "look_up", lambda domain: [server.url + "/"])
    with pytest.raises(OtherHostError):
        service.add("ada@mail.invalid", "", PASSWORD)
    assert not server.requests
    assert service.add("ada@mail.invalid", "", PASSWORD, [server.url]).username == USER


def test_service_records_are_read_in_order(monkeypatch):
    records = {
        "SRV": ["20 0 443 spare.invalid.", "10 5 8443 main.invalid.", "0 0 0 ."],
        "TXT": ['"path=/dav"'],
    }

    def resolve(name, kind, **_):
        assert name == "_carddavs._tcp.mail.invalid."
        return [dns.rdata.from_text("IN", kind, text) for text in records[kind]]

    monkeypatch.setattr(dns.resolver, "resolve", resolve)
    urls = discovery.look_up("mail.invalid")
    assert urls[:2] == [f"https://main.invalid:8443/{p}" for p in ("dav", ".well-known/carddav")]
    assert (len(urls), urls[3]) == (6, "https://spare.invalid:443/dav")


@pytest.mark.parametrize("by", ["redirect", "home set"])
def test_another_server_gets_the_password_only_if_the_user_agrees(start_server, service, by):
    first, second = start_server(), start_server()

    def point_away(asked, reply):
        if by == "redirect":
            return redirect(second.url + "/")
        home = "addressbook-home-set><href>"
        return reply._replace(body=reply.body.replace(home, home + second.url))

    first.meddle = point_away
    with pytest.raises(OtherHostError) as question:
        service.add(first.url, USER, PASSWORD)
    assert (question.value.origin, second.requests, service.accounts()) == (second.url, [], [])
    second.put("ada", "Ada", "TEL:112")
    assert service.sync(service.add(first.url, USER, PASSWORD, [second.url])).added == ["Ada"]


def test_a_later_redirect_to_another_server_is_not_followed(start_server, service):
    first, second = start_server(), start_server()
    account = service.add(first.url, USER, PASSWORD)
    first.meddle = lambda asked, reply: redirect(second.url + asked.path)
    with pytest.raises(OtherHostError):
        service.sync(account)
    assert not second.requests


def test_redirects_in_a_circle_end(server, service):
    server.meddle = lambda asked, reply: redirect(asked.path)
    with pytest.raises(SyncError, match="HTTP 301"):
        service.add(server.url, USER, PASSWORD)


@pytest.mark.parametrize(
    ("url", "cause"),
    [
        ("http://dav.invalid/", "https://"),
        ("http://127.0.0.1.invalid/", "https://"),
        ("https://ada:secret@dav.invalid/", "^that is not an address"),
        ("ftp://dav.invalid/", "not an address"),
        ("https://", "not an address"),
    ],
)
def test_addresses_that_no_password_is_sent_to(url, cause):
    with pytest.raises(SyncError, match=cause):
        origin_of(url)


def test_the_certificate_is_checked(start_server, service, monkeypatch):
    authority, context = trustme.CA(), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    authority.issue_cert("127.0.0.1").configure_cert(context)
    server = start_server(context)
    with pytest.raises(SyncError, match="certificate"):
        service.add(server.url, USER, PASSWORD)
    assert not server.requests
    trusting = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    authority.configure_trust(trusting)
    monkeypatch.setattr("truststore.SSLContext", lambda protocol: trusting)
    assert service.add(server.url, USER, PASSWORD).books


def test_the_password_is_in_the_keyring_alone(server, service, passwords, home, tmp_path, caplog):
    caplog.set_level("DEBUG", "saydial")
    with pytest.raises(PasswordError):
        service.add(server.url, USER, "wrong")
    assert (service.accounts(), passwords) == ([], {})
    for _ in range(2):
        service.sync(account := service.add(server.url, USER, PASSWORD))
    assert (list(passwords.values()), len(service.accounts())) == ([PASSWORD], 1)
    backup.back_up(tmp_path / "backup.zip")
    with zipfile.ZipFile(tmp_path / "backup.zip") as archive:
        stored = [*map(archive.read, archive.namelist()), caplog.text.encode()]
    stored += (file.read_bytes() for file in home.rglob("*") if file.is_file())
    secrets = (PASSWORD[-4:], server.requests[-1].authorization[6:])
    assert not any(secret.encode() in content for content in stored for secret in secrets)
    service.remove(account)
    assert (service.accounts(), passwords) == ([], {})


@pytest.mark.parametrize("backend", [fail, null])
def test_without_a_keyring_no_account_is_stored(server, service, monkeypatch, backend):
    monkeypatch.setattr(keyring.core, "_keyring_backend", backend.Keyring())
    with pytest.raises(SyncError, match="keyring"):
        service.add(server.url, USER, PASSWORD)
    assert not service.accounts()


def test_a_silent_server_does_not_hold_up_quitting(service, passwords):
    called = threading.Event()

    def check():
        if called.is_set():
            raise KeyboardInterrupt
        called.set()

    with socket.create_server(("127.0.0.1", 0)) as silent, pytest.raises(KeyboardInterrupt):
        service.add(f"http://127.0.0.1:{silent.getsockname()[1]}", USER, PASSWORD, check=check)


def test_a_reply_may_declare_no_entities():
    body = b'<!DOCTYPE m [<!ENTITY a "b">]><multistatus xmlns="DAV:">&a;</multistatus>'
    with pytest.raises(SyncError, match="garbled"):
        parse_multistatus(body, "", "")
