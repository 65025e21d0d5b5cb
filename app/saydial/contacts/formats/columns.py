"""What the columns of a sheet of contacts mean."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from saydial.contacts.formats.labels import split_words, standard_label
from saydial.contacts.model import OTHER
from saydial.contacts.numbers import parse_number
from saydial.errors import SaydialError
from saydial.files.spreadsheet import Row, find_header, header_key
from saydial.translation import Message

__all__ = ["Column", "Layout", "UnknownColumnsError", "column_for", "detect_layout"]

NUMBER, LABEL, EXTENSION, NICKNAME, GROUPS = "number", "label", "extension", "nickname", "groups"
RELATED, RELATION_KIND = "related", "relation kind"
NAME_FIELDS = ("formatted_name", "given", "family", "company", NICKNAME)

# The headings of Google (old and new), Outlook, Thunderbird and sheets made by hand.
_HEADINGS = {
    "formatted_name": "name, full name, display name, contact, contact name, person, 姓名, 名字, "
    "名称, 名稱, 联系人, 聯絡人, 联系人姓名, 显示名称, 顯示名稱, 全名, nom complet",
    "prefix": "name prefix, prefix, salutation, 英文称谓",
    "given": "first name, given name, first, given, forename, 名, vorname, prénom",
    "middle": "middle name, additional name, middle, 中间名",
    "family": "last name, family name, last, family, surname, 姓, 姓氏, nachname",
    "suffix": "name suffix, suffix, 中文称谓",
    "company": "company, company name, organization, organisation, organization name, "
    "organization 1 - name, 单位, 公司, 单位名称, 公司名称, 组织, firma",
    "job_title": "job title, organization title, organization 1 - title, occupation, 职务, 职位",
    NICKNAME: "nickname, nicknames, 昵称, 暱稱",
    "phonetic_given": "phonetic first name, given name yomi, given yomi",
    "phonetic_middle": "phonetic middle name, additional name yomi",
    "phonetic_family": "phonetic last name, family name yomi, surname yomi",
    "pronunciation": "pronunciation, pinyin, 拼音",
    "uid": "uid",
    GROUPS: "labels, group membership",
    LABEL: "label, type, phone type, phone label, number type, 类型, 标签",
    EXTENSION: "extension, ext, phone extension, 分机, 分机号",
}
_FIELDS = {
    header_key(heading): name
    for name, headings in _HEADINGS.items()
    for heading in headings.split(", ")
}
_NUMBERED = re.compile(r"phone(\d+)(value|type|label)")  # Google's Phone 1 - Value
_NUMBERED_RELATION = re.compile(r"relation(\d+)(value|type|label)")
_OUTLOOK_RELATIONS = {
    **{"spouse": "spouse", "managersname": "manager", "assistantsname": "assistant"},
    **{"配偶": "spouse", "经理姓名": "manager", "助理的姓名": "assistant"},
}
_PLAIN_NUMBER = re.compile(
    r"(?:contact|primary)?(?:(?:tele)?phones?|tel|telefono?)?(?:numbers?|no|nr|nummer)?\d*"
    r"|(?:联系|聯絡|主要)?(?:电话|電話|号码|號碼|电话号码|電話號碼|方式)\d*"
)
_PHONE_WORD = re.compile(
    r"\b(?:(?:tele|cell)?phone|tel|mobile?|cell|handy|fax|pager)\b|电话|電話|手机|手機|传真|傳真|寻呼机"
)
# Without a word for a phone, Office is a room and Private is a flag.
_PLACE = re.compile(r"(?:home|work|住宅|家庭)(?:number|no)?\d*|(?:office|business)number")
_ABOUT_A_PHONE = re.compile(r"type|label|carrier|provider|model|list|book|ext|country|类型|型号|簿")
_OUTLOOK_LABELS = {
    "assistantsphone": "assistant",
    "助理的电话": "assistant",
    "companymainphone": "company main",
    "单位主要电话": "company main",
    "callback": "callback",
    "回电话": "callback",
    "车载电话": "car",
    "无绳电话": "radio",
    "座机": "座机",
}


@dataclass(frozen=True, slots=True)
class Column:
    field: str  # a text field of Contact, or one of the constants above
    label: str = OTHER  # of a number or a related person, unless a label column gives one
    pair: str = ""  # ties a label column to the column that it labels
    preferred: bool = False


@dataclass(frozen=True, slots=True)
class Layout:
    columns: tuple[Column | None, ...]  # None for a column to ignore
    first_row: int = 1  # the number of the first row that holds a contact

    @property
    def is_usable(self) -> bool:
        fields = {column.field for column in self.columns if column}
        return NUMBER in fields and not fields.isdisjoint(NAME_FIELDS)


class UnknownColumnsError(SaydialError):
    """The user must say what the columns are. `rows` are the first few, to show them."""

    def __init__(self, message: str, rows: Sequence[Row], known: Layout) -> None:
        super().__init__(message)
        self.rows = rows
        self.known = known


def column_for(heading: str) -> Column | None:
    if len(heading) > 60 or not (key := header_key(heading)):
        return None
    if key in _FIELDS:
        return Column(_FIELDS[key])
    if numbered := _NUMBERED.fullmatch(key):
        return Column(NUMBER if numbered[2] == "value" else LABEL, pair=numbered[1])
    if numbered := _NUMBERED_RELATION.fullmatch(key):
        return Column(RELATED if numbered[2] == "value" else RELATION_KIND, pair=numbered[1])
    if key in _OUTLOOK_RELATIONS:
        return Column(RELATED, _OUTLOOK_RELATIONS[key])
    if key in _OUTLOOK_LABELS:
        return Column(NUMBER, _OUTLOOK_LABELS[key])
    if key.isdecimal() or key in ("no", "nr"):  # of the row
        return None
    if _PLAIN_NUMBER.fullmatch(key):
        return Column(NUMBER, preferred=key.startswith(("primary", "主要")))
    words = split_words(re.sub(r"(?i)(?<=[a-z]{3})(phone|number)", r" \1", heading))
    if _PLACE.fullmatch(key):
        return Column(NUMBER, standard_label(words))
    if _PHONE_WORD.search(words) and not _ABOUT_A_PHONE.search(words):
        own = re.sub(r"\b(?:(?:tele)?phone|tel|number)\b|电话|電話|\d", "", words).strip(" .-:#()")
        return Column(NUMBER, standard_label(own))
    return None


def detect_layout(rows: Sequence[Row]) -> Layout:
    """The layout that the headings give, or that of a bare list of names and numbers."""
    if bare := _bare_list(rows):
        return bare
    index = find_header(rows, column_for)
    header = rows[index or 0]
    layout = Layout(_columns(header.cells), header.number + 1)
    if layout.is_usable:
        return layout
    if index is None and any(map(_is_number, header.cells)):
        layout = replace(layout, first_row=header.number)
    has_number = any(column and column.field == NUMBER for column in layout.columns)
    shown = ", ".join(f"“{' '.join(cell.split())[:30]}”" for cell in header.cells[:8] if cell)
    raise UnknownColumnsError(
        Message(
            "contacts.unknown_columns",
            "row {number}: cannot tell which column holds the {field} among {headings}; "
            "head them Name and Phone, or say what the columns are",
            number=header.number,
            field=Message("contacts.field_name", "name")
            if has_number
            else Message("contacts.field_number", "phone number"),
            headings=shown,
        ),
        rows[:30],
        layout,
    )


def _columns(headings: Sequence[str]) -> tuple[Column | None, ...]:
    keys = [header_key(heading) for heading in headings]
    columns = [column_for(heading) for heading in headings]
    fields = {column.field for column in columns if column}
    for index, key in enumerate(keys):
        if key == "title" and {"jobtitle", "suffix", "middlename"} & set(keys):
            columns[index] = Column("prefix")  # Outlook's Mr.; elsewhere it is the job
        elif key in ("name", "名字") and len(fields & {"given", "family"}) == 1:
            columns[index] = Column("given" if "family" in fields else "formatted_name")
    return tuple(columns)


def _bare_list(rows: Sequence[Row]) -> Layout | None:
    """Two columns without headings, a name and a whole number, leave nothing to guess."""
    for name, number in ((0, 1), (1, 0)):
        if _is_number(rows[0].cell(number)) and all(
            any(map(str.isalpha, row.cell(name))) and not any(row.cells[2:]) for row in rows[:50]
        ):
            columns = {name: Column("formatted_name"), number: Column(NUMBER)}
            return Layout((columns[0], columns[1]))
    return None


def _is_number(cell: str) -> bool:
    try:
        return len(parse_number(cell)[0]) >= 7
    except SaydialError:
        return False
