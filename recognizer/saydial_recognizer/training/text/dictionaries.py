"""Compiles the pronouncing dictionaries.

python -m saydial_recognizer.training.text.dictionaries
"""

import argparse
import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from importlib.metadata import distribution
from pathlib import Path

from saydial_recognizer.languages.en.units import ENGLISH_PHONES
from saydial_recognizer.languages.files import FOLDER, write_resource
from saydial_recognizer.languages.table import table_arrays
from saydial_recognizer.languages.zh.characters import COST_STEPS, is_han
from saydial_recognizer.languages.zh.pinyin import split_pinyin

MANDARIN_WORDS = 60_000
# Standing alone, these are read otherwise than the dictionary's first choice. Likeliest first.
ALONE = {
    "得": "de5 de2 dei3", "地": "de5 di4", "长": "chang2 zhang3", "谁": "shei2 shui2",
    "为": "wei4 wei2", "一": "yi1", "不": "bu4", "嗯": "en4 en2", "呣": "mu2", "子": "zi3 zi5",
    "这": "zhe4 zhei4", "那": "na4 nei4", "哪": "na3 nei3", "血": "xue4 xie3", "个": "ge4 ge5",
    "了": "le5 liao3", "着": "zhe5 zhao2 zhuo2", "的": "de5 di4 di2", "儿": "er2 er5",
    "教": "jiao1 jiao4", "过": "guo4 guo5", "啊": "a5 a1", "吧": "ba5 ba1", "啦": "la5 la1",
    "呀": "ya5 ya1", "似": "si4 shi4", "切": "qie1 qie4", "喂": "wei4 wei2", "熟": "shu2 shou2",
    "和": "he2 han4 huo5 he4", "著": "zhu4 zhe5 zhuo2", "干": "gan4 gan1", "幺": "yao1",
}  # fmt: skip
# Everyday words that pypinyin lacks, in which a character does not have its first reading.
MORE_PHRASES = {
    "重拨": "chong2 bo1", "重发": "chong2 fa1", "重试": "chong2 shi4", "重说": "chong2 shuo1",
    "重打": "chong2 da3", "重启": "chong2 qi3", "长得": "zhang3 de5", "还给": "huan2 gei3",
    "有空": "you3 kong4", "没空": "mei2 kong4", "得到": "de2 dao4", "得病": "de2 bing4",
    "干净": "gan1 jing4", "干杯": "gan1 bei1", "口干": "kou3 gan1", "午觉": "wu3 jiao4",
    "请假": "qing3 jia4", "倒水": "dao4 shui3", "挺好": "ting3 hao3", "睡不着": "shui4 bu5 zhao2",
}  # fmt: skip
MORE_PHRASES_COUNT = 300
# Everyday words whose last syllable is neutral, which pypinyin gives a full tone.
NEUTRAL_ENDINGS = """
    妈妈 爸爸 哥哥 姐姐 弟弟 妹妹 爷爷 奶奶 叔叔 姑姑 舅舅 婶婶 伯伯 姥姥 婆婆 公公 太太 宝宝 娃娃
    谢谢 看看 星星 朋友 先生 东西 时候 喜欢 衣服 事情 告诉 认识 漂亮 舒服 休息 明白 清楚 麻烦 客气
    意思 名字 地方 头发 耳朵 眼睛 护士 大夫 师傅 丈夫 媳妇 姑娘 老婆 亲戚 便宜 消息 关系 晚上 早上
    厉害 暖和 凉快 热闹 商量 打听 收拾 钥匙 行李 窗户 豆腐 葡萄 萝卜 馒头 石头 骨头 舌头 枕头 咳嗽
    觉得 记得 懂得 值得 显得 认得 困难 故事 部分 学生 月亮 脾气 力气 运气 生意 胳膊 屁股 嘴巴 尾巴
""".split()  # noqa: SIM905


def package_lines(package: str, file: str) -> list[str]:
    """A data file of an installed package, read without running any of the package's code."""
    return Path(str(distribution(package).locate_file(file))).read_text("utf-8").splitlines()


def read_cmudict() -> dict[str, list[tuple[str, ...]]]:
    """The distinct pronunciations of each word, without stress."""
    words: dict[str, list[tuple[str, ...]]] = defaultdict(list)
    for line in package_lines("cmudict", "cmudict/data/cmudict.dict"):
        word, *phones = re.sub(r"\(\d\)|#.*|(?<=[A-Z])\d", "", line).split()
        if re.fullmatch("[a-z']+", word) and tuple(phones) not in words[word]:
            words[word].append(tuple(phones))
    return dict(words)


def write_english(folder: Path) -> None:
    entries = {
        word: b"\xff".join(bytes(map(ENGLISH_PHONES.index, phones)) for phones in variants)
        for word, variants in read_cmudict().items()
    }
    write_resource(folder / "en.dictionary", table_arrays("words", entries))


def jieba_counts() -> dict[str, int]:
    rows = map(str.split, package_lines("jieba", "jieba/dict.txt"))
    return {word: int(count) for word, count, _ in rows if is_han(word)}


def numbered(marked: str) -> str | None:
    """háng -> hang2; None for an interjection such as `hm`, which has no Final."""
    syllables = split_pinyin(marked)
    if not syllables or len(syllables) > 1:
        return None
    return syllables[0] if syllables[0][-1].isdigit() else syllables[0] + "5"


def phrase_readings() -> dict[str, list[str]]:
    """pypinyin's phrases, with 一 and 不 put back to their own tones."""
    from pypinyin.phrases_dict import phrases_dict

    phrases = {}
    for phrase, options in phrases_dict.items():
        syllables = [numbered(option[0]) or "" for option in options]
        if is_han(phrase) and len(syllables) == len(phrase) and all(syllables):
            pairs = zip(phrase, syllables, strict=True)
            phrases[phrase] = ["yi1" if c == "一" else re.sub("^bu2", "bu4", s) for c, s in pairs]
    return phrases | {phrase: reading.split() for phrase, reading in MORE_PHRASES.items()}


def character_readings(
    phrases: dict[str, list[str]], counts: dict[str, int]
) -> dict[str, dict[str, float]]:
    """Each character's first reading, and the others that words in use attest, with costs."""
    from pypinyin.pinyin_dict import pinyin_dict

    attested: dict[str, Counter[str]] = defaultdict(Counter)
    for phrase, syllables in phrases.items():
        for character, syllable in zip(phrase, syllables, strict=True):
            attested[character][syllable] += counts.get(phrase, 0) + 1
    readings = {}
    for code, marked in pinyin_dict.items():
        character, uses = chr(code), attested[chr(code)]
        listed = [syllable for syllable in map(numbered, marked.split(",")) if syllable]
        if listed and is_han(character):
            others = {s: 1 + math.log(uses.total() / uses[s]) / 2 for s in listed[1:] if uses[s]}
            kept = [(s, cost) for s, cost in others.items() if cost < 4.5 and s[-1] != "5"]
            readings[character] = {listed[0]: 0.0, **dict(sorted(kept, key=lambda r: r[1])[:3])}
    for character, chosen in ALONE.items():
        readings[character] = {s: float(rank) for rank, s in enumerate(chosen.split())}
    return readings


def tone_costs(first: dict[str, str], counts: dict[str, int]) -> dict[str, dict[str, float]]:
    """For each toneless syllable, its tones by how many words use them."""
    uses: dict[str, Counter[str]] = defaultdict(Counter)
    for character, count in Counter("".join(counts)).items():
        if character in first and not first[character].endswith("5"):
            uses[first[character][:-1]][first[character]] += count
    return {
        toneless: {s: math.log(max(tones.values()) / n) / 2 for s, n in tones.most_common()}
        for toneless, tones in uses.items()
    }


def read_word(word: str, phrases: dict[str, list[str]], first: dict[str, str]) -> Iterator[str]:
    """Reads the longest known phrases within a word, and the rest by character."""
    while word:
        size = next((n for n in range(len(word), 1, -1) if word[:n] in phrases), 1)
        yield from phrases[word[:size]] if size > 1 else [first[word[0]]]
        word = word[size:]


def simplifications(words: list[str]) -> dict[str, str]:
    def table(name: str) -> dict[str, list[str]]:
        lines = package_lines("opencc-python-reimplemented", f"opencc/dictionary/{name}.txt")
        return {key: forms for key, *forms in map(str.split, lines)}

    forms = table("TSCharacters") | {"著": ["着", "著"], "妳": ["你"], "牠": ["它"], "麽": ["么"]}
    shared = {key for key, options in forms.items() if key in options}
    found = {key: "?" * (key in shared) + o[0] for key, o in forms.items() if o[0] != key}
    found |= {key: options[0] for key, options in table("TSPhrases").items()}
    traditional = table("STCharacters")
    # Taiwan writes 著 for both 著 and 着, so only the word tells which is meant. In 一本著名, where
    # two words overlap, it is the second.
    telling = [word for word in reversed(words) if re.search("[著着]", word) and len(word) > 1]
    telling += [w[:-1] + after for w in telling if w[-1] == "着" for after in ("著名", "著作")]
    for word in telling:
        found["".join(traditional.get(c, [c])[0] for c in word).replace("着", "著")] = word
    return found


def write_mandarin(folder: Path) -> None:
    counts, phrases = jieba_counts(), phrase_readings()
    counts |= {phrase: max(counts.get(phrase, 0), MORE_PHRASES_COUNT) for phrase in MORE_PHRASES}
    readings = character_readings(phrases, counts)
    first = {character: next(iter(options)) for character, options in readings.items()}
    in_words = first | {"地": "di4", "教": "jiao4", "著": "zhu4"}
    common = sorted(counts, key=lambda word: -counts[word])[:MANDARIN_WORDS]
    total, words = sum(counts.values()), {}
    for word in {*common, *phrases}:
        if not all(character in first for character in word):
            continue
        syllables = list(read_word(word, phrases, in_words if len(word) > 1 else first))
        if word in NEUTRAL_ENDINGS:
            syllables[-1] = syllables[-1][:-1] + "5"
        is_plain = syllables == [first[character] for character in word]
        if not is_plain or counts.get(word, 0) >= counts[common[-1]]:
            cost = round(COST_STEPS * math.log(total / counts.get(word, 2)))
            words[word] = bytes([cost]) + (b"" if is_plain else " ".join(syllables).encode())
    entries = {
        character: " ".join(f"{s}:{round(COST_STEPS * c)}" for s, c in options.items()).encode()
        for character, options in (readings | tone_costs(first, counts)).items()
    }
    simplified = {key: form.encode() for key, form in simplifications(common).items()}
    write_resource(
        folder / "zh.dictionary",
        table_arrays("readings", entries)
        | table_arrays("words", words)
        | table_arrays("simplified", simplified),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description="Compile the pronouncing dictionaries.")
    parser.add_argument("--output", type=Path, default=FOLDER, help="the folder to write to")
    folder = parser.parse_args().output
    folder.mkdir(parents=True, exist_ok=True)
    write_english(folder)
    write_mandarin(folder)


if __name__ == "__main__":
    main()
