"""The XML of WebDAV: the questions that are asked, and the replies (RFC 4918)."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from saydial.contacts.sync.errors import SyncError
from saydial.translation import Message

DAV, CARDDAV = "{DAV:}", "{urn:ietf:params:xml:ns:carddav}"
ETAG, KIND, CARD = f"{DAV}getetag", f"{DAV}resourcetype", f"{CARDDAV}address-data"

# Servers pass on the control characters in a card, although XML forbids them.
_FORBIDDEN = re.compile(rb"[\x00-\x08\x0b\x0c\x0e-\x1f]|&#(?:x0?[0-8bcef]|x1[0-9a-f]);", re.I)


class GarbledError(SyncError):
    pass


@dataclass(frozen=True, slots=True)
class Resource:
    href: str
    status: int  # of the resource itself; 200 if it has properties instead
    properties: dict[str, Element]  # those that were found

    @property
    def key(self) -> str:
        return key_of(self.href)

    def text(self, name: str) -> str:
        found = self.properties.get(name)
        return "" if found is None else (found.text or "").strip()

    def has(self, name: str, inner: str) -> bool:
        return name in self.properties and self.properties[name].find(f".//{inner}") is not None

    def hrefs(self, name: str) -> list[str]:
        found = self.properties[name].iter(f"{DAV}href") if name in self.properties else ()
        return [each.text.strip() for each in found if each.text]


@dataclass(frozen=True, slots=True)
class Multistatus:
    url: str  # that answered, after any redirects
    resources: list[Resource]
    token: str


def key_of(href: str) -> str:
    """The same for each way in which a server may write one address."""
    return unquote(re.sub(r"^https?://[^/]*", "", href)).rstrip("/")


def propfind(*names: str) -> bytes:
    return _document(Element(f"{DAV}propfind"), names)


def sync_collection(token: str) -> bytes:
    root = Element(f"{DAV}sync-collection")
    SubElement(root, f"{DAV}sync-token").text = token
    SubElement(root, f"{DAV}sync-level").text = "1"
    return _document(root, [ETAG])


def multiget(hrefs: Iterable[str], *names: str) -> bytes:
    return _document(Element(f"{CARDDAV}addressbook-multiget"), names, hrefs)


def parse_multistatus(body: bytes, url: str, host: str) -> Multistatus:
    parser = ElementTree.XMLParser(target=_Builder())
    is_wide = body.startswith((b"\xff\xfe", b"\xfe\xff"))
    try:
        root = ElementTree.fromstring(body if is_wide else _FORBIDDEN.sub(b"", body), parser)
        if root.tag != f"{DAV}multistatus":
            raise ValueError(root.tag)
    except (ElementTree.ParseError, ValueError, LookupError) as error:
        raise GarbledError(
            Message("sync.garbled", "the reply of {host} is cut off or garbled", host=host)
        ) from error
    resources: list[Resource] = []
    for response in root.iterfind(f"{DAV}response"):
        parts = response.findall(f"{DAV}propstat")
        found = (each for part in parts if _status(part) == 200 for each in part.iterfind("*/*"))
        properties = {each.tag: each for each in found}
        status = 200 if parts else _status(response)
        hrefs = (href.text for href in response.iterfind(f"{DAV}href"))
        resources += (Resource(href.strip(), status, properties) for href in hrefs if href)
    return Multistatus(url, resources, root.findtext(f"{DAV}sync-token", "").strip())


class _Builder(ElementTree.TreeBuilder):
    def doctype(self, *_: object) -> None:
        raise ValueError("WebDAV needs no entities, and they can fill the memory")


def _document(root: Element, names: Iterable[str], hrefs: Iterable[str] = ()) -> bytes:
    SubElement(root, f"{DAV}prop").extend([Element(name) for name in names])
    for href in hrefs:
        SubElement(root, f"{DAV}href").text = href
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True))


def _status(element: Element) -> int:
    found = re.search(r"\b\d{3}\b", element.findtext(f"{DAV}status", ""))
    return int(found[0]) if found else 0
