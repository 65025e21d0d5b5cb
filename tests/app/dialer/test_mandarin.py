import pytest

from saydial.dialer.outcomes import (
    Cancelled,
    Compose,
    Countdown,
    Dial,
    Intent,
    QuestionKind,
    RejectionReason,
)
from tests.support.dialing import contact, say, say_units

BOOK = [
    contact(1, "王小明", mobile="+8613800138000", home="+861055550101", work="+861055550102"),
    contact(2, "张伟"),
    contact(3, "章伟"),
    contact(4, "曾国华"),
    contact(5, "歐陽曉峰"),
    contact(6, "Maria Garcia"),
    contact(7, "李乐", pronunciation="li3 yue4"),
    contact(8, "赵敏", suffix="老师", nicknames=("敏敏",)),
    contact(9, "Jianguo Sun"),
    contact(10, "单行", phonetic_family="shan", phonetic_given="hang"),
]


@pytest.fixture(scope="module")
def shared_dialer(dialer_for):
    return dialer_for(*BOOK, language="zh")


@pytest.fixture
def dialer(shared_dialer):
    shared_dialer.cancel()
    return shared_dialer


@pytest.mark.parametrize(
    ("words", "contact_id"),
    [
        ("打 电话 给 @王小明", 1),
        ("给 @王小明 打 电话", 1),
        ("呼叫 @小明", 1),
        ("@王小明", 1),
        ("打 给 老 王", 1),
        ("请 给 小 @曾 打 个 电话", 4),
        ("呼叫 @欧阳晓峰", 5),
        ("呼叫 @欧阳", 5),
        ("打 电话 给 @Maria @Garcia", 6),
        ("呼叫 里 月", 7),
        ("呼叫 赵 老师", 8),
        ("呼叫 @敏敏", 8),
        ("呼叫 孙 建国", 9),
        ("呼叫 善 航", 10),
    ],
)
def test_names(dialer, words, contact_id):
    outcome = say(dialer, words)
    assert isinstance(outcome, Countdown), dialer.heard
    assert outcome.target.contact_id == contact_id


def test_a_surname_takes_its_own_reading_and_the_text_is_simplified(dialer):
    assert say_units(dialer, "z eng1 g uo2 h ua2").target.name == "曾国华"
    assert say(dialer, "呼叫 @欧阳晓峰").target.name == "歐陽曉峰"
    assert dialer.heard.text == "呼叫欧阳晓峰"


@pytest.mark.parametrize(
    ("words", "number", "extension"),
    [
        ("打 @王小明 的 手机", "+8613800138000", ""),
        ("给 @王小明 家里 打 电话", "+861055550101", ""),
        ("呼叫 @王小明 的 办公室", "+861055550102", ""),
        ("拨打 幺 零 零 八 六", "10086", ""),
        ("拨打 四 百 三 个 八 一 二 三 四 转 幺 五", "+864008881234", "15"),
        ("拨 星号 二 幺 井号", "*21#", ""),
    ],
)
def test_numbers(dialer, words, number, extension):
    target = say(dialer, words).target
    assert (target.number, target.extension) == (number, extension)


def test_names_that_sound_the_same_are_a_question(dialer):
    question = say(dialer, "呼叫 @张伟")
    assert question.kind is QuestionKind.WHICH_PERSON
    assert {choice.target.name for choice in question.choices} == {"张伟", "章伟"}
    assert say(dialer, "@张伟").kind is QuestionKind.WHICH_PERSON
    assert say(dialer, "第二 个").target == question.choices[1].target


def test_commands(dialer):
    assert say(dialer, "拨打 幺 二 零").kind is QuestionKind.EMERGENCY
    assert say(dialer, "不是") == Cancelled()
    first = say(dialer, "@王小明")
    assert say(dialer, "是") == Dial(first.target)
    assert say(dialer, "挂断").meaning.intent is Intent.HANG_UP
    assert say(dialer, "重拨").reason is RejectionReason.NOTHING_TO_REDIAL
    assert say(dialer, "取消") == Cancelled()
    assert say(dialer, "发 短信 给 @王小明") == Compose(first.target)
    assert say(dialer, "给 @王小明 发 短信") == Compose(first.target)


def test_redial_is_read_as_again_and_not_as_heavy(dialer):
    say_units(dialer, "ch ong2 b o1")
    assert (dialer.heard.text, dialer.heard.confidence > 0.9) == ("重拨", True)


def test_merged_regional_sounds_make_namesakes(dialer_for):
    people = contact(1, "陈山"), contact(2, "程三")
    assert isinstance(say(dialer_for(*people, language="zh"), "呼叫 @陈山"), Countdown)
    merging = dialer_for(*people, language="zh", merge_regional=True)
    assert len(say(merging, "呼叫 @陈山").choices) == 2
