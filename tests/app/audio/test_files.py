import os
import struct
import subprocess
import sys
import threading
from pathlib import Path

import numpy as np
import pytest
import soundfile
from hypothesis import given, settings
from hypothesis import strategies as st

from saydial import processes
from saydial.audio.files import AudioFileError, read_audio, read_blocks, write_wav
from tests.support.fake_sound import voice

M4A = Path(__file__).with_name("tone.m4a")  # a second of 440 Hz
FORMATS = [
    ("WAV", "PCM_16", 16_000, 1),
    ("WAV", "PCM_16", 44_100, 2),
    ("WAV", "PCM_U8", 8_000, 1),
    ("WAV", "ULAW", 8_000, 1),
    ("WAV", "PCM_24", 96_000, 2),
    ("WAV", "FLOAT", 48_000, 1),
    ("WAVEX", "PCM_32", 22_050, 6),
    ("AIFF", "PCM_16", 11_025, 1),
    ("FLAC", "PCM_24", 48_000, 2),
    ("OGG", "VORBIS", 44_100, 2),
    ("OGG", "OPUS", 48_000, 1),
    ("MP3", "MPEG_LAYER_III", 44_100, 2),
]


def write_tone(path, container, encoding, rate, channels, seconds=3):
    tone = 0.5 * np.sin(2 * np.pi * 440 * np.arange(seconds * rate) / rate)
    soundfile.write(path, np.tile(tone[:, None], channels), rate, encoding, format=container)
    return path


@pytest.mark.parametrize("form", FORMATS, ids=str)
def test_every_format_gives_the_same_sound_whatever_the_file_is_called(tmp_path, form):
    samples = read_audio(write_tone(tmp_path / "录音 1.raw", *form))
    assert samples.dtype == np.int16
    assert len(samples) == pytest.approx(48_000, abs=1200)
    assert np.argmax(abs(np.fft.rfft(samples[16_000:32_000]))) == 440
    assert samples[16_000:32_000].std() == pytest.approx(16_384 / 2**0.5, rel=0.06)


@pytest.mark.parametrize("form", FORMATS, ids=str)
def test_a_cut_off_file_is_reported(tmp_path, form):
    path = write_tone(tmp_path / "cut", *form)
    path.write_bytes(path.read_bytes()[: path.stat().st_size * 2 // 3])
    with pytest.raises(AudioFileError, match="cut: the recording is cut off"):
        read_audio(path)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "the file is empty"),
        (b"name,number\nAda,555\n", "not an audio file"),
        (b"RIFF\x24\0\0\0WAVEfmt ", "cut off"),
        (None, "no such file"),
    ],
)
def test_a_bad_file_is_named_with_its_cause(tmp_path, content, cause):
    if content is not None:
        (tmp_path / "bad.wav").write_bytes(content)
    with pytest.raises(AudioFileError, match=f"bad.wav: .*{cause}"):
        read_audio(tmp_path / "bad.wav")


def test_a_folder_and_a_header_alone_are_refused(tmp_path):
    with pytest.raises(AudioFileError, match="folder"):
        read_audio(tmp_path)
    write_wav(tmp_path / "none.wav", voice(1)[:0])
    with pytest.raises(AudioFileError, match="the recording is empty"):
        read_audio(tmp_path / "none.wav")


@pytest.mark.parametrize("size", [0, 1200, 0xFF_FFFF, 2_000_000_000, 0x8000_0000, 0xFFFF_FFFF])
@pytest.mark.parametrize("form", [FORMATS[n] for n in (0, 3, 4, 5, 7)], ids=str)
def test_a_file_written_to_a_pipe_is_read_to_its_end(tmp_path, form, size):
    path = write_tone(tmp_path / "piped", *form, seconds=1)
    whole, content = read_audio(path), bytearray(path.read_bytes())
    chunk, order = (b"data", "<I") if form[0] == "WAV" else (b"SSND", ">I")
    for position in (4, content.index(chunk) + 4):
        struct.pack_into(order, content, position, size)
    path.write_bytes(content)
    assert np.array_equal(read_audio(path), whole)


@pytest.mark.parametrize("tags", [b"LIST\x0c\0\0\0INFOINAM\0\0\0\0", b"TAG" + bytes(125)])
def test_tags_after_the_sound_are_not_heard(tmp_path, tags):
    write_wav(path := tmp_path / "tagged.wav", voice(0.1))
    path.write_bytes(path.read_bytes() + tags)
    assert np.array_equal(read_audio(path), voice(0.1))


@pytest.mark.parametrize("frames", [0, 0x3FFF_F800])
def test_a_flac_of_unknown_length_is_read_to_its_end_unless_cut_off(tmp_path, frames):
    path = write_tone(tmp_path / "piped.flac", "FLAC", "PCM_16", 16_000, 1)
    whole, content = read_audio(path), bytearray(path.read_bytes())
    struct.pack_into(">I16x", content, 22, frames)
    path.write_bytes(content)
    assert np.array_equal(read_audio(path), whole)
    path.write_bytes(content[:-300])
    with pytest.raises(AudioFileError, match="cut off"):
        read_audio(path)


@pytest.mark.parametrize("program", ["ffmpeg", "afconvert", "faad"])
def test_a_phones_recording_is_decoded_by_the_system(tmp_path, monkeypatch, program):
    if not processes.is_installed(program):
        pytest.skip(f"no {program}")
    monkeypatch.setattr(processes, "is_installed", program.__eq__)
    (path := tmp_path / "-i {memo} 录音").write_bytes(M4A.read_bytes())
    samples = read_audio(path)
    assert len(samples) == pytest.approx(16_000, abs=1100)
    assert np.argmax(abs(np.fft.rfft(samples[4_000:12_000]))) * 2 == 440
    path.write_bytes(M4A.read_bytes()[:-900])
    with pytest.raises(AudioFileError, match="cut off"):
        read_audio(path)


def test_without_a_decoder_the_message_says_what_to_install(monkeypatch):
    monkeypatch.setattr(processes, "is_installed", lambda program: False)
    with pytest.raises(AudioFileError, match=r"tone\.m4a: .*needs FFmpeg; install it"):
        read_audio(M4A)


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="no named pipes")
def test_a_pipe_can_be_read(tmp_path):
    content = write_tone(tmp_path / "tone", "FLAC", "PCM_16", 16_000, 1).read_bytes()
    os.mkfifo(tmp_path / "pipe")
    threading.Thread(target=(tmp_path / "pipe").write_bytes, args=[content]).start()
    assert len(read_audio(tmp_path / "pipe")) == 48_000


def test_long_files_come_in_short_blocks(tmp_path):
    samples = np.tile(voice(1), 20)
    write_wav(tmp_path / "long.wav", samples)
    blocks = list(read_blocks(tmp_path / "long.wav"))
    assert max(map(len, blocks)) < 3 * 16_000
    assert np.array_equal(np.concatenate(blocks), samples)


def test_floats_beyond_full_scale_saturate(tmp_path):
    soundfile.write(tmp_path / "hot.wav", [2.0, -2.0, np.nan, 0.5], 16_000, "FLOAT")
    assert read_audio(tmp_path / "hot.wav").tolist() == [32767, -32768, 0, 16384]


def test_plain_wav_loads_no_sound_library(tmp_path):
    write_wav(tmp_path / "plain.wav", voice(0.1))
    code = (
        "import sys; from saydial.audio.files import read_audio; read_audio(sys.argv[1]);"
        "sys.exit(bool({'soundfile', 'soxr', 'sounddevice'} & set(sys.modules)))"
    )
    subprocess.run([sys.executable, "-c", code, tmp_path / "plain.wav"], check=True)


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(st.dictionaries(st.integers(0, 47), st.integers(0, 255), max_size=4))
def test_a_damaged_header_is_read_or_refused(tmp_path_factory, damage):
    path = tmp_path_factory.getbasetemp() / "damaged.wav"
    write_wav(path, voice(0.05))
    content = bytearray(path.read_bytes())
    for position, byte in damage.items():
        content[position] = byte
    path.write_bytes(content)
    try:
        assert len(read_audio(path)) > 0
    except AudioFileError as error:
        assert str(error).startswith(str(path))
