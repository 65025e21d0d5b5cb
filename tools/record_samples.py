"""Makes the synthetic recordings that `saydial demo` uses: python -m tools.record_samples VOICES"""

import argparse
from pathlib import Path

import soundfile

from saydial.dialer.samples import SAMPLES
from saydial_recognizer.training.voices import phonemes
from saydial_recognizer.training.voices.synthesis import SAMPLE_RATE, Synthesizer

ENGLISH = {
    "dial-1-name-and-label": ("Call Maria Garcia at work.", "af_heart"),
    "dial-2-nickname": ("Phone Grandma.", "am_michael"),
    "dial-3-digits": ("Dial two oh one, five five five, oh one four two.", "af_bella"),
    "dial-4-shared-name": ("Call David.", "af_heart"),
    "dial-5-no-command": ("What a lovely day for a walk.", "am_michael"),
    "phrase-1": ("Where is the subway station?", "af_heart"),
    "phrase-2": ("How much is it per night?", "am_michael"),
}
MANDARIN = {
    "dial-1-name": ("打 电话 给 王小明 。", "da3 dian4 hua4 gei3 wang2 xiao3 ming2"),
    "dial-2-label": ("呼叫 曾国华 的 办公室 。", "hu1 jiao4 zeng1 guo2 hua2 de5 ban4 gong1 shi4"),
    "dial-3-same-sound": ("给 张伟 打 电话 。", "gei3 zhang1 wei3 da3 dian4 hua4"),
    "dial-4-no-command": ("今天 天气 真 不错 。", "jin1 tian1 tian1 qi4 zhen1 bu2 cuo4"),
    "phrase-1": ("地铁站 在 哪里 ？", "di4 tie3 zhan4 zai4 na3 li3"),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("voices", type=Path, help="the voices folder of the npm package kokoro-js")
    synthesizer = Synthesizer(parser.parse_args().voices)

    def record(path: Path, symbols: str, voice: str) -> None:
        path.parent.mkdir(exist_ok=True)
        samples = synthesizer.speak(symbols, voice).samples
        soundfile.write(path, samples, SAMPLE_RATE, format="OGG", subtype="OPUS")

    for name, (text, voice) in ENGLISH.items():
        record(SAMPLES / "en" / f"{name}.opus", phonemes.from_text(text, "en"), voice)
    for name, (text, pinyin) in MANDARIN.items():
        symbols = phonemes.from_pinyin(text.split(), pinyin.split())
        record(SAMPLES / "zh" / f"{name}.opus", symbols, "zf_xiaoxiao")


if __name__ == "__main__":
    main()
