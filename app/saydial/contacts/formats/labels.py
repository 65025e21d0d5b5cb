"""The many names that programs have for a kind of phone number."""

import re
from functools import lru_cache

from saydial.contacts.model import FAX, HOME, MOBILE, OTHER, PAGER, STANDARD_LABELS, WORK
from saydial.contacts.vocabulary import meanings_in, terms_in

_KINDS = (FAX, PAGER, MOBILE, WORK, HOME)  # a work mobile is a mobile
_SAYS_NOTHING = frozenset({"phone", "number", "other", "primary", "filler"})


@lru_cache(maxsize=1024)
def standard_label(text: str) -> str:
    """Our word for a label that programs share, and the user's own label as they wrote it."""
    if not text or text.lower() in STANDARD_LABELS:
        return text.lower() or OTHER
    if built_in := re.fullmatch(r"_\$!<(.*)>!\$_", text):  # Apple's, such as _$!<HomeFAX>!$_
        text = split_words(built_in[1]).removesuffix(" phone")
    meanings = meanings_in(text)
    if meanings <= {"filler", "conjunction"} or not all(
        term.meanings & {*_KINDS, *_SAYS_NOTHING} for term in terms_in(text)
    ):
        return text
    kinds = [kind for kind in _KINDS if kind in meanings]
    if FAX in kinds and kinds[-1] in (WORK, HOME):
        return f"{kinds[-1]} {FAX}"
    return kinds[0] if kinds else OTHER


def split_words(text: str) -> str:
    """In lower case, with spaces in HomePhone2 and home_phone."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z\d])|_", " ", text)
    return " ".join(spaced.lower().split())
