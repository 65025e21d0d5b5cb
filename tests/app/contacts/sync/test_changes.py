"""Against a real Radicale, by sync tokens and by ETags."""

import re
from dataclasses import replace

import pytest

from saydial.contacts import PhoneNumber
from saydial.contacts.sync.errors import SyncError
from saydial.settings import update_settings
from tests.support.address_book import lines_of, vcard
from tests.support.carddav import PASSWORD, USER, Reply

A, B, C = (f"TEL;TYPE=CELL:+1201555010{n}" for n in range(3))
EMPTY = '<multistatus xmlns="DAV:"/>'


def without(name, reply):
    """The reply, as if the server had forgotten one card."""
    pattern = rf"<response><href>[^<]*/{name}\.vcf</href>.*?</response>"
    return reply._replace(body=re.sub(pattern, "", reply.body, flags=re.DOTALL))


def names(book):
    return [contact.name for contact in book.search()]


@pytest.fixture(params=["tokens", "etags"])
def sync(request, server, service):
    """Syncs an account that holds Ada and Bob, with an optional meddler."""

    def run(meddle=lambda asked, reply: None):
        def gate(asked, reply):
            if request.param == "etags" and "sync-collection" in asked.body:
                return Reply(501)
            return meddle(asked, reply)

        server.meddle, server.requests = gate, []
        return service.sync(account)

    server.put("ada", "Ada King", A)
    server.put("bob", "Bob Ray", B)
    account = service.add(server.url, USER, PASSWORD)
    assert sorted(run().added) == ["Ada King", "Bob Ray"]
    return run


def test_nothing_changed_is_one_request_and_no_news(sync, server, book):
    book.subscribe(lambda change: pytest.fail("nothing changed"))
    assert (sync().unchanged, len(server.requests)) == (2, 1)


def test_only_what_changed_is_fetched_and_nothing_is_written(sync, server, book):
    server.put("zoë 1", "Zoë", C)
    server.delete("bob")
    report = sync()
    assert (report.added, report.removed, names(book)) == (
        ["Zoë"],
        ["Bob Ray"],
        ["Ada King", "Zoë"],
    )
    assert not any("ada.vcf" in request.body for request in server.requests)
    assert {(r.method, r.depth) for r in server.requests} <= {("REPORT", "0"), ("PROPFIND", "1")}
    assert (sync().unchanged, len(server.requests)) == (2, 1)


def test_what_was_learned_stays_through_each_change(sync, server, book):
    ada = book.update(replace(book.find("Ada"), nicknames=("Addy",), favourite=True))
    book.count_call(ada.id)
    server.put("ada", "Augusta Byron", C)
    assert sync().updated == ["Augusta Byron"]
    server.delete("ada")
    server.put("moved", "Augusta Byron", C)
    assert sync().removed == []
    server.delete("moved")
    assert sync().removed == ["Augusta Byron"]
    server.put("moved", "Augusta Byron", A)
    sync()
    now = book.get(ada.id)
    assert (now.nicknames, now.favourite, now.call_count) == (("Addy",), True, 1)
    assert lines_of(now) == [("mobile", "+12015550100")]


def test_a_contact_with_a_typed_number_outlives_its_card(sync, server, book):
    bob = book.find("Bob")
    book.update(replace(bob, numbers=(*bob.numbers, PhoneNumber("112"))))
    server.delete("bob")
    assert sync().removed == []


@pytest.mark.parametrize(
    "spoil",
    [
        lambda reply: Reply(500),
        lambda reply: Reply(401),
        lambda reply: Reply(404),
        lambda reply: Reply(207, ""),
        lambda reply: Reply(200, "<html>Sign in to the hotel's network</html>"),
        lambda reply: reply._replace(body=reply.body[:-30]),
    ],
    ids=["500", "401", "404", "no body", "portal", "cut off"],
)
def test_a_failed_reply_changes_nothing_and_loses_no_change(sync, server, book, spoil):
    server.delete("bob")
    with pytest.raises(SyncError):
        sync(lambda asked, reply: spoil(reply))
    assert names(book) == ["Ada King", "Bob Ray"]
    assert sync().removed == ["Bob Ray"]


def test_an_empty_reply_deletes_nothing(sync, book):
    report = sync(lambda asked, reply: Reply(207, EMPTY))
    assert (len(book), "incomplete" in report.problems[0].cause) == (2, True)


def test_a_card_that_a_full_list_leaves_out_is_asked_after(sync, book):
    def meddle(asked, reply):
        if "sync-token>http" in asked.body:
            return Reply(403, '<error xmlns="DAV:"><valid-sync-token/></error>')
        return reply if "multiget" in asked.body else without("bob", reply)

    assert (sync(meddle).removed, len(book)) == ([], 2)


def test_a_card_that_does_not_come_is_asked_for_again(sync, server, book):
    server.put("cy", "Cy", C)
    server.delete("bob")
    report = sync(lambda asked, reply: "multiget" in asked.body and without("cy", reply))
    assert (names(book), len(report.problems)) == (["Ada King", "Bob Ray"], 1)
    sync()
    assert names(book) == ["Ada King", "Cy"]


def test_a_damaged_card_leaves_its_contact_as_it_was(sync, server, book):
    server.put("bob", "Robert Ray", C)
    report = sync(lambda asked, reply: reply._replace(body=reply.body.replace("END:VCARD", "")))
    assert (report.skipped, lines_of(book.find("Bob"))) == (1, [("mobile", "+12015550101")])


def test_an_expired_token_starts_over_without_fetching_again(server, service, book):
    server.put("ada", "Ada", A)
    server.put("bob", "Bob", B)
    account = service.add(server.url, USER, PASSWORD)
    service.sync(account)
    server.delete("bob")
    server.meddle = lambda asked, reply: "sync-token>http" in asked.body and Reply(403)
    server.requests.clear()
    assert service.sync(account).removed == ["Bob"]
    assert not any("address-data" in request.body for request in server.requests)


def test_a_truncated_reply_is_continued_with_its_token(server, service, book):
    server.put("ada", "Ada", A)
    account = service.add(server.url, USER, PASSWORD)
    more = "<response><href>/ada/friends/</href><status>HTTP/1.1 507 Full</status></response>"

    def first_page(asked, reply):
        server.meddle = lambda asked, reply: None
        server.put("bob", "Bob", B)
        return reply._replace(body=reply.body.replace("</multistatus>", more + "</multistatus>"))

    server.meddle = first_page
    assert (sorted(service.sync(account).added), len(book)) == (["Ada", "Bob"], 2)


def test_several_books(server, service, book):
    server.add_book("work")
    server.put("ada", "Ada", A)
    server.put("bob", "Bob", B, book="work")
    account = service.add(server.url, USER, PASSWORD)
    service.sync(account)
    ada = book.find("Ada")
    server.delete("ada")
    server.put("ada", "Ada", C, book="work")
    assert (service.sync(account).updated, book.find("Ada").id) == (["Ada"], ada.id)
    server.delete(book="work")
    assert (service.sync(account).removed, len(book)) == ([], 2)
    assert [each.name for each in service.accounts()[0].books] == ["ada/friends"]


def test_contacts_from_an_earlier_export_are_not_doubled(server, service, book, write):
    book.import_file(write(vcard("FN:Ada King", A)))
    server.put("ada", "Ada King", A, "TEL;TYPE=WORK:020 7946 0958")
    account = service.add(server.url, USER, PASSWORD)
    assert service.sync(account).updated == names(book) == ["Ada King"]
    update_settings(region="GB")
    service.sync(account)
    assert lines_of(book.find("Ada"))[1:] == [("work", "+442079460958")]


def test_a_sync_that_was_overtaken_stores_nothing(server, service, book):
    server.put("ada", "Ada", A)
    account = service.add(server.url, USER, PASSWORD)
    server.meddle = lambda asked, reply: "multiget" in asked.body and service.remove(account)
    service.sync(account)
    assert not book
