"""Renders the recordings that are missing or out of date. It can be stopped and run again."""

import argparse
from pathlib import Path

from saydial.phrasebook.sets.manifest import read_manifest
from saydial.phrasebook.sets.phrase_set import RECORDINGS, recording_path
from tools.recordings.command import make_parser, run
from tools.recordings.script import script
from tools.recordings.studio import TAKES, Studio, is_current, save


def render(folder: Path, language: str, studio: Studio) -> int:
    """Removes those that nothing plays any more, and returns how many it made."""
    made = 0
    lines = list(script(read_manifest(folder), language))
    needed = {folder / name for _, names in lines for name in names}
    for unused in {*folder.glob(f"{RECORDINGS}/{language}/**/*.opus")} - needed:
        unused.unlink()
    for line, names in lines:
        stale = [
            piece.recording
            for piece in line.utterance.pieces
            if piece.recording in names
            and not is_current(recording_path(folder, piece.recording), piece, language)
        ]
        recordings = studio.record(line, TAKES[language][0]) if stale else {}
        for name in stale:
            save(recording_path(folder, name), recordings[name])
        made += len(stale)
    return made


def main(arguments: argparse.Namespace) -> None:
    studio = Studio(arguments.voices)
    for folder in arguments.sets:
        for language in arguments.languages:
            print(f"{folder.name} {language}: {render(folder, language, studio)} made", flush=True)


if __name__ == "__main__":
    parser = make_parser(__doc__, TAKES)
    parser.add_argument("voices", type=Path, help="the voices folder of the npm package kokoro-js")
    run(main, parser)
