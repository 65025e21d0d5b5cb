"""Ways to damage a sound file that still let much of it through to the reader's depths."""

import json
import math
import re
import struct
import zlib

import numpy as np

_NUMBERS = b"0 -1 1 2 255 65536 2147483647 4294967296 1e38 1e308 1e-320 -1e308 nan inf -inf".split()
_NUMBERS += [b"9" * 5000, "²".encode(), "٣".encode(), b"0." + b"0" * 400 + b"1"]
_ODD_TEXT = [b"\0", b"\xff", b"\r", b"\n ", b"\\", b"\xef\xbb\xbf", b"\xed\xa0\x80"]
_ODD_TEXT += [each.encode() for each in "中單〇㐀😀İßǅ\u0301\u2028\u202e½ｆ\U00020000"]
_ODD_VALUES = [None, True, -1, 0, 1, 64, 2**31, 2**64, 0.5, 1e999, "", "zh", "<f8", "\ud800"]
_ODD_VALUES += [[], {}, [0], [[]], [1] * 70, math.nan]
_TOKEN = re.compile(rb"[\w.\x80-\xff]+|\s+|.", re.DOTALL)
_PREFIX = struct.Struct("<8sII")


def mutate_text(data, chance, words=()):
    """Edits of tokens and lines. `words` are parts of the format that the seed may lack."""
    for _ in range(chance.choice([1, 1, 2, 3, 6])):
        parts = data.splitlines(keepends=True) if chance.random() < 0.25 else _TOKEN.findall(data)
        if not parts:
            break
        at = chance.randrange(len(parts))
        end = at + chance.choice([1, 1, 1, 2, 5])
        match chance.randrange(11):
            case 0:
                del parts[at:end]
            case 1:
                parts[at:end] *= chance.choice([2, 2, 3, 12, 120])
            case 2 | 6 | 7 | 8:  # a part of the same kind, which tends to keep the syntax
                at = chance.choice([n for n, part in enumerate(parts) if part.strip()] or [at])
                parts[at] = chance.choice([p for p in parts if _kind(p) == _kind(parts[at])])
            case 3:
                numbers = [n for n, part in enumerate(parts) if part[:1].isdigit()]
                parts[chance.choice(numbers or [at])] = chance.choice(_NUMBERS)
            case 4:
                parts.insert(at, chance.choice(_ODD_TEXT + _NUMBERS))
            case 5:
                parts[at] = mutate_bytes(parts[at], chance)
            case _:
                parts[at : at + chance.randrange(2)] = [chance.choice(words or parts)]
        data = b"".join(parts)[:100_000]
    return data


def _kind(part):
    return part[:1].isdigit(), part[:1].isalpha(), part[:1].isspace()


def mutate_bytes(data, chance):
    changed = bytearray(data)
    for _ in range(chance.choice([1, 1, 2, 4])):
        at = chance.randrange(len(data))
        changed[at] = chance.choice([0, 255, changed[at] ^ 1 << chance.randrange(8)])
    return bytes(changed if chance.random() < 0.95 else changed[: chance.randrange(len(data))])


def mutate_container(data, chance):
    """Changes the header or some arrays of a model, and makes the checksum right again."""
    header, body = _opened(data)
    if chance.random() < 0.2:
        _mutate_tree(header, chance)
    else:
        # The many layers of a network count as one kind, so that the small tables get their turn.
        kinds = {}
        for name, place in header["arrays"].items():
            kinds.setdefault(name.lstrip("0123456789"), []).append(place)
        for kind in chance.sample(sorted(kinds), chance.choice([1, 1, 1, 2, 3])):
            dtype, shape, offset = chance.choice(kinds[kind])
            if count := math.prod(shape):
                _mutate_array(np.frombuffer(body, dtype, count, offset), chance)
    return _sealed(data, header, body)


def mutate_calibration(data, chance):
    """It is a small part of a model's header, which would seldom get its turn."""
    header, body = _opened(data)
    calibration = header["settings"]["calibration.en"]
    if chance.random() < 0.5:
        _mutate_tree(calibration, chance)
    else:
        weights = chance.choice([calibration["near"], calibration["unlike"]])
        weights |= {name: chance.choice([-999, 0, 1e-320, 999]) for name in weights}
        calibration["sharpness"] = chance.choice([1e-320, 1, 999])
    return _sealed(data, header, body)


def _opened(data):
    end = _PREFIX.size + _PREFIX.unpack_from(data)[2]
    return json.loads(data[_PREFIX.size : end]), bytearray(data[end:])


def _sealed(data, header, body):
    magic, text = _PREFIX.unpack_from(data)[0], json.dumps(header).encode()
    text += b" " * (-(_PREFIX.size + len(text)) % 64)
    return _PREFIX.pack(magic, zlib.crc32(body, zlib.crc32(text)), len(text)) + text + body


def _mutate_array(array, chance):
    """Limits tend to be powers of two, and the worst case is a whole array at its limit."""
    at = chance.randrange(len(array))
    part = array[
        chance.choice([slice(at, at + 1), slice(at, at + 1), slice(at, None), slice(None)])
    ]
    power = (1 << chance.randrange(8 * array.itemsize)) - chance.randrange(2)
    near = int(array[at]) + chance.choice([-1, 1])
    value = chance.choice([0, power, power, -power, near, int(array.max()), int(array.min())])
    part[:] = np.array(value % 2**64, np.uint64).astype(array.dtype)


def _mutate_tree(tree, chance):
    key = chance.choice(list(tree) if isinstance(tree, dict) else range(len(tree)))
    value = tree[key]
    if isinstance(value, dict | list) and value and chance.random() < 0.9:
        _mutate_tree(value, chance)
    elif isinstance(value, int) and chance.random() < 0.5:
        tree[key] = value + chance.choice([-64, -1, 1, 64])
    elif chance.random() < 0.15:
        del tree[key]
    else:
        tree[key] = chance.choice(_ODD_VALUES)
