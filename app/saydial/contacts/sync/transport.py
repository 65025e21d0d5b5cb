"""Requests to a server, and the rules on where a password may go."""

import base64
import http.client
import ipaddress
import ssl
import threading
import urllib.request
from collections.abc import Callable, Collection
from concurrent.futures import Future, wait
from functools import partial
from typing import NamedTuple, TypeVar
from urllib.parse import quote, urljoin, urlsplit

from saydial.contacts.sync.errors import (
    OtherHostError,
    PasswordError,
    StatusError,
    SyncError,
    UnreachableError,
)
from saydial.contacts.sync.multistatus import Multistatus, parse_multistatus
from saydial.translation import Message

__all__ = ["Connection", "is_loopback", "origin_of"]

MAX_REPLY_BYTES = 100_000_000
_SILENCE_S = 300  # a small server reads every card before its first listing
_MOST_REDIRECTS = 5
_REDIRECTS = (301, 302, 303, 307, 308)
_DEFAULT_PORTS = {"https": 443, "http": 80}

_Result = TypeVar("_Result")


def origin_of(url: str) -> str:
    """The scheme, host and port. It raises unless a password would travel there unseen."""
    try:
        parts = urlsplit(url)
        host = (parts.hostname or "").encode("idna").decode()
        port = "" if parts.port in (None, _DEFAULT_PORTS[parts.scheme]) else f":{parts.port}"
        if not host or parts.username is not None or not host.isprintable() or " " in host:
            raise ValueError
    except (ValueError, KeyError):
        # Without the address, which may have a password in it.
        raise SyncError(
            Message("sync.bad_address", "that is not an address such as cloud.example.org")
        ) from None
    if parts.scheme != "https" and not is_loopback(host):
        raise SyncError(
            Message(
                "sync.needs_tls",
                "{host} would get your password unencrypted; the address must begin with https://",
                host=host,
            )
        )
    return f"{parts.scheme}://{f'[{host}]' if ':' in host else host}{port}"


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


class _Reply(NamedTuple):
    status: int
    location: str
    challenge: str
    body: bytes


class Connection:
    """It asks only with PROPFIND and REPORT, and only of the `trusted` origins.

    `check` is called often while it waits, and stops the work by raising.
    """

    def __init__(
        self, trusted: Collection[str], username: str, password: str, check: Callable[[], object]
    ) -> None:
        self._trusted, self._check = trusted, check
        # Sent unasked, which saves every request its round of 401.
        self._authorization = (
            "Basic " + base64.b64encode(f"{username}:{password}".encode()).decode()
        )

    def find(self, url: str, body: bytes, depth: int) -> Multistatus:
        return self._ask("PROPFIND", url, body, depth)

    def report(self, url: str, body: bytes) -> Multistatus:
        return self._ask("REPORT", url, body, 0)

    def patiently(self, work: Callable[[], _Result]) -> _Result:
        """On a thread of its own, so that a silent network cannot hold up quitting."""
        outcome: Future[_Result] = Future()

        def run() -> None:
            try:
                outcome.set_result(work())
            except Exception as error:
                outcome.set_exception(error)

        self._check()
        threading.Thread(target=run, name="carddav", daemon=True).start()
        while not wait([outcome], timeout=0.1).done:
            self._check()
        return outcome.result()

    def _ask(self, method: str, url: str, body: bytes, depth: int) -> Multistatus:
        for _ in range(_MOST_REDIRECTS + 1):
            if (origin := origin_of(url)) not in self._trusted:
                raise OtherHostError(origin)
            parts = urlsplit(url)
            target = (parts.path or "/") + (parts.query and f"?{parts.query}")
            url = origin + quote(target, safe="/%?=&:@!$'()*+,;~")
            reply = self.patiently(partial(self._send, method, url, body, depth))
            if reply.status not in _REDIRECTS or not reply.location:
                break
            url = joined(url, reply.location)
        host = origin.partition("//")[2]
        if reply.status == http.client.UNAUTHORIZED:
            raise _refusal(host, reply.challenge)
        if reply.status != http.client.MULTI_STATUS:
            raise StatusError(host, reply.status)
        return parse_multistatus(reply.body, url, host)

    def _send(self, method: str, url: str, body: bytes, depth: int) -> _Reply:
        headers = {
            "Authorization": self._authorization,
            "Content-Type": "application/xml; charset=utf-8",
            "Depth": str(depth),
            "User-Agent": "Saydial",
        }
        host = urlsplit(url).hostname or ""
        try:
            request = urllib.request.Request(url, body, headers, method=method)
            with _opener(host).open(request, timeout=_SILENCE_S) as reply:
                content = reply.read(MAX_REPLY_BYTES + 1)
        except (OSError, http.client.HTTPException) as error:
            raise _failure(host, getattr(error, "reason", None), error) from None
        if len(content) > MAX_REPLY_BYTES:
            raise SyncError(
                Message(
                    "sync.reply_too_large",
                    "the reply of {host} is over the limit of {limit:g} MB",
                    host=host,
                    limit=MAX_REPLY_BYTES / 1e6,
                )
            )
        challenges = " ".join(reply.headers.get_all("WWW-Authenticate", []))
        return _Reply(reply.status, reply.headers.get("Location", ""), challenges, content)


def joined(url: str, reference: str) -> str:
    """A reference that is no address gives "", which `origin_of` refuses."""
    try:
        return urljoin(url, reference)
    except ValueError:
        return ""


def _opener(host: str) -> urllib.request.OpenerDirector:
    """Without the usual handlers, which would follow redirects with the password."""
    import truststore

    opener = urllib.request.OpenerDirector()
    if is_loopback(host):
        opener.add_handler(urllib.request.HTTPHandler())
    else:
        opener.add_handler(urllib.request.ProxyHandler())
    context = truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)  # with the system's certificates
    opener.add_handler(urllib.request.HTTPSHandler(context=context))
    return opener


def _refusal(host: str, challenge: str) -> PasswordError:
    if challenge and "basic" not in challenge.lower():
        return PasswordError(
            Message(
                "sync.other_sign_in",
                "{host} does not take a plain password (HTTP Basic), which is all that Saydial has",
                host=host,
            )
        )
    return PasswordError(
        Message(
            "sync.wrong_password",
            "{host} refused the user name or password; many servers want an app password",
            host=host,
        )
    )


def _failure(host: str, reason: object, error: Exception) -> SyncError:
    if isinstance(reason, ssl.SSLCertVerificationError):
        return SyncError(
            Message(
                "sync.bad_certificate",
                "the certificate of {host} is not trusted: {cause}",
                host=host,
                cause=getattr(reason, "verify_message", reason),
            )
        )
    cause = getattr(reason, "strerror", None) or str(reason or error)[:100]
    return UnreachableError(
        Message("sync.unreachable", "cannot reach {host}: {cause}", host=host, cause=cause)
    )
