"""Records what this system hears in the sample recordings, or compares with such a record.

    scores.py record|compare FOLDER

The record keeps the decoded sound, since Opus decoders may differ in the last bit.
"""

import hashlib
import json
import subprocess
import sys
from pathlib import Path

from saydial.audio.files import read_audio, write_wav
from saydial_recognizer import Grammar, Recognizer, load_model
from saydial_recognizer.acoustic.arithmetic import KERNELS
from saydial_recognizer.resources import RESOURCES

SAMPLES = RESOURCES / "samples"
SENTENCES = {"en": "call maria garcia [on her] (mobile | work)", "zh": "给 (张伟 | 王芳) 打电话"}


def costs(language: str, recording: Path) -> dict[str, object]:
    """Each is a sum of the search's integers, divided by a constant."""
    grammar = Grammar.from_jsgf(f"#JSGF V1.0; grammar g; public <g> = {SENTENCES[language]};")
    samples, found = read_audio(recording), {}
    for name in ("default", "quick", "compact"):
        result = Recognizer(load_model(language, name), grammar).recognize(samples)
        found[name] = {
            "free": result.free_cost,
            "hypotheses": [[each.text, each.acoustic_cost] for each in result.hypotheses],
            "alignment": hashlib.sha256(repr(result.alignment).encode()).hexdigest(),
        }
    return found


def recognized(program: list[str | Path], folder: Path, language: str) -> dict[str, object]:
    """What the command line makes of a record's sound."""
    contacts = SAMPLES / f"contacts-{language}.vcf"
    options = ["--json", "--language", language, "--contacts", contacts]
    line = subprocess.check_output([*program, "recognize", *options, folder / f"{language}.wav"])
    return json.loads(line) | {"audio": ""}


def record(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for language in SENTENCES:
        recording = folder / f"{language}.wav"
        write_wav(recording, read_audio(next((SAMPLES / language).glob("dial-1-*"))))
        heard = {
            "costs": costs(language, recording),
            "recognized": recognized([sys.executable, "-m", "saydial"], folder, language),
        }
        recording.with_suffix(".json").write_text(json.dumps(heard), encoding="utf-8")


def compare(folder: Path) -> None:
    for language in SENTENCES:
        recorded = json.loads((folder / f"{language}.json").read_bytes())["costs"]
        if (found := costs(language, folder / f"{language}.wav")) != recorded:
            sys.exit(f"The scores differ:\n{recorded}\n{found}")
    print(f"The scores are the same, with the kernel {KERNELS[0]}.")


if __name__ == "__main__":
    {"record": record, "compare": compare}[sys.argv[1]](Path(sys.argv[2]))
