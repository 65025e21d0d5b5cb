"""The many names that programs have for a kind of phone number."""

import re
from functools import lru_cache

from saydial.contacts.model import FAX, HOME, MOBILE, OTHER, PAGER, WORK

_WORDS = {
    FAX: r"\b(?:tele)?fax\b|传真|傳真",
    PAGER: r"\bpager\b|\bbeeper\b|寻呼机?|呼叫器",
    MOBILE: r"\b(?:mobile?|mob|cell|cellular|cellphone|iphone|handy|móvil|portable)\b"
    r"|手机|手機|移动|行動",
    WORK: r"\b(?:work|business|office|company)\b|商务|商務|工作|办公室?|辦公室?|单位|公司",
    HOME: r"\b(?:home|personal|private)\b|住宅|家庭|家里|住家",
}
_FILLER = re.compile(
    r"\b(?:(?:tele)?phone|tel|number|no|nr|voice|other|primary)\b|电话|電話|号码?|號碼?|其他|[\W\d_]"
)


@lru_cache(maxsize=1024)
def standard_label(text: str) -> str:
    """Our word for a label that programs share, and the user's own label as they wrote it."""
    if built_in := re.fullmatch(r"_\$!<(.*)>!\$_", text):  # Apple's, such as _$!<HomeFAX>!$_
        text = split_words(built_in[1]).removesuffix(" phone")
    rest, kinds = split_words(text.replace("iPhone", "iphone")), []
    for kind, pattern in _WORDS.items():
        rest, count = re.subn(pattern, " ", rest)
        if count:
            kinds.append(kind)
    if _FILLER.sub("", rest) or (kinds == [] and not re.search(r"[^\W\d_]|^$", text)):
        return text
    if FAX in kinds and kinds[-1] in (WORK, HOME):
        return f"{kinds[-1]} {FAX}"
    return kinds[0] if kinds else OTHER


def split_words(text: str) -> str:
    """In lower case, with spaces in HomePhone2 and home_phone."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z\d])|_", " ", text)
    return " ".join(spaced.lower().split())
