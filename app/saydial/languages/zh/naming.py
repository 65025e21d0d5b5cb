"""How Mandarin speakers refer to people and businesses. The lists are model-written."""

import re
from collections.abc import Iterator, Sequence

from saydial.languages.naming import Alias, Naming, Rank

_RELATIVES = {
    "mother": "妈妈, 妈, 老妈, 母亲, 妈咪, ~母上, ~娘",
    "father": "爸爸, 爸, 老爸, 父亲, ~爹, ~老爹",
    "parents": "爸妈, 父母",
    "wife": "老婆, 妻子, 太太, 媳妇, 爱人, 老伴, ~夫人, ~配偶",
    "husband": "老公, 丈夫, 先生, 爱人, 老伴, ~配偶",
    "girlfriend": "女朋友, 女友, 对象",
    "boyfriend": "男朋友, 男友, 对象",
    "son": "儿子, 孩子, ~子女",
    "daughter": "女儿, 闺女, 孩子, ~子女",
    "elder brother": "哥哥, 哥, 老哥, ~兄弟",
    "younger brother": "弟弟, 弟, 老弟, ~兄弟",
    "elder sister": "姐姐, 姐, 老姐, ~姐妹",
    "younger sister": "妹妹, 妹, 老妹, ~姐妹",
    "father's mother": "奶奶, 祖母",
    "mother's mother": "外婆, 姥姥, 外祖母",
    "father's father": "爷爷, 祖父",
    "mother's father": "外公, 姥爷, 外祖父",
    "grandson": "孙子",
    "granddaughter": "孙女",
    "father's sister": "姑姑, 姑妈",
    "mother's brother": "舅舅, 舅",
    "father's brother": "叔叔, 叔",
    "wife's mother": "岳母, 丈母娘",
    "husband's mother": "婆婆",
    "wife's father": "岳父, 老丈人",
    "husband's father": "公公",
    "boss": "老板, 领导, 上司, 经理",
    "assistant": "助理, 秘书",
    "neighbour": "邻居",
    "roommate": "室友",
    "carer": "护工",
}
_TRADES = {
    "doctor": "医生, 大夫",
    "clinic": "诊所",
    "hospital": "医院",
    "nurse": "护士",
    "dentist": "牙医, 牙科, ~口腔",
    "pharmacy": "药店, 药房",
    "vet": "兽医",
    "plumber": "水管工, 水暖工, 修水管的",
    "electrician": "电工",
    "mechanic": "修车的, 修理厂, ~汽修",
    "cleaner": "保洁, 钟点工, ~家政",
    "hairdresser": "理发师, 理发店, ~美发",
    "lawyer": "律师",
    "accountant": "会计",
    "landlord": "房东",
    "building manager": "物业",
    "babysitter": "保姆",
    "courier": "快递, 快递员",
    "teacher": "老师",
    "school": "学校, ~小学, ~中学",
    "bank": "银行",
    "insurance": "保险公司, ~保险",
    "taxi": "出租车",
    "restaurant": "餐厅, 饭馆",
    "hotel": "酒店, 宾馆",
    "air conditioning": "修空调的, 空调师傅, ~空调",
    "locksmith": "开锁的, 开锁师傅, ~开锁",
    "builder": "装修师傅, 装修的, ~装修",
    "water delivery": "送水的, 水站, ~送水",
    "driver": "司机",
    "realtor": "中介",
    "daycare": "幼儿园",
    "class teacher": "班主任",
    "tutor": "家教",
    "coach": "教练",
    "gym": "健身房, ~健身",
    "florist": "花店, ~鲜花",
}
# How a title ends, and what then follows the family name.
_ADDRESSES = {
    **dict.fromkeys(("总经理", "董事长", "总裁", "总监", "老板"), ("总",)),
    **dict.fromkeys(("医生", "医师", "大夫", "牙医"), ("医生", "大夫")),
    **dict.fromkeys(("老师", "教师", "教授"), ("老师",)),
    **dict.fromkeys(("司机", "电工", "水管工", "师傅"), ("师傅",)),
    "工程师": ("工",),
}
_TITLE = re.compile("(?:经理|主任|教授|律师|护士|会计|老板|总监|书记|教练|[校院局处科厂]长)$")
# Relatives whose word says which one is meant, and so has no synonym: 二姨, 表哥, 大姐夫.
_KIN = re.compile("[大二三四五小表堂干]{0,2}[姨舅姑叔伯婶哥姐弟妹嫂]{1,2}[妈父夫子]?")
_MY = ("我", "我的", "我家", "咱")

_LEGAL_FORM = re.compile("(?<=..)(?:股份)?(?:有限(?:责任)?)?公司$")
_BRANCH = re.compile("(?<=...[行司]).{2,6}(?:分行|支行|分公司|营业部)$")
_PLACE = re.compile(
    "^(?:[\u4e00-\u9fff]{2,3}[省市]|中国|北京|上海|天津|重庆|广州|深圳|杭州|南京|成都|武汉|西安|苏州)"
)
_GENERIC = re.compile(
    "(?<=..)(?:科技|技术|信息|网络|软件|电子|集团|控股|实业|贸易|服务|管理|咨询|连锁|物流|快递|速运|"
    "大?药房|药店|大?酒店|餐厅|火锅|咖啡|超市|客服|分?店)$"
)
_LONG_NAME = re.compile("[\u4e00-\u9fff]{4,}")


def _familiar_names(given: str, family: str, titles: Sequence[str]) -> Iterator[Alias]:
    if _KIN.fullmatch(family + given):
        yield from (Alias((my, family + given), Rank.PART, 1.0) for my in _MY)
    if not family or family.isascii():
        return
    if len(family) == 1:
        yield Alias(("老", family), Rank.PART, 4.5)
        yield Alias(("小", family), Rank.PART, 4.5)
    if given:
        yield Alias((f"小{given[-1]}",), Rank.GUESSED, 6.0)
        yield Alias((f"阿{given[-1]}",), Rank.GUESSED, 6.0)
    for title in titles:
        for address in _TITLE.findall(title):
            yield Alias((family, address), Rank.DERIVED, 3.5)
        for ending in filter(title.endswith, _ADDRESSES):
            yield from (Alias((family, each), Rank.DERIVED, 3.5) for each in _ADDRESSES[ending])


def _shortened_business(name: str) -> Iterator[Alias]:
    """A place before the name and a line of business after it are left off."""
    names = [name]
    # 中国银行 is not 银行.
    if len(placeless := _PLACE.sub("", name)) > 2:
        names.append(placeless)
    for each in names:
        yield Alias((each,), Rank.DERIVED, 2.0)
        while (shorter := _GENERIC.sub("", each)) != each and not _PLACE.fullmatch(shorter):
            yield Alias((each := shorter,), Rank.DERIVED, 2.0)
    if _LONG_NAME.fullmatch(own := names[-1]) and not _PLACE.match(own):
        # 工商银行 is 工行, and 协和医院 is 协和.
        yield Alias((f"{own[0]}行" if own.endswith("银行") else own[:2],), Rank.GUESSED, 3.0)


NAMING = Naming(
    family_name_first=True,
    fewest_characters=2,
    familiar_names=_familiar_names,
    without_legal_form=lambda name: _LEGAL_FORM.sub("", _BRANCH.sub("", name)),
    shortened_business=_shortened_business,
    relatives=_RELATIVES,
    trades=_TRADES,
    my=_MY,
    the=("我的", "我们", "那个"),
    possessive="的",
)
