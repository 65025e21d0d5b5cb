import io

from saydial.cli import main
from tests.support.address_book import home  # noqa: F401
from tests.support.carddav import PASSWORD, USER, Reply, passwords, server, start_server  # noqa: F401


def test_an_account_from_adding_to_erasing(home, server, passwords, monkeypatch, capsys):  # noqa: F811
    def run(*words, status=0):
        monkeypatch.setattr("sys.stdin", io.StringIO(PASSWORD + "\n"))
        assert main(list(words)) == status
        return "".join(capsys.readouterr())

    assert "no account" in run("contacts", "sync", status=1)
    server.put("ada", "Ada", "TEL:112")
    assert "1 added" in run("contacts", "account", "add", server.url, "--user", USER)
    assert "friends" in run("contacts", "account", "list")
    server.delete("ada")
    assert "1 removed" in run("contacts", "sync")
    server.meddle = lambda asked, reply: Reply(503)
    assert "HTTP 503" in run("contacts", "sync", status=1)
    assert "no account 7" in run("contacts", "account", "remove", "7", status=1)
    run("data", "erase", "--yes")
    assert not passwords
