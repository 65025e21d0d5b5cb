import numpy as np

from saydial_recognizer import container


def test_where_a_mapped_file_cannot_be_replaced_it_is_not_held(tmp_path, monkeypatch):
    monkeypatch.setattr(container, "_MAY_MAP", False)
    container.write_container(path := tmp_path / "model", "toy", 1, {}, {"a": np.arange(3)})
    array = container.read_container(path, "toy", 1).arrays["a"]
    with path.open("r+b") as file:
        file.write(bytes(path.stat().st_size))
    assert array.tolist() == [0, 1, 2]
    assert (array.ctypes.data % 64, array.flags.writeable) == (0, False)
