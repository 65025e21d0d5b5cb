"""Which code page a text is in.

Statistical detectors need far more text than a short list of names has, and "Müller" is also valid
GBK. So each page's reading of the words is priced by its spelling in that page's languages, and the
user's region and any headings that can be read count as further evidence. All costs are in bits.
"""

import io
import re
from collections import Counter
from collections.abc import Callable, Sequence
from itertools import islice
from typing import NamedTuple

from saydial.files.spelling import families, letters_of

__all__ = ["CODE_PAGES", "Decoding", "Evidence", "plausible_readings", "sample_words"]


class CodePage(NamedTuple):
    title: str
    family: str  # of languages
    rarity: int  # among the files that are written in these languages


CODE_PAGES = {
    "cp1252": CodePage("Windows-1252", "western", 0),
    "mac_roman": CodePage("Mac Roman", "western", 5),
    "cp850": CodePage("DOS 850", "western", 6),
    "iso8859-15": CodePage("ISO 8859-15", "western", 7),
    "cp1250": CodePage("Windows-1250", "central", 0),
    "iso8859-2": CodePage("ISO 8859-2", "central", 4),
    "cp852": CodePage("DOS 852", "central", 6),
    "cp1251": CodePage("Windows-1251", "cyrillic", 0),
    "koi8-u": CodePage("KOI8", "cyrillic", 4),
    "cp866": CodePage("DOS 866", "cyrillic", 4),
    "iso8859-5": CodePage("ISO 8859-5", "cyrillic", 7),
    "mac_cyrillic": CodePage("Mac Cyrillic", "cyrillic", 7),
    "cp1253": CodePage("Windows-1253", "greek", 0),
    "iso8859-7": CodePage("ISO 8859-7", "greek", 4),
    "cp1254": CodePage("Windows-1254", "turkish", 0),
    "cp1255": CodePage("Windows-1255", "hebrew", 0),
    "cp1256": CodePage("Windows-1256", "arabic", 0),
    "cp1257": CodePage("Windows-1257", "baltic", 0),
    "cp1258": CodePage("Windows-1258", "vietnamese", 0),
    "cp874": CodePage("Windows-874", "thai", 0),
    "cp932": CodePage("Shift-JIS", "japanese", 0),
    "euc_jp": CodePage("EUC-JP", "japanese", 4),
    "cp949": CodePage("EUC-KR", "korean", 0),
    "gb18030": CodePage("GBK", "simplified", 0),
    "cp950": CodePage("Big5", "traditional", 0),
    "big5hkscs": CodePage("Big5-HKSCS", "traditional", 6),
}

_FOREIGN_PAGE = 12  # no language of the region is written in it
_FAMILIAR_PAGE = {"western": 4, "simplified": 6}  # the same, for those that most users have
_OTHER_LANGUAGE = 4  # a name from a neighbour of the list's main language
_KNOWN_HEADING = 16
_DOUBT = 6  # a reading this close to the best is plausible too
_NONSENSE_PER_BYTE = 8

# The bytes of a word in any of the pages. A character of GB 18030 may have digits in it.
_WORD = re.compile(rb"(?:[\x81-\xfe][0-9][\x81-\xfe][0-9]|[@-~\x80-\xff]){1,60}")
_SAMPLE_LINES = 20_000
_SAMPLE_BYTES = 4_000_000
_EXAMPLES_OF_A_BYTE = 3


class Evidence(NamedTuple):
    """What is known of a text beside its bytes."""

    region: str = ""
    is_heading: Callable[[str], object] | None = None  # whether a word is one that headings have


class Decoding(NamedTuple):
    encoding: str  # a Python codec
    example: str = ""  # words that the other plausible readings have otherwise

    @property
    def title(self) -> str:
        page = CODE_PAGES.get(self.encoding)
        return page.title if page else self.encoding.upper().replace("_", "-")


def sample_words(data: bytes) -> list[bytes]:
    """The words that are not plain ASCII, from the start of a text."""
    lines = (line for line in io.BytesIO(data) if not line.isascii())
    sample = b"".join(islice(lines, _SAMPLE_LINES))[:_SAMPLE_BYTES]
    return [word for word in _WORD.findall(sample) if not word.isascii()]


def plausible_readings(words: Sequence[bytes], evidence: Evidence) -> list[Decoding]:
    """The best first. One if the matter is clear, and none if no page makes words of them."""
    words = _telling(words)
    texts = {codec: tuple(word.decode(codec, "replace") for word in words) for codec in CODE_PAGES}
    costs = {codec: _cost(texts[codec], page, evidence) for codec, page in CODE_PAGES.items()}
    ranked = sorted(costs, key=costs.__getitem__)
    if costs[ranked[0]] > _FOREIGN_PAGE + _NONSENSE_PER_BYTE * sum(len(word) + 1 for word in words):
        return []
    rivals: dict[tuple[str, ...], str] = {}
    for codec in ranked:
        if costs[codec] < costs[ranked[0]] + _DOUBT:
            rivals.setdefault(texts[codec], codec)
    disputed = [at for at in range(len(words)) if len({text[at] for text in rivals}) > 1][:3]
    return [
        Decoding(codec, " ".join(text[at] for at in disputed)) for text, codec in rivals.items()
    ]


def _telling(words: Sequence[bytes]) -> list[bytes]:
    """A few words for each byte, so that one late Ł counts among a thousand é."""
    seen: Counter[int] = Counter()
    chosen = []
    for word in dict.fromkeys(words):
        beyond_ascii = {byte for byte in word if byte > 0x7F}
        if any(seen[byte] < _EXAMPLES_OF_A_BYTE for byte in beyond_ascii):
            seen.update(beyond_ascii)
            chosen.append(word)
    return chosen


def _cost(words: Sequence[str], page: CodePage, evidence: Evidence) -> int:
    languages = families()[page.family]
    abroad = _FAMILIAR_PAGE.get(page.family, _FOREIGN_PAGE)
    totals = [0 if evidence.region in language.regions else abroad for language in languages]
    shared = page.rarity
    for word in words:
        letters, cost_of_form = letters_of(word)
        shared += cost_of_form
        if evidence.is_heading and len(word) > 1 and evidence.is_heading(word):
            shared -= _KNOWN_HEADING
        costs = [language.cost(letters) for language in languages]
        borrowed = min(costs) + _OTHER_LANGUAGE
        totals = [total + min(cost, borrowed) for total, cost in zip(totals, costs, strict=True)]
    return shared + min(totals)
