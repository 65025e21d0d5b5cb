import pytest

from saydial_recognizer.languages.zh.names import GIVEN_NAMES, SURNAMES
from saydial_recognizer.languages.zh.pinyin import (
    SYLLABLES,
    split_pinyin,
    syllable_units,
    with_tone_mark,
)
from saydial_recognizer.languages.zh.units import MANDARIN_FINALS, MANDARIN_INITIALS
from saydial_recognizer.lexicon import Lexicon, PronunciationError, pinyin_keys, simplify, to_pinyin

MANDARIN = Lexicon("zh")


def units(pinyin):
    return syllable_units(pinyin.split())


def ways(variants):
    return [variant.units for variant in variants]


def test_the_syllables_use_exactly_the_units():
    initials, finals = map(set, zip(*SYLLABLES.values(), strict=True))
    assert (initials, finals) == (set(MANDARIN_INITIALS), set(MANDARIN_FINALS))


def test_spelling_is_undone_in_units():
    assert " ".join(units("yu2 you3 wei4 wu3 yi1 er4 ju1 liu2 gui4 lun2 zi3 shi4 yuan2")) == (
        "_v v2 _i iou3 _u uei4 _u u3 _i i1 _e er4 j v1 l iou2 g uei4 l uen2 z ii3 sh iii4 _v van2"
    )


def test_tone_marks_read_back():
    for syllable in (letters + tone for letters in SYLLABLES for tone in "1234"):
        assert split_pinyin(with_tone_mark(syllable)) == [syllable]


def test_name_tables_hold_one_real_syllable_for_each_character():
    for name, readings in (*SURNAMES.items(), *GIVEN_NAMES.items()):
        assert all(len(syllable_units(reading)) == 2 * len(name) for reading in readings)


@pytest.mark.parametrize(
    ("text", "pinyin"),
    [
        ("银行 行走", "yin2 hang2 xing2 zou3"),
        ("音乐让人快乐", "yin1 yue4 rang4 ren2 kuai4 le4"),
        ("重拨", "chong2 bo1"),
        ("你好", "ni2 hao3"),
        ("小老虎", "xiao3 lao2 hu3"),
        ("展览馆", "zhan2 lan2 guan3"),
        ("一个 一天 第一天 看一看", "yi2 ge4 yi4 tian1 di4 yi1 tian1 kan4 yi5 kan4"),
        ("不对 不好 好不好", "bu2 dui4 bu4 hao3 hao3 bu5 hao3"),
        ("妈妈的桌子", "ma1 ma5 de5 zhuo1 zi5"),
        ("姐姐", "jie3 jie5"),
        ("他睡著了", "ta1 shui4 zhao2 le5"),
        ("幺三八", "yao1 san1 ba1"),
    ],
)
def test_running_text(text, pinyin):
    assert MANDARIN.transcribe(text) == units(pinyin)


@pytest.mark.parametrize(
    ("written", "spoken"),
    [
        ("2个 第2个 12个", "两个第二个十二个"),
        ("2024年3月", "二零二四年三月"),
        ("105 110 2000 10010元", "一百零五一百一十两千一万零一十元"),
        ("35% ¥3.5 1/3", "百分之三十五三点五元三分之一"),
        ("2:05", "两点零五分"),
        ("打110", "打幺幺零"),
        ("13800138000", "幺三八零零幺三八零零零"),
        ("１０時", "十时"),
    ],
)
def test_numbers(written, spoken):
    assert "".join(MANDARIN.words(written)) == spoken


def test_traditional_script():
    assert MANDARIN.words("請打電話給媽媽，OK？") == ["请", "打电话", "给", "妈妈", "okay"]
    assert simplify("看著這本著名的書") == "看着这本著名的书"
    assert simplify("王乾的一本著作") == "王乾的一本著作"


def test_a_word_also_has_the_tones_that_the_next_word_may_give_it():
    assert ways(MANDARIN.pronounce("给"))[:2] == [units("gei3"), units("gei2")]
    assert units("bu2") in ways(MANDARIN.pronounce("不"))


@pytest.mark.parametrize(
    ("name", "pinyin"),
    [
        ("单伟", "shan4 wei3"),
        ("單偉", "shan4 wei3"),
        ("曾明", "zeng1 ming2"),
        ("解芳", "xie4 fang1"),
        ("仇英", "qiu2 ying1"),
        ("区丽", "ou1 li4"),
        ("朴杰", "piao2 jie2"),
        ("查良", "zha1 liang2"),
        ("乐乐", "yue4 le4"),
        ("尉迟恭", "yu4 chi2 gong1"),
        ("万俟明", "mo4 qi2 ming2"),
        ("老单", "lao3 shan4"),
        ("小李", "xiao2 li3"),
        ("李小美", "li3 xiao2 mei3"),
        ("招商银行", "zhao1 shang1 yin2 hang2"),
    ],
)
def test_best_reading_of_a_name(name, pinyin):
    assert MANDARIN.pronounce_name(name)[0].units == units(pinyin)


def test_each_plausible_reading_of_a_name():
    assert {units("wang2 le4"), units("wang2 yue4")} == set(ways(MANDARIN.pronounce_name("王乐")))
    assert units("dan1 wei4") in ways(MANDARIN.pronounce_name("单位"))
    assert MANDARIN.name_words("歐陽娜娜 (Nana)") == ["欧阳娜娜", "nana"]


def test_regional_pairs_are_merged_only_on_request():
    merged = ways(Lexicon("zh", merge_regional=True).pronounce_name("施宁成"))
    plain = ways(MANDARIN.pronounce_name("施宁成"))
    assert plain[0] == merged[0] == units("shi1 ning2 cheng2")
    assert {units("si1 lin2 cen2"), units("shi1 ling2 cheng2")} <= set(merged) - set(plain)


@pytest.mark.parametrize(
    ("name", "pinyin"),
    [
        ("Mary", "mai1 li4"),
        ("Kevin", "kai1 wen4"),
        ("Zhang", "zhang1"),
        ("Xiaoming", "xiao3 ming2"),
    ],
)
def test_names_in_letters(name, pinyin):
    assert units(pinyin) in ways(MANDARIN.pronounce_name(name))


@pytest.mark.parametrize(
    "typed", ["shan4 wei3", "shan4wei3", "Shàn Wěi", "shànwěi", "shan wei", "SHAN WEI", "善伟"]
)
def test_typed_readings(typed):
    assert MANDARIN.parse(typed, name="单伟")[0].units == units("shan4 wei3")


def test_pinyin_as_people_write_it():
    assert split_pinyin("Lǚ Xi'an") == split_pinyin("lu:3 xi an") == ["lv3", "xi", "an"]
    assert split_pinyin("xian fangan lyu") == ["xian", "fan", "gan", "lv"]
    assert {way[1] for way in ways(MANDARIN.parse("wei"))} == {"uei1", "uei2", "uei3", "uei4"}


@pytest.mark.parametrize("typed", ["shann wei", "shan7 wei", "shan44 wei"])
def test_a_slip_in_pinyin_is_named(typed):
    with pytest.raises(PronunciationError, match=f"'{typed.split()[0]}' is not pinyin"):
        MANDARIN.parse(typed, name="单伟")


def test_pinyin_for_showing_and_searching():
    assert to_pinyin("你好，我不去銀行 ATM") == "nǐ hǎo ， wǒ bú qù yín háng ATM"
    assert to_pinyin("曾绿", is_name=True) == "zēng lǜ"
    assert pinyin_keys("单伟 Bob")[:2] == [("shan", "wei", "bob"), ("dan", "wei", "bob")]
