"""Writes a Kaldi-style corpus of what read Mandarin lacks: short items, mostly in female voices.

    python -m saydial_recognizer.training.data.synthetic_corpus VOICES FOLDER --minutes 12

The folder is usable at any moment, and a second run adds to it. Beside wav.scp, text and utt2spk,
the file `pinyin` gives the syllables that were spoken, before tone sandhi.
"""

import argparse
import itertools
import random
import sys
import time
from pathlib import Path

import jieba
import soxr
from pypinyin import Style, lazy_pinyin

from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.frontend.tables import SAMPLE_RATE
from saydial_recognizer.training.data.corpora import add_to_kaldi
from saydial_recognizer.training.voices import synthesis
from saydial_recognizer.training.voices.phonemes import from_pinyin

_SPEAKERS = 80
_COMMON_WORDS = 20_000

_FEMALE = ["zf_xiaoxiao", "zf_xiaoyi"] * 2 + ["zf_xiaobei", "zf_xiaoni"]
_MALE = ["zm_yunjian", "zm_yunxi", "zm_yunxia", "zm_yunyang"]
# A minor share of a voice from another language changes the timbre and keeps the accent.
_FEMALE_TIMBRES = ["af_bella", "af_heart", "af_kore", "af_sarah", "bf_emma", "ef_dora", "ff_siwis"]
_FEMALE_TIMBRES += ["hf_alpha", "if_sara", "jf_alpha", "jf_gongitsune", "jf_nezumi"]

# Common surnames that have one reading.
_SURNAMES = (
    "王李张刘陈杨黄赵吴周徐孙马朱胡郭何高林罗郑梁谢宋唐许韩冯邓曹彭肖田董袁潘于蒋蔡余杜叶程苏"
    "魏吕丁沈姚卢姜崔钟谭陆汪范金石廖贾夏韦付方白邹孟熊秦邱江尹薛闫段雷侯龙史陶黎贺顾毛郝龚邵"
)
_DIGITS = ["零", "幺", "幺", "一", *"二三四五六七八九"]
_PLACES = ["手机", "家里", "办公室", "单位", "公司", "座机"]
_CALLS = [
    "打电话 给 {}",
    "给 {} 打电话",
    "呼叫 {}",
    "打给 {}",
    "拨打 {} 的 {place}",
    "{} 的 {place}",
]
_REPLIES = [
    "重拨",
    "挂断",
    "取消",
    "是",
    "是的",
    "不是",
    "对",
    "不对",
    "好的",
    "确认",
    "删除",
    "帮助",
]
_REPLIES += ["第一个", "第二个", "第三个", "再说 一遍", "慢 一点", "发 短信", "拨号", "停止"]
_READINGS = {"重拨": ["chong2", "bo1"]}


class Prompts:
    """Random things to say, as lists of words."""

    def __init__(self) -> None:
        with jieba.get_dict_file() as file:
            entries = [line.decode().split() for line in file]
        entries = [entry for entry in entries if all("一" <= c <= "鿿" for c in entry[0])]
        entries.sort(key=lambda entry: -int(entry[1]))
        self._words = [word for word, _, _ in entries if 2 <= len(word) <= 4][:_COMMON_WORDS]
        names = [word for word, _, tag in entries if tag == "nr" and word[0] in _SURNAMES]
        self._given = "".join(name[1:] for name in names[:_COMMON_WORDS] if len(name) == 3)

    def draw(self, rng: random.Random) -> list[str]:
        kinds = [self._word, self._name, self._digits, self._call, self._reply]
        return rng.choices(kinds, weights=[50, 32, 5, 7, 6])[0](rng).split()

    def _word(self, rng: random.Random) -> str:
        return rng.choice(self._words)

    def _name(self, rng: random.Random) -> str:
        if rng.random() < 0.05:
            return rng.choice("老小") + rng.choice(_SURNAMES)
        return rng.choice(_SURNAMES) + "".join(rng.choices(self._given, k=rng.randint(1, 2)))

    def _digits(self, rng: random.Random) -> str:
        groups = (rng.choices(_DIGITS, k=rng.randint(3, 4)) for _ in range(rng.randint(1, 3)))
        return " ， ".join("".join(group) for group in groups)

    def _call(self, rng: random.Random) -> str:
        return rng.choice(_CALLS).format(self._name(rng), place=rng.choice(_PLACES))

    def _reply(self, rng: random.Random) -> str:
        return rng.choice(_REPLIES)


def speaker_voice(speaker: int) -> dict[str, float]:
    """The blend that a speaker always has. One speaker in eight is male."""
    rng = random.Random(speaker)
    voices = _FEMALE if speaker % 8 else _MALE
    blend = {rng.choice(voices): rng.uniform(0, 0.6), rng.choice(voices): 1.0}
    if speaker % 2:
        blend[rng.choice(_FEMALE_TIMBRES)] = rng.uniform(0.2, 0.6)
    return blend


def extend_corpus(voices: Path, folder: Path, cpu_seconds: float) -> None:
    synthesizer, prompts = synthesis.Synthesizer(voices), Prompts()
    for number in itertools.count(len(list(folder.glob("wav/*.wav")))):
        if time.process_time() > cpu_seconds:
            return
        rng = random.Random(f"utterance {number}")
        speaker, words = rng.randrange(_SPEAKERS), prompts.draw(rng)
        syllables = [syllable for word in words for syllable in _pinyin(word)]
        try:
            phonemes = from_pinyin([*words, "。"], syllables)
        except RecognizerError:  # An interjection such as 嗯.
            continue
        speech = synthesizer.speak(phonemes, speaker_voice(speaker), rng.uniform(0.7, 1.1))
        samples = soxr.resample(speech.samples, synthesis.SAMPLE_RATE, SAMPLE_RATE)
        add_to_kaldi(
            folder,
            f"synthetic{speaker:02}-{number:06}",
            f"synthetic{speaker:02}",
            samples / abs(samples).max() / 2,
            text=" ".join(word for word in words if word.isalpha()),
            pinyin=" ".join(syllables),
        )


def _pinyin(word: str) -> list[str]:
    return _READINGS.get(word) or lazy_pinyin(
        word, Style.TONE3, errors="ignore", neutral_tone_with_five=True
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("voices", type=Path, help="the voices folder of the npm package kokoro-js")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--minutes", type=float, default=12, help="processor time to spend")
    arguments = parser.parse_args()
    try:
        extend_corpus(arguments.voices, arguments.folder, 60 * arguments.minutes)
    except (RecognizerError, OSError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
