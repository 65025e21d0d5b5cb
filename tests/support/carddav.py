"""A real Radicale on the loopback address, behind a gate that can spoil its replies."""

import io
import logging
import tempfile
import threading
from base64 import b64encode
from contextlib import ExitStack, contextmanager
from http import HTTPStatus
from pathlib import Path
from typing import NamedTuple
from wsgiref.simple_server import WSGIRequestHandler, make_server
from wsgiref.util import setup_testing_defaults

import keyring
import pytest
import radicale
from keyring.backend import KeyringBackend

from tests.support.address_book import vcard

USER, PASSWORD = "ada", "pass wörd 8f3k"
_NEW_BOOK = (
    '<mkcol xmlns="DAV:"><set><prop><resourcetype><collection/>'
    '<addressbook xmlns="urn:ietf:params:xml:ns:carddav"/></resourcetype></prop></set></mkcol>'
)


class Request(NamedTuple):
    method: str
    path: str
    body: str
    depth: str
    authorization: str


class Reply(NamedTuple):
    status: int
    body: str = ""
    headers: tuple = ()


class Server:
    """`meddle(request, reply)` may return another reply. Tests change the cards past the gate."""

    def __init__(self, folder):
        (folder / "users").write_text(f"{USER}:{PASSWORD}", encoding="utf-8")
        users = {"htpasswd_filename": str(folder / "users"), "htpasswd_encryption": "plain"}
        settings = {
            "auth": {"type": "htpasswd", "delay": "0", **users},
            "storage": {"filesystem_folder": str(folder / "cards")},
        }
        configuration = radicale.config.load()
        configuration.update(settings, "test", privileged=True)
        logging.getLogger("radicale").setLevel(logging.ERROR)
        self._radicale = radicale.Application(configuration)
        self._friends = folder / "cards" / "collection-root" / USER / "friends"
        self.requests, self.meddle, self.url = [], lambda request, reply: None, ""

    def add_book(self, name):
        assert self._own("MKCOL", f"/{USER}/{name}/", _NEW_BOOK) == 201

    def put(self, uid, name, *lines, book="friends"):
        card = vcard(f"UID:{uid}", f"FN:{name}", *lines)
        assert self._own("PUT", f"/{USER}/{book}/{uid}.vcf", card) in (201, 204)

    def fill(self, cards):
        """Straight into the server's folder, which is much quicker than a request for each."""
        for index, card in enumerate(cards):
            whole = card.replace("END:VCARD", f"UID:card-{index}\r\nEND:VCARD")
            (self._friends / f"{index}.vcf").write_bytes(whole.encode())

    def delete(self, uid=None, book="friends"):
        assert self._own("DELETE", f"/{USER}/{book}/" + (f"{uid}.vcf" if uid else "")) == 200

    def __call__(self, environ, start_response):
        body = environ["wsgi.input"].read(int(environ.get("CONTENT_LENGTH") or 0)).decode()
        path = environ["PATH_INFO"].encode("latin-1").decode()
        headers = (environ.get(f"HTTP_{name}", "") for name in ("DEPTH", "AUTHORIZATION"))
        request = Request(environ["REQUEST_METHOD"], path, body, *headers)
        self.requests.append(request)
        reply = self._pass_on(request)
        status, text, headers = self.meddle(request, reply) or reply
        start_response(f"{status} {HTTPStatus(status).phrase}", list(headers))
        return [text.encode()]

    def _own(self, method, path, body=""):
        authorization = "Basic " + b64encode(f"{USER}:{PASSWORD}".encode()).decode()
        return self._pass_on(Request(method, path, body, "", authorization)).status

    def _pass_on(self, request):
        environ = {
            "REQUEST_METHOD": request.method,
            "PATH_INFO": request.path,
            "HTTP_AUTHORIZATION": request.authorization,
            "CONTENT_LENGTH": str(len(request.body.encode())),
            "wsgi.input": io.BytesIO(request.body.encode()),
        } | ({"HTTP_DEPTH": request.depth} if request.depth else {})
        setup_testing_defaults(environ)
        started = []
        body = b"".join(self._radicale(environ, lambda *start: started.extend(start))).decode()
        headers = tuple(each for each in started[1] if each[0] != "Content-Length")
        return Reply(int(started[0][:3]), body, headers)


class _Quiet(WSGIRequestHandler):
    def log_message(self, *_):
        pass


@contextmanager
def serving(tls=None):
    """A server with one empty address book, "friends". `tls` is its SSL context."""
    with tempfile.TemporaryDirectory() as folder:
        server = Server(Path(folder))
        server.add_book("friends")
        with make_server("127.0.0.1", 0, server, handler_class=_Quiet) as listener:
            if tls:
                listener.socket = tls.wrap_socket(listener.socket, server_side=True)
            server.url = f"{'https' if tls else 'http'}://127.0.0.1:{listener.server_port}"
            threading.Thread(target=listener.serve_forever, args=[0.01], daemon=True).start()
            try:
                yield server
            finally:
                listener.shutdown()


class MemoryKeyring(KeyringBackend):
    priority = 1

    def __init__(self):
        self.entries = {}

    def get_password(self, service, username):
        return self.entries.get((service, username))

    def set_password(self, service, username, password):
        self.entries[service, username] = password

    def delete_password(self, service, username):
        self.entries.pop((service, username), None)


@pytest.fixture
def passwords(monkeypatch):
    """What the keyring holds. The system's own is never opened."""
    monkeypatch.setattr(keyring.core, "_keyring_backend", ring := MemoryKeyring())
    return ring.entries


@pytest.fixture
def start_server(passwords):
    with ExitStack() as stack:
        yield lambda tls=None: stack.enter_context(serving(tls))


@pytest.fixture
def server(start_server):
    return start_server()
