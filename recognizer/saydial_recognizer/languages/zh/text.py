"""The numbers and symbols of written Mandarin, as the characters that one says."""

import re

_DIGITS = "零一二三四五六七八九"
_SCALES = ((10**8, "亿"), (10**4, "万"), (1000, "千"), (100, "百"), (10, "十"))
_SYMBOLS = str.maketrans({"〇": "零", "+": "加", "=": "等于", "&": "和", "°": "度"})
_CURRENCIES = {"¥": "元", "$": "美元", "€": "欧元", "£": "英镑"}
# A 2 before one of these counts things, and is said 两.
_MEASURE_WORDS = "个位只本张件条块元天周年次点岁杯瓶片份种家台辆人名米斤公小分秒千万亿倍粒间晚"
_QUANTITY = r"(?:[0-9]{1,3}(?:,[0-9]{3})+(?![0-9])|[0-9]+)(?:\.[0-9]+)?"
_NUMBER = rf"""(?x)
    (?P<phone>[0-9]{{3,4}}(?:-[0-9]{{4,8}})+(?![0-9]*年)|1[3-9][0-9]{{9}}(?![0-9])
        |(?<=[打拨叫])1[12][09](?![0-9]))
    |(?P<year>[0-9]{{4}}(?=\ ?年))
    |(?P<hours>[0-9]{{1,2}}):(?P<minutes>[0-5][0-9])(?![0-9])
    |(?P<part>[0-9]{{1,2}})[/⁄](?P<whole>[0-9]{{1,3}})(?![0-9/])
    |(?P<currency>[¥$€£])?(?P<quantity>{_QUANTITY})(?P<percent>%)?"""


def spell_out(text: str) -> str:
    return re.sub(_NUMBER, _spoken, text).replace("°C", "摄氏度").translate(_SYMBOLS)


def _spoken(number: re.Match[str]) -> str:
    if number["phone"]:
        return digits(number["phone"]).replace("一", "幺")
    if number["year"]:
        return digits(number["year"])
    if number["hours"]:
        hours, minutes = int(number["hours"]), int(number["minutes"])
        past = ("零" if minutes < 10 else "") + cardinal(minutes) + "分" if minutes else ""
        return ("两" if hours == 2 else cardinal(hours)) + "点" + past
    if number["part"]:
        return f"{cardinal(int(number['whole']))}分之{cardinal(int(number['part']))}"
    after = _CURRENCIES.get(number["currency"], "") or number.string[number.end() :][:3].strip()
    counts = after != "" and after[0] in _MEASURE_WORDS and not after.startswith("年级")
    is_ordinal = number.string[: number.start()].endswith("第")
    said = _quantity(number["quantity"], counts)
    if said == "二" and counts and not is_ordinal:
        said = "两"
    return ("百分之" if number["percent"] else "") + said + _CURRENCIES.get(number["currency"], "")


def _quantity(text: str, counts: bool) -> str:
    whole, _, decimals = text.replace(",", "").partition(".")
    is_code = text.isdigit() and len(text) > 4 and len(text.rstrip("0")) > 3 and not counts
    if is_code or whole.startswith("0") or len(whole) > 12:
        said = digits(whole)
    else:
        said = cardinal(int(whole))
    return f"{said}点{digits(decimals)}" if decimals else said


def digits(text: str) -> str:
    return "".join(_DIGITS[int(digit)] for digit in re.findall("[0-9]", text))


def cardinal(number: int) -> str:
    return re.sub("^二(?=[千万亿])", "两", re.sub("^一十", "十", _in_full(number)))


def _in_full(number: int) -> str:
    for scale, name in _SCALES:
        if number >= scale:
            many, rest = divmod(number, scale)
            gap = "零" if rest < scale // 10 else ""
            return _in_full(many) + name + (gap + _in_full(rest) if rest else "")
    return _DIGITS[number]
